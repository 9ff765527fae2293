package io.github.w2bgp.federation.agent;

import io.github.w2bgp.api.model.Surrogate;
import io.github.w2bgp.core.Optimizer;
import io.github.w2bgp.core.Posterior;
import io.github.w2bgp.core.Trial;
import java.util.List;
import java.util.Optional;

/** The posterior of an agent's own results alone, so that no peer's prediction is ever passed on. Thread-safe. */
final class LocalModel {
    /**
     * The posterior at one moment.
     *
     * @param surrogate predicts in the objective's units
     * @param ready whether there are as many results as a start has; a model of fewer does little but repeat them
     */
    record Snapshot(Surrogate surrogate, boolean ready) {}

    private final Optimizer solitary;
    private Optional<Snapshot> snapshot = Optional.empty();

    /** Takes over an optimizer that has no peers. */
    LocalModel(Optimizer solitary) {
        this.solitary = solitary;
    }

    /** Returns the posterior that follows from the trials, if one has a result. It is refitted only if results changed. */
    synchronized Optional<Snapshot> of(List<Trial> trials) {
        List<Trial> results =
                trials.stream().filter(trial -> trial.value().isPresent()).toList();
        if (!results.equals(solitary.trials())) {
            solitary.restore(results);
            snapshot = solitary.posterior()
                    .map(Posterior::surrogate)
                    .map(surrogate -> new Snapshot(surrogate, results.size() >= solitary.startSize()));
        }
        return snapshot;
    }
}
