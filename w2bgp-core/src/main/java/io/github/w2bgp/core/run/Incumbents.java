package io.github.w2bgp.core.run;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.outcome.Pareto;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;

/** The incumbents: the best trials so far on the ground truth, by which the stopping rules judge a run. */
final class Incumbents {
    private final Outcomes outcomes;
    private final List<Trial> trials;

    Incumbents(Configuration configuration, List<Trial> all) {
        outcomes = configuration.outcomes();
        trials = all.stream()
                .filter(trial -> configuration.sourceIndex(trial.source()) == 0)
                .toList();
    }

    Optional<Trial> best() {
        return outcomes.best(trials);
    }

    List<Trial> front() {
        return outcomes.front(trials);
    }

    boolean reach(double target) {
        Outcome objective = outcomes.objective();
        return best().filter(best -> objective.loss(best.value().orElseThrow()) <= objective.loss(target))
                .isPresent();
    }

    /** Counts the trials that have ended since the last one that made progress. */
    long endedSinceProgress() {
        long last = lastProgress().orElse(Long.MAX_VALUE);
        return trials.stream()
                .filter(trial -> trial.id() > last)
                .filter(trial -> trial.state() == Trial.State.COMPLETED || trial.state() == Trial.State.FAILED)
                .count();
    }

    /** Progress is a new point of the Pareto front or, while there is none, a smaller violation of the limits. */
    private OptionalLong lastProgress() {
        List<Trial> front = front();
        if (!front.isEmpty()) {
            return latest(front, trial -> outcomes.losses(trial).orElseThrow());
        }
        List<Trial> completed =
                trials.stream().filter(trial -> trial.value().isPresent()).toList();
        return latest(Pareto.front(completed, this::violations), this::violations);
    }

    /** A tie with an earlier trial is no progress. */
    private static OptionalLong latest(List<Trial> front, Function<Trial, double[]> losses) {
        Set<String> seen = new HashSet<>();
        return front.stream()
                .sorted((first, second) -> Long.compare(first.id(), second.id()))
                .filter(trial -> seen.add(Arrays.toString(losses.apply(trial))))
                .mapToLong(Trial::id)
                .max();
    }

    private double[] violations(Trial trial) {
        return outcomes.all().stream()
                .mapToDouble(outcome -> outcomes.measurement(trial, outcome)
                        .map(Measurement::value)
                        .map(value -> Math.max(
                                0,
                                Math.max(
                                        outcome.min().orElse(value) - value,
                                        value - outcome.max().orElse(value))))
                        .orElse(Double.MAX_VALUE))
                .toArray();
    }
}
