package io.github.w2bgp.study;

import java.util.List;

/**
 * What an import did.
 *
 * @param added how many rows became new trials
 * @param updated how many rows changed a trial that was there
 * @param unchanged how many rows said nothing new
 * @param notes what the user should know, such as values outside the bounds, by row and column; copied
 */
public record Imported(int added, int updated, int unchanged, List<String> notes) {
    /** Copies the notes. */
    public Imported {
        notes = List.copyOf(notes);
    }
}
