package io.github.w2bgp.report.page;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Markup. Text becomes markup only here, and is escaped on the way, so users' text stays text. */
public final class Html {
    public static final Html EMPTY = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /**
     * Fills each {@code {}} of a template, which must be a literal, with an argument: markup as it is, a collection
     * item by item, and anything else as text that is also safe within a quoted attribute.
     */
    public static Html of(String template, Object... arguments) {
        String[] literals = template.split("\\{}", -1);
        if (literals.length != arguments.length + 1) {
            throw new IllegalStateException(arguments.length + " arguments do not fit the template " + template);
        }
        StringBuilder markup = new StringBuilder(literals[0]);
        for (int i = 0; i < arguments.length; i++) {
            append(markup, arguments[i]);
            markup.append(literals[i + 1]);
        }
        return new Html(markup.toString());
    }

    /** Returns a paragraph of text. */
    public static Html paragraph(String text) {
        return of("<p>{}</p>\n", text);
    }

    /** Returns text in bold. */
    public static Html strong(String text) {
        return of("<strong>{}</strong>", text);
    }

    /** Returns a share from 0 to 1 as a bar and as a percentage. */
    public static Html bar(double share) {
        return of(
                "<progress class=\"bar\" value=\"{}\" aria-hidden=\"true\"></progress>{}",
                Digits.fixed(share, 2),
                Digits.percent(share));
    }

    /** Returns names with their values, in the map's order. */
    public static Html facts(Map<String, ?> values) {
        return of(
                "<dl>{}</dl>\n",
                values.entrySet().stream()
                        .map(fact -> of("<div><dt>{}</dt><dd>{}</dd></div>", fact.getKey(), fact.getValue()))
                        .toList());
    }

    /** Returns blocks side by side, as far as they fit. */
    public static Html beside(Html... blocks) {
        return of("<div class=\"beside\">\n{}</div>\n", List.of(blocks));
    }

    /** Returns a script or a style sheet of the project's own, unescaped. */
    static Html code(String source) {
        return new Html(source);
    }

    private static void append(StringBuilder markup, Object argument) {
        if (argument instanceof Html html) {
            markup.append(html.markup);
        } else if (argument instanceof Collection<?> items) {
            items.forEach(item -> append(markup, item));
        } else {
            markup.append(argument.toString()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;")
                    .replace("'", "&#39;"));
        }
    }

    @Override
    public String toString() {
        return markup;
    }
}
