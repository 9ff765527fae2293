package io.github.w2bgp.spark;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.Evaluator;
import io.github.w2bgp.core.run.TrialLostException;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaSparkContext;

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

    private final JavaSparkContext spark;
    private final TrialTask task;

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
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(objective);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "the objective cannot be sent to the executors (" + e
                            + "); capture only serializable values, and create the rest inside the objective",
                    e);
        }
        return new SparkEvaluator(spark, new TrialTask(objective));
    }

    /**
     * Submits the trial and waits for its result.
     *
     * @throws ExecutionException if the trial failed; the message is the objective's
     * @throws TrialLostException if Spark gave the job up, or could not take it
     * @throws InterruptedException if the thread is interrupted; the job is then cancelled
     */
    @Override
    public double evaluate(Trial trial) throws ExecutionException, InterruptedException {
        Trial ended = await(submit(trial));
        return switch (ended.state()) {
            case COMPLETED -> ended.value().orElseThrow();
            case FAILED -> throw new ExecutionException(ended.reason(), null);
            case PENDING, ABANDONED -> throw new TrialLostException(ended.reason());
        };
    }

    private Future<List<Trial>> submit(Trial trial) {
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

    private static Trial await(Future<List<Trial>> job) throws InterruptedException {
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
