package io.github.w2bgp.core.run;

/** Not built yet. */
public final class Runner {}
