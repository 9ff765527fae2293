package io.github.w2bgp.cli.bench.problem;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.cli.bench.statistics.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** What stands beside a problem's ground truth in the multi-fidelity task. */
public enum CheapSource {
    /** The problem's own sources. */
    OWN,
    /** Nothing: the baseline. */
    NONE,
    /** 0.9 of the truth, less half its deviation over the box, plus a wave of a twentieth of that deviation. */
    CLOSE,
    /** The truth at the point mirrored through the centre, less its deviation: it looks better, in the wrong place. */
    MISLEADING;

    /** Returns the problem with this kind of source, whose cost is a share of the truth's. */
    public Problem applyTo(Problem problem, double cost) {
        List<Source> pair = List.of(new Source("truth", 1), new Source("cheap", cost));
        SearchSpace space = problem.space();
        double spread = this == OWN || this == NONE ? 0 : deviation(problem);
        return switch (this) {
            case OWN -> problem;
            case NONE -> new Replaced(problem, pair.subList(0, 1), point -> 0);
            case CLOSE ->
                new Replaced(
                        problem,
                        pair,
                        point -> 0.9 * problem.value(point, 0)
                                + spread
                                        * (0.05
                                                        * Math.sin(4
                                                                * Arrays.stream(space.encode(point))
                                                                        .average()
                                                                        .orElseThrow())
                                                - 0.5));
            case MISLEADING ->
                new Replaced(
                        problem,
                        pair,
                        point -> problem.value(
                                        space.decode(Arrays.stream(space.encode(point))
                                                .map(x -> 1 - x)
                                                .toArray()),
                                        0)
                                - spread);
        };
    }

    private static double deviation(Problem problem) {
        RandomGenerator random = new SplittableRandom(0);
        Box cube = Box.unit(problem.space().dimension());
        return Statistics.deviation(DoubleStream.generate(
                        () -> problem.value(problem.space().decode(cube.sample(random)), 0))
                .limit(1000)
                .toArray());
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The further outcomes of a made-up source are the truth's own. */
    private record Replaced(Problem truth, List<Source> sources, ToDoubleFunction<Point> cheap) implements Problem {
        @Override
        public List<Outcome> outcomes() {
            return truth.outcomes();
        }

        @Override
        public Map<String, Double> measure(Point point, int source) {
            return truth.measure(point, 0);
        }

        @Override
        public SearchSpace space() {
            return truth.space();
        }

        @Override
        public double minimum() {
            return truth.minimum();
        }

        @Override
        public boolean noisy() {
            return truth.noisy();
        }

        @Override
        public double value(Point point, int source) {
            return source == 0 ? truth.value(point, 0) : cheap.applyAsDouble(point);
        }

        @Override
        public double evaluate(Point point, int source, RandomGenerator random) {
            return source == 0 ? truth.evaluate(point, 0, random) : value(point, source);
        }
    }
}
