package io.github.w2bgp.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.outcome.Outcome;
import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.Source;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Outcomes;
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
        // Each trial waits until the next of its round is recorded.
        Runner.of(other).budget(9).batch(3).run(trial -> {
            while (trial.id() % 3 != 0
                    && other.trials().get((int) trial.id()).value().isEmpty()) {
                Thread.sleep(1);
            }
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
        assertThat(optimizer.trials().get(0).isLost()).isTrue();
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
        // On a busy machine the time may be up before a trial starts; the next run then gets twice as long.
        for (long millis = 50; optimizer.trials().isEmpty(); millis *= 2) {
            Duration limit = Duration.ofMillis(millis);
            RunResult result = Runner.of(optimizer)
                    .stopWhen(StoppingRules.NONE.withTime(limit))
                    .run(trial -> {
                        Thread.sleep(limit.toMillis() + 1);
                        return 1;
                    });
            assertThat(result.stop()).isEqualTo(Stop.TIME);
        }
        assertThat(optimizer.trials())
                .singleElement()
                .matches(trial -> trial.value().isPresent());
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

    private static Optimizer with(Outcome objective, Outcome other) {
        return Optimizer.builder(LINE, Outcomes.of(objective).with(other)).build();
    }

    /** Runs until a rule fires, with the given values of a and b in turn, and returns the number of trials. */
    private static int trialsUntil(StoppingRules rules, Optimizer optimizer, double[] a, double[] b) throws Exception {
        Runner.of(optimizer)
                .stopWhen(rules)
                .budget(a.length)
                .measure(trial -> Map.of("a", a[(int) trial.id() - 1], "b", b[(int) trial.id() - 1]));
        return optimizer.trials().size();
    }

    @Test
    void theTargetCountsOnlyWithinTheLimitsAndOnEitherSideOfAMatch() throws Exception {
        Optimizer matching = with(Outcome.match("a", 7), Outcome.recorded("b").atMost(0));
        assertThat(trialsUntil(
                        StoppingRules.NONE.withTarget(7.5), matching, new double[] {7, 6, 6.75, 7}, new double[] {
                            1, 0, 0, 0
                        }))
                .isEqualTo(3);
    }

    @Test
    void patienceTakesANewPointOfTheFrontForProgressButNotATie() throws Exception {
        Optimizer trading = with(Outcome.minimize("a"), Outcome.minimize("b"));
        assertThat(trialsUntil(
                        StoppingRules.NONE.withPatience(2), trading, new double[] {1, 2, 3, 3, 9, 9}, new double[] {
                            5, 6, 4, 4, 9, 9
                        }))
                .isEqualTo(5);
    }

    @Test
    void patienceLastsWhileTheTrialsComeNearerToTheLimits() throws Exception {
        Optimizer limited = with(Outcome.minimize("a"), Outcome.recorded("b").atMost(0));
        assertThat(trialsUntil(
                        StoppingRules.NONE.withPatience(2), limited, new double[] {1, 2, 3, 2, 1, 0}, new double[] {
                            5, 4, 3, 4, 5, 6
                        }))
                .isEqualTo(5);
    }

    @Test
    void aMisspeltOutcomeCostsNoOtherAndEachTrialIsTimed() throws Exception {
        Optimizer trading = with(Outcome.minimize("a"), Outcome.minimize("b"));
        Runner.of(trading)
                .budget(2)
                .measure(trial -> trial.id() == 1 ? Map.of("a", 1, "B", 2) : Map.of("A", 1, "b", 2));
        assertThat(trading.trials().get(0).value()).hasValue(1);
        assertThat(trading.trials().get(1).reason()).isEqualTo("a is missing (is it misspelt as 'A'?)");
        assertThat(trading.trials().get(1).outcomes()).containsOnlyKeys("b");
        assertThat(trading.trials())
                .allMatch(trial -> trial.start().isPresent() && trial.duration().isPresent());
    }

    @Test
    void whenRecordingFailsTheOtherResultsAreStillOffered() {
        Campaign working = new OptimizerCampaign(optimizer);
        CountDownLatch failed = new CountDownLatch(1);
        List<Trial> offered = new ArrayList<>();
        Campaign failing = new Campaign() {
            @Override
            public Configuration configuration() {
                return working.configuration();
            }

            @Override
            public List<Trial> trials() {
                return working.trials();
            }

            @Override
            public List<Trial> claim(int count, Budget budget) {
                return working.claim(count, budget);
            }

            @Override
            public Trial record(Trial ended) {
                offered.add(ended);
                failed.countDown();
                throw new IllegalStateException("no store for trial " + ended.id());
            }
        };
        assertThatThrownBy(() -> Runner.of(failing).budget(9).batch(3).run(trial -> {
                    if (trial.id() > 1) {
                        failed.await();
                    }
                    return 1;
                }))
                .hasMessage("no store for trial 1");
        assertThat(offered).hasSize(3).allMatch(trial -> trial.value().isPresent());
    }

    @Test
    void refusesOneValuePerBatchWithoutRounds() {
        Optimizer oven =
                Optimizer.minimize(LINE.toBuilder().perBatch("x").build()).build();
        assertThatThrownBy(() -> Runner.of(oven).budget(4).asynchronous(true).run(BOWL))
                .hasMessageContaining("per: batch");
    }
}
