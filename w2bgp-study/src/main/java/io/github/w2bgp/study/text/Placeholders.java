package io.github.w2bgp.study.text;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names in braces within a command's arguments. */
public final class Placeholders {
    /** Stands for the trial's id. */
    public static final String TRIAL = "trial";

    /** Stands for the name of the trial's source. */
    public static final String SOURCE = "source";

    private static final Pattern BRACED = Pattern.compile("\\{([^{}]++)}");

    private Placeholders() {}

    /** Returns the names that stand in braces in an argument. */
    public static List<String> in(String argument) {
        return BRACED.matcher(argument).results().map(match -> match.group(1)).toList();
    }

    /** Returns the argument with the values filled in. Braces around anything else stay as they are. */
    public static String fill(String argument, Map<String, String> values) {
        return BRACED.matcher(argument)
                .replaceAll(match -> Matcher.quoteReplacement(values.getOrDefault(match.group(1), match.group())));
    }
}
