package io.github.w2bgp.study.store;

/**
 * A stored trial that the study, as it is now, cannot read. It is listed as it is stored.
 *
 * @param trial the trial's id
 * @param cause why the study refused it
 */
public record Misfit(long trial, IllegalArgumentException cause) {}
