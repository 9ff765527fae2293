package io.github.w2bgp.study;

import com.google.common.collect.Lists;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.core.Trial;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The rules for finding and ending stored trials. */
final class Trials {
    private Trials() {}

    /** Looks a trial up in a list that is ordered by id. */
    static Optional<Trial> lookUp(List<Trial> trials, long id) {
        int index = Collections.binarySearch(Lists.transform(trials, Trial::id), id);
        return index < 0 ? Optional.empty() : Optional.of(trials.get(index));
    }

    static Trial find(List<Trial> trials, long id) {
        return lookUp(trials, id).orElseThrow(() -> unknown(trials, id));
    }

    static IllegalArgumentException unknown(List<Trial> trials, long id) {
        return new IllegalArgumentException("there is no trial " + id + "; "
                + (trials.isEmpty()
                        ? "none has been asked for"
                        : "the last is " + trials.get(trials.size() - 1).id()));
    }

    /** Returns whether a trial has an outcome that only a correction may change. A late result is welcome otherwise. */
    static boolean isSettled(Trial trial) {
        return trial.state() == Trial.State.COMPLETED || trial.state() == Trial.State.FAILED;
    }

    static IllegalArgumentException alreadyRecorded(Trial known) {
        String outcome = known.value().isPresent()
                ? Numbers.format(known.value().getAsDouble())
                : known.state().toString();
        return new IllegalArgumentException("trial " + known.id() + " is already recorded as " + outcome + " at "
                + known.point() + "; to correct it, use --replace");
    }
}
