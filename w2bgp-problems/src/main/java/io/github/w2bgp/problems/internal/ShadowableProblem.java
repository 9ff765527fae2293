package io.github.w2bgp.problems.internal;

/** A test problem of one dimension that release 1.0.0 lacked, so that a user's plugin may have its name. */
abstract class ShadowableProblem extends BuiltInProblem {
    ShadowableProblem(String name, String description, int dimension) {
        super(name, description, dimension, dimension);
    }

    @Override
    public final boolean isShadowable() {
        return true;
    }
}
