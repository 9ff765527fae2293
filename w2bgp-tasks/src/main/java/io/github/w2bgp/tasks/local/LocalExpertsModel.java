package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.KernelEnsemble;
import io.github.w2bgp.tasks.model.Thinning;
import io.github.w2bgp.tasks.schema.Evidence;
import io.github.w2bgp.tasks.schema.Precision;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A coarse model of all results, and an exact one for each cell of the space: local experts (Nguyen-Tuong, Peters and
 * Seeger, 2008), for more results than one Gaussian process can take.
 *
 * @param base fits the overview and the experts
 */
public record LocalExpertsModel(KernelEnsemble base) {
    // More than a cell holds, so that an expert also knows what lies just across its borders.
    private static final int RESULTS_EACH = 240;
    // As a share of a cell's side.
    private static final double JITTER = 0.1;
    private static final double INSET = 1e-6;

    /**
     * Returns the base's belief while it is exact, and the experts' beyond. They then stand as one member: the recipe's
     * schema is meant for kernels and goes on weighing the overview's, whereas experts need weights that follow the point.
     */
    public Belief fitIfMany(TaskContext context, Dataset results) {
        Belief coarse = base.fit(context, results);
        if (results.size() <= Thinning.EXACT_LIMIT) {
            return coarse;
        }
        Ensemble overview =
                context.ensemble(coarse.ensemble().members(), 0, coarse.warp().apply(Thinning.of(results)));
        List<Kernel> favourite = List.of(favourite(context.recipe().kernels(), overview.members()));
        Belief both = beside(
                coarse.with(overview, 0), context, results, (same, near) -> base.fit(same, favourite, List.of(), near));
        Member experts = Member.of("local experts", both.ensemble());
        return coarse.with(Evidence.ensemble(List.of(experts), context.recipe().combiner()), 0);
    }

    /** Returns experts of the given kind and a coarse belief as two members, weighted by their precision. */
    public static Belief beside(
            Belief coarse, TaskContext context, Dataset results, BiFunction<TaskContext, Dataset, Belief> expert) {
        Surrogate experts = new PiecewiseSurrogate(
                KdPartition.of(results.points()),
                cell -> expert.apply(context, NearestNeighbours.to(cell, results, RESULTS_EACH))
                        .restored()
                        .map(coarse.warp()::apply));
        List<Member> members = List.of(Member.of("local experts", experts), Member.of("overview", coarse.consensus()));
        return coarse.with(Precision.ensemble(members, 0, context.recipe().combiner()), 0);
    }

    private static Kernel favourite(List<Kernel> kernels, List<Member> members) {
        return kernels.get(IntStream.range(0, kernels.size())
                .boxed()
                .max(Comparator.comparingDouble(m -> members.get(m).evidence()))
                .orElseThrow());
    }

    /**
     * Confines a search to two cells, so that few experts are fitted: that of the best result, and the one where the
     * overview scores best.
     */
    public List<SearchOptions> cells(
            TaskContext context,
            SearchOptions options,
            BiFunction<TaskContext, Function<TaskContext, Belief>, Score> scoring) {
        Score coarse = scoring.apply(context, each -> {
            History history = each.history().source(0);
            return base.fit(each, each.recipe().kernels(), List.of(), history.results())
                    .believing(history.pending());
        });
        KdPartition partition =
                KdPartition.of(context.history().source(0).results().points());
        Optional<double[]> promising = context.search().maximize(coarse, options, context.random());
        return Stream.concat(options.anchors().stream().limit(1), promising.stream())
                .map(point -> partition.boxAt(jittered(point, partition.boxAt(point), context.random())))
                .distinct()
                .map(cell -> options.within(inside(cell)))
                .toList();
    }

    /** An optimum just across a border must be reachable from a result on this side. */
    private static double[] jittered(double[] point, Box cell, RandomGenerator random) {
        double[] moved = point.clone();
        int i = random.nextInt(point.length);
        moved[i] += JITTER * (cell.high()[i] - cell.low()[i]) * random.nextDouble(-1, 1);
        return moved;
    }

    /** An upper border belongs to the next cell. */
    private static Box inside(Box cell) {
        double[] high = cell.high().clone();
        Arrays.setAll(high, i -> high[i] < 1 ? Math.max(cell.low()[i], high[i] - INSET) : 1);
        return new Box(cell.low(), high);
    }
}
