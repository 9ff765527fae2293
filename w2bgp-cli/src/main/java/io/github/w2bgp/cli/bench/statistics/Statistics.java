package io.github.w2bgp.cli.bench.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** The summaries that the paper's tables use. */
public final class Statistics {
    private Statistics() {}

    /** Returns the median. NaN, for a goal never reached, counts as the largest value. */
    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** Returns the mean; NaN for no values. */
    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** Returns the standard error of the mean; NaN for fewer than two values. */
    public static double standardError(double[] values) {
        return values.length < 2 ? Double.NaN : deviation(values) / Math.sqrt(values.length);
    }

    /** Returns the sample standard deviation; NaN for one value. */
    public static double deviation(double[] values) {
        double mean = mean(values);
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1));
    }

    /** Returns the two-sided p of Wilcoxon's signed-rank test on paired values. Equal pairs are dropped, as R does. */
    public static double signedRank(double[] first, double[] second) {
        double[] differences = IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] - second[i])
                .filter(d -> d != 0)
                .toArray();
        return differences.length == 0
                ? 1
                : WilcoxonSignedRankTest.withDefaults().test(differences).getPValue();
    }
}
