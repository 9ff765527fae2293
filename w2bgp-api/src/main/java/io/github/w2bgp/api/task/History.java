package io.github.w2bgp.api.task;

import io.github.w2bgp.api.model.Dataset;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The trials so far, without the abandoned ones.
 *
 * @param observations in the order in which they were handed out; copied
 */
public record History(List<Observation> observations) {
    /** Copies the list. */
    public History {
        observations = List.copyOf(observations);
    }

    /** Returns the number of trials, pending and failed ones included. */
    public int size() {
        return observations.size();
    }

    /** Returns the trials on one source; 0 is the ground truth. */
    public History source(int source) {
        return new History(where(trial -> trial.proposal().source() == source).toList());
    }

    /** Returns the trials of one member. */
    public History member(int member) {
        return new History(where(trial -> trial.proposal().member() == member).toList());
    }

    /** Returns this history with one more pending trial. */
    public History with(Proposal proposal) {
        return new History(Stream.concat(observations.stream(), Stream.of(Observation.pending(proposal)))
                .toList());
    }

    /** Returns the completed trials. */
    public Dataset results() {
        return new Dataset(
                pointsWhere(trial -> trial.value().isPresent()),
                where(trial -> trial.value().isPresent())
                        .mapToDouble(trial -> trial.value().orElseThrow())
                        .toArray());
    }

    /** Returns the point of every trial. */
    public List<double[]> points() {
        return pointsWhere(trial -> true);
    }

    /** Returns the points of the trials that are still running. */
    public List<double[]> pending() {
        return pointsWhere(Observation::isPending);
    }

    /** Returns the points of the trials that failed. */
    public List<double[]> failed() {
        return pointsWhere(Observation::isFailed);
    }

    private List<double[]> pointsWhere(Predicate<Observation> condition) {
        return where(condition).map(trial -> trial.proposal().point()).toList();
    }

    private Stream<Observation> where(Predicate<Observation> condition) {
        return observations.stream().filter(condition);
    }
}
