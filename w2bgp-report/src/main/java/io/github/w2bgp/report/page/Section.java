package io.github.w2bgp.report.page;

import java.util.List;

/**
 * One part of a page.
 *
 * @param id the anchor, and the word for it in the page's menu
 * @param heading the question that it answers
 * @param content what stands below the heading
 */
public record Section(String id, String heading, List<Html> content) {
    /** Returns a section that has only a sentence to offer. */
    public static Section saying(String id, String heading, String sentence) {
        return new Section(id, heading, List.of(Html.paragraph(sentence)));
    }

    Html link() {
        return Html.of("<a href=\"#{}\">{}</a>", id, id);
    }

    /** Returns the section with its heading. */
    public Html html() {
        return Html.of("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", id, heading, content);
    }
}
