package io.github.w2bgp.core.region;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Streams;
import io.github.w2bgp.api.space.Constraint;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The region of a space with linear constraints: every combination of points from groups of parameters that share none. */
record ProductRegion(SearchSpace space, List<Factor> factors) implements Region {
    /** The region of some coordinates. */
    record Factor(int[] coordinates, Region region) {
        double[] read(double[] whole) {
            return Arrays.stream(coordinates).mapToDouble(i -> whole[i]).toArray();
        }

        void write(double[] part, double[] whole) {
            for (int i = 0; i < part.length; i++) {
                whole[coordinates[i]] = part[i];
            }
        }

        Iterator<double[]> points() {
            return region.enumerate().orElseThrow().iterator();
        }
    }

    static ProductRegion of(SearchSpace space, List<Constraint> constraints) {
        List<Factor> factors = new ArrayList<>();
        for (SearchSpace group : ConstraintGroups.of(space, constraints)) {
            factors.add(new Factor(
                    group.parameters().stream()
                            .mapToInt(parameter -> space.indexOf(parameter.name()))
                            .toArray(),
                    group.constraints().isEmpty() ? new GridRegion(group) : new PolytopeRegion(group)));
        }
        return new ProductRegion(space, List.copyOf(factors));
    }

    @Override
    public List<double[]> sample(int count, RandomGenerator random) {
        double[][] points = new double[count][space.dimension()];
        for (Factor factor : factors) {
            List<double[]> parts = factor.region().sample(count, random);
            for (int p = 0; p < count; p++) {
                factor.write(parts.get(p), points[p]);
            }
        }
        return List.of(points);
    }

    @Override
    public Optional<double[]> nearest(double[] point) {
        double[] nearest = new double[point.length];
        for (Factor factor : factors) {
            Optional<double[]> part = factor.region().nearest(factor.read(point));
            if (part.isEmpty()) {
                return Optional.empty();
            }
            factor.write(part.get(), nearest);
        }
        return Optional.of(nearest);
    }

    @Override
    public Optional<Stream<double[]>> enumerate() {
        boolean finite =
                factors.stream().allMatch(factor -> factor.region().enumerate().isPresent());
        return finite ? Optional.of(Streams.stream(new Odometer())) : Optional.empty();
    }

    /** Runs through the first factor's points fastest. No factor is empty. */
    private final class Odometer extends AbstractIterator<double[]> {
        private final List<Iterator<double[]>> wheels = new ArrayList<>();
        private final double[] point = new double[space.dimension()];

        @Override
        protected double @Nullable [] computeNext() {
            if (wheels.isEmpty()) {
                factors.forEach(factor -> wheels.add(restart(factor)));
                return point.clone();
            }
            for (int f = 0; f < wheels.size(); f++) {
                if (wheels.get(f).hasNext()) {
                    factors.get(f).write(wheels.get(f).next(), point);
                    return point.clone();
                }
                wheels.set(f, restart(factors.get(f)));
            }
            return endOfData();
        }

        private Iterator<double[]> restart(Factor factor) {
            Iterator<double[]> wheel = factor.points();
            factor.write(wheel.next(), point);
            return wheel;
        }
    }
}
