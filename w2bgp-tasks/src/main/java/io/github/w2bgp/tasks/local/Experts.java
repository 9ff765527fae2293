package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.ensemble.Member;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Model;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import io.github.w2bgp.tasks.model.Chooser;
import io.github.w2bgp.tasks.model.Committee;
import io.github.w2bgp.tasks.model.Warp;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A coarse model of all results, and an exact one for each cell of the space. A suggestion consults two cells: that of
 * the best result, and the one that the coarse model finds most promising.
 */
public final class Experts {
    // More than a cell holds, so that an expert also knows what lies just across its borders.
    private static final int RESULTS_EACH = 240;
    private static final double MARGIN = 0.15;

    private record Pick(double[] point, double score) {}

    private final TaskContext context;
    private final History history;
    private final Warp warp;
    private final Surrogate overview;
    private final Partition partition;
    private final Mosaic mosaic;
    private final Function<List<Member>, Ensemble> weigh;

    /** Prepares experts that {@code weigh} combines: the local member is its first, and the coarse one its second. */
    public Experts(TaskContext context, Function<List<Member>, Ensemble> weigh) {
        this.context = context;
        this.weigh = weigh;
        history = context.history().source(0);
        Dataset results = history.results();
        Committee coarse = Committee.fit(context, results);
        List<double[]> pending = history.pending();
        warp = coarse.warp();
        overview = coarse.consensus(pending);
        partition = Partition.of(results.points());
        mosaic = new Mosaic(
                partition,
                cell -> Committee.fit(context, List.of(coarse.favourite()), Nearest.to(cell, results, RESULTS_EACH))
                        .restored(pending)
                        .map(coarse.warp()::apply));
    }

    /** Returns the belief everywhere. */
    public Model model() {
        return new Model(ensemble(mosaic), warp::restore);
    }

    /** Returns one proposal, or none if every point has been tried. */
    public List<Proposal> propose() {
        Chooser chooser = new Chooser(context, history, warp);
        Optional<double[]> promising = chooser.choose(ensemble(overview), context.random());
        return Stream.concat(history.results().best(1).points().stream(), promising.stream())
                .map(partition::boxAt)
                .distinct()
                .flatMap(cell -> search(chooser, cell).stream())
                .max(Comparator.comparingDouble(Pick::score))
                .map(pick -> Proposal.of(pick.point()))
                .stream()
                .toList();
    }

    private Optional<Pick> search(Chooser chooser, Box cell) {
        Score score = chooser.score(ensemble(mosaic.expert(cell)));
        return context.search()
                .maximize(score, chooser.options().within(widened(cell)), context.random())
                .map(point -> new Pick(point, score.at(List.of(point))[0]));
    }

    private Ensemble ensemble(Surrogate local) {
        return weigh.apply(List.of(Member.of("local experts", local), Member.of("overview", overview)));
    }

    /** An optimum just across a border must be reachable from this side. */
    private static Box widened(Box cell) {
        Box box = Box.unit(cell.low().length);
        for (int i = 0; i < box.low().length; i++) {
            double margin = MARGIN * (cell.high()[i] - cell.low()[i]);
            box.low()[i] = Math.max(0, cell.low()[i] - margin);
            box.high()[i] = Math.min(1, cell.high()[i] + margin);
        }
        return box;
    }
}
