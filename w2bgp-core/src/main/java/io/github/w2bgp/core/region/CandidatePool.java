package io.github.w2bgp.core.region;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.SearchSpace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The region of a space with candidates: the rows that it allows, of which there is at least one. */
public final class CandidatePool implements Region {
    private final SearchSpace space;
    private final List<double[]> rows;
    private final NeighbourScan neighbours;

    CandidatePool(SearchSpace space) {
        this.space = space;
        rows = space.candidateCoordinates();
        neighbours = new NeighbourScan(space, rows);
    }

    /** Returns at most {@code count} different points of a list, by a Fisher-Yates shuffle that stops early. */
    public static List<double[]> draw(List<double[]> points, int count, RandomGenerator random) {
        Map<Integer, Integer> moved = new HashMap<>();
        List<double[]> drawn = new ArrayList<>();
        for (int p = 0; p < Math.min(count, points.size()); p++) {
            int other = p + random.nextInt(points.size() - p);
            drawn.add(points.get(moved.getOrDefault(other, other)));
            moved.put(other, moved.getOrDefault(p, p));
        }
        return drawn;
    }

    /** Returns the rows' coordinates, which are shared and must not be changed. */
    public List<double[]> rows() {
        return rows;
    }

    /** Returns the search for rows by distance. */
    public NeighbourScan neighbours() {
        return neighbours;
    }

    @Override
    public SearchSpace space() {
        return space;
    }

    @Override
    public List<double[]> sample(int count, RandomGenerator random) {
        return Stream.generate(() -> draw(rows, count, random))
                .flatMap(List::stream)
                .limit(count)
                .map(double[]::clone)
                .toList();
    }

    @Override
    public Optional<double[]> nearest(double[] point) {
        double[] target = space.canonical(point);
        boolean[] active = space.active(point);
        for (int i = 0; i < target.length; i++) {
            if (active[i] && space.parameters().get(i) instanceof ChoiceParameter choice) {
                target[i] = choice.snap(target[i]);
            }
        }
        return Optional.of(neighbours.nearest(target, 1).get(0).clone());
    }

    @Override
    public Optional<Stream<double[]>> enumerate() {
        return Optional.of(rows.stream().map(double[]::clone));
    }
}
