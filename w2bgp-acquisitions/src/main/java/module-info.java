import org.jspecify.annotations.NullMarked;

/** The built-in acquisitions and combiners. */
@NullMarked
module io.github.w2bgp.acquisitions {
    requires io.github.w2bgp.api;
    requires org.apache.commons.numbers.gamma;

    provides io.github.w2bgp.api.search.Acquisition with
            io.github.w2bgp.acquisitions.improvement.ExpectedImprovement,
            io.github.w2bgp.acquisitions.improvement.LogExpectedImprovement,
            io.github.w2bgp.acquisitions.improvement.ProbabilityOfImprovement,
            io.github.w2bgp.acquisitions.bound.LowerConfidenceBound;
    provides io.github.w2bgp.api.ensemble.SurrogateCombiner with
            io.github.w2bgp.acquisitions.combiner.MixtureCombiner,
            io.github.w2bgp.acquisitions.combiner.ProductOfExpertsCombiner,
            io.github.w2bgp.acquisitions.combiner.WassersteinCombiner;
}
