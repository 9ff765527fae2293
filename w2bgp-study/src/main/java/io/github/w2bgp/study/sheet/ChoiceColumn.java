package io.github.w2bgp.study.sheet;

import io.github.w2bgp.study.text.Cells;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How the cells of a column of choices are read. Each spelling is looked up once. */
final class ChoiceColumn {
    private static final Set<String> TRUE = Set.of("true", "yes", "y", "on", "1", "1.0", "wahr", "vrai", "verdadero");
    private static final Set<String> FALSE = Set.of("false", "no", "n", "off", "0", "0.0", "falsch", "faux", "falso");

    private final List<String> choices;
    private final boolean flags;
    private final Map<String, Optional<String>> known = new HashMap<>();

    ChoiceColumn(List<String> choices, boolean flags) {
        this.choices = choices;
        this.flags = flags;
        choices.forEach(choice -> known.put(Cells.guard(choice), Optional.of(choice)));
    }

    /** Returns the truth value that a cell spells, if it spells one. */
    static Optional<String> flag(String cell) {
        String word = Cells.folded(cell);
        return TRUE.contains(word) || FALSE.contains(word)
                ? Optional.of(Boolean.toString(TRUE.contains(word)))
                : Optional.empty();
    }

    /** Returns the choice that a cell stands for. */
    Optional<String> read(String cell) {
        return known.computeIfAbsent(cell, text -> flags ? flag(text) : Cells.match(text, choices));
    }
}
