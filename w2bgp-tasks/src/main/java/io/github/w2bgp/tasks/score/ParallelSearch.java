package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.ensemble.Belief;
import io.github.w2bgp.api.task.Proposal;
import io.github.w2bgp.api.task.TaskContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** One synchronous round as the paper runs it: each member searches under its own weights, unaware of the others' points. */
public final class ParallelSearch {
    private ParallelSearch() {}

    /**
     * Returns the proposal under each belief, where one was found. Beliefs with identical weights share one
     * search.
     */
    public static List<Optional<Proposal>> solve(
            TaskContext context,
            List<Belief> beliefs,
            BiFunction<Integer, RandomGenerator, Optional<Proposal>> search) {
        List<Integer> leaders = IntStream.range(0, beliefs.size())
                .mapToObj(m -> firstAlike(beliefs, m))
                .toList();
        List<Integer> distinct = leaders.stream().distinct().toList();
        long[] seeds = context.random().longs(beliefs.size()).toArray();
        List<Optional<Proposal>> points =
                context.parallel(distinct, m -> search.apply(m, new SplittableRandom(seeds[m])));
        return leaders.stream()
                .map(leader -> points.get(distinct.indexOf(leader)))
                .toList();
    }

    private static int firstAlike(List<Belief> beliefs, int member) {
        Optional<double[]> weights = beliefs.get(member).ensemble().weights().constant();
        return IntStream.range(0, member)
                .filter(m -> weights.isPresent()
                        && beliefs.get(m)
                                .ensemble()
                                .weights()
                                .constant()
                                .filter(other -> Arrays.equals(other, weights.get()))
                                .isPresent())
                .findFirst()
                .orElse(member);
    }
}
