package io.github.w2bgp.study;

import java.util.List;

/** What an import did. Immutable. */
public final class Imported {
    private final int added;
    private final int updated;
    private final int unchanged;
    private final List<String> notes;

    Imported(int added, int updated, int unchanged, List<String> notes) {
        this.added = added;
        this.updated = updated;
        this.unchanged = unchanged;
        this.notes = List.copyOf(notes);
    }

    /** Returns how many rows became new trials. */
    public int added() {
        return added;
    }

    /** Returns how many rows changed a trial that was there. */
    public int updated() {
        return updated;
    }

    /** Returns how many rows said nothing new. */
    public int unchanged() {
        return unchanged;
    }

    /** Returns what the user should know, such as values outside the bounds, by row and column. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the three counts in words. */
    @Override
    public String toString() {
        return added + " added, " + updated + " updated, " + unchanged + " unchanged";
    }
}
