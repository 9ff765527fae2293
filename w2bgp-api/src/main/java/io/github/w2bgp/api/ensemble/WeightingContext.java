package io.github.w2bgp.api.ensemble;

import java.util.List;
import java.util.Objects;

/** What a {@link WeightingSchema} knows before it sees a point. Immutable. */
public final class WeightingContext {
    private final List<Member> members;
    private final int self;
    private final int round;
    private final double progress;

    private WeightingContext(List<Member> members, int self, int round, double progress) {
        this.members = List.copyOf(members);
        this.self = Objects.checkIndex(self, members.size());
        this.round = round;
        this.progress = progress;
    }

    /** Returns the context in which member {@code self} chooses a point, at the start of a run. */
    public static WeightingContext of(List<Member> members, int self) {
        return new WeightingContext(members, self, 0, 0);
    }

    /** Returns this context at another stage of the run. */
    public WeightingContext at(int otherRound, double otherProgress) {
        return new WeightingContext(members, self, otherRound, otherProgress);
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
}
