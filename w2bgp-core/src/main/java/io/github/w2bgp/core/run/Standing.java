package io.github.w2bgp.core.run;

import io.github.w2bgp.core.Configuration;
import io.github.w2bgp.core.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the trials on the ground truth have achieved. */
record Standing(Configuration configuration, List<Trial> trials) {
    Optional<Trial> best() {
        return onGroundTruth()
                .filter(trial -> trial.value().isPresent())
                .min(Comparator.comparingDouble(trial -> loss(trial.value().orElseThrow())));
    }

    boolean reaches(double target) {
        return best().filter(best -> loss(best.value().orElseThrow()) <= loss(target))
                .isPresent();
    }

    long endedSinceBest() {
        long best = best().map(Trial::id).orElse(Long.MAX_VALUE);
        return onGroundTruth()
                .filter(trial -> trial.id() > best)
                .filter(trial -> trial.state() == Trial.State.COMPLETED || trial.state() == Trial.State.FAILED)
                .count();
    }

    private Stream<Trial> onGroundTruth() {
        return trials.stream().filter(trial -> configuration.sourceIndex(trial.source()) == 0);
    }

    private double loss(double result) {
        return configuration.goal().sign() * result;
    }
}
