package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** One small table, in each format and in each form in which people save it, has the same values. */
class TableFormsTest {

    private static final String HEADINGS = "line|time|lat|lon|h|gravity";
    /** A bar stands for the format's separator. */
    private static final String ROWS = """
            CN03507|52404|44.5042|-103.5125|1204.25|980196.561
            CN03507|52405|-0.5|7.25|987.5|980201.125
            """;
    private static final ReadOptions DAY = ReadOptions.NONE.withDate(LocalDate.of(2026, 5, 7));

    @TempDir
    Path folder;

    enum Format {
        CSV("a.csv", HEADINGS + "\n", ","), XYZ("a.xyz", "/ " + HEADINGS + "\n", " "), ASEG("a.dat", "", " "),
        GRAVD("gravd.txt", "", " ");

        final String file;
        final String head;
        final String separator;

        Format(String file, String head, String separator) {
            this.file = file;
            this.head = head;
            this.separator = separator;
        }
    }

    enum Form {
        CLEAN(text -> text),
        MARK(text -> "\ufeff" + text),
        UTF_16(text -> text),
        WINDOWS_1252(text -> "# Zürich\n" + text),
        CRLF(text -> text.replace("\n", "\r\n")),
        CR(text -> text.replace('\n', '\r')),
        COMMAS(text -> text.replace('|', ',')),
        SEMICOLONS(text -> text.replace('|', ';')),
        TABS(text -> text.replace('|', '\t')),
        BLANKS(text -> text.replace("|", "   ")),
        DECIMAL_COMMAS(text -> text.replace('|', ';').replace('.', ',')),
        QUOTES(text -> text.replaceAll("[^|\n/ ]+", "\"$0\"")),
        TITLES(text -> "Black Hills survey\nChecked in the field\n\n" + text),
        PADDED_TITLES(text -> "Survey;Black Hills;;;;\nYear;2026;;;;\n;;;;;\n" + text.replace('|', ';')),
        SEP_LINE(text -> "sep=;\n" + text.replace('|', ';')),
        EMPTY_ROWS(text -> text.replace('|', ';').replace("\n", "\n\n;;;;;\n")),
        TRAILING_SEPARATORS(text -> text.replace('|', ',').replace("\n", ",,\n")),
        CAPITALS(text -> text.toUpperCase(Locale.ROOT).replace("|H|", "|H_ELL|")),
        SYNONYMS(text -> text.replace(HEADINGS, "Line No;UTC;Latitude;Long.;h (m);Gravity [mGal]").replace('|', ';')),
        EXPONENTS(text -> text.replace("1204.25", "1.20425D+03").replace("44.5042", "0.445042d2")),
        TYPOGRAPHY(text -> text.replace('-', '\u2212').replace("987.5", "987.5\u00a0")),
        THOUSANDS(text -> text.replace('|', ';').replace("1204", "1,204").replace("980", "980,")),
        DEGREES_MINUTES_SECONDS(text -> text.replace("44.5042", "44°30'15.12\"N").replace("-103.5125", "103:30:45W")
                .replace("-0.5", "-0°30'").replace("7.25", "E7d15m"));

        final UnaryOperator<String> change;

        Form(UnaryOperator<String> change) {
            this.change = change;
        }
    }

    static Stream<Arguments> all() {
        return Stream.of(Format.values()).flatMap(format -> Stream.of(Form.values())
                .map(form -> Arguments.of(format, form)));
    }

    @ParameterizedTest
    @MethodSource("all")
    void theValuesAreTheSame(Format format, Form form) {
        String number = form == Form.DEGREES_MINUTES_SECONDS ? "A16" : "F16.4";
        if (format == Format.ASEG) {
            Samples.write(folder, "a.dfn", "DEFN 1 ST=RECD,RT=;LINE:A8;UTC:F9.0;LAT:" + number + ";LON:" + number
                    + ";H_ELL:F9.2;GRAVITY:F12.3;END DEFN\n");
        }
        String text = form.change.apply(format.head + ROWS).replace("|", format.separator);
        Path file = Samples.write(folder, form == Form.CAPITALS ? format.file.toUpperCase(Locale.ROOT) : format.file,
                text.getBytes(form == Form.UTF_16 ? StandardCharsets.UTF_16
                        : form == Form.WINDOWS_1252 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8));
        Heard heard = new Heard();
        Table table = Tables.read(file, DAY, heard);
        heard.assertNoWarnings();
        assertEquals(List.of("CN03507", "CN03507"), table.text("line").toList());
        assertEquals("2026-05-07T14:33:25Z", Samples.utc(table, 1));
        assertArrayEquals(new double[] {44.5042, -0.5}, table.values("lat"));
        assertArrayEquals(new double[] {-103.5125, 7.25}, table.values("lon"));
        assertArrayEquals(new double[] {1204.25, 987.5}, table.values("h"));
        assertArrayEquals(new double[] {980_196.561, 980_201.125}, table.values("gravity"));
    }
}
