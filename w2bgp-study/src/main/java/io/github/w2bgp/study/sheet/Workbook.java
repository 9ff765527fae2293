package io.github.w2bgp.study.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The worksheets of an .xlsx file. Only values are read: for a formula, the result that was saved with it. */
final class Workbook {
    private static final int MAX_UNPACKED_MEBIBYTES = 256;
    private static final String STRINGS = "xl/sharedStrings.xml";
    private static final Pattern WORKSHEET = Pattern.compile("xl/worksheets/[^/]+\\.xml");

    private Workbook() {}

    static List<Sheet> sheets(byte[] file) {
        Map<String, byte[]> parts = unpack(file);
        List<String> strings = Optional.ofNullable(parts.remove(STRINGS))
                .map(Workbook::strings)
                .orElse(List.of());
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("this archive has no .xlsx worksheet; save the table as CSV or .xlsx");
        }
        return parts.values().stream()
                .<Sheet>map(xml -> new Worksheet(xml, strings))
                .toList();
    }

    private static Map<String, byte[]> unpack(byte[] file) {
        Map<String, byte[]> parts = new TreeMap<>();
        int room = MAX_UNPACKED_MEBIBYTES << 20;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    throw new IllegalArgumentException(
                            "unpacked, the workbook is larger than the limit of " + MAX_UNPACKED_MEBIBYTES + " MiB");
                }
                if (entry.getName().equals(STRINGS)
                        || WORKSHEET.matcher(entry.getName()).matches()) {
                    parts.put(entry.getName(), content);
                }
            }
        } catch (IOException damaged) {
            throw Xml.damaged(damaged);
        }
        return parts;
    }

    private static List<String> strings(byte[] part) {
        List<String> strings = new ArrayList<>();
        try {
            XMLStreamReader xml = Xml.open(part);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("si")) {
                    strings.add(Xml.value(xml));
                }
            }
        } catch (XMLStreamException damaged) {
            throw Xml.damaged(damaged);
        }
        return strings;
    }
}
