package io.github.w2bgp.service.routes;

import io.github.w2bgp.service.http.RouteRequest;
import io.github.w2bgp.study.table.TableFile;
import io.github.w2bgp.study.table.TableOptions;
import io.github.w2bgp.study.text.Words;
import java.nio.charset.Charset;
import java.util.stream.Stream;

/**
 * A table in a request's body, and how its query says to read it, as the flags of {@code import} do.
 *
 * @param file the body
 * @param options the query
 */
record Upload(TableFile file, TableOptions options) {
    /** Returns the names that such a query may have, with a route's own. */
    static String[] query(String... more) {
        return Stream.concat(
                        Stream.of(more), Stream.of("file", "sheet", "column", "decimal", "encoding", "word", "percent"))
                .toArray(String[]::new);
    }

    static Upload of(RouteRequest request) {
        TableFile file = TableFile.of(request.query("file").orElse("the table"), request.table());
        TableOptions options = TableOptions.DETECT;
        options = request.query("sheet").map(options::withSheet).orElse(options);
        options = request.query("percent").map(options::withPercent).orElse(options);
        options = request.query("encoding")
                .map(Upload::charset)
                .map(options::withEncoding)
                .orElse(options);
        options = request.query("decimal")
                .map(Upload::mark)
                .map(options::withDecimalMark)
                .orElse(options);
        for (String column : request.queries("column")) {
            int equals = checked(column.indexOf('='), "column", column, "NAME=HEADING");
            options = options.withHeading(column.substring(0, equals), column.substring(equals + 1));
        }
        for (String word : request.queries("word")) {
            // The word may itself have an equals sign, as <=0.1 does.
            int equals = checked(word.lastIndexOf('='), "word", word, "WORD=MEANING");
            options = options.withWord(word.substring(0, equals), word.substring(equals + 1));
        }
        return new Upload(file, options);
    }

    private static int checked(int equals, String name, String value, String form) {
        if (equals < 1) {
            throw new IllegalArgumentException(name + " is " + Words.quote(value) + "; write " + form);
        }
        return equals;
    }

    private static char mark(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException("decimal is " + Words.quote(text) + "; allowed: '.' and ','");
        }
        return text.charAt(0);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "encoding is " + Words.quote(name) + "; name one such as windows-1250", unknown);
        }
    }
}
