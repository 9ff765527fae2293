package io.github.w2bgp.api.task;

import io.github.w2bgp.api.ensemble.Ensemble;
import io.github.w2bgp.api.model.Gaussian;
import java.util.function.UnaryOperator;

/**
 * What a task believes about the ground truth.
 *
 * @param ensemble the members and their combination, on whatever scale the task models
 * @param restore takes a prediction on that scale back to the scale of the history's values
 */
public record Model(Ensemble ensemble, UnaryOperator<Gaussian> restore) {}
