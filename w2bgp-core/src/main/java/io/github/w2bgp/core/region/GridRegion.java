package io.github.w2bgp.core.region;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The region of a space without regard to constraints and conditions. */
record GridRegion(SearchSpace space) implements Region {
    @Override
    public List<double[]> sample(int count, RandomGenerator random) {
        Box cube = Box.unit(space.dimension());
        return Stream.generate(() -> snap(cube.sample(random))).limit(count).toList();
    }

    @Override
    public Optional<double[]> nearest(double[] point) {
        return Optional.of(snap(point));
    }

    @Override
    public Optional<Stream<double[]>> enumerate() {
        if (!Levels.finite(space)) {
            return Optional.empty();
        }
        return Optional.of(Stream.iterate(
                        Optional.of(new long[space.dimension()]), Optional::isPresent, at -> at.flatMap(this::next))
                .map(at -> point(at.orElseThrow())));
    }

    private double[] snap(double[] point) {
        double[] snapped = new double[point.length];
        for (int i = 0; i < snapped.length; i++) {
            snapped[i] = space.parameters().get(i).snap(point[i]);
        }
        if (!space.fixed().isEmpty()) {
            space.fixed()
                    .forEach((name, value) -> snapped[space.indexOf(name)] = space.encode(space.indexOf(name), value));
        }
        return snapped;
    }

    private Optional<long[]> next(long[] levels) {
        long[] next = levels.clone();
        for (int i = 0; i < next.length; i++) {
            if (++next[i] < Levels.count(space, i)) {
                return Optional.of(next);
            }
            next[i] = 0;
        }
        return Optional.empty();
    }

    private double[] point(long[] levels) {
        double[] point = new double[levels.length];
        Arrays.setAll(point, i -> Levels.at(space, i, levels[i]));
        return point;
    }
}
