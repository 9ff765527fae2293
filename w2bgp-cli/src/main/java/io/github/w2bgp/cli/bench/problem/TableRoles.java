package io.github.w2bgp.cli.bench.problem;

import io.github.w2bgp.api.space.Numbers;
import io.github.w2bgp.study.text.Words;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table's file, and what its columns are for, as in {@code lab.csv:yield=max:impurity<=0.5:pool}.
 *
 * @param pool whether only the rows may be tried, where otherwise they are a grid
 */
record TableRoles(Path file, List<Role> roles, boolean pool) {
    private static final Pattern LAST =
            Pattern.compile("(.+):(?:(max|min|pool)|([^:]+?)(=|<=|>=)([^:=/\\\\]*))", Pattern.DOTALL);

    enum Kind {
        MIN,
        MAX,
        AT_MOST,
        AT_LEAST,
        CHEAP,
        IGNORE
    }

    /**
     * One column's use.
     *
     * @param heading empty for the last column
     * @param number the limit, or the cost as a share of the ground truth's
     */
    record Role(String heading, Kind kind, double number) {
        boolean isObjective() {
            return kind == Kind.MIN || kind == Kind.MAX;
        }

        boolean isLimit() {
            return kind == Kind.AT_MOST || kind == Kind.AT_LEAST;
        }

        boolean allows(double value) {
            return kind == Kind.AT_MOST ? value <= number : kind != Kind.AT_LEAST || value >= number;
        }
    }

    /** Returns nothing if the label ends in no role. It is read from its end up to a file's name, which may hold colons. */
    static Optional<TableRoles> parse(String label) {
        List<Role> roles = new ArrayList<>();
        boolean pool = false;
        String rest = label;
        for (Matcher last = LAST.matcher(rest); last.matches() && !new File(rest).isFile(); last = LAST.matcher(rest)) {
            String word = last.group(2);
            if (word == null) {
                roles.add(0, role(last.group(3), last.group(4), last.group(5)));
            } else if (word.equals("pool")) {
                pool = true;
            } else {
                roles.add(0, role("", "=", word));
            }
            rest = last.group(1);
        }
        if (roles.isEmpty() && !pool) {
            return Optional.empty();
        }
        if (roles.stream().noneMatch(Role::isObjective)) {
            throw new IllegalArgumentException(
                    Words.quote(label) + " names no objective; add :max, :min, :COLUMN=max or :COLUMN=min");
        }
        return Optional.of(new TableRoles(Path.of(rest), List.copyOf(roles), pool));
    }

    private static Role role(String heading, String relation, String word) {
        double number = Numbers.parse(word).orElse(Double.NaN);
        Optional<Kind> kind = Optional.ofNullable(
                switch (relation + (Double.isFinite(number) ? "" : word.isEmpty() ? "?" : word)) {
                    case "=min" -> Kind.MIN;
                    case "=max" -> Kind.MAX;
                    case "=ignore" -> Kind.IGNORE;
                    case "<=" -> Kind.AT_MOST;
                    case ">=" -> Kind.AT_LEAST;
                    case "=" -> number > 0 && number < 1 ? Kind.CHEAP : null;
                    default -> null;
                });
        return new Role(
                heading,
                kind.orElseThrow(() -> new IllegalArgumentException("a column's role is "
                        + Words.quote(heading + relation + word)
                        + "; allowed after its name: =max, =min, =ignore, <=LIMIT, >=LIMIT, or =COST between 0 and 1")),
                number);
    }
}
