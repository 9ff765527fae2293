package io.github.w2bgp.cli.study;

import java.io.PrintWriter;

/** The last line of a terminal, which is drawn over and over. Anywhere else it is not shown. */
record StatusLine(PrintWriter err) {
    private static final String ERASE = "\r\u001B[K";

    // Java cannot tell whether standard error is a terminal, so the launcher does.
    boolean isShown() {
        return Boolean.getBoolean("w2bgp.terminal");
    }

    void draw(String text) {
        if (isShown()) {
            err.print(ERASE + text);
            err.flush();
        }
    }

    void erase() {
        draw("");
    }
}
