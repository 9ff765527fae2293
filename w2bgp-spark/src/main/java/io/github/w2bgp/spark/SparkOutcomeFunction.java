package io.github.w2bgp.spark;

import io.github.w2bgp.core.run.OutcomeFunction;
import java.io.Serializable;

/** A function with several outcomes that can be sent to Spark's executors, as a {@link SparkObjective} is. */
@FunctionalInterface
public interface SparkOutcomeFunction extends OutcomeFunction, Serializable {}
