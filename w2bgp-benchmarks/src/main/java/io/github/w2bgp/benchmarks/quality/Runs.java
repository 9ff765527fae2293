package io.github.w2bgp.benchmarks.quality;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.plugin.PluginCatalog;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The loop and the summary that the quality measurements share. */
final class Runs {
    private Runs() {}

    static Problem problem(String label) {
        String[] parts = label.split(":", 2);
        return PluginCatalog.installed().get(TestProblem.class, parts[0]).create(Integer.parseInt(parts[1]));
    }

    /** Returns the best result after each of {@code count} further evaluations. */
    static double[] progress(Optimizer optimizer, int count, ToDoubleFunction<Point> objective) {
        double[] best = new double[count];
        for (int i = 0; i < count; i++) {
            Trial trial = optimizer.ask();
            optimizer.tell(trial, objective.applyAsDouble(trial.point()));
            best[i] = optimizer.best().orElseThrow().value().orElseThrow();
        }
        return best;
    }

    /** Returns, step by step, the median over seeds of a curve. */
    static double[] median(int firstSeed, int seeds, IntFunction<double[]> curve) {
        List<double[]> curves = IntStream.range(firstSeed, firstSeed + seeds)
                .parallel()
                .mapToObj(curve)
                .toList();
        return IntStream.range(0, curves.get(0).length)
                .mapToDouble(step -> {
                    double[] sorted = curves.stream()
                            .mapToDouble(each -> each[step])
                            .sorted()
                            .toArray();
                    return (sorted[(seeds - 1) / 2] + sorted[seeds / 2]) / 2;
                })
                .toArray();
    }
}
