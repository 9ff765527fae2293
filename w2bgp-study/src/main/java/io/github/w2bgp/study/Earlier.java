package io.github.w2bgp.study;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.sheet.Table;
import io.github.w2bgp.study.store.Store;
import io.github.w2bgp.study.table.TableOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the results that a study file's {@code earlier} names: of a table, another study file, or a store. */
final class Earlier {
    private static final Pattern STUDY_FILE = Pattern.compile(".*\\.(ya?ml|json)", Pattern.CASE_INSENSITIVE);

    private Earlier() {}

    /** Returns the trials on the earlier study's ground truth, with results that are better in the same direction. */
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
            throw new IllegalArgumentException(file.path() + ": earlier: " + unreadable.getMessage(), unreadable);
        }
    }

    private static List<Trial> tabled(Path path, Definition today) {
        return Table.read(path, today, TableOptions.DETECT).rows().stream()
                .map(row -> row.over(Trial.pending(row.number(), row.values(), "", 0)))
                .filter(today::isGroundTruth)
                .toList();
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
            String goal = other.map(definition -> definition.goal().toString())
                    .orElse(settings.getOrDefault(Provenance.GOAL, today.goal().toString()));
            int sign = goal.equals(today.goal().toString()) ? 1 : -1;
            return trials.stream()
                    .filter(trial -> trial.value().isPresent()
                            && (trial.source().isEmpty() || trial.source().equals(truth)))
                    .map(trial -> trial.withValue(sign * trial.value().orElseThrow()))
                    .toList();
        }
    }
}
