package io.github.w2bgp.report.bench;

/**
 * What the paper's tables say of one schema on one problem.
 *
 * @param augc the area under the gap curve
 * @param best the best value seen
 * @param truthShare the share of evaluations that went to the ground truth, or NaN
 */
public record Figures(Spread augc, Spread best, double truthShare) {
    /** Stands for figures that nobody has published. */
    public static final Figures UNKNOWN = new Figures(Spread.UNKNOWN, Spread.UNKNOWN, Double.NaN);
}
