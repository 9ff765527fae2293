package io.github.w2bgp.core.region;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.RealParameter;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.api.space.SteppedParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spaces and checks that the tests of regions share. */
final class Spaces {
    private Spaces() {}

    /** Returns the parameters x0, x1, … from 0 to 1, in the given steps or, for 0, continuous. */
    static SearchSpace.Builder fractions(int count, double step) {
        SearchSpace.Builder builder = SearchSpace.builder();
        for (int i = 0; i < count; i++) {
            builder.add(
                    step == 0
                            ? new RealParameter("x" + i, 0, 1, false)
                            : new SteppedParameter("x" + i, 0, 1, step, false));
        }
        return builder;
    }

    static String sum(int count) {
        return IntStream.range(0, count).mapToObj(i -> "x" + i).collect(Collectors.joining(" + "));
    }

    /** Returns the values as the user has them after they were printed and read back. */
    static double[] printed(Point point) {
        return point.asMap().keySet().stream()
                .mapToDouble(name -> Double.parseDouble(point.text(name)))
                .toArray();
    }

    /** Returns samples, and what the region makes of random points in and around the cube. */
    static List<double[]> probes(Region region, int count) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> points = new ArrayList<>(region.sample(count, random));
        for (int p = 0; p < count; p++) {
            double[] wild =
                    random.doubles(region.space().dimension(), -0.2, 1.2).toArray();
            points.add(region.nearest(wild)
                    .orElseThrow(() ->
                            new AssertionError("nothing near " + Arrays.toString(wild) + " in " + region.space())));
        }
        return points;
    }

    static List<double[]> probedValues(SearchSpace space) {
        return probes(Region.of(space), 200).stream()
                .map(unit -> printed(space.decode(unit)))
                .toList();
    }
}
