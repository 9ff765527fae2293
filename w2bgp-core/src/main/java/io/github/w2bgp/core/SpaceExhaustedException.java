package io.github.w2bgp.core;

/** Every point of a finite space has been tried or is pending, and results are not noisy, so a repeat would teach nothing. */
public final class SpaceExhaustedException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    SpaceExhaustedException() {
        super("every point has been tried; widen the space, or declare the objective noisy to allow repeats");
    }
}
