package io.github.w2bgp.tasks.preset;

import io.github.w2bgp.tasks.score.PlateDesign;
import io.github.w2bgp.tasks.support.Contexts;
import io.github.w2bgp.tasks.support.Loop;

/** What several presets share. */
final class Presets {
    private Presets() {}

    /** Returns the loop with rounds of one trial, unless a whole plate is asked for. */
    static Loop oneAtATime(Loop loop) {
        return loop.withBatch((whole, context) -> loop.batch()
                .round(whole, context.count() < PlateDesign.FEWEST_WELLS ? Contexts.withCount(context, 1) : context));
    }
}
