package io.github.w2bgp.tasks.score;

import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.api.model.Tangent;
import io.github.w2bgp.api.search.Score;
import io.github.w2bgp.api.search.SearchOptions;
import io.github.w2bgp.api.task.TaskContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Points that may be suggested, for a step that chooses among a finite set. */
final class AllowedPoints {
    private AllowedPoints() {}

    /**
     * Returns a few hundred: some spread about, and some near the anchors. Only the search knows which points are allowed,
     * so these are the ones that it asks a model about. A climb's steps are not allowed points yet, and are left out.
     */
    static List<double[]> of(TaskContext context, SearchOptions options) {
        List<double[]> seen = Collections.synchronizedList(new ArrayList<>());
        Gaussian nothing = new Gaussian(0, 0);
        Surrogate recorder = new Surrogate() {
            @Override
            public List<Gaussian> predict(List<double[]> points) {
                points.forEach(point -> seen.add(point.clone()));
                return Collections.nCopies(points.size(), nothing);
            }

            @Override
            public Tangent tangent(double[] point) {
                return new Tangent(nothing, new double[point.length], new double[point.length]);
            }
        };
        context.search()
                .maximize(new Score(List.of(recorder), forecast -> 0), options, context.random())
                .ifPresent(seen::add);
        return List.copyOf(seen);
    }
}
