package io.github.w2bgp.study.command;

import io.github.w2bgp.study.text.Words;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * What a text goes through on its way to a program. Java puts a question mark for what it cannot encode, and says nothing.
 *
 * @param charset what arguments and the environment are encoded in
 * @param windows whether they are joined into one line, which the program splits again
 */
record ArgumentEncoding(Charset charset, boolean windows) {
    static final ArgumentEncoding NATIVE = new ArgumentEncoding(nativeCharset(), Programs.WINDOWS);

    private static final Pattern BATCH_FILE = Pattern.compile("(?i).*\\.(bat|cmd)");
    private static final Pattern READ_BY_CMD = Pattern.compile("[\"&|<>^%!\\r\\n]");

    private static Charset nativeCharset() {
        if (Programs.WINDOWS) {
            return StandardCharsets.UTF_16;
        }
        // Java 17 encodes arguments as it does files, and later versions as the locale says.
        String name = Runtime.version().feature() < 18 ? null : System.getProperty("sun.jnu.encoding");
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : Charset.defaultCharset();
    }

    /** Refuses a text that would not arrive as it is. */
    void check(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(Words.quote(text) + " cannot be given to a program: it has a NUL in it");
        }
        if (!charset.newEncoder().canEncode(text)) {
            throw new IllegalArgumentException(Words.quote(text) + " cannot be given to a program in this locale, whose"
                    + " encoding is " + charset + "; set LC_ALL to a UTF-8 locale that is installed, such as C.UTF-8");
        }
    }

    /** Refuses a parameter's value that would not arrive as one piece of text in an argument of a program. */
    void checkValue(String value, String program) {
        check(value);
        boolean batch = BATCH_FILE.matcher(program).matches();
        if (windows && (batch ? READ_BY_CMD.matcher(value).find() : value.contains("\""))) {
            throw new IllegalArgumentException(Words.quote(value) + " would not stay text in an argument of " + program
                    + " on Windows; read it from standard input, or from a file under 'fill'");
        }
    }
}
