package io.github.w2bgp.cli.manual;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The {@code java} blocks of a page, read in order as one program. Imports, and declarations that begin in the first
 * column, go where Java wants them; everything else is a statement. Nothing is imported unless the page says so, or has
 * no import at all, in which case it gets the library's packages and {@code java.util}.
 */
final class JavaExamples {
    static final String MAIN_CLASS = "PageExamples";

    private static final Pattern BLOCK = Pattern.compile("^```java\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);
    private static final Pattern DECLARATION = Pattern.compile(
            "^(?:public |final )*(?:static|(?<type>class|record|interface|enum)) (?<name>\\w*)(?:[^\\n]*\\}$|.*?^\\})",
            Pattern.MULTILINE | Pattern.DOTALL);
    private static final List<String> USUAL_PACKAGES = List.of(
            "io.github.w2bgp.api.model",
            "io.github.w2bgp.api.plugin",
            "io.github.w2bgp.api.space",
            "io.github.w2bgp.core",
            "io.github.w2bgp.core.run",
            "java.util");

    private JavaExamples() {}

    /** Returns the source of the program, or nothing if the page has no Java. */
    static Optional<String> of(String page) {
        String code = BLOCK.matcher(page).results().map(block -> block.group(1)).collect(Collectors.joining());
        if (code.isEmpty()) {
            return Optional.empty();
        }
        StringBuilder members = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        Matcher declaration = DECLARATION.matcher(IMPORT.matcher(code).replaceAll(""));
        while (declaration.find()) {
            boolean type = declaration.group("type") != null;
            boolean runnable = type && declaration.group().contains("static void main(");
            members.append(type ? "static " : "").append(declaration.group()).append('\n');
            declaration.appendReplacement(statements, runnable ? "${name}.main(arguments);" : "");
        }
        declaration.appendTail(statements);
        return Optional.of(imports(code) + "\npublic class " + MAIN_CLASS + " {\n" + members
                + "public static void main(String[] arguments) throws Exception {\n" + statements + "}\n}\n");
    }

    private static String imports(String code) {
        List<String> own =
                IMPORT.matcher(code).results().map(MatchResult::group).toList();
        return own.isEmpty()
                ? USUAL_PACKAGES.stream().map(name -> "import " + name + ".*;").collect(Collectors.joining("\n"))
                : String.join("\n", own);
    }
}
