package io.github.w2bgp.study.store;

/**
 * A worker's hold on a pending trial.
 *
 * @param trial the trial's id
 * @param worker who holds it; empty once it has been given back
 * @param expired whether the worker has been silent for too long, by the database's clock
 * @param deaths how many earlier holders died with it
 */
public record Lease(long trial, String worker, boolean expired, int deaths) {}
