package io.github.w2bgp.study.command;

import io.github.w2bgp.core.Trial;
import io.github.w2bgp.study.text.Placeholders;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the placeholders stand for in one trial. A value is filled in once, and never read for more placeholders. */
final class TrialValues {
    /** Stands for the folder of the study file, unless a parameter has that name. */
    static final String STUDY = "study";

    // What Linux, macOS or Windows gives a meaning in a path, or refuses there.
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[/\\\\:*?\"<>|\\p{Cc}]|^[. ]|[. ]$|^$");
    private static final Pattern AFTER_LINE = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, String> inPaths = new HashMap<>();
    private final Set<String> inactive;

    TrialValues(Trial trial, List<String> parameters, Path directory) {
        inactive = new HashSet<>(parameters);
        inactive.removeAll(trial.point().asMap().keySet());
        values.put(Placeholders.TRIAL, Long.toString(trial.id()));
        values.put(Placeholders.SOURCE, trial.source());
        inactive.forEach(name -> values.put(name, ""));
        trial.point()
                .asMap()
                .keySet()
                .forEach(name -> values.put(name, trial.point().text(name)));
        values.forEach(
                (name, value) -> inPaths.put(name, NOT_IN_NAMES.matcher(value).replaceAll("_")));
        values.putIfAbsent(STUDY, directory.toString());
        inPaths.putIfAbsent(STUDY, directory.toString());
    }

    /** Fills in a command, and leaves out each argument that names an inactive parameter. */
    List<String> arguments(List<String> arguments) {
        return arguments.stream()
                .filter(argument -> Placeholders.in(argument).stream().noneMatch(inactive::contains))
                .map(argument -> Placeholders.fill(argument, values))
                .toList();
    }

    /** Fills in a path so that a value is never more than part of one name. */
    String path(String path) {
        return Placeholders.fill(path, inPaths);
    }

    /** Fills in a file. An inactive parameter is blank, and a line that names only such is left out. */
    String text(String text) {
        return AFTER_LINE
                .splitAsStream(text)
                .filter(line -> !namesOnlyInactive(line))
                .map(line -> Placeholders.fill(line, values))
                .collect(Collectors.joining());
    }

    private boolean namesOnlyInactive(String line) {
        List<String> names =
                Placeholders.in(line).stream().filter(values::containsKey).toList();
        return !names.isEmpty() && inactive.containsAll(names);
    }
}
