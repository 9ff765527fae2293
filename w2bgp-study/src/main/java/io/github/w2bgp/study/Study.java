package io.github.w2bgp.study;

import com.google.common.base.Suppliers;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.SpaceExhaustedException;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Budget;
import io.github.w2bgp.core.run.Runner;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.sheet.Table;
import io.github.w2bgp.study.store.Store;
import io.github.w2bgp.study.table.TableOptions;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An optimization whose trials are stored. What a method has recorded when it returns survives a crash, and any number
 * of threads and processes may work on one study at once.
 *
 * <pre>{@code
 * try (Study study = Study.open(Path.of("study.yaml"))) {
 *     Trial trial = study.ask();
 *     study.tell(trial, measure(trial));
 * }
 * }</pre>
 *
 * <p>Every method throws {@link UncheckedIOException} if the store cannot be reached.
 */
public final class Study implements AutoCloseable {
    private final Definition definition;
    private final Store store;
    private final Supplier<Asker> asker;
    private final Duration lease;

    Study(Definition definition, Store store, OptimizerFactory factory, Duration lease) {
        this.definition = definition;
        this.store = store;
        this.lease = lease;
        asker = Suppliers.memoize(() -> factory.asker(store));
    }

    /** Opens the study of a study file, with its trials beside it. */
    public static Study open(Path file) {
        return builder(StudyFile.read(file)).open();
    }

    /** Starts from a study file. */
    public static StudyBuilder builder(StudyFile file) {
        return new StudyBuilder(
                file.definition(), Optional.of(file), file.defaultStore().toString());
    }

    /** Starts from a definition made in code, and the path or JDBC URL of its store. */
    public static StudyBuilder builder(Definition definition, String store) {
        return new StudyBuilder(definition, Optional.empty(), store);
    }

    /** Returns the parameters, the objective and the sources. */
    public Definition definition() {
        return definition;
    }

    /**
     * Stores and returns a new pending trial, as {@link #ask(int)} does.
     *
     * @throws SpaceExhaustedException if no point is left
     */
    public Trial ask() {
        return ask(1).get(0);
    }

    /**
     * Stores and returns {@code count} new pending trials, or fewer if the space runs out. They are the caller's until
     * they are told: no worker takes them over.
     *
     * @throws SpaceExhaustedException if no point is left
     */
    public List<Trial> ask(int count) {
        Budget unlimited = new Budget(Double.POSITIVE_INFINITY, definition.sources());
        List<Trial> trials = new ArrayList<>(asker.get().ask(count, unlimited, Asker.Holder.PERSON));
        try {
            while (trials.size() < count) {
                trials.addAll(asker.get().ask(count - trials.size(), unlimited, Asker.Holder.PERSON));
            }
            return List.copyOf(trials);
        } catch (SpaceExhaustedException noMore) {
            return List.copyOf(trials);
        }
    }

    /**
     * Records a result, and returns the trial as it now stands. NaN or an infinity makes it a failure. If something else
     * was run than was suggested, pass {@link Trial#withPoint}. Telling the same again changes nothing.
     *
     * @throws IllegalArgumentException if the trial is unknown, or has ended otherwise; see {@link #replace}
     */
    public Trial tell(Trial trial, double result) {
        return put(trial.withValue(result), false);
    }

    /** Records that a trial gave no result. Later suggestions steer away from where trials fail. */
    public Trial fail(Trial trial, String reason) {
        return put(trial.asFailed(reason), false);
    }

    /** Gives a trial up without holding it against its point. A late result is still welcome. */
    public Trial abandon(Trial trial, String reason) {
        return put(trial.asAbandoned(reason), false);
    }

    /** Overwrites the trial with the same id, whatever its state, to correct a mistake. */
    public Trial replace(Trial corrected) {
        return put(corrected, true);
    }

    private Trial put(Trial trial, boolean replace) {
        definition.check(trial);
        return store.write(transaction -> {
            Trial known = Trials.find(transaction.trials(), trial.id());
            if (!replace && Trials.agree(known, trial)) {
                return known;
            }
            if (!replace && Trials.isSettled(known)) {
                throw Trials.alreadyRecorded(known);
            }
            transaction.put(List.of(trial));
            return trial;
        });
    }

    /** Adds a result of the ground truth that was not asked for. The point may lie outside the bounds and constraints. */
    public Trial add(Point point, double result) {
        return add(point, definition.sources().get(0).name(), result);
    }

    /** Adds a result of the named source that was not asked for. */
    public Trial add(Point point, String source, double result) {
        return store.write(transaction -> {
            Trial trial = Trial.pending(transaction.nextId(), point, source, 0).withValue(result);
            definition.check(trial);
            transaction.put(List.of(trial));
            return trial;
        });
    }

    /** Imports a table as {@link #importTable(Path, TableOptions, ImportMode)} does by default. */
    public Imported importTable(Path file) {
        return importTable(file, TableOptions.DETECT, ImportMode.TELL);
    }

    /**
     * Records the rows of a CSV or .xlsx file, all of them or none. A row that names a trial ends it, with the settings
     * that were really run; any other row becomes a new trial. Importing a file again changes nothing.
     *
     * @throws IllegalArgumentException if a row cannot be recorded; the message gives the row, the column and the cause
     */
    public Imported importTable(Path file, TableOptions options, ImportMode mode) {
        Table table = Table.read(file, definition, options);
        return store.write(transaction -> {
            Importer importer = new Importer(definition, table, mode, transaction.trials());
            transaction.put(importer.changes());
            return importer.summary();
        });
    }

    /** Returns every trial, by id. */
    public List<Trial> trials() {
        return store.trials();
    }

    /**
     * Returns one trial.
     *
     * @throws IllegalArgumentException if there is none with that id
     */
    public Trial trial(long id) {
        return Trials.find(store.trials(), id);
    }

    /** Returns the trial with the best result on the ground truth, if there is one. */
    public Optional<Trial> best() {
        return store.trials().stream()
                .filter(trial -> trial.value().isPresent() && definition.isGroundTruth(trial))
                .min(Comparator.comparingDouble(
                        trial -> definition.goal().sign() * trial.value().orElseThrow()));
    }

    /** Returns a new optimizer that has the trials as they now stand, for predictions. Nothing that it does is stored. */
    public Optimizer snapshot() {
        return asker.get().snapshot();
    }

    /** Returns the seed, the resolved settings and the software versions behind the latest suggestion, for people. */
    public Map<String, String> provenance() {
        return store.settings();
    }

    /** Returns a new worker, with which a {@link Runner} can run this study. Close it before the study. */
    public Worker worker() {
        return new Worker(store, asker.get(), lease);
    }

    /**
     * Copies all that is stored to a SQLite file or a PostgreSQL database, and returns the number of trials.
     *
     * @param name the study's name there, if it is a PostgreSQL database
     * @throws IllegalArgumentException if there is nothing to copy, or the target already has trials
     */
    public int copyTo(String location, String name) {
        try (Store target = new Store(location, name)) {
            return store.copyTo(target);
        }
    }

    /** Closes the connection to the store. */
    @Override
    public void close() {
        store.close();
    }
}
