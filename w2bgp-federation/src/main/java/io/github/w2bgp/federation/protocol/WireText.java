package io.github.w2bgp.federation.protocol;

import java.util.Locale;
import java.util.regex.Pattern;

/** Constants and names as the protocol spells them. */
public final class WireText {
    /** What {@link #isName} allows, for messages. */
    public static final String NAME_RULE = "1 to 64 characters, with no spaces or control characters";

    /** What {@link #isToken} allows, for messages. */
    public static final String TOKEN_RULE = "1 to 1024 ASCII letters, digits and punctuation marks";

    private static final Pattern NAME = Pattern.compile("[^\\p{Z}\\p{C}]{1,64}");
    private static final Pattern TOKEN = Pattern.compile("\\p{Graph}{1,1024}");
    private static final int LONGEST_SHOWN = 1000;

    private WireText() {}

    /** Returns whether the text can name an agent or a question. */
    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** Returns whether the text can be a token. */
    public static boolean isToken(String text) {
        return TOKEN.matcher(text).matches();
    }

    /** Returns another party's text in a form that cannot forge a line of a log, flood it or steer a terminal. */
    public static String printable(String text) {
        String shown = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
        return shown.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?");
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
