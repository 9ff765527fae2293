package io.github.w2bgp.testkit;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Point;
import java.util.Arrays;
import java.util.Map;
import java.util.random.RandomGenerator;

/** One run of differential evolution (Storn and Price) on the ground truth of a problem. */
final class Evolution {
    private static final int MOST_GENERATIONS = 1000;

    private final Problem problem;
    private final RandomGenerator random;
    private final double[][] points;
    private final double[] values;

    Evolution(Problem problem, RandomGenerator random) {
        this.problem = problem;
        this.random = random;
        Box cube = Box.unit(problem.space().dimension());
        points = new double[20 + 3 * problem.space().dimension()][];
        Arrays.setAll(points, i -> cube.sample(random));
        values = Arrays.stream(points).mapToDouble(this::value).toArray();
    }

    /** Returns the least value, once the whole population is within the given distance of it. */
    double minimum(double resolution) {
        // A run that changes few coordinates at a time suits separable problems, and one that changes most suits the
        // rest.
        double crossover = random.nextBoolean() ? 0.9 : 0.2;
        for (int generation = 0; generation < MOST_GENERATIONS && !settled(resolution); generation++) {
            for (int i = 0; i < points.length; i++) {
                double[] child = child(points[i], crossover);
                double value = value(child);
                if (value <= values[i]) {
                    points[i] = child;
                    values[i] = value;
                }
            }
        }
        return least();
    }

    private double[] child(double[] parent, double crossover) {
        int[] donors = random.ints(0, points.length).distinct().limit(3).toArray();
        double step = random.nextDouble(0.4, 0.9);
        int forced = random.nextInt(parent.length);
        double[] child = parent.clone();
        for (int j = 0; j < child.length; j++) {
            if (j == forced || random.nextDouble() < crossover) {
                double mutant = points[donors[0]][j] + step * (points[donors[1]][j] - points[donors[2]][j]);
                // Halfway to a bound and not onto it, or the whole population could get stuck there.
                child[j] = mutant < 0 ? parent[j] / 2 : mutant > 1 ? (parent[j] + 1) / 2 : mutant;
            }
        }
        return child;
    }

    private boolean settled(double resolution) {
        return Arrays.stream(values).max().orElseThrow() - least() <= resolution;
    }

    private double least() {
        return Arrays.stream(values).min().orElseThrow();
    }

    /** A point that is infeasible, or where the problem fails, is worse than any other. */
    private double value(double[] unit) {
        Point point = problem.space().decode(unit);
        boolean feasible = problem.space().constraints().stream().allMatch(constraint -> constraint.holds(point));
        double value = feasible && isWithinLimits(point) ? problem.value(point, 0) : Double.NaN;
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    private boolean isWithinLimits(Point point) {
        Map<String, Double> measured = problem.measure(point, 0);
        return problem.outcomes().stream()
                .allMatch(outcome -> outcome.allows(measured.getOrDefault(outcome.name(), Double.NaN)));
    }
}
