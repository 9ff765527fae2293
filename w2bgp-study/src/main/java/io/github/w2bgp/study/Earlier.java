package io.github.w2bgp.study;

import io.github.w2bgp.api.outcome.Measurement;
import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.log.Loggers;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.sheet.Row;
import io.github.w2bgp.study.sheet.Table;
import io.github.w2bgp.study.store.Store;
import io.github.w2bgp.study.table.TableFile;
import io.github.w2bgp.study.table.TableOptions;
import io.github.w2bgp.study.text.Option;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the results that a study file's {@code earlier} names: of a table, another study file, or a store. */
final class Earlier {
    private static final Pattern STUDY_FILE = Pattern.compile(".*\\.(ya?ml|json)", Pattern.CASE_INSENSITIVE);

    private Earlier() {}

    /** Returns the trials on the earlier study's ground truth, with their outcomes under today's names. */
    static List<Trial> read(StudyFile file, String entry) {
        Definition today = file.definition();
        Path path = file.path().resolveSibling(entry);
        try {
            if (STUDY_FILE.matcher(entry).matches()) {
                StudyFile other = StudyFile.read(path);
                return stored(other.defaultStore(), Optional.of(other.definition()), today);
            }
            return Store.isSqlite(path) ? stored(path, Optional.empty(), today) : tabled(path, today);
        } catch (IllegalArgumentException unreadable) {
            throw Option.unavailable(
                    new IllegalArgumentException(file.path() + ": earlier: " + unreadable.getMessage(), unreadable));
        }
    }

    private static List<Trial> tabled(Path path, Definition today) {
        Table table = Table.read(TableFile.of(path), today, TableOptions.DETECT);
        table.warnings().forEach(warning -> Loggers.of(Earlier.class).warn("{}", warning));
        return table.rows().stream().map(Row::told).filter(today::isGroundTruth).toList();
    }

    /** What the other study's file says goes before what its store recorded. */
    private static List<Trial> stored(Path path, Optional<Definition> other, Definition today) {
        try (Store store = new Store(path.toString(), "")) {
            List<Trial> trials = store.trials();
            if (trials.isEmpty()) {
                throw new IllegalArgumentException(path + ": there are no trials; run that study first");
            }
            Map<String, String> settings = store.settings();
            String truth = other.map(definition -> definition.sources().get(0).name())
                    .orElse(settings.getOrDefault(
                            Provenance.GROUND_TRUTH, trials.get(0).source()));
            String objective =
                    other.map(Definition::objective).or(store::objective).orElse(today.objective());
            String goal = other.map(definition ->
                            definition.outcomes().objective().preference().toString())
                    .orElseGet(() -> storedGoal(settings, today));
            boolean byName = today.outcomes()
                            .find(objective)
                            .filter(same -> !same.equals(today.outcomes().objective()))
                            .isPresent()
                    || trials.stream().anyMatch(trial -> trial.outcomes().containsKey(today.objective()));
            boolean opposite = Set.of("minimize", "maximize")
                    .equals(Set.copyOf(List.of(
                            goal, today.outcomes().objective().preference().toString())));
            return trials.stream()
                    .filter(trial -> trial.source().isEmpty() || trial.source().equals(truth))
                    .map(trial -> byName ? renamed(trial, objective, today) : opposite ? negated(trial) : trial)
                    .toList();
        }
    }

    /** The settings give the goal of an objective that matched a value as "minimize", but its outcomes tell. */
    private static String storedGoal(Map<String, String> settings, Definition today) {
        String match = Outcome.Preference.MATCH.toString();
        return settings.getOrDefault("outcomes", "").startsWith(match)
                ? match
                : settings.getOrDefault(Provenance.GOAL, today.goal().toString());
    }

    /** Where the objective was another outcome then, or is now, each goes by its name. */
    private static Trial renamed(Trial trial, String objective, Definition today) {
        Map<String, Measurement> measured = new HashMap<>(trial.outcomes());
        trial.result().ifPresent(result -> measured.putIfAbsent(objective, result));
        Trial renamed = Trial.pending(trial.id(), trial.point(), trial.source(), trial.member());
        for (Map.Entry<String, Measurement> outcome : measured.entrySet()) {
            renamed = outcome.getKey().equals(today.objective())
                    ? renamed.withResult(outcome.getValue())
                    : renamed.withOutcome(outcome.getKey(), outcome.getValue());
        }
        return renamed;
    }

    /** What was good then is good now. */
    private static Trial negated(Trial trial) {
        return trial.result()
                .map(result -> {
                    Measurement negative = Measurement.of(-result.value());
                    return result.standardError().isPresent()
                            ? negative.withStandardError(result.standardError().getAsDouble())
                            : negative;
                })
                .map(trial::withResult)
                .orElse(trial);
    }
}
