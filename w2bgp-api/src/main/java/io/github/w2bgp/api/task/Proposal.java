package io.github.w2bgp.api.task;

/** A point to try, the source to try it on, and the member that it is for. Immutable. */
public final class Proposal {
    private final double[] point;
    private final int source;
    private final int member;

    private Proposal(double[] point, int source, int member) {
        this.point = point;
        this.source = source;
        this.member = member;
    }

    /** Proposes a point of the unit cube, which is not copied, on the ground truth and for member 0. */
    public static Proposal of(double[] point) {
        return new Proposal(point, 0, 0);
    }

    /** Returns this proposal on another source, by its index. */
    public Proposal on(int otherSource) {
        return new Proposal(point, otherSource, member);
    }

    /** Returns this proposal for another member. The index is stored with the trial and comes back in the history. */
    public Proposal by(int otherMember) {
        return new Proposal(point, source, otherMember);
    }

    /** Returns the point. */
    public double[] point() {
        return point;
    }

    /** Returns the index of the source; 0 is the ground truth. */
    public int source() {
        return source;
    }

    /** Returns the index of the member. */
    public int member() {
        return member;
    }
}
