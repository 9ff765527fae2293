package io.github.w2bgp.core.gp;

import io.github.w2bgp.core.numeric.Cholesky;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Observed points with the Cholesky factor of their correlation matrix R, which does not depend on the values. */
record FactoredPoints(Covariance covariance, List<double[]> points, double[][] columns, Cholesky factor) {
    static FactoredPoints empty(Covariance covariance) {
        return new FactoredPoints(covariance, List.of(), covariance.metric().columns(List.of()), Cholesky.EMPTY);
    }

    int size() {
        return points.size();
    }

    /** Factors other points, keeping the rows of those that both lists start with. */
    FactoredPoints moveTo(List<double[]> others) {
        int shared = 0;
        while (shared < Math.min(size(), others.size()) && Arrays.equals(points.get(shared), others.get(shared))) {
            shared++;
        }
        return shared == size() && shared == others.size() ? this : grow(shared, others, covariance.nugget());
    }

    /** Appends points that are observed without noise. */
    FactoredPoints plusExact(List<double[]> added) {
        return grow(size(), Stream.concat(points.stream(), added.stream()).toList(), Covariance.JITTER);
    }

    private FactoredPoints grow(int kept, List<double[]> all, double nugget) {
        double[][] allColumns = covariance.metric().columns(all);
        double[][] distances = Scratch.get().distances(allColumns.length, all.size());
        double[][] rows = new double[all.size() - kept][];
        for (int i = kept; i < all.size(); i++) {
            double[] row = new double[i + 1];
            covariance.correlations(all.get(i), allColumns, i, distances, row);
            row[i] = 1 + nugget;
            rows[i - kept] = row;
        }
        Cholesky grown = factor.head(kept).extend(rows).orElseThrow(() -> Covariance.indefinite(covariance.kernel()));
        return new FactoredPoints(covariance, all, allColumns, grown);
    }
}
