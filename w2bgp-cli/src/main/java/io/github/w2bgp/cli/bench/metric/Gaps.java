package io.github.w2bgp.cli.bench.metric;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How much of the way from the best of the start to the minimum a run has come. */
public final class Gaps {
    private final List<Evaluation> evaluations;
    private final double minimum;
    private final double start;

    public Gaps(List<Evaluation> evaluations, double minimum) {
        this.evaluations = evaluations;
        this.minimum = minimum;
        start = bestAfter(0);
    }

    /** Returns the best value of the ground truth up to and including a round. */
    public double bestAfter(int round) {
        return evaluations.stream()
                .filter(evaluation -> evaluation.source() == 0 && evaluation.round() <= round)
                .mapToDouble(Evaluation::value)
                .min()
                .orElseThrow();
    }

    /** Returns G₀ … G_R. */
    public List<Double> byRound(int rounds) {
        return IntStream.rangeClosed(0, rounds)
                .mapToObj(round -> round == 0 ? 0 : gap(bestAfter(round)))
                .toList();
    }

    /** Returns the mean of G₀ … G_R. */
    public double area(int rounds) {
        return byRound(rounds).stream().mapToDouble(gap -> gap).average().orElseThrow();
    }

    /** Returns the mean over agents of the area that each one's own evaluations give. */
    public double agentArea(int rounds) {
        return evaluations.stream().collect(Collectors.groupingBy(Evaluation::member)).values().stream()
                .mapToDouble(own -> new Gaps(own, minimum).area(rounds))
                .average()
                .orElseThrow();
    }

    /** Returns the mean gap over the first {@code span} of cost beyond the ground truth's start. A result counts once paid for. */
    public double costArea(double span) {
        double spent = 0;
        double best = start;
        double area = 0;
        for (Evaluation evaluation : charged()) {
            area += gap(best) * Math.max(0, Math.min(evaluation.cost(), span - spent));
            spent += evaluation.cost();
            best = evaluation.source() == 0 ? Math.min(best, evaluation.value()) : best;
        }
        return (area + gap(best) * Math.max(0, span - spent)) / span;
    }

    /** Returns how far the best value is from the minimum once {@code span} is spent beyond the ground truth's start. */
    public double regretAtCost(double span) {
        double spent = 0;
        double best = start;
        for (Evaluation evaluation : charged()) {
            spent += evaluation.cost();
            best = evaluation.source() == 0 && spent <= span + 1e-9 ? Math.min(best, evaluation.value()) : best;
        }
        return best - minimum;
    }

    /** Returns every evaluation but those of the ground truth's start. */
    public List<Evaluation> charged() {
        return evaluations.stream()
                .filter(evaluation -> evaluation.round() > 0 || evaluation.source() > 0)
                .toList();
    }

    private double gap(double best) {
        return start > minimum ? (start - best) / (start - minimum) : 1;
    }
}
