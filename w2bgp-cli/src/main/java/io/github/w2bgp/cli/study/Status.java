package io.github.w2bgp.cli.study;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Budget;
import io.github.w2bgp.core.run.Stop;
import io.github.w2bgp.study.Study;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.text.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Where a study stands, for people and for scripts. */
final class Status {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private final Study study;
    private final Definition definition;
    private final List<Trial> trials;
    private final Budget budget;
    private final Optional<Stop> stop;
    private final Optional<Trial> best;
    private final Optional<Posterior.Estimate> modelBest;

    Status(Study study, double budget, Optional<Stop> stop) {
        this.study = study;
        this.stop = stop;
        definition = study.definition();
        trials = study.trials();
        this.budget = new Budget(budget, definition.sources());
        best = study.best();
        modelBest = study.snapshot().posterior().map(Posterior::best);
    }

    String json() {
        Map<String, Object> status = new LinkedHashMap<>();
        stop.ifPresent(why -> status.put("stop", why.name().toLowerCase(Locale.ROOT)));
        status.put("objective", definition.objective());
        status.put("goal", definition.goal());
        status.put("trials", trials.size());
        status.put("counts", counts());
        status.put("spent", budget.spent(trials));
        status.put("budget", budget.limit());
        status.put("best", best.map(trial -> TrialJson.result(definition, trial)));
        status.put("model_best", modelBest.map(estimate -> {
            Map<String, Object> fields = TrialJson.result(definition, estimate.trial());
            fields.put("mean", estimate.prediction().mean());
            fields.put("deviation", estimate.prediction().deviation());
            return fields;
        }));
        status.put("provenance", study.provenance());
        return Json.write(status);
    }

    String text() {
        List<String> lines = new ArrayList<>();
        stop.ifPresent(why -> lines.add("Stopped:       " + why));
        lines.add("Trials:        "
                + counts().entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", ")));
        if (Double.isFinite(budget.limit())) {
            lines.add(
                    "Budget:        " + Numbers.format(budget.spent(trials)) + " of " + Numbers.format(budget.limit()));
        }
        trials.stream()
                .filter(trial -> trial.state() == Trial.State.FAILED)
                .reduce((earlier, later) -> later)
                .ifPresent(trial -> lines.add(
                        "Last failure:  trial " + trial.id() + ": " + ProgressDisplay.summary(trial.reason())));
        lines.add("Best observed: " + best.map(this::describe).orElse("none yet"));
        modelBest.ifPresent(estimate -> lines.add("Model's best:  " + describe(estimate)));
        return String.join(System.lineSeparator(), lines);
    }

    private String describe(Trial trial) {
        return definition.objective() + " = " + Numbers.format(trial.value().orElseThrow()) + " in trial " + trial.id()
                + settings(trial);
    }

    private String describe(Posterior.Estimate estimate) {
        Trial trial = estimate.trial();
        String expected = rounded(estimate.prediction().mean()) + " expected (deviation "
                + rounded(estimate.prediction().deviation()) + ")";
        return best.map(Trial::point).equals(Optional.of(trial.point()))
                ? "the same point; " + expected
                : expected + "; observed " + describe(trial);
    }

    private String settings(Trial trial) {
        return definition.parameterNames().stream()
                .map(name -> System.lineSeparator() + "  " + name + " = "
                        + trial.point().text(name))
                .collect(Collectors.joining());
    }

    private Map<Trial.State, Long> counts() {
        Map<Trial.State, Long> counts = new LinkedHashMap<>();
        for (Trial.State state : Trial.State.values()) {
            counts.put(
                    state,
                    trials.stream().filter(trial -> trial.state() == state).count());
        }
        return counts;
    }

    static String rounded(double value) {
        return Numbers.format(Double.isFinite(value) ? new BigDecimal(value, SHOWN_DIGITS).doubleValue() : value);
    }
}
