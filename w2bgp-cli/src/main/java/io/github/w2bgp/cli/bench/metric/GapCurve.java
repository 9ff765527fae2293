package io.github.w2bgp.cli.bench.metric;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The gap curve of a run: how much of the way from the best of the start to the least loss it has come. */
public final class GapCurve {
    private final List<Evaluation> evaluations;
    private final double minimum;
    private final double start;
    private final double credit;

    /** Measures a run from its own start. */
    public GapCurve(List<Evaluation> evaluations, double minimum) {
        this(evaluations, minimum, bestAfter(evaluations, 0), 0);
    }

    /**
     * Measures a run that spent less on the ground truth's start than the protocol does.
     *
     * @param start the best of the protocol's start
     * @param credit the cost saved on it, which the run may spend before any is counted
     */
    public GapCurve(List<Evaluation> evaluations, double minimum, double start, double credit) {
        this.evaluations = evaluations;
        this.minimum = minimum;
        this.start = start;
        this.credit = credit;
    }

    /** Returns the least loss on the ground truth up to and including a round; infinite if there is none. */
    public double bestAfter(int round) {
        return bestAfter(evaluations, round);
    }

    private static double bestAfter(List<Evaluation> evaluations, int round) {
        return evaluations.stream()
                .filter(evaluation -> evaluation.source() == 0 && evaluation.round() <= round)
                .mapToDouble(Evaluation::loss)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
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
                .mapToDouble(own -> new GapCurve(own, minimum).area(rounds))
                .average()
                .orElseThrow();
    }

    /** Returns the mean gap over the first {@code span} of cost beyond the ground truth's start. A result counts once paid for. */
    public double costArea(double span) {
        double spent = -credit;
        double best = bestAfter(0);
        double area = 0;
        for (Evaluation evaluation : charged()) {
            area += gap(best) * Math.max(0, Math.min(spent + evaluation.cost(), span) - Math.max(0, spent));
            spent += evaluation.cost();
            best = evaluation.source() == 0 ? Math.min(best, evaluation.loss()) : best;
        }
        return (area + gap(best) * Math.max(0, span - Math.max(0, spent))) / span;
    }

    /** Returns how far the best loss is from the least once {@code span} is spent beyond the ground truth's start. */
    public double regretAtCost(double span) {
        double spent = -credit;
        double best = bestAfter(0);
        for (Evaluation evaluation : charged()) {
            spent += evaluation.cost();
            best = evaluation.source() == 0 && spent <= span + 1e-9 ? Math.min(best, evaluation.loss()) : best;
        }
        return best - minimum;
    }

    /** Returns the cost spent beyond the ground truth's start. */
    public double spent() {
        return charged().stream().mapToDouble(Evaluation::cost).sum() - credit;
    }

    private List<Evaluation> charged() {
        return evaluations.stream()
                .filter(evaluation -> evaluation.round() > 0 || evaluation.source() > 0)
                .toList();
    }

    private double gap(double best) {
        return PaperProtocol.gap(start, best, minimum);
    }
}
