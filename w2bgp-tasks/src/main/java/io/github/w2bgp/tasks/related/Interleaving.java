package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.task.Proposal;
import java.util.List;
import java.util.stream.IntStream;

/** Deals out several plans in turn. */
public final class Interleaving {
    private Interleaving() {}

    /** Returns the first of each plan, then the second of each, and so on. */
    public static List<Proposal> of(List<List<Proposal>> plans) {
        int longest = plans.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, longest)
                .boxed()
                .flatMap(p -> plans.stream().filter(plan -> p < plan.size()).map(plan -> plan.get(p)))
                .toList();
    }
}
