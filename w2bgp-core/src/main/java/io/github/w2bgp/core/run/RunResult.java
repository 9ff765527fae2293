package io.github.w2bgp.core.run;

/**
 * How a run ended.
 *
 * @param stop why it ended
 * @param progress how far it came, with the best trial
 */
public record RunResult(Stop stop, Progress progress) {}
