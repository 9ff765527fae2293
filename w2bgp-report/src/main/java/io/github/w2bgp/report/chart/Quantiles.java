package io.github.w2bgp.report.chart;

import java.util.Arrays;

/** Order statistics for choosing scales and drawing bands. */
public final class Quantiles {
    private Quantiles() {}

    /** Returns the value below which a share of the values lies: the least for 0, the lower median for ½, the greatest for 1. */
    public static double of(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) (share * (sorted.length - 1))];
    }
}
