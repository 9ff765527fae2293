package io.github.w2bgp.cli.bench;

/**
 * One cell of a benchmark's table: what all its seeds have in common.
 *
 * @param setup whatever departs from the profile and the protocol, or empty
 */
record Cell(String task, String problem, int dimension, String profile, String weights, String setup) {
    /** Returns the problem as {@code --problem} takes it. */
    String label() {
        return problem + ":" + dimension;
    }
}
