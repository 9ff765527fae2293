package io.github.w2bgp.core.numeric;

import io.github.w2bgp.api.search.Box;
import java.util.ArrayList;
import java.util.List;

/**
 * Minimizes within a box by limited-memory BFGS (Liu and Nocedal, 1989), with steps projected onto the box.
 *
 * @param firstStep the length of the first step, before any curvature is known
 * @param evaluations the most evaluations to spend
 * @param tolerance it stops when a step gains no more than this
 */
public record QuasiNewton(double firstStep, int evaluations, double tolerance) {
    private static final int MEMORY = 8;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double SHORTEST_STEP = 1e-7;

    /** A point and the function's value and gradient there. */
    public record Iterate(double[] point, double value, double[] gradient) {
        static Iterate at(Differentiable function, double[] point) {
            double[] gradient = new double[point.length];
            return new Iterate(point, function.evaluate(point, gradient), gradient);
        }
    }

    private record Curvature(double[] step, double[] change, double product) {}

    /** Returns a local minimum, which is no worse than the start. */
    public Iterate minimize(Differentiable function, double[] start, Box box) {
        Iterate current = Iterate.at(function, box.clamp(start));
        List<Curvature> memory = new ArrayList<>();
        double blindStep = firstStep;
        double[] direction = direction(current, box, memory, blindStep);
        double length = 1;
        for (int spent = 1; spent < evaluations && Double.isFinite(current.value()); spent++) {
            double[] target = current.point().clone();
            Vectors.addScaled(target, length, direction, target.length);
            target = box.clamp(target);
            double[] step = difference(target, current.point());
            if (!(norm(step) > SHORTEST_STEP)) {
                break;
            }
            double slope = Vectors.dot(step, current.gradient(), step.length);
            Iterate next = Iterate.at(function, target);
            double gain = current.value() - next.value();
            if (!(gain >= Math.max(0, -SUFFICIENT_DECREASE * slope))) {
                // Back off to the vertex of the parabola through what is known, from the step that the box allowed.
                double vertex = slope / (2 * (gain + slope));
                length = Math.min(length, 2 * norm(step) / norm(direction))
                        * (vertex > 0.2 ? Math.min(vertex, 0.5) : 0.2);
                continue;
            }
            boolean convex = remember(memory, step, difference(next.gradient(), current.gradient()));
            current = next;
            if (gain <= tolerance && convex) {
                break;
            }
            blindStep = 2 * norm(step);
            direction = direction(current, box, memory, blindStep);
            length = 1;
        }
        return current;
    }

    private static boolean remember(List<Curvature> memory, double[] step, double[] change) {
        double product = Vectors.dot(step, change, step.length);
        if (!(product > 1e-10 * norm(step) * norm(change))) {
            memory.clear();
            return false;
        }
        if (memory.size() == MEMORY) {
            memory.remove(0);
        }
        memory.add(new Curvature(step, change, product));
        return true;
    }

    private static double[] direction(Iterate at, Box box, List<Curvature> memory, double blindStep) {
        int size = at.point().length;
        double[] direction = new double[size];
        Vectors.scale(direction, -1, at.gradient(), size);
        holdAtBounds(direction, at, box);
        if (memory.isEmpty()) {
            Vectors.scale(direction, blindStep / norm(direction), direction, size);
            return direction;
        }
        double[] shares = new double[memory.size()];
        for (int k = shares.length - 1; k >= 0; k--) {
            Curvature pair = memory.get(k);
            shares[k] = Vectors.dot(pair.step(), direction, size) / pair.product();
            Vectors.addScaled(direction, -shares[k], pair.change(), size);
        }
        Curvature last = memory.get(shares.length - 1);
        Vectors.scale(direction, last.product() / Vectors.dot(last.change(), last.change(), size), direction, size);
        for (int k = 0; k < shares.length; k++) {
            Curvature pair = memory.get(k);
            double back = Vectors.dot(pair.change(), direction, size) / pair.product();
            Vectors.addScaled(direction, shares[k] - back, pair.step(), size);
        }
        holdAtBounds(direction, at, box);
        return direction;
    }

    private static void holdAtBounds(double[] direction, Iterate at, Box box) {
        for (int i = 0; i < direction.length; i++) {
            double x = at.point()[i];
            double slope = at.gradient()[i];
            if ((x <= box.low()[i] && slope >= 0) || (x >= box.high()[i] && slope <= 0)) {
                direction[i] = 0;
            }
        }
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = a.clone();
        Vectors.addScaled(difference, -1, b, b.length);
        return difference;
    }

    private static double norm(double[] vector) {
        return Math.sqrt(Vectors.dot(vector, vector, vector.length));
    }
}
