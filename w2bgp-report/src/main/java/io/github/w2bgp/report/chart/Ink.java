package io.github.w2bgp.report.chart;

/** The colours of Okabe and Ito's palette for colour-blind readers, each with a dash pattern and a symbol for grey print. */
public enum Ink {
    BLUE("#0072b2", "solid", "circle"),
    ORANGE("#e69f00", "dashed", "rect"),
    GREEN("#009e73", "dotted", "diamond"),
    PURPLE("#cc79a7", "dash-dot", "triangle"),
    SKY("#56b4e9", "long-dash", "ring"),
    RED("#d55e00", "short-dash", "cross"),
    GREY("#767676", "dashed", "ring"),
    SLATE("#8fa3b3", "long-dash", "triangle"),
    BLACK("#1a1a1a", "solid", "star");

    /** How many inks {@link #nth} gives before it repeats. */
    public static final int DISTINCT = 6;

    final String colour;
    final String dash;
    final String symbol;

    Ink(String colour, String dash, String symbol) {
        this.colour = colour;
        this.dash = dash;
        this.symbol = symbol;
    }

    /** Returns the ink for one of several series of equal standing. */
    public static Ink nth(int index) {
        return values()[index % DISTINCT];
    }
}
