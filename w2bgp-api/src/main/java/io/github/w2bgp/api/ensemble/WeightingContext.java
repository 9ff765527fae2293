package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.model.Dataset;
import io.github.w2bgp.api.model.Gaussian;
import io.github.w2bgp.api.model.Surrogate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a {@link WeightingSchema} knows before it sees a point. Immutable. */
public final class WeightingContext {
    private final List<Member> members;
    private final int self;
    private final int round;
    private final double progress;
    private final Dataset results;

    private WeightingContext(List<Member> members, int self, int round, double progress, Dataset results) {
        this.members = List.copyOf(members);
        this.self = Objects.checkIndex(self, members.size());
        this.round = round;
        this.progress = progress;
        this.results = results;
    }

    /** Returns the context in which member {@code self} chooses a point, at the start of a run. */
    public static WeightingContext of(List<Member> members, int self) {
        return new WeightingContext(members, self, 0, 0, new Dataset(List.of(), new double[0]));
    }

    /** Returns this context at another stage of the run. */
    public WeightingContext at(int otherRound, double otherProgress) {
        return new WeightingContext(members, self, otherRound, otherProgress, results);
    }

    /** Returns this context with the results that the members predict, on their scale. */
    public WeightingContext withResults(Dataset others) {
        return new WeightingContext(members, self, round, progress, others);
    }

    /** Returns the members, at least one. */
    public List<Member> members() {
        return members;
    }

    /** Returns the number of members, M. */
    public int size() {
        return members.size();
    }

    /** Returns the index of the member on whose behalf the point is chosen. */
    public int self() {
        return self;
    }

    /** Returns how many full rounds of trials have been handed out, the start included. */
    public int round() {
        return round;
    }

    /** Returns the share of the budget that is spent, from 0 to 1; always 0 if there is no budget. */
    public double progress() {
        return progress;
    }

    /** Returns the choosing party's results, oldest first, on the scale of the members' predictions. There may be none. */
    public Dataset results() {
        return results;
    }

    /**
     * Returns a member's prediction of each of the {@link #results()} from all the others, noise included. A remote
     * member gives nothing, since asking would tell it where the results are.
     */
    public Optional<List<Gaussian>> leaveOneOut(int member) {
        return local(member).map(surrogate -> surrogate.leaveOneOut(results.points()));
    }

    /** As {@link #leaveOneOut}, but each result is predicted from those before it. */
    public Optional<List<Gaussian>> oneStepAhead(int member) {
        return local(member).map(surrogate -> surrogate.oneStepAhead(results.points()));
    }

    private Optional<Surrogate> local(int member) {
        return Optional.of(members.get(member).surrogate()).filter(surrogate -> !surrogate.remote());
    }
}
