package io.github.w2bgp.core.numeric;

import java.util.Arrays;
import java.util.Optional;

/**
 * The Cholesky factor: the lower triangular L with L·Lᵀ = A, computed row by row (Cholesky–Banachiewicz). Immutable.
 *
 * <p>Row i of L depends on the first i + 1 rows of A alone. So a factor grows by a row in O(n²), shares its older rows,
 * and has the same bits however it was reached.
 */
public final class Cholesky {
    /** The factor of a matrix with no rows. */
    public static final Cholesky EMPTY = new Cholesky(new double[0][]);

    // The diagonal is held as its reciprocal: a division would stall each step of a solve.
    private final double[][] rows;

    private Cholesky(double[][] rows) {
        this.rows = rows;
    }

    /**
     * Returns the factor of A with more rows, or nothing if that is not positive definite.
     *
     * @param added each new row up to and including its diagonal; overwritten and kept
     */
    public Optional<Cholesky> extend(double[][] added) {
        double[][] all = Arrays.copyOf(rows, rows.length + added.length);
        for (int i = rows.length; i < all.length; i++) {
            double[] row = added[i - rows.length];
            solveLower(all, i, row);
            double pivot = row[i] - Vectors.dot(row, row, i);
            if (!(pivot > 0)) {
                return Optional.empty();
            }
            row[i] = 1 / Math.sqrt(pivot);
            all[i] = row;
        }
        return Optional.of(new Cholesky(all));
    }

    /** Returns the factor of the first rows and columns of A. */
    public Cholesky head(int size) {
        return new Cholesky(Arrays.copyOf(rows, size));
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.length;
    }

    /** Returns Lᵢᵢ. */
    public double diagonal(int i) {
        return 1 / rows[i][i];
    }

    /** Returns ln det A. */
    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += Math.log(rows[i][i]);
        }
        return -2 * sum;
    }

    /** Replaces b with L⁻¹·b. */
    public void solveLower(double[] b) {
        solveLower(rows, rows.length, b);
    }

    /** Replaces the first {@code columns} columns of B with L⁻¹·B. */
    public void solveLower(double[][] b, int columns) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            int k = 0;
            for (; k + 4 <= i; k += 4) {
                Vectors.addFour(b[i], -row[k], -row[k + 1], -row[k + 2], -row[k + 3], b, k, columns);
            }
            for (; k < i; k++) {
                Vectors.addScaled(b[i], -row[k], b[k], columns);
            }
            Vectors.scale(b[i], row[i], b[i], columns);
        }
    }

    // The JIT does not vectorize a sum, so four rows run side by side to hide each other's latency.
    private static void solveLower(double[][] rows, int size, double[] b) {
        int i = 0;
        for (; i + 4 <= size; i += 4) {
            double[] p = rows[i];
            double[] q = rows[i + 1];
            double[] r = rows[i + 2];
            double[] s = rows[i + 3];
            double bp = b[i];
            double bq = b[i + 1];
            double br = b[i + 2];
            double bs = b[i + 3];
            for (int k = 0; k < i; k++) {
                double known = b[k];
                bp -= p[k] * known;
                bq -= q[k] * known;
                br -= r[k] * known;
                bs -= s[k] * known;
            }
            b[i] = bp * p[i];
            b[i + 1] = (bq - q[i] * b[i]) * q[i + 1];
            b[i + 2] = (br - r[i] * b[i] - r[i + 1] * b[i + 1]) * r[i + 2];
            b[i + 3] = (bs - s[i] * b[i] - s[i + 1] * b[i + 1] - s[i + 2] * b[i + 2]) * s[i + 3];
        }
        for (; i < size; i++) {
            b[i] = (b[i] - Vectors.dot(rows[i], b, i)) * rows[i][i];
        }
    }

    /** Replaces b with L⁻ᵀ·b. */
    public void solveUpper(double[] b) {
        int i = rows.length;
        for (; i >= 4; i -= 4) {
            int k = i - 4;
            double[] p = rows[k];
            double[] q = rows[k + 1];
            double[] r = rows[k + 2];
            double[] s = rows[k + 3];
            b[k + 3] *= s[k + 3];
            b[k + 2] = (b[k + 2] - s[k + 2] * b[k + 3]) * r[k + 2];
            b[k + 1] = (b[k + 1] - s[k + 1] * b[k + 3] - r[k + 1] * b[k + 2]) * q[k + 1];
            b[k] = (b[k] - s[k] * b[k + 3] - r[k] * b[k + 2] - q[k] * b[k + 1]) * p[k];
            Vectors.addFour(b, -b[k], -b[k + 1], -b[k + 2], -b[k + 3], rows, k, k);
        }
        for (i--; i >= 0; i--) {
            b[i] *= rows[i][i];
            Vectors.addScaled(b, -b[i], rows[i], i);
        }
    }

    /**
     * Computes A⁻¹ = L⁻ᵀ·L⁻¹.
     *
     * @param out rows from {@link #triangle}; receives the lower triangle
     */
    public void invert(double[][] out) {
        invertLower(out);
        // Row i of the product needs rows i and later of L⁻¹, so it can take that row's place.
        for (int i = 0; i < rows.length; i++) {
            double[] target = out[i];
            Vectors.scale(target, target[i], target, i + 1);
            int k = i + 1;
            for (; k + 4 <= rows.length; k += 4) {
                Vectors.addFour(target, out[k][i], out[k + 1][i], out[k + 2][i], out[k + 3][i], out, k, i + 1);
            }
            for (; k < rows.length; k++) {
                Vectors.addScaled(target, out[k][i], out[k], i + 1);
            }
        }
    }

    private void invertLower(double[][] out) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double[] target = out[i];
            Arrays.fill(target, 0);
            int k = 0;
            for (; k + 4 <= i; k += 4) {
                Vectors.addFour(target, row[k], row[k + 1], row[k + 2], row[k + 3], out, k, k + 4);
            }
            for (; k < i; k++) {
                Vectors.addScaled(target, row[k], out[k], k + 1);
            }
            Vectors.scale(target, -row[i], target, i);
            target[i] = row[i];
        }
    }

    /** Returns the rows of a lower triangle, padded so that any four neighbours can be read to one length. */
    public static double[][] triangle(int size) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> new double[i + 4]);
        return rows;
    }
}
