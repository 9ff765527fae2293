package io.github.w2bgp.study.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.w2bgp.study.text.NumberStyle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Text, split at one delimiter. */
record DelimitedText(String text, char delimiter) implements Sheet {
    // An open quote swallows the rest of the file without complaint. If it swallows this too, that shows.
    private static final String END = "\0";

    static List<Sheet> readings(String text) {
        if (text.contains(END)) {
            throw new IllegalArgumentException("this is not a text file; save the table as CSV or .xlsx");
        }
        return Stream.of(',', ';', '\t', '|')
                .<Sheet>map(delimiter -> new DelimitedText(text, delimiter))
                .toList();
    }

    @Override
    public List<Line> lines(int most) {
        List<Line> lines = new ArrayList<>();
        long cells = 0;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text + "\n" + END)) {
            for (CsvRecord record : reader) {
                Line line = new Line(record.getStartingLineNumber(), record.getFields());
                if (lines.size() == most || line.cells().equals(List.of(END))) {
                    break;
                }
                if (line.cell(line.cells().size() - 1).endsWith(END)) {
                    throw new IllegalArgumentException("row " + line.number() + " opens a quote that is never closed");
                }
                cells += line.cells().size();
                Sheet.checkSize(cells);
                if (!line.isBlankFrom(0)) {
                    lines.add(line);
                }
            }
        } catch (CsvParseException | IOException malformed) {
            throw new IllegalArgumentException("this is not a CSV table: " + malformed.getMessage(), malformed);
        }
        return lines;
    }

    @Override
    public NumberStyle style(List<String> numbers) {
        Optional<NumberStyle> shown = NumberStyle.shownBy(numbers.stream());
        boolean points = numbers.stream().anyMatch(number -> number.contains("."));
        boolean commas = numbers.stream().anyMatch(number -> number.contains(","));
        boolean grouped = numbers.stream().anyMatch(number -> number.contains(".") && number.contains(","));
        if (points && commas && !grouped) {
            // Either one mark groups thousands, or results were typed in another style than the suggestions have.
            if (!shown.equals(Optional.of(NumberStyle.POINT))) {
                return NumberStyle.MIXED;
            }
            return delimiter == ',' ? NumberStyle.POINT : NumberStyle.UNKNOWN;
        }
        // Spreadsheets choose semicolons where the comma is the decimal mark.
        return shown.orElse(commas && delimiter == ';' ? NumberStyle.COMMA : NumberStyle.UNKNOWN);
    }

    @Override
    public boolean splitsAtCommas() {
        return delimiter == ',';
    }
}
