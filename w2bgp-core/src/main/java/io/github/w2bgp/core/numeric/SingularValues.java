package io.github.w2bgp.core.numeric;

import java.util.Arrays;

/**
 * The singular values of a square matrix M, by one-sided Jacobi rotations (Hestenes, 1958), which keep the small ones
 * accurate.
 *
 * @param rows U·M for an orthogonal U: rows that are orthogonal, with the singular values as their lengths
 * @param rotation U
 */
public record SingularValues(double[][] rows, double[][] rotation) {
    private static final int MOST_SWEEPS = 30;
    private static final double ORTHOGONAL = 1e-9;

    /** Decomposes a matrix, which is left as it is. */
    public static SingularValues of(double[][] matrix) {
        int size = matrix.length;
        double[][] rows = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        double[][] rotation = Matrices.identity(size);
        boolean turned = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
            turned = false;
            for (int i = 0; i < size; i++) {
                for (int k = 0; k < i; k++) {
                    double first = Vectors.dot(rows[i], rows[i], size);
                    double second = Vectors.dot(rows[k], rows[k], size);
                    double overlap = Vectors.dot(rows[i], rows[k], size);
                    if (Math.abs(overlap) > ORTHOGONAL * Math.sqrt(first * second)) {
                        double ratio = (second - first) / (2 * overlap);
                        double tangent = Math.copySign(1, ratio) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
                        turn(rows[i], rows[k], tangent);
                        turn(rotation[i], rotation[k], tangent);
                        turned = true;
                    }
                }
            }
        }
        return new SingularValues(rows, rotation);
    }

    /** Returns one singular value. */
    public double value(int i) {
        return Math.sqrt(Vectors.dot(rows[i], rows[i], rows.length));
    }

    private static void turn(double[] first, double[] second, double tangent) {
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = cosine * tangent;
        for (int j = 0; j < first.length; j++) {
            double old = first[j];
            first[j] = cosine * old - sine * second[j];
            second[j] = sine * old + cosine * second[j];
        }
    }
}
