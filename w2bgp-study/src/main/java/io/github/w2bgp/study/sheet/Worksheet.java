package io.github.w2bgp.study.sheet;

import io.github.w2bgp.study.text.NumberStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One worksheet of a workbook, with the texts that all its worksheets share. */
record Worksheet(byte[] part, List<String> strings) implements Sheet {
    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d++");

    @Override
    public List<Line> lines(int most) {
        List<Line> lines = new ArrayList<>();
        try {
            XMLStreamReader xml = Xml.open(part);
            long number = 0;
            long cells = 0;
            while (xml.hasNext() && lines.size() < most) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("row")) {
                    number = attribute(xml, "r").map(Long::parseLong).orElse(number + 1);
                    Line line = new Line(number, cells(xml));
                    cells += line.cells().size();
                    Sheet.checkSize(cells);
                    if (!line.isBlankFrom(0)) {
                        lines.add(line);
                    }
                }
            }
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException | NoSuchElementException e) {
            throw Xml.damaged(e);
        }
        return lines;
    }

    private List<String> cells(XMLStreamReader xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                int column = attribute(xml, "r").map(Worksheet::column).orElse(cells.size());
                cells.addAll(Collections.nCopies(Math.max(0, column - cells.size()), ""));
                cells.add(text(attribute(xml, "t").orElse("n"), Xml.value(xml)));
            }
        }
        return cells;
    }

    private String text(String type, String value) {
        return switch (value.isEmpty() ? "" : type) {
            case "s" -> strings.get(Integer.parseInt(value));
            case "b" -> Boolean.toString(value.equals("1"));
            // With an exponent, a number reads the same whatever style the typed-in ones have.
            case "n" -> NumberStyle.isAmbiguous(value) ? value + "e0" : value;
            default -> value;
        };
    }

    private static int column(String reference) {
        Matcher matcher = REFERENCE.matcher(reference);
        if (!matcher.matches()) {
            throw new NumberFormatException(reference);
        }
        return matcher.group(1).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
    }

    private static Optional<String> attribute(XMLStreamReader xml, String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    @Override
    public NumberStyle style(List<String> numbers) {
        return NumberStyle.UNKNOWN;
    }

    @Override
    public boolean splitsAtCommas() {
        return false;
    }
}
