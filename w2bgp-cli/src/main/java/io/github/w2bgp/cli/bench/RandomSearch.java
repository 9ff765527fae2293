package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.Task;
import io.github.w2bgp.api.task.TaskContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The baseline: the optimizer's own start, and then feasible points drawn uniformly without replacement.
 *
 * @param agents how many starts there are
 */
record RandomSearch(int agents) implements Task {
    static final String NAME = "random";
    private static final int MOST_DRAWS = 10_000;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "uniform random points";
    }

    @Override
    public boolean handlesOutcomes() {
        return true;
    }

    @Override
    public List<Proposal> start(TaskContext context) {
        return IntStream.range(0, agents)
                .boxed()
                .flatMap(agent -> context.design(agent).stream())
                .map(Proposal::of)
                .toList();
    }

    @Override
    public List<Proposal> propose(TaskContext context) {
        Set<Point> tried = new HashSet<>();
        context.history().points().forEach(unit -> tried.add(context.space().decode(unit)));
        return Stream.generate(() -> Proposal.of(draw(context, tried)))
                .limit(context.count())
                .toList();
    }

    private static double[] draw(TaskContext context, Set<Point> tried) {
        SearchSpace space = context.space();
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            Point point = space.candidates()
                    .map(pool -> pool.point(context.random().nextInt(pool.size())))
                    .orElseGet(() -> space.decode(Box.unit(space.dimension()).sample(context.random())));
            if (space.contains(point) && tried.add(point)) {
                return space.encode(point);
            }
        }
        // Under an equality no draw is feasible, but the first point of another start is.
        return context.design(context.random().nextInt(Integer.MAX_VALUE)).get(0);
    }
}
