package io.github.w2bgp.core.search;

import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.Search;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.core.region.Region;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Maximizes scores over a region. */
public record RegionSearch(Region region) implements Search {
    @Override
    public Optional<double[]> maximize(Score score, SearchOptions options, RandomGenerator random) {
        Hunt hunt = new Hunt(region, score, options, random);
        boolean remote = score.surrogates().stream().anyMatch(Surrogate::remote);
        return options.screened() || remote ? hunt.screened(remote) : hunt.singleStart();
    }
}
