package io.github.w2bgp.tasks.preset;

import io.github.w2bgp.tasks.support.Loop;
import io.github.w2bgp.tasks.support.LoopTask;

/** The loop, with one point a round. */
public final class Sequential extends LoopTask {
    @Override
    public String name() {
        return "sequential";
    }

    @Override
    public String description() {
        return "one point at a time, from one member for each kernel";
    }

    @Override
    protected Loop adjust(Loop loop) {
        return Presets.oneAtATime(loop);
    }
}
