package io.github.w2bgp.study;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.sheet.Row;
import io.github.w2bgp.study.sheet.Table;
import io.github.w2bgp.study.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Works out what a table changes in a study. Each stored trial accounts for at most one row, so replicates are kept. */
final class Importer {
    /** What makes two experiments the same. */
    private record Content(Point point, String source, Trial.State state, OptionalDouble value) {}

    private final Definition definition;
    private final Table table;
    private final ImportMode mode;
    private final List<Trial> stored;
    private final Multiset<Content> unaccounted = HashMultiset.create();
    private final Map<Content, Deque<Trial>> pending = new HashMap<>();
    private final NavigableMap<Long, Trial> changes = new TreeMap<>();
    private final List<String> notes;
    private int added;

    Importer(Definition definition, Table table, ImportMode mode, List<Trial> stored) {
        this.definition = definition;
        this.table = table;
        this.mode = mode;
        this.stored = stored;
        notes = new ArrayList<>(table.notes());
        stored.forEach(trial -> unaccounted.add(content(trial)));
        Map<Long, Row> named = new HashMap<>();
        List<Row> others = new ArrayList<>();
        for (Row row : table.rows()) {
            if (!readNamed(row, named)) {
                others.add(row);
            }
        }
        stored.stream()
                .filter(trial -> trial.state() == Trial.State.PENDING && !named.containsKey(trial.id()))
                .forEach(trial -> pending.computeIfAbsent(content(trial), unused -> new ArrayDeque<>())
                        .add(trial));
        others.forEach(this::readUnnamed);
    }

    List<Trial> changes() {
        return List.copyOf(changes.values());
    }

    Imported summary() {
        return new Imported(added, changes.size() - added, table.rows().size() - changes.size(), notes);
    }

    /** Applies a row to the trial that it names, and returns false if it names none. */
    private boolean readNamed(Row row, Map<Long, Row> named) {
        if (mode == ImportMode.ADD || row.trial().isEmpty()) {
            return false;
        }
        if (!row.trial().matches("0*[1-9]\\d{0,14}([.,]0*)?")) {
            throw error(
                    row,
                    "the trial is " + Words.quote(row.trial()) + "; it must be a whole number from 1. If"
                            + " the column does not hold this study's trials, use --add");
        }
        long id = Long.parseLong(row.trial().replaceFirst("[.,].*", ""));
        Row twin = named.put(id, row);
        if (twin != null) {
            throw error(
                    row,
                    "trial " + id + " is also in row " + twin.number() + "; leave the trial blank for a"
                            + " replicate. If the column does not hold this study's trials, use --add");
        }
        Optional<Trial> known = Trials.lookUp(stored, id);
        if (known.isPresent()) {
            update(row, known.get());
        } else if (stored.isEmpty()) {
            // With no ids to clash with, the table's are kept, so that an export comes back as it was.
            add(row, experiment(row, id));
        } else {
            throw error(
                    row,
                    "there is no trial " + id + "; leave the trial blank for an experiment that was not"
                            + " asked for. If the column does not hold this study's trials, use --add");
        }
        return true;
    }

    private void update(Row row, Trial known) {
        unaccounted.remove(content(known));
        Trial told = row.over(known);
        boolean outOfDate = told.state() == Trial.State.PENDING && known.state() != Trial.State.PENDING;
        if (outOfDate || content(told).equals(content(known))) {
            return;
        }
        if (Trials.isSettled(known) && mode != ImportMode.REPLACE) {
            throw error(row, Trials.alreadyRecorded(known).getMessage());
        }
        put(row, told);
    }

    private void readUnnamed(Row row) {
        if (row.state() == Trial.State.PENDING) {
            return;
        }
        Trial experiment = experiment(row, nextId());
        if (unaccounted.remove(content(experiment))) {
            return;
        }
        Content asked =
                new Content(experiment.point(), experiment.source(), Trial.State.PENDING, OptionalDouble.empty());
        Optional.ofNullable(pending.get(asked))
                .map(Deque::poll)
                .ifPresentOrElse(trial -> put(row, row.over(trial)), () -> add(row, experiment));
    }

    private Trial experiment(Row row, long id) {
        table.requireValues(row, definition.parameterNames());
        return row.over(
                Trial.pending(id, row.values(), definition.sources().get(0).name(), 0));
    }

    private void add(Row row, Trial trial) {
        put(row, trial);
        added++;
    }

    private void put(Row row, Trial trial) {
        try {
            definition.check(trial);
        } catch (IllegalArgumentException noPlace) {
            throw error(row, noPlace.getMessage());
        }
        definition
                .departures(trial.point())
                .forEach(departure ->
                        notes.add(table.file() + ": row " + row.number() + ", " + departure + "; kept as data"));
        changes.put(trial.id(), trial);
    }

    private long nextId() {
        long lastStored = stored.isEmpty() ? 0 : stored.get(stored.size() - 1).id();
        return 1 + Math.max(lastStored, changes.isEmpty() ? 0 : changes.lastKey());
    }

    private Content content(Trial trial) {
        return new Content(trial.point(), definition.sourceOf(trial), trial.state(), trial.value());
    }

    private IllegalArgumentException error(Row row, @Nullable String problem) {
        return new IllegalArgumentException(table.file() + ": row " + row.number() + ": " + problem);
    }
}
