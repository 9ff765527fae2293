package io.github.w2bgp.cli.bench;

/**
 * One cell of a benchmark's table: what all its seeds have in common.
 *
 * @param weights the schema or, for an optimizer that is compared with it, its settings
 * @param setup whatever departs from the profile and the protocol, or empty
 */
record Cell(String task, String problem, int dimension, String profile, String weights, String setup) {
    /** Returns whether the rounds, the batches and the sources are those of the recorded figures. */
    boolean followsProtocol() {
        return !setup.matches("(.* )?(cheap|horizon|batch)=.*");
    }

    /** Returns the problem as {@code --problem} takes it. */
    String label() {
        return problem + ":" + dimension;
    }
}
