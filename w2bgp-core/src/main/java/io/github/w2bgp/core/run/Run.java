package io.github.w2bgp.core.run;

import io.github.w2bgp.core.SpaceExhaustedException;
import io.github.w2bgp.core.Trial;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The loop of one call to {@link Runner#run}. */
final class Run {
    private static final Logger LOG = LoggerFactory.getLogger(Run.class);
    private static final long FIRST_PAUSE_MILLIS = 50;
    private static final long LONGEST_PAUSE_MILLIS = 2000;

    private final Runner settings;
    private final Campaign campaign;
    private final Evaluator evaluator;
    private final Set<Evaluation> running = new HashSet<>();
    private final BlockingQueue<Evaluation> finished = new LinkedBlockingQueue<>();
    private final Health health = new Health();
    private final long start = System.nanoTime();

    Run(Runner settings, Evaluator evaluator) {
        this.settings = settings;
        this.evaluator = evaluator;
        campaign = settings.campaign;
    }

    RunResult execute() throws InterruptedException {
        try {
            Stop stop = loop();
            return new RunResult(stop, progress());
        } catch (InterruptedException cancelled) {
            finished.stream()
                    .map(Evaluation::outcome)
                    .filter(trial -> trial.value().isPresent())
                    .forEach(campaign::record);
            throw cancelled;
        } finally {
            running.forEach(Evaluation::cancel);
        }
    }

    private Stop loop() throws InterruptedException {
        long pause = FIRST_PAUSE_MILLIS;
        while (true) {
            Optional<Stop> rule = firedRule();
            Optional<Stop> stop = rule.isPresent() ? rule : startTrials();
            if (!running.isEmpty()) {
                awaitResults();
            } else if (rule.isEmpty() && campaign.othersAreRunning()) {
                if (pause == FIRST_PAUSE_MILLIS) {
                    LOG.info("waiting for other runs to finish their trials, or to lose them to this one");
                }
                Thread.sleep(pause);
                pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
            } else {
                return stop.orElseThrow();
            }
        }
    }

    private Optional<Stop> firedRule() {
        return health.isBroken()
                ? Optional.of(Stop.FAILURES)
                : settings.rules.fired(new Standing(campaign.configuration(), campaign.trials()), elapsed());
    }

    /** Starts trials until the batch is full, and says why if it could not be filled. */
    private Optional<Stop> startTrials() {
        do {
            List<Trial> trials;
            try {
                trials = campaign.claim(settings.batch - running.size(), settings.budget);
            } catch (SpaceExhaustedException exhausted) {
                return Optional.of(Stop.EXHAUSTED);
            }
            if (trials.isEmpty()) {
                return Optional.of(Stop.BUDGET);
            }
            for (Trial trial : trials) {
                Evaluation evaluation = new Evaluation(trial, evaluator, settings.timeout, finished::add);
                running.add(evaluation);
                settings.executor.execute(evaluation);
            }
            settings.listener.started(trials, progress());
        } while (settings.asynchronous && running.size() < settings.batch);
        return Optional.empty();
    }

    /** Records the whole round or, if the run is asynchronous, all that has finished once one trial has. */
    private void awaitResults() throws InterruptedException {
        do {
            Evaluation evaluation = finished.take();
            running.remove(evaluation);
            Trial trial = campaign.record(evaluation.outcome());
            health.note(trial);
            settings.listener.ended(trial, progress());
        } while (settings.asynchronous ? !finished.isEmpty() : !running.isEmpty());
    }

    private Progress progress() {
        List<Trial> ended = campaign.trials().stream()
                .filter(trial -> trial.state() != Trial.State.PENDING)
                .toList();
        return new Progress(
                settings.budget.spent(ended),
                settings.budget.limit(),
                running.size(),
                elapsed(),
                new Standing(campaign.configuration(), ended).best());
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
