package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.search.Box;
import io.github.w2bgp.core.numeric.SingularValues;
import io.github.w2bgp.core.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/** The lengthscales' prior on the principal axes of a full metric. It favours no orientation. */
record FullMetricPrior(FullMetricFamily family, Hyperprior lengthscales) implements Hyperprior {
    @Override
    public Box bounds() {
        double[] low = new double[family.size()];
        double[] high = new double[family.size()];
        Arrays.fill(low, -3);
        Arrays.fill(high, 3);
        return new Box(low, high);
    }

    @Override
    public List<double[]> starts() {
        return List.of(new double[family.size()]);
    }

    @Override
    public double addLogDensity(double[] theta, int first, double[] gradient) {
        SingularValues axes = SingularValues.of(family.matrix(theta));
        int dimension = axes.rows().length;
        double[] logs = new double[dimension];
        Arrays.setAll(logs, k -> -Math.log(axes.value(k)));
        double[] slopes = new double[dimension];
        double density = lengthscales.addLogDensity(logs, 0, slopes);
        // ∂ln σₖ/∂L = uₖ·vₖᵀ/σₖ.
        double[][] inMatrix = new double[dimension][dimension];
        for (int k = 0; k < dimension; k++) {
            double factor = -slopes[k] * Math.exp(2 * logs[k]);
            for (int i = 0; i < dimension; i++) {
                Vectors.addScaled(inMatrix[i], factor * axes.rotation()[k][i], axes.rows()[k], dimension);
            }
        }
        family.addChain(theta, inMatrix, gradient);
        return density;
    }
}
