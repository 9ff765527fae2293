package io.github.w2bgp.problems.internal;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Functions of continuous parameters, one for each source. */
record BoxProblem(SearchSpace space, double minimum, List<Level> levels) implements Problem {
    record Level(double cost, ToDoubleFunction<double[]> function, double noise) {}

    static SearchSpace cube(int dimension, double low, double high) {
        SearchSpace.Builder builder = SearchSpace.builder();
        IntStream.rangeClosed(1, dimension).forEach(i -> builder.real("x" + i, low, high));
        return builder.build();
    }

    static BoxProblem of(SearchSpace space, double minimum, ToDoubleFunction<double[]> truth) {
        return new BoxProblem(space, minimum, List.of(new Level(1, truth, 0)));
    }

    /** Adds a cheaper source. */
    BoxProblem plus(double cost, ToDoubleFunction<double[]> function) {
        return new BoxProblem(
                space,
                minimum,
                Stream.concat(levels.stream(), Stream.of(new Level(cost, function, 0)))
                        .toList());
    }

    /** Gives the last source normal noise. */
    BoxProblem withNoise(double deviation) {
        List<Level> changed = new ArrayList<>(levels);
        Level last = changed.remove(changed.size() - 1);
        changed.add(new Level(last.cost(), last.function(), deviation));
        return new BoxProblem(space, minimum, List.copyOf(changed));
    }

    @Override
    public List<Source> sources() {
        return levels.size() == 1
                ? List.of(Source.DEFAULT)
                : IntStream.range(0, levels.size())
                        .mapToObj(i -> new Source("f" + i, levels.get(i).cost()))
                        .toList();
    }

    @Override
    public boolean noisy() {
        return levels.stream().anyMatch(level -> level.noise() > 0);
    }

    @Override
    public double value(Point point, int source) {
        return levels.get(source).function().applyAsDouble(coordinates(point));
    }

    double[] coordinates(Point point) {
        return space.parameters().stream()
                .mapToDouble(parameter -> point.real(parameter.name()))
                .toArray();
    }

    @Override
    public double evaluate(Point point, int source, RandomGenerator random) {
        return value(point, source) + levels.get(source).noise() * random.nextGaussian();
    }
}
