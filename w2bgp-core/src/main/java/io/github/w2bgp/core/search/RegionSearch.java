package io.github.w2bgp.core.search;

import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.core.region.CandidatePool;
import io.github.w2bgp.core.region.Region;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Maximizes scores over a region. */
public record RegionSearch(Region region) implements Search {
    @Override
    public Optional<double[]> maximize(Score score, SearchOptions options, RandomGenerator random) {
        boolean remote = score.surrogates().stream().anyMatch(Surrogate::remote);
        if (region instanceof CandidatePool pool) {
            return new PoolScreening(pool, score, options, random).maximize(remote);
        }
        AcquisitionMaximizer maximizer = new AcquisitionMaximizer(region, score, options, random);
        return options.screened() || remote ? maximizer.screened(remote) : maximizer.singleStart();
    }
}
