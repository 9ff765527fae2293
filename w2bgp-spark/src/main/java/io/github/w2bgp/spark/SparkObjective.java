package io.github.w2bgp.spark;

import io.github.w2bgp.core.run.Evaluator;
import java.io.Serializable;

/**
 * An evaluator that can be sent to Spark's executors. It is serialized for each trial, so put large data in a broadcast
 * variable and capture that. Whatever it throws, an {@link Error} too, fails the trial; for the one exception, see
 * {@link Evaluator#evaluate(Trial)}.
 */
@FunctionalInterface
public interface SparkObjective extends Evaluator, Serializable {}
