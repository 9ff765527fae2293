package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.core.Trial;
import java.util.List;

/**
 * Shifts a peer's means by the largest improvement that it predicts at a pending point. A remote model cannot be conditioned
 * on pending points, as a local one is; without the shift, a peer that is sure of one place would draw a whole batch there.
 *
 * @param pending the latest pending points, on the unit cube
 * @param best the best result
 */
record PendingDiscount(List<double[]> pending, double best, Goal goal) {
    // They travel among a search's candidates, and must fit in the same question.
    private static final int MOST_PENDING = 256;

    static PendingDiscount of(List<Trial> trials, Configuration study) {
        int sign = study.goal().sign();
        List<double[]> pending = trials.stream()
                .filter(trial -> trial.state() == Trial.State.PENDING)
                .map(trial -> study.space().encode(trial.point()))
                .filter(QueryQuantizer::inCube)
                .toList();
        double best = trials.stream()
                .flatMapToDouble(trial -> trial.value().stream())
                .map(result -> sign * result)
                .min()
                .orElse(0);
        return new PendingDiscount(
                pending.subList(Math.max(0, pending.size() - MOST_PENDING), pending.size()), sign * best, study.goal());
    }

    /** Returns what to add to a peer's means, given its predictions at the pending points, so that only a further gain attracts. */
    double shift(List<Gaussian> promises) {
        double gain = promises.stream()
                .mapToDouble(promise -> goal.sign() * (best - promise.mean()))
                .reduce(0, Math::max);
        return goal.sign() * gain;
    }
}
