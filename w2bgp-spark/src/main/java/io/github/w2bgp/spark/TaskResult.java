package io.github.w2bgp.spark;

import io.github.w2bgp.core.Trial;
import java.io.Serializable;
import java.util.Map;

/**
 * What an executor sends back.
 *
 * @param trial the trial with its timing; still pending if the values are yet to be read into it
 * @param values outcomes by name. The driver reads them, so that its log has the warnings
 */
record TaskResult(Trial trial, Map<String, Number> values) implements Serializable {}
