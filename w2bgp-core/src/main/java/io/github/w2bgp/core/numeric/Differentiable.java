package io.github.w2bgp.core.numeric;

/** A function with its gradient. */
@FunctionalInterface
public interface Differentiable {
    /** Returns the value at a point, and writes the gradient there. */
    double evaluate(double[] point, double[] gradient);
}
