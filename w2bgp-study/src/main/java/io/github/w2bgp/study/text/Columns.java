package io.github.w2bgp.study.text;

import java.util.List;

/** The names that head the columns of a study's tables. */
public final class Columns {
    private static final List<String> OWN = List.of("trial", "state", "source");

    private Columns() {}

    /** Refuses a name for a parameter or the objective that is blank, or that every table already has. */
    public static void check(String name) {
        if (name.isBlank() || OWN.contains(name)) {
            throw new IllegalArgumentException("the name " + Words.quote(name) + " cannot head a column; it must not be"
                    + " blank, or one of: " + Words.list(OWN));
        }
    }
}
