package io.github.w2bgp.tasks.related;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import java.util.List;

/** Kendall's τ (1938) between a model's predictions and results that it has not seen, as evidence for the model. */
final class RankAgreement {
    private static final int MOST_RESULTS = 200;

    private RankAgreement() {}

    /**
     * Returns ln Φ(z), the log-probability that the model orders them better than chance. Here z is τ over its standard
     * error, and the logistic curve in 1.7·z stands in for Φ.
     */
    static double evidence(Surrogate model, Dataset results) {
        int n = Math.min(results.size(), MOST_RESULTS);
        List<Gaussian> predictions = model.predict(results.points().subList(0, n));
        double[] values = results.values();
        double agreement = 0;
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < i; k++) {
                agreement += Math.signum(values[i] - values[k])
                        * Math.signum(
                                predictions.get(i).mean() - predictions.get(k).mean());
            }
        }
        double z = n < 2 ? 0 : agreement / Math.sqrt(n * (n - 1.0) * (2 * n + 5) / 18);
        return -Math.log1p(Math.exp(-1.7 * z));
    }
}
