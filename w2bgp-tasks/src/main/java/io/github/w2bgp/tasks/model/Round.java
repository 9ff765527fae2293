package io.github.w2bgp.tasks.model;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.task.TaskContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** One synchronous round as the paper runs it: each member searches under its own weights, unaware of the others' points. */
public final class Round {
    private Round() {}

    /**
     * Returns the point for each of the given members, where one was found. Members with identical weights share one
     * search, and so one array.
     */
    public static List<Optional<double[]>> solve(
            TaskContext context,
            List<Ensemble> ensembles,
            BiFunction<Integer, RandomGenerator, Optional<double[]>> search) {
        List<Integer> leaders = IntStream.range(0, ensembles.size())
                .mapToObj(m -> firstAlike(ensembles, m))
                .toList();
        List<Integer> distinct = leaders.stream().distinct().toList();
        long[] seeds = context.random().longs(ensembles.size()).toArray();
        List<Optional<double[]>> points =
                context.parallel(distinct, m -> search.apply(m, new SplittableRandom(seeds[m])));
        return leaders.stream()
                .map(leader -> points.get(distinct.indexOf(leader)))
                .toList();
    }

    private static int firstAlike(List<Ensemble> ensembles, int member) {
        Optional<double[]> weights = ensembles.get(member).weights().constant();
        return IntStream.range(0, member)
                .filter(m -> weights.isPresent()
                        && ensembles
                                .get(m)
                                .weights()
                                .constant()
                                .filter(other -> Arrays.equals(other, weights.get()))
                                .isPresent())
                .findFirst()
                .orElse(member);
    }
}
