package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.outcome.Pareto;
import io.github.w2bgp.api.task.History;
import io.github.w2bgp.api.task.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Orders trials with several outcomes by constrained domination (Deb and others, 2002): those within the limits by their
 * Pareto layer, then the others by how far outside they are.
 */
public final class ParetoRanking {
    // Only the first few layers are ever looked at, and peeling off each is a pass over all trials.
    private static final int MOST_RANKED = 60;

    private ParetoRanking() {}

    /** Returns whether all that is wanted is the least of the first outcome. */
    public static boolean isPlain(List<Outcome> outcomes) {
        return outcomes.get(0).target().isEmpty()
                && outcomes.stream().noneMatch(Outcome::isLimited)
                && outcomes.stream().filter(Outcome::isObjective).count() <= 1;
    }

    /** Returns the points of the completed trials, with their ranks as values. Those of one layer have the same rank. */
    public static Dataset of(List<Outcome> outcomes, History history) {
        History completed = history.filter(trial -> trial.value().isPresent());
        List<Observation> trials = completed.observations();
        double[] ranks = new double[trials.size()];
        for (int k = 0; k < outcomes.size(); k++) {
            addViolations(outcomes.get(k), k, trials, ranks);
        }
        List<double[]> losses =
                trials.stream().map(trial -> losses(outcomes, trial)).toList();
        List<Integer> left = new ArrayList<>(IntStream.range(0, ranks.length)
                .filter(i -> ranks[i] == 0)
                .boxed()
                .toList());
        Arrays.setAll(ranks, i -> MOST_RANKED + (ranks[i] > 0 ? 1 + ranks[i] : 0));
        for (int layer = 0, ranked = 0; ranked < MOST_RANKED && !left.isEmpty(); layer++) {
            Set<Integer> front = Set.copyOf(Pareto.front(left, losses::get));
            for (int i : front) {
                ranks[i] = layer;
            }
            left.removeAll(front);
            ranked += front.size();
        }
        return new Dataset(completed.points(), ranks);
    }

    /** An objective that is not measured yet counts as the worst. */
    private static double[] losses(List<Outcome> outcomes, Observation trial) {
        return IntStream.range(0, outcomes.size())
                .filter(k -> outcomes.get(k).isObjective())
                .mapToDouble(k -> trial.measurement(k)
                        .map(known -> outcomes.get(k).loss(known.value()))
                        .orElse(Double.MAX_VALUE))
                .toArray();
    }

    /** Each limit's violations count by their share of its largest, since outcomes have different units. */
    private static void addViolations(Outcome outcome, int index, List<Observation> trials, double[] sums) {
        double[] excesses = trials.stream()
                .mapToDouble(trial -> trial.measurement(index)
                        .map(known -> excess(outcome, known.value()))
                        .orElse(0.0))
                .toArray();
        double largest = Arrays.stream(excesses).max().orElse(0);
        Arrays.setAll(sums, i -> sums[i] + (excesses[i] > 0 ? Math.max(1e-12, excesses[i] / largest) : 0));
    }

    private static double excess(Outcome outcome, double value) {
        double excess = Math.max(
                outcome.min().orElse(value) - value, value - outcome.max().orElse(value));
        return Math.min(Double.MAX_VALUE, excess);
    }
}
