package io.github.w2bgp.study.sheet;

/** Refuses a table at once whose rows, once read, would not fit in the memory that Java has. */
final class HeapBudget {
    private static final int MEBIBYTE = 1 << 20;

    private final long available;
    private long needed;

    HeapBudget(long available) {
        this.available = available;
    }

    HeapBudget() {
        this(Runtime.getRuntime().maxMemory());
    }

    /** Counts trials. The bytes allow for a second import of them, which holds each stored one beside its row. */
    void addTrials(long rows, int values) {
        add(rows * (900 + 150L * values));
    }

    /** Counts candidates, which are kept as arrays. */
    void addCandidates(long rows, int cells) {
        add(rows * (200 + 80L * cells));
    }

    private void add(long bytes) {
        needed += bytes;
        if (needed > available) {
            throw new IllegalArgumentException("so many values need about " + needed / MEBIBYTE
                    + " MiB of memory, and Java has " + available / MEBIBYTE + "; give it more with -Xmx");
        }
    }
}
