package io.github.w2bgp.tasks.local;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.search.Box;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Selects results by where they lie. */
public final class NearestNeighbours {
    private NearestNeighbours() {}

    /** Returns the {@code count} results nearest to a box, those inside it first, in their original order. */
    public static Dataset to(Box box, Dataset data, int count) {
        double[] distances = data.points().stream()
                .mapToDouble(point -> squaredDistance(box, point))
                .toArray();
        return data.select(IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .limit(count)
                .mapToInt(i -> i)
                .sorted());
    }

    private static double squaredDistance(Box box, double[] point) {
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            double outside = Math.max(0, Math.max(box.low()[i] - point[i], point[i] - box.high()[i]));
            sum += outside * outside;
        }
        return sum;
    }
}
