package io.github.w2bgp.study;

/** How an import treats the rows that name a trial. */
public enum ImportMode {
    /** They end their trials; one that contradicts a recorded outcome is refused. */
    TELL,
    /** They end their trials, and correct recorded outcomes. So does a row that was edited since it was imported. */
    REPLACE,
    /** The column {@code trial} is not this study's: every row is an experiment that was not asked for, and none a correction. */
    ADD
}
