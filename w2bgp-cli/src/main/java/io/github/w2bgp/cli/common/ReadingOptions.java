package io.github.w2bgp.cli.common;

import io.github.w2bgp.study.table.TableOptions;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** What a table cannot say about itself: a picocli mixin. */
public final class ReadingOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "Where the table has a parameter or the result; repeatable.")
    private Map<String, String> headings = new LinkedHashMap<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark, '.' or ','. Default: detected.")
    private Optional<Character> decimalMark = Optional.empty();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding, such as windows-1250. Default: detected.")
    private Optional<Charset> encoding = Optional.empty();

    /** Returns what these options say. */
    public TableOptions options() {
        TableOptions table = encoding.map(TableOptions.DETECT::withEncoding).orElse(TableOptions.DETECT);
        table = decimalMark.map(table::withDecimalMark).orElse(table);
        for (Map.Entry<String, String> heading : headings.entrySet()) {
            table = table.withHeading(heading.getKey(), heading.getValue());
        }
        return table;
    }
}
