package io.github.w2bgp.benchmarks.quality;

import com.google.inject.Module;
import io.github.w2bgp.api.model.FitOptions;
import io.github.w2bgp.api.model.Fitter;
import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.cli.bench.metric.PaperProtocol;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.gp.KrigingFitter;
import io.github.w2bgp.core.region.Region;
import io.github.w2bgp.core.search.RegionSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** Changes one part of the default at a time, and runs the sequential protocol on the paper's problems and the awkward ones. */
public final class Ablation {
    private static final List<String> PAPER = List.of(
            "problem03:1",
            "problem05:1",
            "problem14:1",
            "bird:2",
            "michalewicz:2",
            "ursem03:2",
            "hartmann6:6",
            "alpine01:5",
            "styblinski-tang:10");
    private static final List<String> AWKWARD = List.of(
            "shifted-ackley:5",
            "rotated-levy:4",
            "rotated-levy:10",
            "rotated-ellipsoid:5",
            "goldstein-price:2",
            "padded-hartmann3:12",
            "mixed:5");
    private static final double LEAST_REGRET = 1e-5;

    private record Variant(String name, BiFunction<OptimizerBuilder, SearchSpace, OptimizerBuilder> change) {}

    private static final List<Variant> VARIANTS = List.of(
            new Variant("default", (builder, space) -> builder),
            new Variant("matern52 alone", (builder, space) -> builder.kernel("matern52")),
            new Variant("additive alone", (builder, space) -> builder.kernel("additive")),
            new Variant("equal weights", (builder, space) -> builder.weights("equal")),
            new Variant("mixture", (builder, space) -> builder.combiner("mixture")),
            new Variant("product of experts", (builder, space) -> builder.combiner("product-of-experts")),
            new Variant("lcb", (builder, space) -> builder.acquisition("lcb")),
            new Variant("no priors", (builder, space) -> builder.module(withoutPriors(space))),
            new Variant("single start", (builder, space) -> builder.module(singleStart(space))));

    private Ablation() {}

    /** Takes the number of seeds and, optionally, the name of one variant. */
    public static void main(String[] args) {
        int seeds = Integer.parseInt(args[0]);
        VARIANTS.stream()
                .filter(variant -> args.length < 2 || variant.name().equals(args[1]))
                .forEach(variant -> System.out.printf(
                        Locale.ROOT,
                        "%-20s paper's: %s   awkward: %s%n",
                        variant.name(),
                        summary(variant, PAPER, seeds),
                        summary(variant, AWKWARD, seeds)));
    }

    private static String summary(Variant variant, List<String> problems, int seeds) {
        List<double[]> medians = problems.stream()
                .map(Runs::problem)
                .map(problem -> Runs.median(1, seeds, seed -> run(variant, problem, seed)))
                .toList();
        return String.format(
                Locale.ROOT,
                "AUGC %.3f, log10 regret %.2f",
                medians.stream().mapToDouble(median -> median[0]).average().orElseThrow(),
                medians.stream().mapToDouble(median -> median[1]).average().orElseThrow());
    }

    private static double[] run(Variant variant, Problem problem, int seed) {
        SearchSpace space = problem.space();
        Optimizer optimizer = variant.change()
                .apply(Optimizer.minimize(space).seed(seed), space)
                .build();
        double[] regret = Runs.progress(
                optimizer,
                PaperProtocol.horizon(space.dimension()),
                point -> problem.value(point, 0) - problem.minimum());
        double area = PaperProtocol.augc(Arrays.copyOfRange(regret, optimizer.startSize() - 1, regret.length), 0);
        return new double[] {area, Runs.log(regret[regret.length - 1], LEAST_REGRET)};
    }

    private static Module withoutPriors(SearchSpace space) {
        Fitter usual = new KrigingFitter(space);
        return binder -> binder.bind(Fitter.class)
                .toInstance((kernel, data, options) ->
                        usual.fit(kernel, data, FitOptions.LIKELIHOOD.withTransform(options::transform)));
    }

    private static Module singleStart(SearchSpace space) {
        Search usual = new RegionSearch(Region.of(space));
        return binder -> binder.bind(Search.class)
                .toInstance((score, options, random) ->
                        usual.maximize(score, SearchOptions.SINGLE_START.excluding(options.excluded()), random));
    }
}
