package io.github.w2bgp.api.outcome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Pareto dominance among vectors of losses, which are smaller for better. */
public final class Pareto {
    private Pareto() {}

    /** Returns whether the first vector is nowhere worse than the second, and better somewhere. */
    public static boolean dominates(double[] first, double[] second) {
        boolean better = false;
        for (int i = 0; i < first.length; i++) {
            if (first[i] > second[i]) {
                return false;
            }
            better |= first[i] < second[i];
        }
        return better;
    }

    /** Returns the items that no other dominates, ordered by their losses, the first loss first. */
    public static <T> List<T> front(List<T> items, Function<T, double[]> losses) {
        // In lexicographic order only an earlier item can dominate, and then one of the front does.
        List<Map.Entry<T, double[]>> sorted = items.stream()
                .map(item -> Map.entry(
                        item,
                        Arrays.stream(losses.apply(item))
                                .map(loss -> loss + 0.0)
                                .toArray()))
                .sorted(Map.Entry.comparingByValue(Arrays::compare))
                .toList();
        List<Map.Entry<T, double[]>> front = new ArrayList<>();
        for (Map.Entry<T, double[]> next : sorted) {
            if (front.stream().noneMatch(kept -> dominates(kept.getValue(), next.getValue()))) {
                front.add(next);
            }
        }
        return front.stream().map(Map.Entry::getKey).toList();
    }
}
