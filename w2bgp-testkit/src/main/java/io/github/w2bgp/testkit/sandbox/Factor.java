package io.github.w2bgp.testkit.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * The Cholesky factor L of a small correlation matrix. Written out, so that the kit brings no matrix library.
 *
 * @param rows the rows of L, each up to the diagonal
 */
public record Factor(List<double[]> rows) {
    /** Factors the correlations among points, plus a nugget on the diagonal, if they are positive definite. */
    public static Optional<Factor> of(
            List<double[]> points, ToDoubleBiFunction<double[], double[]> correlation, double nugget) {
        Factor factor = new Factor(new ArrayList<>());
        for (double[] point : points) {
            double[] row = factor.solve(points.stream()
                    .limit(factor.rows.size() + 1L)
                    .mapToDouble(other -> correlation.applyAsDouble(point, other))
                    .toArray());
            int last = row.length - 1;
            row[last] = Math.sqrt(row[last] + nugget - dot(row, row, last));
            if (!(row[last] > 0)) {
                return Optional.empty();
            }
            factor.rows.add(row);
        }
        return Optional.of(factor);
    }

    /** Returns L⁻¹b. Entries beyond the size of L are copied. */
    double[] solve(double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < rows.size(); i++) {
            x[i] = (b[i] - dot(rows.get(i), x, i)) / rows.get(i)[i];
        }
        return x;
    }

    static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
