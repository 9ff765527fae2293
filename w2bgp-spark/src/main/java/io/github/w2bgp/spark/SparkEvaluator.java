package io.github.w2bgp.spark;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Evaluator;
import io.github.w2bgp.core.run.OutcomeReader;
import io.github.w2bgp.core.run.TrialLostException;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaSparkContext;
import org.slf4j.LoggerFactory;

/**
 * Evaluates each trial as a Spark job of one task.
 *
 * <pre>{@code
 * Evaluator onCluster = SparkEvaluator.of(spark, trial -> simulate(trial.real("x")));
 * Runner.of(optimizer).budget(500).batch(64).asynchronous(true).run(onCluster);
 * }</pre>
 *
 * <p>An objective that throws fails its trial and is not run again. A trial whose executor is lost is run again. A
 * timeout, or interrupting the run, cancels the job. Thread-safe.
 */
public final class SparkEvaluator implements Evaluator {
    private static final String DESCRIPTION = "spark.job.description";
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";

    private static final Outcomes ONE_VALUE = Outcomes.of(Outcome.minimize("value"));

    private final JavaSparkContext spark;
    private final TrialTask task;
    private final OutcomeReader reader = new OutcomeReader();

    private SparkEvaluator(JavaSparkContext spark, TrialTask task) {
        this.spark = spark;
        this.task = task;
    }

    /**
     * Returns an evaluator that runs the objective on a context's executors. The caller keeps the context, and closes it.
     *
     * @throws IllegalArgumentException if the objective captures something that cannot be serialized
     */
    public static SparkEvaluator of(JavaSparkContext spark, SparkObjective objective) {
        return checked(spark, TrialTask.of(objective));
    }

    /** As {@link #of}, for a study with several outcomes. */
    public static SparkEvaluator ofOutcomes(JavaSparkContext spark, SparkOutcomeFunction function) {
        return checked(spark, TrialTask.ofOutcomes(function));
    }

    private static SparkEvaluator checked(JavaSparkContext spark, TrialTask task) {
        checkVersion(spark.version());
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(task);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "the objective cannot be sent to the executors (" + e
                            + "); capture only serializable values, and create the rest inside the objective",
                    e);
        }
        return new SparkEvaluator(spark, task);
    }

    // Spark's own libraries come first on the class path, and Spark 3 brings Guava 14.
    private static void checkVersion(String version) {
        if (version.matches("[0-3]\\..*")) {
            LoggerFactory.getLogger(SparkEvaluator.class)
                    .warn(
                            "this is Spark {}, and W2BGP needs Spark 4: the libraries"
                                    + " of earlier versions hide the newer ones that it uses",
                            version);
        }
    }

    /**
     * Submits the trial and waits for its result: among several outcomes, the one called {@code value}.
     *
     * @throws ExecutionException if the trial failed; the message is the objective's
     * @throws TrialLostException if Spark gave the job up, or could not take it
     * @throws InterruptedException if the thread is interrupted; the job is then cancelled
     */
    @Override
    public double evaluate(Trial trial) throws ExecutionException, InterruptedException {
        Trial ended = measure(trial, ONE_VALUE);
        return ended.value().orElseThrow(() -> new ExecutionException(ended.reason(), null));
    }

    /** As {@link #evaluate}, but returns the trial, completed or failed, with its outcomes and the executor's timing. */
    @Override
    public Trial measure(Trial trial, Outcomes outcomes) throws InterruptedException {
        TaskResult result = await(submit(trial));
        Trial ended = result.trial();
        return switch (ended.state()) {
            case COMPLETED, FAILED -> ended;
            case PENDING -> reader.read(ended, outcomes, result.values());
            case ABANDONED -> throw new TrialLostException(ended.reason());
        };
    }

    private Future<List<TaskResult>> submit(Trial trial) {
        // Spark reads a job's settings from the thread, which may be the caller's own.
        String description = spark.getLocalProperty(DESCRIPTION);
        String interrupt = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
        spark.setLocalProperty(DESCRIPTION, "trial " + trial.id());
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
        try {
            return spark.parallelize(List.of(trial), 1).map(task).collectAsync();
        } catch (IllegalStateException stopped) {
            throw lost(stopped);
        } finally {
            spark.setLocalProperty(DESCRIPTION, description);
            spark.setLocalProperty(INTERRUPT_ON_CANCEL, interrupt);
        }
    }

    private static TaskResult await(Future<List<TaskResult>> job) throws InterruptedException {
        try {
            return job.get().get(0);
        } catch (ExecutionException aborted) {
            throw lost(Objects.requireNonNullElse(aborted.getCause(), aborted));
        } finally {
            job.cancel(true);
        }
    }

    // Spark's messages go on with whole stack traces.
    private static TrialLostException lost(Throwable cause) {
        return new TrialLostException(
                "Spark gave no result: " + cause.toString().lines().findFirst().orElse(""), cause);
    }
}
