package io.github.w2bgp.study;

import com.google.common.base.Suppliers;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.plugin.PluginCatalog;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.store.Store;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the settings of a {@link Study}. Those set here override the study file's. Not thread-safe. */
public final class StudyBuilder {
    private static final Duration DEFAULT_LEASE = Duration.ofMinutes(1);

    private final Definition definition;
    private final Optional<StudyFile> file;
    private Function<OptimizerBuilder, Optimizer> finisher = OptimizerBuilder::build;
    private Supplier<PluginCatalog> catalog = PluginCatalog::installed;
    private String store;
    private String name;
    private Optional<Long> seed;
    private OptionalDouble budget;
    private int batch;
    private Duration lease;

    StudyBuilder(Definition definition, Optional<StudyFile> file, String store) {
        this.definition = definition;
        this.file = file;
        this.store = store;
        name = file.map(StudyFile::name).orElse("study");
        seed = file.flatMap(StudyFile::seed);
        budget = file.map(StudyFile::budget).orElse(OptionalDouble.empty());
        batch = file.map(StudyFile::batch).orElse(1);
        lease = file.flatMap(StudyFile::lease).orElse(DEFAULT_LEASE);
    }

    /** Sets where trials are stored: the path of a SQLite file, or a {@code jdbc:postgresql:} URL. */
    public StudyBuilder store(String location) {
        store = location;
        return this;
    }

    /** Sets the study's name in a PostgreSQL database, which can hold many; without a file, by default "study". */
    public StudyBuilder name(String value) {
        name = value;
        return this;
    }

    /** Sets the seed; by default the file's, else that of the last stored suggestion, else 0. */
    public StudyBuilder seed(long value) {
        seed = Optional.of(value);
        return this;
    }

    /** Sets the limit on the total cost of a run. It does not limit {@link Study#ask}. */
    public StudyBuilder budget(double cost) {
        budget = OptionalDouble.of(cost);
        return this;
    }

    /** Sets how many evaluations a run has going at a time. */
    public StudyBuilder batch(int size) {
        batch = size;
        return this;
    }

    /** Sets how long a silent worker keeps its trials; by default a minute. */
    public StudyBuilder lease(Duration term) {
        if (term.toMillis() < 1) {
            throw new IllegalArgumentException("lease is " + term + "; it must be at least a millisecond");
        }
        lease = term;
        return this;
    }

    /** Sets where plugins are looked up. The supplier is called only if an optimizer is needed. */
    public StudyBuilder plugins(Supplier<PluginCatalog> plugins) {
        catalog = plugins;
        return this;
    }

    /**
     * Sets the last step in making the optimizer, which may first adjust it, for example to add peers. The step is given
     * the builder as the study has set it up, and is called once, when an optimizer is first needed.
     */
    public StudyBuilder optimizer(Function<OptimizerBuilder, Optimizer> build) {
        finisher = build;
        return this;
    }

    /**
     * Opens the study. The store is created when the first trial is.
     *
     * @throws IllegalArgumentException if the store has a newer format, or trials that have no place in the study
     * @throws UncheckedIOException if the store cannot be reached
     */
    public Study open() {
        OptimizerFactory factory = new OptimizerFactory(definition, file, seed, budget, batch, catalog, finisher);
        Store opened = new Store(store, name, definition.objective(), definition::adopt);
        try {
            checkEdits(opened);
            Supplier<Asker> asker = Suppliers.memoize(() -> factory.asker(opened));
            Duration term = lease;
            Path folder = file.map(given -> given.path().toAbsolutePath().resolveSibling(""))
                    .orElse(Path.of(System.getProperty("java.io.tmpdir")));
            Supplier<Worker> workers =
                    () -> new Worker(opened, asker.get(), term, new UnsavedResults(definition, folder));
            return new Study(definition, opened, asker, workers, Idempotency.none(opened));
        } catch (RuntimeException refused) {
            opened.close();
            throw refused;
        }
    }

    private void checkEdits(Store opened) {
        List<Trial> trials = opened.trials();
        try {
            EditCheck.checkTrials(opened);
            EditCheck.checkOutcomes(opened, trials, definition.outcomes());
        } catch (IllegalArgumentException refused) {
            throw new IllegalArgumentException(
                    file.map(given -> given.path() + ": ").orElse("") + refused.getMessage(), refused);
        }
    }
}
