package io.github.w2bgp.spark;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.TrialLostException;
import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.api.java.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What runs on an executor. A failure goes back as a value, since Spark would run a task that throws again. */
record TrialTask(Work work) implements Function<Trial, TaskResult> {
    private static final Logger LOG = LoggerFactory.getLogger(TrialTask.class);

    /** The user's function, of either kind. */
    interface Work extends Serializable {
        TaskResult on(Trial trial) throws Exception;
    }

    static TrialTask of(SparkObjective objective) {
        return new TrialTask(trial -> new TaskResult(trial.withValue(objective.evaluate(trial)), Map.of()));
    }

    static TrialTask ofOutcomes(SparkOutcomeFunction function) {
        return new TrialTask(trial -> new TaskResult(trial, new LinkedHashMap<>(function.apply(trial))));
    }

    @Override
    public TaskResult call(Trial trial) {
        Instant start = Instant.now();
        long startNanos = System.nanoTime();
        TaskResult result = attempt(trial);
        return new TaskResult(
                result.trial().withTiming(start, Duration.ofNanos(System.nanoTime() - startNanos)), result.values());
    }

    private TaskResult attempt(Trial trial) {
        try {
            return work.on(trial);
        } catch (TrialLostException | InterruptedException lost) {
            return new TaskResult(trial.asLost(reason(lost)), Map.of());
        } catch (Throwable failure) {
            LOG.warn("trial {} failed", trial.id(), failure);
            // An executor that is told to stop takes the objective's files and child processes with it.
            Trial ended = shuttingDown()
                    ? trial.asLost("the executor shut down: " + reason(failure))
                    : trial.asFailed(reason(failure));
            return new TaskResult(ended, Map.of());
        }
    }

    // An error's message, such as the name of a missing class, means little without its type.
    private static String reason(Throwable thrown) {
        String message = thrown.getMessage();
        return message == null || thrown instanceof Error ? thrown.toString() : message;
    }

    private static boolean shuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException refusedDuringShutdown) {
            return true;
        }
    }
}
