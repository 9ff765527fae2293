package io.github.w2bgp.study.sheet;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.core.Trial;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What one row of a table says.
 *
 * @param number the row's number in the file, from 1
 * @param trial the text in the column {@code trial}; empty if there is none
 * @param source the source, if the row names one
 * @param values the parameters whose cells are not blank; a choice may be unknown
 * @param state pending if the result is blank, unless the column {@code state} says otherwise
 * @param result the result, if the state is completed
 * @param reason why there is none, if the state is failed or abandoned
 */
public record Row(
        long number,
        String trial,
        Optional<String> source,
        Point values,
        Trial.State state,
        double result,
        String reason) {
    /** Returns a trial with what this row says written over it. */
    public Trial over(Trial base) {
        Map<String, Object> point = new LinkedHashMap<>(base.point().asMap());
        point.putAll(values.asMap());
        Trial pending = Trial.pending(base.id(), Point.of(point), source.orElse(base.source()), base.member());
        return switch (state) {
            case PENDING -> pending;
            case COMPLETED -> pending.withValue(result);
            case FAILED -> pending.asFailed(reason);
            case ABANDONED -> pending.asAbandoned(reason);
        };
    }
}
