package io.github.w2bgp.cli.bench.problem;

import io.github.w2bgp.api.problem.Problem;
import io.github.w2bgp.api.problem.TestProblem;
import io.github.w2bgp.core.plugin.PluginCatalog;
import java.util.Optional;

/**
 * A problem, and the name under which its runs are kept.
 *
 * @param builtIn whether it is one of the library's own
 */
public record NamedProblem(String name, Problem problem, boolean builtIn) {
    /** Finds {@code NAME} or {@code NAME:DIMENSION} among the plugins, or reads {@code FILE:ROLE…}. */
    public static NamedProblem of(String label, PluginCatalog catalog) {
        Optional<TableRoles> table = TableRoles.parse(label);
        if (table.isPresent()) {
            String file = String.valueOf(table.get().file().getFileName());
            String roles = label.substring(label.lastIndexOf(file + ":") + file.length());
            // Folders of release 1.0.0 know a table by its file's name alone.
            return new NamedProblem(
                    roles.matches(":m(ax|in)") ? file : file + roles, new TableReader(table.get()).read(), false);
        }
        int colon = label.lastIndexOf(':');
        String name = colon < 0 ? label : label.substring(0, colon);
        String suffix = colon < 0 ? "" : label.substring(colon + 1);
        TestProblem problem = catalog.get(TestProblem.class, name);
        if (!suffix.matches("\\d{0,6}")) {
            throw new IllegalArgumentException(
                    "--problem is '" + label + "'; a dimension is a whole number, as in alpine01:5");
        }
        return new NamedProblem(
                name,
                problem.create(suffix.isEmpty() ? problem.defaultDimension() : Integer.parseInt(suffix)),
                catalog.entry(TestProblem.class, name)
                        .plugin()
                        .getClass()
                        .getName()
                        .startsWith("io.github.w2bgp.problems."));
    }

    /** Returns the problem's number of parameters. */
    public int dimension() {
        return problem.space().dimension();
    }
}
