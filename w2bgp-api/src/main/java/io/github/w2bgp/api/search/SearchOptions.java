package io.github.w2bgp.api.search;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where, and how hard, a {@link Search} looks. Immutable. */
public final class SearchOptions {
    /** The paper's way: one climb from one uniform random start. */
    public static final SearchOptions SINGLE_START = new SearchOptions(false, List.of(), List.of(), null);

    /** Scores many candidates, then climbs from the best few. */
    public static final SearchOptions SCREENED = new SearchOptions(true, List.of(), List.of(), null);

    private final boolean screened;
    private final List<double[]> anchors;
    private final List<double[]> excluded;
    private final @Nullable Box box;

    private SearchOptions(boolean screened, List<double[]> anchors, List<double[]> excluded, @Nullable Box box) {
        this.screened = screened;
        this.anchors = List.copyOf(anchors);
        this.excluded = List.copyOf(excluded);
        this.box = box;
    }

    /** Returns these options with part of the candidates drawn near the given points, the most promising first. */
    public SearchOptions near(List<double[]> points) {
        return new SearchOptions(screened, points, excluded, box);
    }

    /** Returns these options with points that must not be returned. They are compared after rounding. */
    public SearchOptions excluding(List<double[]> points) {
        return new SearchOptions(screened, anchors, points, box);
    }

    /** Returns these options confined to a box, which is left only as far as steps, constraints or exclusions demand. */
    public SearchOptions within(Box bounds) {
        return new SearchOptions(screened, anchors, excluded, bounds);
    }

    /** Returns whether candidates are screened. */
    public boolean screened() {
        return screened;
    }

    /** Returns the points to look near. */
    public List<double[]> anchors() {
        return anchors;
    }

    /** Returns the points that must not be returned. */
    public List<double[]> excluded() {
        return excluded;
    }

    /** Returns the box to look in, or nothing for the whole cube. */
    public Optional<Box> box() {
        return Optional.ofNullable(box);
    }
}
