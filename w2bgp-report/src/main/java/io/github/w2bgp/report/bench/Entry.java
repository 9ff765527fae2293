package io.github.w2bgp.report.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The runs of one schema on one problem.
 *
 * @param task the task
 * @param problem the problem with its dimension
 * @param weights the schema
 * @param gaps the gap after each round, from round 0
 * @param ours what was measured
 * @param paper what the paper published
 * @param optuna Optuna's median AUGC under the same protocol, or NaN
 * @param p the p-value of AUGC against the best schema on this problem; NaN for that schema
 */
public record Entry(
        String task,
        String problem,
        String weights,
        List<Spread> gaps,
        Figures ours,
        Figures paper,
        double optuna,
        double p) {
    /** Groups entries, in the order in which each key first appears. */
    static Map<String, List<Entry>> by(Function<Entry, String> key, List<Entry> entries) {
        return entries.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
