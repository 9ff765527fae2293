package io.github.w2bgp.study.text;

import io.github.w2bgp.api.space.ChoiceParameter;
import io.github.w2bgp.api.space.ListedParameter;
import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.api.space.NumericParameter;
import io.github.w2bgp.api.space.Parameter;
import io.github.w2bgp.api.space.SteppedParameter;
import io.github.w2bgp.json.Json;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 120;
    private static final int LONGEST_LIST = 20;

    private Words() {}

    /** Returns a user's text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Joins the first items with commas, and counts the rest. */
    public static String list(Collection<?> items) {
        return items.stream().limit(LONGEST_LIST).map(Object::toString).collect(Collectors.joining(", "))
                + (items.size() > LONGEST_LIST ? " and " + (items.size() - LONGEST_LIST) + " more" : "");
    }

    /** Returns "1 trial" or "2 trials". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns what a parameter allows, such as "range 0 to 1, step 0.05". */
    public static String describe(Parameter parameter) {
        if (parameter instanceof ChoiceParameter choice) {
            return "choices " + Json.write(choice.choices());
        }
        if (parameter instanceof ListedParameter listed) {
            return "values " + Json.write(listed.values());
        }
        NumericParameter range = (NumericParameter) parameter;
        return "range " + Numbers.format(range.low()) + " to " + Numbers.format(range.high())
                + (range instanceof SteppedParameter stepped ? ", step " + Numbers.format(stepped.step()) : "")
                + (range.log() ? ", log" : "");
    }

    /** Returns the remedy for a word that is none of the allowed ones. */
    public static String remedy(String word, Collection<String> allowed) {
        return closest(word, allowed)
                        .map(meant -> "did you mean " + quote(meant) + "? ")
                        .orElse("")
                + "allowed: " + list(allowed);
    }

    /** Returns the candidate that the word is probably a misspelling of. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        int tolerated = Math.min(3, (word.length() + 1) / 3);
        return candidates.stream()
                .filter(candidate -> candidate.length() <= LONGEST_QUOTE
                        && Math.abs(candidate.length() - word.length()) <= tolerated
                        && distance(word, candidate) <= tolerated)
                .min(Comparator.comparingInt(candidate -> distance(word, candidate)));
    }

    /** Counts the insertions, deletions, changes and swaps of neighbours between two words, whatever their case. */
    private static int distance(String first, String second) {
        int[][] edits = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (same(first, i, second, j) ? 0 : 1);
                edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && same(first, i, second, j - 1) && same(first, i - 1, second, j)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[first.length()][second.length()];
    }

    private static boolean same(String first, int i, String second, int j) {
        return first.regionMatches(true, i - 1, second, j - 1, 1);
    }
}
