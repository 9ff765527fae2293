package io.github.w2bgp.core.gp;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.FitOptions;
import java.util.stream.IntStream;

/**
 * Chooses the observations that lengthscales are fitted to. The choice changes only when the data has grown by a fixed
 * share, so fits are rare, and it depends on the data alone, so a restart changes nothing.
 */
final class TuningSet {
    /** The most observations in one fit, whose cost is cubic in them. */
    static final int LIMIT = 200;

    private TuningSet() {}

    static Dataset of(Dataset data, FitOptions options) {
        Dataset prefix = options.transform(data.select(IntStream.range(0, settled(data.size()))));
        int size = prefix.size();
        return size <= LIMIT
                ? prefix
                : prefix.select(IntStream.range(0, LIMIT).map(i -> (int) ((long) i * size / LIMIT)));
    }

    /** Returns the largest size, at most the given one, at which lengthscales are fitted. */
    static int settled(int size) {
        int settled = 1;
        while (next(settled) <= size) {
            settled = next(settled);
        }
        return settled;
    }

    private static int next(int size) {
        return size + Math.max(1, size < LIMIT ? size / 8 : size / 2);
    }
}
