package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.SpaceExhaustedException;
import io.github.w2bgp.core.Trial;
import java.util.List;

/** What a run takes its trials from and gives its results to: an optimizer in memory, or a stored study. */
public interface Campaign {
    /** Returns the optimizer's configuration. */
    Configuration configuration();

    /** Returns every trial, by id, other runs' too. */
    List<Trial> trials();

    /**
     * Hands out at most {@code count} pending trials to evaluate, and none if the budget cannot pay for the next.
     *
     * @throws SpaceExhaustedException if no point is left
     */
    List<Trial> claim(int count, Budget budget);

    /** Records how a claimed trial ended, and returns the trial as it now stands. */
    Trial record(Trial ended);

    /** Returns whether other runs hold trials, which fall to this one if they die; by default not. */
    default boolean othersAreRunning() {
        return false;
    }
}
