package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.ensemble.MemberContext;
import io.github.w2bgp.api.ensemble.MemberFactory;
import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.search.Box;
import java.util.Optional;

/** A Gaussian process on the results nearest the best, with lengthscales and a variance of its own. */
public final class LocalMember implements MemberFactory {
    private static final int NEIGHBOURS_PER_PARAMETER = 6;

    @Override
    public String name() {
        return "local";
    }

    @Override
    public String description() {
        return "a process on the results nearest the best: sharp where it matters most";
    }

    @Override
    public boolean isShadowable() {
        return true;
    }

    @Override
    public Optional<Surrogate> fit(MemberContext context) {
        Dataset results = context.results();
        double[] best = results.best(1).points().get(0);
        int count = NEIGHBOURS_PER_PARAMETER * best.length;
        return results.size() <= count
                ? Optional.empty()
                : Optional.of(context.fit(context.kernel(), NearestNeighbours.to(new Box(best, best), results, count)));
    }
}
