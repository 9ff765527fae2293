package io.github.w2bgp.core.gp;

/** One thread's working arrays, so that a prediction allocates next to nothing. Their contents are undefined. */
final class Scratch {
    private static final ThreadLocal<Scratch> OF_THREAD = ThreadLocal.withInitial(Scratch::new);

    private double[][] distances = new double[0][];
    private double[][] derivatives = new double[0][];
    private double[][] block = new double[0][];

    private Scratch() {}

    static Scratch get() {
        return OF_THREAD.get();
    }

    /** Returns exactly {@code dimension} rows of at least {@code count} entries. */
    double[][] distances(int dimension, int count) {
        distances = byCoordinate(distances, dimension, count);
        return distances;
    }

    /** Returns exactly {@code dimension} rows of at least {@code count} entries. */
    double[][] derivatives(int dimension, int count) {
        derivatives = byCoordinate(derivatives, dimension, count);
        return derivatives;
    }

    /** Returns at least {@code rows} rows of at least {@code count} entries. */
    double[][] block(int rows, int count) {
        if (block.length < rows || block[0].length < count) {
            block = new double[rows + rows / 4][count];
        }
        return block;
    }

    private static double[][] byCoordinate(double[][] old, int dimension, int count) {
        return old.length == dimension && old[0].length >= count ? old : new double[dimension][2 * count + 16];
    }
}
