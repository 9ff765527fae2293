package io.github.w2bgp.report.section;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Posterior;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One member along a slice.
 *
 * @param name its name, numbered if another member has the same
 * @param weight its mean weight along the slice
 */
record MemberSlice(String name, PredictionCurve curve, double weight) {
    /** Returns every member along a slice that has a feasible point. */
    static List<MemberSlice> of(Posterior posterior, List<Optional<Point>> slice) {
        List<List<Posterior.Contribution>> byPoint =
                posterior.contributions(slice.stream().flatMap(Optional::stream).toList());
        Map<String, Integer> seen = new HashMap<>();
        List<MemberSlice> members = new ArrayList<>();
        for (int m = 0; m < byPoint.get(0).size(); m++) {
            int member = m;
            List<Posterior.Contribution> own =
                    byPoint.stream().map(all -> all.get(member)).toList();
            String name = own.get(0).member();
            int namesakes = seen.merge(name, 1, Integer::sum);
            members.add(new MemberSlice(
                    namesakes == 1 ? name : name + " (" + namesakes + ")",
                    PredictionCurve.of(
                            slice,
                            own.stream().map(Posterior.Contribution::prediction).toList()),
                    own.stream()
                            .mapToDouble(Posterior.Contribution::weight)
                            .average()
                            .orElseThrow()));
        }
        return members;
    }
}
