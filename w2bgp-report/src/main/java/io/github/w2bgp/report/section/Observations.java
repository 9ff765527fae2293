package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.report.page.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a study has observed.
 *
 * @param objective the name of the result
 * @param trials all trials, by id
 * @param confirmed the completed trials on the ground truth, by id
 * @param best the best of those
 */
record Observations(
        Configuration configuration,
        String objective,
        List<Trial> trials,
        List<Trial> confirmed,
        Optional<Trial> best) {
    static Observations of(Optimizer optimizer, String objective) {
        return new Observations(
                optimizer.configuration(), objective, optimizer.trials(), confirmed(optimizer), optimizer.best());
    }

    private static List<Trial> confirmed(Optimizer optimizer) {
        return optimizer.trials().stream()
                .filter(trial ->
                        trial.value().isPresent() && optimizer.configuration().sourceIndex(trial.source()) == 0)
                .toList();
    }

    static double value(Trial trial) {
        return trial.value().orElseThrow();
    }

    static double[] ids(List<Trial> trials) {
        return trials.stream().mapToDouble(trial -> (double) trial.id()).toArray();
    }

    /** Returns the factor that makes a result smaller for better. */
    int sign() {
        return configuration.goal().sign();
    }

    /** Returns a completed trial's result, made smaller for better. */
    double loss(Trial trial) {
        return sign() * value(trial);
    }

    boolean hasSources() {
        return configuration.sources().size() > 1;
    }

    Source source(Trial trial) {
        return configuration.sources().get(configuration.sourceIndex(trial.source()));
    }

    List<Trial> in(Trial.State state) {
        return trials.stream().filter(trial -> trial.state() == state).toList();
    }

    /** Returns the goal and the counts in one line. */
    String summary() {
        String states = Arrays.stream(Trial.State.values())
                .filter(state -> !in(state).isEmpty())
                .map(state -> String.format(Locale.ROOT, "%,d %s", in(state).size(), state))
                .collect(Collectors.joining(", "));
        return (sign() > 0 ? "Minimize " : "Maximize ") + objective + " over "
                + Digits.count(configuration.space().dimension(), "parameter") + ". "
                + (trials.isEmpty() ? "No trials yet." : Digits.count(trials.size(), "trial") + ": " + states + ".");
    }
}
