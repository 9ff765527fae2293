package io.github.w2bgp.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Trial;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class RunnerTest {
    private static final SearchSpace LINE =
            SearchSpace.builder().real("x", 0, 1).build();
    private static final Evaluator BOWL = trial -> Math.pow(trial.real("x") - 0.3, 2);

    private final Optimizer optimizer = Optimizer.minimize(LINE).seed(1).build();

    @Test
    void spendsExactlyTheBudgetInRoundsThatRunSideBySide() throws Exception {
        CyclicBarrier three = new CyclicBarrier(3);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            RunResult result = Runner.of(optimizer)
                    .budget(7)
                    .batch(3)
                    .executor(pool)
                    .run(trial -> {
                        if (trial.id() <= 6) {
                            three.await();
                        }
                        return (double) trial.id();
                    });
            assertThat(result.stop()).isEqualTo(Stop.BUDGET);
            assertThat(result.progress().spent()).isEqualTo(7);
            assertThat(result.progress().best().map(Trial::id)).contains(1L);
            assertThat(optimizer.trials())
                    .hasSize(7)
                    .allMatch(trial -> trial.value().isPresent());
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void roundsDoNotDependOnTheOrderInWhichResultsArrive() throws Exception {
        Optimizer other = optimizer.copy();
        Runner.of(optimizer).budget(9).batch(3).executor(Runnable::run).run(BOWL);
        Runner.of(other).budget(9).batch(3).run(trial -> {
            Thread.sleep(10 * (9 - trial.id()));
            return BOWL.evaluate(trial);
        });
        assertThat(other.trials()).isEqualTo(optimizer.trials());
    }

    @Test
    void aFreeWorkerDoesNotWaitForTheSlowestWhenAsynchronous() throws Exception {
        CountDownLatch others = new CountDownLatch(5);
        Runner.of(optimizer).budget(6).batch(2).asynchronous(true).run(trial -> {
            if (trial.id() == 1) {
                others.await();
            }
            others.countDown();
            return BOWL.evaluate(trial);
        });
        assertThat(optimizer.trials())
                .hasSize(6)
                .allMatch(trial -> trial.value().isPresent());
    }

    @Test
    void neverSpendsMoreThanTheBudgetOnSources() throws Exception {
        Optimizer sourced = Optimizer.minimize(LINE)
                .source("fine", 1)
                .source("coarse", 0.25)
                .build();
        Runner.of(sourced).budget(7.5).batch(2).run(BOWL);
        double cost = sourced.trials().stream()
                .mapToDouble(trial -> trial.source().equals("fine") ? 1 : 0.25)
                .sum();
        assertThat(cost).isBetween(6.75, 7.5);
    }

    @Test
    void tenthsAddUpToTheirBudget() {
        Budget budget = new Budget(0.3, List.of(new Source("coarse", 0.1)));
        Trial trial = Trial.pending(1, Point.of(Map.of("x", 0)), "coarse", 0);
        assertThat(budget.affordable(List.of(trial.asAbandoned("")), Collections.nCopies(4, trial)))
                .hasSize(3);
    }

    @Test
    void anExceptionOrNaNFailsTheTrialOnceAndTheRunGoesOn() throws Exception {
        AtomicInteger calls = new AtomicInteger();
        Runner.of(optimizer).budget(4).run(trial -> switch (calls.incrementAndGet()) {
            case 1 -> throw new IOException("no licence");
            case 2 -> Double.NaN;
            default -> 1;
        });
        assertThat(calls).hasValue(4);
        assertThat(optimizer.trials())
                .extracting(Trial::reason)
                .containsExactly("no licence", "the result is NaN", "", "");
    }

    @Test
    void stopsWhenTheFirstFiveAllFail() throws Exception {
        assertThat(Runner.of(optimizer).budget(50).run(trial -> Double.NaN).stop())
                .isEqualTo(Stop.FAILURES);
        assertThat(optimizer.trials()).hasSize(5);
    }

    @Test
    void aLostTrialIsEvaluatedAgainAndThenAbandonedAtNoCost() throws Exception {
        List<Long> calls = Collections.synchronizedList(new ArrayList<>());
        Runner.of(optimizer).budget(2).run(trial -> {
            calls.add(trial.id());
            if (calls.size() <= 4) {
                throw new TrialLostException("the node went away");
            }
            return 1;
        });
        assertThat(calls).containsExactly(1L, 1L, 1L, 2L, 2L, 3L);
        assertThat(optimizer.trials())
                .extracting(Trial::state)
                .containsExactly(Trial.State.ABANDONED, Trial.State.COMPLETED, Trial.State.COMPLETED);
    }

    @Test
    void aRunThatLosesEveryTrialEnds() throws Exception {
        RunResult result = Runner.of(optimizer).budget(2).run(trial -> {
            throw new TrialLostException("no cluster");
        });
        assertThat(result.stop()).isEqualTo(Stop.FAILURES);
    }

    @Test
    void aTimeoutInterruptsTheEvaluationAndNotTheRun() throws Exception {
        Runner.of(optimizer)
                .budget(2)
                .executor(Runnable::run)
                .timeout(Duration.ofMillis(50))
                .run(trial -> {
                    while (!Thread.currentThread().isInterrupted()) {
                        Thread.onSpinWait();
                    }
                    return 1;
                });
        assertThat(optimizer.trials())
                .extracting(Trial::reason)
                .containsExactly("timed out after 0.05 s", "timed out after 0.05 s");
    }

    @Test
    void anInterruptCancelsTheEvaluationsAndLeavesTheirTrialsPending() throws Exception {
        Thread run = Thread.currentThread();
        CountDownLatch cancelled = new CountDownLatch(1);
        assertThatThrownBy(() -> Runner.of(optimizer).budget(5).run(trial -> {
                    try {
                        run.interrupt();
                        Thread.sleep(100_000);
                        return 1;
                    } finally {
                        cancelled.countDown();
                    }
                }))
                .isInstanceOf(InterruptedException.class);
        cancelled.await();
        assertThat(optimizer.trials()).extracting(Trial::state).containsExactly(Trial.State.PENDING);
    }

    @Test
    void anErrorEndsTheRun() {
        assertThatThrownBy(() -> Runner.of(optimizer).budget(5).run(trial -> {
                    throw new LinkageError("no such class");
                }))
                .isInstanceOf(LinkageError.class);
    }

    @Test
    void theTargetFollowsTheGoal() throws Exception {
        Optimizer maximizer = Optimizer.maximize(LINE).build();
        RunResult result =
                Runner.of(maximizer).stopWhen(StoppingRules.NONE.withTarget(3)).run(trial -> (double) trial.id());
        assertThat(result.stop()).isEqualTo(Stop.TARGET);
        assertThat(maximizer.trials()).hasSize(3);
    }

    @Test
    void patienceCountsFromTheBestTrial() throws Exception {
        RunResult result = Runner.of(optimizer)
                .stopWhen(StoppingRules.NONE.withPatience(3))
                .run(trial -> trial.id() == 1 ? 2 : 1);
        assertThat(result.stop()).isEqualTo(Stop.PATIENCE);
        assertThat(optimizer.trials()).hasSize(5);
    }

    @Test
    void theTimeLetsRunningTrialsFinish() throws Exception {
        RunResult result = Runner.of(optimizer)
                .stopWhen(StoppingRules.NONE.withTime(Duration.ofMillis(100)))
                .run(trial -> {
                    Thread.sleep(150);
                    return 1;
                });
        assertThat(result.stop()).isEqualTo(Stop.TIME);
        assertThat(optimizer.trials())
                .hasSizeLessThan(2)
                .allMatch(trial -> trial.value().isPresent());
    }

    @Test
    void aFiniteSpaceRunsOut() throws Exception {
        Optimizer small = Optimizer.minimize(
                        SearchSpace.builder().integer("x", 1, 5).build())
                .build();
        assertThat(Runner.of(small).budget(50).batch(2).run(BOWL).stop()).isEqualTo(Stop.EXHAUSTED);
        assertThat(small.trials()).hasSize(5);
    }

    @Test
    void refusesARunWithNoEnd() {
        assertThatThrownBy(() -> Runner.of(optimizer).run(BOWL)).hasMessageContaining("budget");
    }
}
