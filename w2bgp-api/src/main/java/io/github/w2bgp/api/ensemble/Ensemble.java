package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Tangent;
import io.github.w2bgp.api.search.Acquisition;
import io.github.w2bgp.api.search.AcquisitionContext;
import io.github.w2bgp.api.search.Forecast;
import io.github.w2bgp.api.search.Score;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Weighted members that predict as one. Immutable. */
public final class Ensemble implements Surrogate {
    private final List<Member> members;
    private final Weights weights;
    private final SurrogateCombiner combiner;

    /** Joins members with weights in the same order. */
    public Ensemble(List<Member> members, Weights weights, SurrogateCombiner combiner) {
        this.members = List.copyOf(members);
        this.weights = weights;
        this.combiner = combiner;
    }

    /** Returns the members. */
    public List<Member> members() {
        return members;
    }

    /** Returns the members' models, in the same order. */
    public List<Surrogate> surrogates() {
        return members.stream().map(Member::surrogate).toList();
    }

    /** Returns the members' weights. */
    public Weights weights() {
        return weights;
    }

    /** Returns the combined prediction from the members' predictions at one point. */
    public Gaussian combine(Forecast forecast) {
        return combiner.combine(forecast.predictions(), weights.at(forecast));
    }

    /** Returns the acquisition of the combined prediction, for a search to maximize. */
    public Score score(Acquisition acquisition, double incumbent) {
        Ensemble active = active();
        AcquisitionContext context = AcquisitionContext.of(incumbent);
        return new Score(active.surrogates(), forecast -> acquisition.score(active.combine(forecast), context));
    }

    /** Returns an ensemble that predicts the same, without the members whose weight is 0 everywhere. */
    public Ensemble active() {
        return weights.constant()
                .map(constant -> {
                    int[] kept = IntStream.range(0, constant.length)
                            .filter(m -> constant[m] > 0)
                            .toArray();
                    return new Ensemble(
                            Arrays.stream(kept).mapToObj(members::get).toList(),
                            Weights.fixed(Arrays.stream(kept)
                                    .mapToDouble(m -> constant[m])
                                    .toArray()),
                            combiner);
                })
                .orElse(this);
    }

    @Override
    public List<Gaussian> predict(List<double[]> points) {
        Ensemble active = active();
        return Forecast.of(active.surrogates(), points).stream()
                .map(active::combine)
                .toList();
    }

    @Override
    public Tangent tangent(double[] point) {
        Ensemble active = active();
        List<Tangent> tangents = active.surrogates().stream()
                .map(surrogate -> surrogate.tangent(point))
                .toList();
        return Tangent.compose(point, tangents, (at, predictions) -> active.combine(new Forecast(at, predictions)));
    }

    @Override
    public List<Gaussian> leaveOneOut(List<double[]> points) {
        Ensemble active = active();
        return Forecast.leaveOneOut(active.surrogates(), points).stream()
                .map(active::combine)
                .toList();
    }

    @Override
    public boolean remote() {
        return members.stream().anyMatch(member -> member.surrogate().remote());
    }
}
