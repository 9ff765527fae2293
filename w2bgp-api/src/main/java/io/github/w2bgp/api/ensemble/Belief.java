package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Warp;
import java.util.List;
import java.util.Objects;

/** An ensemble that predicts one outcome, with the scale on which it does. Immutable. */
public final class Belief {
    private final Warp warp;
    private final Ensemble ensemble;
    private final int self;
    private final double evidence;

    private Belief(Warp warp, Ensemble ensemble, int self, double evidence) {
        this.warp = warp;
        this.ensemble = ensemble;
        this.self = Objects.checkIndex(self, ensemble.members().size());
        this.evidence = evidence;
    }

    /**
     * Returns a belief whose {@link #self()} is the first member.
     *
     * @param evidence the log-likelihood of the warped results, by which other models of them are judged
     */
    public static Belief of(Warp warp, Ensemble ensemble, double evidence) {
        return new Belief(warp, ensemble, 0, evidence);
    }

    /** Returns this belief with other members on the same scale, and another {@link #self()}. */
    public Belief with(Ensemble other, int otherSelf) {
        return new Belief(warp, other, otherSelf, evidence);
    }

    /** Returns this belief once it {@linkplain Surrogate#believing expects no surprise} at the points. */
    public Belief believing(List<double[]> points) {
        return with(ensemble.believing(points), self);
    }

    /** Returns the map from results to the ensemble's scale. */
    public Warp warp() {
        return warp;
    }

    /** Returns the members and their weights. */
    public Ensemble ensemble() {
        return ensemble;
    }

    /** Returns the index of the member on whose behalf a point is chosen. */
    public int self() {
        return self;
    }

    /** Returns the log-likelihood of the warped results. */
    public double evidence() {
        return evidence;
    }

    /** Returns the ensemble as one model on its own scale, without the members that have no weight. */
    public Surrogate consensus() {
        Ensemble active = ensemble.active();
        return active.members().size() == 1 ? active.surrogates().get(0) : active;
    }

    /** Returns the {@link #consensus()} on the scale of the results. */
    public Surrogate restored() {
        return consensus().map(warp::restore);
    }
}
