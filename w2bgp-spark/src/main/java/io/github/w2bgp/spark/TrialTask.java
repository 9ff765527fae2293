package io.github.w2bgp.spark;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.core.run.TrialLostException;
import org.apache.spark.api.java.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What runs on an executor. A failure goes back as a value, since Spark would run a task that throws again. */
record TrialTask(SparkObjective objective) implements Function<Trial, Trial> {
    private static final Logger LOG = LoggerFactory.getLogger(TrialTask.class);

    @Override
    public Trial call(Trial trial) {
        try {
            return trial.withValue(objective.evaluate(trial));
        } catch (TrialLostException | InterruptedException lost) {
            return trial.asAbandoned(reason(lost));
        } catch (Throwable failure) {
            LOG.warn("trial {} failed", trial.id(), failure);
            // An executor that is told to stop takes the objective's files and child processes with it.
            return shuttingDown()
                    ? trial.asAbandoned("the executor shut down: " + reason(failure))
                    : trial.asFailed(reason(failure));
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
