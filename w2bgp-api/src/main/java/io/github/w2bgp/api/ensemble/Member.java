package io.github.w2bgp.api.ensemble;

import io.github.w2bgp.api.model.Surrogate;

/** One model of an ensemble, with what a {@link WeightingSchema} may know about it. Immutable. */
public final class Member {
    private final String name;
    private final Surrogate surrogate;
    private final double cost;
    private final double evidence;
    private final double weightLimit;

    private Member(String name, Surrogate surrogate, double cost, double evidence, double weightLimit) {
        this.name = name;
        this.surrogate = surrogate;
        this.cost = cost;
        this.evidence = evidence;
        this.weightLimit = weightLimit;
    }

    /** Returns a member with cost 1, evidence 0 and no limit to its weight. */
    public static Member of(String name, Surrogate surrogate) {
        return new Member(name, surrogate, 1, 0, 1);
    }

    /** Returns this member with another model. */
    public Member withSurrogate(Surrogate other) {
        return new Member(name, other, cost, evidence, weightLimit);
    }

    /** Returns this member with another, positive, cost. */
    public Member withCost(double other) {
        return new Member(name, surrogate, other, evidence, weightLimit);
    }

    /** Returns this member with other, finite, evidence. */
    public Member withEvidence(double other) {
        return new Member(name, surrogate, cost, other, weightLimit);
    }

    /** Returns this member with another limit to its weight, from 0 to 1. */
    public Member withWeightLimit(double other) {
        return new Member(name, surrogate, cost, evidence, other);
    }

    /** Returns the name that reports and errors show. */
    public String name() {
        return name;
    }

    /** Returns the model. */
    public Surrogate surrogate() {
        return surrogate;
    }

    /** Returns the cost of one evaluation of the source behind this member. */
    public double cost() {
        return cost;
    }

    /**
     * Returns how well the member explains the results, as a log-probability in nats. Only differences within one
     * ensemble have meaning.
     */
    public double evidence() {
        return evidence;
    }

    /** Returns the most weight that the member gets when another one chooses, whatever the schema gives it. */
    public double weightLimit() {
        return weightLimit;
    }
}
