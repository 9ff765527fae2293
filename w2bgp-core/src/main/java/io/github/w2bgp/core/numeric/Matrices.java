package io.github.w2bgp.core.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Small square matrices, held by rows. */
public final class Matrices {
    private Matrices() {}

    /** Returns a new identity matrix. */
    public static double[][] identity(int size) {
        double[][] matrix = new double[size][size];
        IntStream.range(0, size).forEach(i -> matrix[i][i] = 1);
        return matrix;
    }

    /** Returns M·v. */
    public static double[] apply(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Vectors.dot(matrix[i], vector, vector.length);
        }
        return product;
    }

    /** Returns Mᵀ·v. */
    public static double[] applyTransposed(double[][] matrix, double[] vector) {
        double[] product = new double[matrix[0].length];
        for (int i = 0; i < vector.length; i++) {
            Vectors.addScaled(product, vector[i], matrix[i], product.length);
        }
        return product;
    }

    /** Returns A·B. */
    public static double[][] multiply(double[][] first, double[][] second) {
        return Arrays.stream(first).map(row -> applyTransposed(second, row)).toArray(double[][]::new);
    }
}
