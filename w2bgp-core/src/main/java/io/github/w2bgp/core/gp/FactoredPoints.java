package io.github.w2bgp.core.gp;

import io.github.w2bgp.core.numeric.Cholesky;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Points with the Cholesky factor of their matrix R, noise included, which does not depend on the values. Thread-safe. */
final class FactoredPoints {
    private final Covariance covariance;
    private final List<double[]> points;
    private final double[] noise;
    private final double[][] columns;
    private final Cholesky factor;
    // A batch believes one more point for each suggestion, so the last extension has most of the next one's rows.
    private volatile @Nullable FactoredPoints lastExtension;

    private FactoredPoints(
            Covariance covariance, List<double[]> points, double[] noise, double[][] columns, Cholesky factor) {
        this.covariance = covariance;
        this.points = points;
        this.noise = noise;
        this.columns = columns;
        this.factor = factor;
    }

    static FactoredPoints empty(Covariance covariance) {
        return new FactoredPoints(covariance, List.of(), new double[0], covariance.columns(List.of()), Cholesky.EMPTY);
    }

    Covariance covariance() {
        return covariance;
    }

    List<double[]> points() {
        return points;
    }

    double[][] columns() {
        return columns;
    }

    Cholesky factor() {
        return factor;
    }

    int size() {
        return points.size();
    }

    /** Factors other points, each with its share of noise, keeping the rows of those that both lists start with. */
    FactoredPoints moveTo(List<double[]> others, double[] shares) {
        int kept = 0;
        while (kept < Math.min(size(), others.size())
                && noise[kept] == shares[kept]
                && Arrays.equals(points.get(kept), others.get(kept))) {
            kept++;
        }
        return kept == size() && kept == others.size() ? this : grow(kept, others, shares);
    }

    /** Appends points that are observed without noise. */
    FactoredPoints plusExact(List<double[]> added) {
        double[] shares = Arrays.copyOf(noise, size() + added.size());
        Arrays.fill(shares, size(), shares.length, Noise.JITTER);
        FactoredPoints extension = Objects.requireNonNullElse(lastExtension, this)
                .moveTo(Stream.concat(points.stream(), added.stream()).toList(), shares);
        lastExtension = extension;
        return extension;
    }

    private FactoredPoints grow(int kept, List<double[]> all, double[] shares) {
        double[][] allColumns = covariance.columns(all);
        double[][] rows = new double[all.size() - kept][];
        for (int i = kept; i < all.size(); i++) {
            double[] row = new double[i + 1];
            covariance.between(all.get(i), allColumns, i, row);
            double variance = covariance.variance(all.get(i));
            row[i] = variance + shares[i] * Math.max(1, variance);
            rows[i - kept] = row;
        }
        Cholesky grown = factor.head(kept).extend(rows).orElseThrow(() -> Covariance.indefinite(covariance.kernel()));
        return new FactoredPoints(covariance, all, shares, allColumns, grown);
    }
}
