package io.github.w2bgp.core.guard;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Tangent;
import java.util.List;

/** Checks that a model from outside gives one prediction for each point. */
record GuardedSurrogate(Surrogate surrogate, Suspect suspect) implements Surrogate {
    @Override
    public List<Gaussian> predict(List<double[]> points) {
        return checked(suspect.call(() -> surrogate.predict(points)), points);
    }

    @Override
    public Tangent tangent(double[] point) {
        return suspect.call(() -> surrogate.tangent(point));
    }

    @Override
    public List<Gaussian> leaveOneOut(List<double[]> points) {
        return checked(suspect.call(() -> surrogate.leaveOneOut(points)), points);
    }

    @Override
    public boolean remote() {
        return surrogate.remote();
    }

    private List<Gaussian> checked(List<Gaussian> predictions, List<double[]> points) {
        if (predictions.size() != points.size()) {
            throw suspect.fault("gave " + predictions.size() + " predictions for " + points.size() + " points");
        }
        predictions.forEach(suspect::present);
        return predictions;
    }
}
