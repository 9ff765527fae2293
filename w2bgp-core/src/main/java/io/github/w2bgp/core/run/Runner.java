package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Optimizer;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;

/**
 * Evaluates trials until the budget is spent or a stopping rule fires.
 *
 * <pre>{@code
 * RunResult result = Runner.of(optimizer).budget(60).batch(4).run(trial -> simulate(trial.real("x")));
 * }</pre>
 *
 * <p>All settings are optional, but something must end the run. Not thread-safe.
 */
public final class Runner {
    final Campaign campaign;
    Budget budget;
    int batch;
    boolean asynchronous;
    Optional<Duration> timeout = Optional.empty();
    StoppingRules rules = StoppingRules.NONE;
    RunListener listener = (trial, progress) -> {};
    Executor executor = Runner::onNewThread;

    private Runner(Campaign campaign) {
        Configuration configuration = campaign.configuration();
        this.campaign = campaign;
        budget = new Budget(configuration.budget().orElse(Double.POSITIVE_INFINITY), configuration.sources());
        batch = configuration.batch();
    }

    /** Prepares a run of an optimizer, which nobody else may ask or tell meanwhile. */
    public static Runner of(Optimizer optimizer) {
        return of(new OptimizerCampaign(optimizer));
    }

    /** Prepares a run of a campaign, such as a worker of a stored study. */
    public static Runner of(Campaign campaign) {
        return new Runner(campaign);
    }

    /** Sets the limit on the total cost, that of earlier trials included; by default the optimizer's budget. */
    public Runner budget(double cost) {
        budget = new Budget(cost, budget.sources());
        return this;
    }

    /** Sets how many evaluations run at a time; by default the optimizer's batch. */
    public Runner batch(int size) {
        if (size < 1 || size > Optimizer.MAX_ASK) {
            throw new IllegalArgumentException("batch is " + size + "; allowed: 1 to " + Optimizer.MAX_ASK);
        }
        batch = size;
        return this;
    }

    /**
     * Says whether a new trial starts as soon as one ends. By default the whole round must end first, so that the trials
     * do not depend on timing.
     */
    public Runner asynchronous(boolean value) {
        asynchronous = value;
        return this;
    }

    /** Sets how long an evaluation may take, from its start, before it is interrupted and fails; by default for ever. */
    public Runner timeout(Duration limit) {
        if (limit.toMillis() < 1) {
            throw new IllegalArgumentException("timeout is " + limit + "; it must be at least a millisecond");
        }
        timeout = Optional.of(limit);
        return this;
    }

    /** Sets the reasons to stop early; by default none. */
    public Runner stopWhen(StoppingRules value) {
        rules = value;
        return this;
    }

    /** Sets who hears of the progress. */
    public Runner listener(RunListener value) {
        listener = value;
        return this;
    }

    /** Sets where evaluations run; by default each on a thread of its own. The caller keeps the executor. */
    public Runner executor(Executor value) {
        executor = value;
        return this;
    }

    /**
     * Runs to the end, asking and recording on the calling thread. A lost trial is evaluated three times in all, and
     * then abandoned.
     *
     * @throws IllegalArgumentException if there is neither a budget nor a stopping rule, or the run is asynchronous and a
     *     parameter has one value per batch
     * @throws InterruptedException if the thread is interrupted; so are the evaluations, and their trials stay pending
     */
    public RunResult run(Evaluator evaluator) throws InterruptedException {
        return execute(evaluator::measure);
    }

    /**
     * As {@link #run}, for a study with several outcomes.
     *
     * <pre>{@code
     * Runner.of(optimizer).budget(60).measure(trial -> Map.of("yield", yieldOf(trial), "cost", costOf(trial)));
     * }</pre>
     */
    public RunResult measure(OutcomeFunction function) throws InterruptedException {
        OutcomeReader reader = new OutcomeReader();
        return execute((trial, outcomes) -> reader.read(trial, outcomes, function.apply(trial)));
    }

    private RunResult execute(Run.Measuring measuring) throws InterruptedException {
        if (Double.isInfinite(budget.limit()) && rules.isEmpty()) {
            throw new IllegalArgumentException("nothing would end the run; set a budget or a stopping rule");
        }
        Set<String> shared = campaign.configuration().space().perBatch();
        if (asynchronous && !shared.isEmpty()) {
            throw new IllegalArgumentException("an asynchronous run has no rounds, so it cannot hold "
                    + String.join(", ", shared) + " at one value per batch; run in rounds, or remove 'per: batch'");
        }
        return new Run(this, measuring).execute();
    }

    private static void onNewThread(Runnable evaluation) {
        Thread thread = new Thread(evaluation, "w2bgp-evaluation");
        // An evaluation that ignores its timeout must not keep the JVM alive.
        thread.setDaemon(true);
        thread.start();
    }
}
