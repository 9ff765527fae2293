package io.github.w2bgp.study.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.w2bgp.api.space.Point;
import io.github.w2bgp.api.space.SearchSpace;
import io.github.w2bgp.core.Goal;
import io.github.w2bgp.study.Mutations;
import io.github.w2bgp.study.definition.Definition;
import io.github.w2bgp.study.table.TableOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Definition DEFINITION = Definition.of(
            SearchSpace.builder()
                    .real("x", 0, 1)
                    .choice("solvent", "\u00E9ther", "a,b")
                    .build(),
            Goal.MINIMIZE);
    private static final String CLEAN = "x,solvent,value\n0.25,\u00E9ther,1234.5\n1,\"a,b\",-3\n";
    private static final List<String> EXPECTED =
            List.of("{x=0.25, solvent=\u00E9ther} 1234.5", "{x=1, solvent=a,b} -3.0");
    private static final String STRINGS = """
            <sst><si><t>x</t></si><si><r><t>sol</t></r><r><t>vent</t></r><rPh><t>hint</t></rPh></si>
            <si><t>\u00E9ther</t></si></sst>""";
    private static final String SHEET = """
            <worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
            <row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="s"><v>1</v></c><c r="AA2" t="str"><v>value</v></c></row>
            <row r="3"><c r="B3"><v>0.25</v></c><c r="C3" t="s"><v>2</v></c><c r="AA3"><f>2469/2</f><v>1234.5</v></c></row>
            <row r="5"><c r="A5" s="1"/><c><v>1</v></c><c t="inlineStr"><is><t>a,b</t></is></c><c r="AA5"><v>-3</v></c></row>
            </sheetData></worksheet>""";

    @TempDir
    Path folder;

    private List<String> read(byte[] content, TableOptions options) throws IOException {
        return Table.read(Files.write(folder.resolve("table"), content), DEFINITION, options).rows().stream()
                .map(row -> row.values() + " " + row.result())
                .toList();
    }

    private List<String> read(String text) throws IOException {
        return read(utf8(text), TableOptions.DETECT);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] workbook(byte[]... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(utf8(STRINGS));
            for (int i = 0; i < sheets.length; i++) {
                zip.putNextEntry(new ZipEntry("xl/worksheets/sheet" + i + ".xml"));
                zip.write(sheets[i]);
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void readsEveryUsualEncoding(String encoding) throws IOException {
        assertThat(read(CLEAN.getBytes(Charset.forName(encoding)), TableOptions.DETECT))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFx,solvent,value\r\n0.25,\u00E9ther,1234.5\r\n1,\"a,b\",-3",
                "x;solvent;value\n0,25;\u00E9ther;1.234,5\n1;a,b;-3\n",
                "sep=;\nx;solvent;value\n0.25;\u00E9ther;1\u00A0234,5\n1;a,b;\u22123\n",
                "x\tsolvent\tvalue\r0,25\t\u00E9ther\t1234,5\r1\ta,b\t-3\r",
                "Plate 7, \"Tuesday\"\n\n,,\nx,solvent,value\n\n0.25,\u00E9ther,\"1,234.5\"\n,,\n1,\"a,b\",-3\nexported today\n",
                "well, Value ,SOLVENT,X,notes\nA1,1.2345E+03,E\u0301ther ,.25,\"two\nlines\"\nA2,-3.0,\"a,b\",1\n",
                "x,solvent,value\n0.25,\u00E9ther,1234.5\nx,solvent,value\n# second day\n1,\"a,b\",-3,,\n"
            })
    void readsWhatPeopleSave(String text) throws IOException {
        assertThat(read(text)).isEqualTo(EXPECTED);
    }

    @Test
    void readsTheWorksheetThatHasTheColumns() throws IOException {
        byte[] cover = utf8("<worksheet><row><c t='str'><v>Cover</v></c></row></worksheet>");
        assertThat(read(workbook(cover, utf8(SHEET)), TableOptions.DETECT)).isEqualTo(EXPECTED);
        assertThatThrownBy(() -> read(workbook(utf8(SHEET), utf8(SHEET)), TableOptions.DETECT))
                .hasMessageContaining("several worksheets");
    }

    @Test
    void pointsNeedEveryParameterAndNoResult() throws IOException {
        Path file = Files.writeString(folder.resolve("points.csv"), "solvent;x;note\na,b;0,5;\n;;the end\n");
        assertThat(Table.readPoints(file, DEFINITION, TableOptions.DETECT).rows())
                .extracting(Row::values)
                .containsExactly(Point.of(Map.of("x", 0.5, "solvent", "a,b")));
        Files.writeString(file, "x,value\n1,2\n");
        assertThatThrownBy(() -> Table.readPoints(file, DEFINITION, TableOptions.DETECT))
                .hasMessageContaining("no column 'solvent'");
    }

    @Test
    void theOtherNumbersSettleAnAmbiguousOne() throws IOException {
        assertThat(read("x;value\n0,5;1,234")).containsExactly("{x=0.5} 1.234");
        assertThat(read("x;value\n1;1,234")).containsExactly("{x=1} 1.234");
        assertThat(read("x;value\n1;1.234")).containsExactly("{x=1} 1.234");
        assertThat(read("x,value\n0.5,\"1,234\"")).containsExactly("{x=0.5} 1234.0");
    }

    @Test
    void optionsSettleWhatTheFileCannot() throws IOException {
        TableOptions options = TableOptions.DETECT
                .withDecimalMark(',')
                .withEncoding(Charset.forName("x-MacRoman"))
                .withHeading("value", "Ausbeute");
        assertThat(read("solvent\tAusbeute\n\u00E9ther\t1.234".getBytes(Charset.forName("x-MacRoman")), options))
                .containsExactly("{solvent=\u00E9ther} 1234.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,value/1,12 mg              | row 2, column 'value': '12 mg' is not a number
            x,value/1,"1,234"            | row 2, column 'value': '1,234' may have a decimal mark
            x;value/0,5;1.234            | row 2, column 'value': '1.234' may have a decimal mark
            x;value/0.5;1,234            | row 2, column 'value': '1,234' may have a decimal mark
            x,value/0.5,1,5              | row 2 has more cells than the header
            x,value,note/1,2,"oops/1,3,  | row 2 opens a quote that is never closed
            x,yield/1,2                  | there is no column 'value'; row 1 has 'x', 'yield'
            x,value,value/1,2,3          | 2 columns are headed 'value'
            ` `                          | the table is empty
            """)
    void namesTheCause(String table, String message) {
        assertThatThrownBy(() -> read(table.replace('/', '\n')))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatIsPastTheLimits() throws IOException {
        assertThatThrownBy(() -> read("x,value\n" + "1,2\n".repeat(200_001)))
                .hasMessageContaining("limit of 200000 rows");
        assertThatThrownBy(() -> read(new byte[(64 << 20) + 1], TableOptions.DETECT))
                .hasMessageContaining("limit of 64 MiB");
        byte[] wide =
                workbook(utf8(SHEET.replace("</sheetData>", "<row><c r='ZZZ9'/></row>".repeat(1000) + "</sheetData>")));
        assertThatThrownBy(() -> read(wide, TableOptions.DETECT)).hasMessageContaining("limit of 10000000 cells");
    }

    @Property(tries = 250, seed = "1")
    void aDamagedTableIsReadOrRefusedClearly(@ForAll long seed) throws IOException {
        byte[] workbook = workbook(utf8(SHEET));
        for (byte[] damaged : List.of(
                Mutations.of(utf8(CLEAN), seed),
                Mutations.of(workbook, seed),
                workbook(Mutations.of(utf8(SHEET), seed)))) {
            Mutations.assertReadOrRefused(damaged, file -> Table.read(file, DEFINITION, TableOptions.DETECT));
            Mutations.assertReadOrRefused(damaged, Column::readAll);
        }
    }
}
