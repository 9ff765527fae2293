package io.github.w2bgp.cli.bench;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.cli.bench.metric.Evaluation;
import io.github.w2bgp.cli.bench.metric.Gaps;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.OptimizerBuilder;
import io.github.w2bgp.core.SpaceExhaustedException;
import io.github.w2bgp.core.Trial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * The paper's protocol on one problem: the task's start, then N − n₀ rounds.
 *
 * @param horizon N
 * @param byCost whether to measure by cost too, which takes further rounds until that of R/2 evaluations is spent
 */
record Protocol(Cell cell, Problem problem, int horizon, boolean byCost, Supplier<OptimizerBuilder> builder) {
    record Outcome(Run run, List<Evaluation> evaluations) {}

    static int startSize(int dimension) {
        return Math.max(dimension + 1, Math.min(2 * dimension, 10));
    }

    static int defaultHorizon(int dimension) {
        return Math.min(30 * dimension, 150);
    }

    private int rounds() {
        return horizon - startSize(cell.dimension());
    }

    Outcome run(long seed) {
        long began = System.nanoTime();
        Optimizer optimizer = builder.get().seed(seed).build();
        RandomGenerator noise = new SplittableRandom(seed);
        List<Evaluation> evaluations =
                new ArrayList<>(evaluate(optimizer, optimizer.ask(optimizer.startSize()), 0, noise));
        try {
            for (int round = 1; round <= rounds() || (byCost && spent(evaluations) < rounds() / 2.0); round++) {
                evaluations.addAll(evaluate(
                        optimizer, optimizer.askRound(optimizer.configuration().batch()), round, noise));
            }
        } catch (SpaceExhaustedException everyPointTried) {
            // The best stays the best for the remaining rounds.
        }
        return new Outcome(measure(optimizer, seed, evaluations, (System.nanoTime() - began) / 1e9), evaluations);
    }

    private List<Evaluation> evaluate(Optimizer optimizer, List<Trial> trials, int round, RandomGenerator noise) {
        List<Evaluation> evaluations = new ArrayList<>();
        for (Trial trial : trials) {
            int source = optimizer.configuration().sourceIndex(trial.source());
            double value = problem.evaluate(trial.point(), source, noise);
            optimizer.tell(trial, value);
            double cost = problem.sources().get(source).cost()
                    / problem.sources().get(0).cost();
            evaluations.add(new Evaluation(
                    round, source, trial.member(), cost, problem.space().encode(trial.point()), value));
        }
        return evaluations;
    }

    private double spent(List<Evaluation> evaluations) {
        return new Gaps(evaluations, problem.minimum())
                .charged().stream().mapToDouble(Evaluation::cost).sum();
    }

    private static Trial recommended(Optimizer optimizer) {
        return optimizer.configuration().noisy()
                ? optimizer.posterior().orElseThrow().best().trial()
                : optimizer.best().orElseThrow();
    }

    private Run measure(Optimizer optimizer, long seed, List<Evaluation> evaluations, double seconds) {
        Gaps gaps = new Gaps(evaluations, problem.minimum());
        List<Evaluation> counted = evaluations.stream()
                .filter(evaluation -> evaluation.round() <= rounds())
                .toList();
        Map<Metric, Double> metrics = new HashMap<>();
        metrics.put(Metric.AUGC, gaps.area(rounds()));
        metrics.put(Metric.BEST, gaps.bestAfter(rounds()));
        metrics.put(Metric.SECONDS, Math.rint(seconds * 1e4) / 1e4);
        metrics.put(Metric.EVALUATIONS, (double) counted.size());
        double reached = problem.noisy() ? problem.value(recommended(optimizer).point(), 0) : gaps.bestAfter(rounds());
        metrics.put(Metric.REGRET, reached - problem.minimum());
        if (evaluations.stream().anyMatch(evaluation -> evaluation.round() == 0 && evaluation.member() > 0)) {
            metrics.put(Metric.AGENT_AUGC, gaps.agentArea(rounds()));
        }
        if (byCost) {
            double span = rounds() / 2.0;
            metrics.put(Metric.COST_AUGC, gaps.costArea(span));
            metrics.put(
                    Metric.TRUTH_SHARE,
                    counted.stream()
                            .mapToInt(evaluation -> evaluation.source() == 0 ? 1 : 0)
                            .average()
                            .orElseThrow());
            // Half of the whole cost, the ground truth's start included.
            metrics.put(Metric.HALF_COST_REGRET, gaps.regretAtCost((span - startSize(cell.dimension())) / 2));
            metrics.put(Metric.FULL_COST_REGRET, gaps.regretAtCost(span));
        }
        return new Run(cell, seed, metrics, gaps.byRound(rounds()));
    }
}
