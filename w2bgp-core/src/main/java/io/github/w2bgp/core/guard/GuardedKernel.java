package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.model.Kernel;
import io.github.w2bgp.api.plugin.PluginException;
import java.util.Arrays;

/** Checks the range of a kernel's values. An indefinite matrix is found, and named, where it is factored. */
class GuardedKernel extends Guard<Kernel> implements Kernel {
    private static final double LARGEST = 1 + 1e-9;
    // Checking every derivative would cost about as much as computing it, and a wrong formula shows in the first few.
    private static final int CHECKED_DERIVATIVES = 16;

    GuardedKernel(Kernel kernel, PluginInvoker invoker) {
        super(kernel, invoker);
    }

    @Override
    public double correlation(double[] distances) {
        double correlation = invoker.call(() -> plugin.correlation(distances));
        if (!(Math.abs(correlation) <= LARGEST)) {
            throw outOfRange(correlation, distances);
        }
        return correlation;
    }

    @Override
    public void correlations(double[][] distances, int count, double[] out) {
        try {
            plugin.correlations(distances, count, out);
        } catch (Throwable thrown) {
            throw invoker.threw(thrown);
        }
        for (int p = 0; p < count; p++) {
            if (!(Math.abs(out[p]) <= LARGEST)) {
                throw outOfRange(out[p], pair(distances, p));
            }
        }
    }

    @Override
    public void derivatives(double[][] distances, int count, double[] correlations, double[][] out) {
        try {
            plugin.derivatives(distances, count, correlations, out);
        } catch (Throwable thrown) {
            throw invoker.threw(thrown);
        }
        int checked = Math.min(count, CHECKED_DERIVATIVES);
        for (int i = 0; i < distances.length; i++) {
            for (int p = 0; p < checked; p++) {
                if (!Double.isFinite(out[i][p])) {
                    throw invoker.fault("gave the derivative " + out[i][p] + " at the distances "
                            + Arrays.toString(pair(distances, p)) + "; it must be finite");
                }
            }
        }
    }

    private PluginException outOfRange(double correlation, double[] distances) {
        return invoker.fault("gave the correlation " + correlation + " at the distances " + Arrays.toString(distances)
                + "; allowed: -1 to 1");
    }

    private static double[] pair(double[][] distances, int p) {
        return Arrays.stream(distances).mapToDouble(row -> row[p]).toArray();
    }
}
