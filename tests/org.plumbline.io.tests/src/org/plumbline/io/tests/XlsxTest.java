package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.DecimalMark;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class XlsxTest {

    private static final String HEAD = "<row>" + text("station") + text("h") + "</row>";
    private static final String TABLE = HEAD + "<row><c><v>1</v></c><c><v>2.5</v></c></row>";

    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='x/" + type + "' Target='" + target + "'/>";
    }

    /** Sheets S0, S1 and so on. Style 1 has the format. */
    private Path book(String properties, String format, String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder relations = new StringBuilder(relation("f", "styles", "/xl/styles.xml"));
        for (int i = 0; i < sheets.length; i++) {
            tabs.append("<sheet name='S" + i + "' r:id='r" + i + "'/>");
            relations.append(relation("r" + i, "worksheet", "worksheets/" + i + ".xml"));
            parts.put("xl/worksheets/" + i + ".xml", sheets[i].startsWith("<!") ? sheets[i]
                    : "<worksheet><sheetData>" + sheets[i] + "</sheetData></worksheet>");
        }
        parts.put("_rels/.rels", "<Relationships>" + relation("w", "officeDocument", "xl/workbook.xml")
                + "</Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'>" + properties + "<sheets>" + tabs
                + "</sheets></workbook>");
        parts.put("xl/styles.xml", "<styleSheet><numFmt numFmtId='164' formatCode='" + format + "'/><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Samples.write(folder, "a.XLSX", bytes.toByteArray());
    }

    /** LibreOffice 7.4 wrote it: titles, shared strings, dates, times, formulas, padded ids and a sheet of notes. */
    @Test
    void aSpreadsheetsOwnFileReadsAsItsCsvDoes() {
        Table table = Tables.read(Checkout.root().resolve("tests/org.plumbline.io.tests/tables/stations.xlsx"),
                ReadOptions.NONE, heard);
        Samples.assertSameValues(Tables.read(Samples.write(folder, "a.csv", """
                station,date,time,lat,lon,h,gravity,note
                007,2026-05-07,14:33:24,44.5042,-103.5125,1204.25,980196.561,base camp
                7001.170,2026-05-08,09:05:30,44.6125,-103.25,,980201.125,"road, ""old"" gate"
                """)), table);
        heard.assertNoWarnings();
        heard.assertSaid("'Stations' is read", "'Notes'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"000|7|0|007", "0.000|7001.1700000000001|0|7001.170", "0.0|1.2345|0|1.2345",
        "General|1.5E+3|0|1500", "dd/mm/yyyy|46149|0|2026-05-07", "[$-409]d\\-mmm\\-yy;@|44687|1|2026-05-07",
        "m/d/yy h:mm|46149.606527777778|0|2026-05-07T14:33:24", "h:mm AM/PM|0.60652777777777778|1|14:33:24",
        "[h]:mm:ss|1.854375|0|44:30:18", "0.0\"°W\"|103.5|0|103.5W", "0.00\" days\"|3|0|3.00",
        "#,##0.0;[Red]-#,##0.0|-1234|0|-1234.0", "yyyy-mm-dd|59|0|1900-02-28"})
    void aFormatGivesMeaningAndZerosButNeverRounds(String format, String value, int from1904, String shown) {
        assertEquals(shown, Tables.read(book("<workbookPr date1904='" + from1904 + "'/>", format,
                HEAD + "<row><c s='1'><v>" + value + "</v></c><c><v>1</v></c></row>")).text("station").get(0));
    }

    @Test
    void onlyCellsOfTextHaveADecimalMark() {
        Path file = book("", "", HEAD + "<row><c r='B2'><v>1.234</v></c></row><row>" + text("B") + text("1.234")
                + "</row>");
        assertArrayEquals(new double[] {1.234, 1234},
                Tables.read(file, ReadOptions.NONE.withDecimalMark(DecimalMark.COMMA), heard).values("h"));
    }

    @Test
    void oneOfSeveralTablesMustBeNamed() {
        Path file = book("", "", TABLE, "", TABLE.replace("2.5", "4"));
        assertRefused(() -> Tables.read(file), "'S0', 'S2'", "--part");
        assertEquals(4, Tables.read(file, ReadOptions.NONE.withPart("s2"), heard).values("h")[0]);
        assertRefused(() -> Tables.read(file, ReadOptions.NONE.withPart("S3"), heard), "S0, S1, S2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = {"<c t='e'><v>#REF!</v></c>|spreadsheet's error",
        "<c><f>A7</f><v/></c>|not stored", "<c><f>A7</f><v>0</v></c>|not stored", "<c t='b'><v>1</v></c>|TRUE"})
    void aCellWithoutANumberIsRefusedWithItsRow(String cell, String said) {
        assertRefused(() -> Tables.read(book("<calcPr fullCalcOnLoad='1'/>", "", TABLE + "<row r='7'><c><v>2</v></c>"
                + cell + "</row>")), "(sheet 'S0') line 7", said);
    }

    @Test
    void whatIsNoSoundWorkbookIsRefused() throws IOException {
        Path secret = Samples.write(folder, "secret.txt", "9");
        assertRefused(() -> Tables.read(book("", "", "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri()
                + "'>]><a>&e;</a>")), "DOCTYPE");
        assertRefused(() -> Tables.read(book("", "", IntStream.rangeClosed(1, 200_000)
                .mapToObj(_ -> "<row><c r='NNN1'><v>1</v></c></row>").collect(Collectors.joining()))), "expands");
        assertRefused(() -> Tables.read(book("", "", "<row><c t='s'><v>3</v></c></row>")), "damaged");
        byte[] whole = Files.readAllBytes(book("", "", TABLE));
        assertRefused(() -> Tables.read(Samples.write(folder, "b.xlsx", Arrays.copyOf(whole, 400))), "cut off");
        assertRefused(() -> Tables.read(Samples.write(folder, "b.xls", HexFormat.of()
                .parseHex("d0cf11e0a1b11ae1" + "00".repeat(40)))), ".xls", "as CSV");
    }
}
