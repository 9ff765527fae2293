package io.github.w2bgp.study;

import io.github.w2bgp.core.Outcomes;
import io.github.w2bgp.core.Trial;
import io.github.w2bgp.log.Loggers;
import io.github.w2bgp.study.store.Store;
import io.github.w2bgp.study.text.Words;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.slf4j.Logger;

/** Refuses a study that has been edited so that a stored result would be lost, or read as something else. */
final class EditCheck {
    private static final Logger LOG = Loggers.of(EditCheck.class);

    private EditCheck() {}

    /** Checks the points and sources of the trials that were last read. */
    static void checkTrials(Store store) {
        store.misfit().ifPresent(misfit -> {
            throw new IllegalArgumentException(
                    "the study has changed so that trial " + misfit.trial() + " in " + store + " has no place in it: "
                            + misfit.cause().getMessage()
                            + ". Otherwise undo the change, or start a new study in another store or under another"
                            + " name; 'earlier' lets it learn from this one",
                    misfit.cause());
        });
    }

    /** The objective is stored by its role, so it may be renamed. Other outcomes are stored by their names. */
    static void checkOutcomes(Store store, List<Trial> trials, Outcomes outcomes) {
        String objective = outcomes.objective().name();
        Set<String> others = new TreeSet<>();
        trials.forEach(trial -> others.addAll(trial.outcomes().keySet()));
        boolean hasResults = trials.stream().anyMatch(trial -> trial.value().isPresent());
        String former = hasResults || !others.isEmpty() ? store.objective().orElse(objective) : objective;
        if (!former.equals(objective)) {
            if (others.contains(objective)
                    || (hasResults && outcomes.find(former).isPresent())) {
                throw new IllegalArgumentException("the objective in " + store + " is " + Words.quote(former)
                        + ", and cannot change places with the outcome " + Words.quote(objective)
                        + ". Keep 'name: " + former + "' under 'objective', and give " + Words.quote(objective)
                        + " a goal under 'outcomes'; or export the trials and import them into a new study");
            }
            if (hasResults) {
                LOG.warn(
                        "{}: results stored as {} are now read as {}",
                        store,
                        Words.quote(former),
                        Words.quote(objective));
            }
        }
        others.removeIf(name -> outcomes.find(name).isPresent());
        if (!others.isEmpty()) {
            LOG.warn(
                    "{} has values of {}, which the study does not name. They are kept, and count again once they are"
                            + " listed under 'outcomes'",
                    store,
                    Words.list(others.stream().map(Words::quote).toList()));
        }
    }
}
