package io.github.w2bgp.core.numeric;

/** Loops over arrays. Those that use one index into every array are vectorized by the JIT. */
public final class Vectors {
    private Vectors() {}

    /** Returns Σ a[i]·b[i] over the first {@code count} entries. */
    public static double dot(double[] a, double[] b, int count) {
        // The JIT does not vectorize a sum, so two run side by side.
        double even = count % 2 == 0 ? 0 : a[count - 1] * b[count - 1];
        double odd = 0;
        for (int i = 1; i < count; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd;
    }

    /** Returns the sum of all entries. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** Adds {@code factor·source} to the first {@code count} entries of the target. */
    public static void addScaled(double[] target, double factor, double[] source, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Writes {@code factor·source} to the first {@code count} entries of the target, which may be the source. */
    public static void scale(double[] target, double factor, double[] source, int count) {
        for (int i = 0; i < count; i++) {
            target[i] = factor * source[i];
        }
    }

    /** Adds {@code a[i]·b[i]} to the first {@code count} entries of the target. */
    public static void addProducts(double[] target, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += a[i] * b[i];
        }
    }

    /** Returns the square of the Euclidean distance. */
    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    /** Adds {@code a·rows[first] + … + d·rows[first + 3]}: four rows a pass quarter the traffic to the target. */
    static void addFour(
            double[] target, double a, double b, double c, double d, double[][] rows, int first, int count) {
        double[] p = rows[first];
        double[] q = rows[first + 1];
        double[] r = rows[first + 2];
        double[] s = rows[first + 3];
        for (int i = 0; i < count; i++) {
            target[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }
}
