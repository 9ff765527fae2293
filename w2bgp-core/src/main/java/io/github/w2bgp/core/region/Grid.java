package io.github.w2bgp.core.region;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.SteppedParameter;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The region of a space without constraints. */
record Grid(SearchSpace space) implements Region {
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
        if (space.parameters().stream().anyMatch(parameter -> parameter.levels().isEmpty())) {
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
        return snapped;
    }

    private Optional<long[]> next(long[] levels) {
        long[] next = levels.clone();
        for (int i = 0; i < next.length; i++) {
            if (++next[i] < space.parameters().get(i).levels().orElseThrow()) {
                return Optional.of(next);
            }
            next[i] = 0;
        }
        return Optional.empty();
    }

    private double[] point(long[] levels) {
        double[] point = new double[levels.length];
        for (int i = 0; i < point.length; i++) {
            Parameter parameter = space.parameters().get(i);
            point[i] = parameter.snap(
                    parameter instanceof SteppedParameter stepped
                            ? stepped.encode(stepped.value(levels[i]))
                            : (levels[i] + 0.5) / parameter.levels().orElseThrow());
        }
        return point;
    }
}
