package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** Every text reader gives the same values however the file was saved. */
class TextFormsTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    @ParameterizedTest
    @EnumSource(Samples.class)
    void encodingsLineEndsAndGzipChangeNothing(Samples sample) {
        Table expected = Tables.read(sample.in(folder));
        String text = sample.text;
        List<byte[]> forms = new ArrayList<>(List.of(text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE), ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE),
                Samples.gzip(text.getBytes(StandardCharsets.UTF_8))));
        Stream.of("\ufeff" + text, text.replace("\n", "\r\n"), text.replace('\n', '\r'), text.replace("\n", "  \n"),
                text + "\n \n", text + "\u001a", text + "\0".repeat(3))
                .forEach(form -> forms.add(form.getBytes(StandardCharsets.UTF_8)));
        forms.forEach(form -> Samples.assertSameValues(expected,
                Tables.read(Samples.write(folder, sample.file, form))));
    }

    @ParameterizedTest
    @EnumSource(names = {"TAGS", "ENV", "AT1A", "CSV"})
    void separatorsQuotesAndTitlesChangeNothing(Samples sample) {
        Table expected = Tables.read(sample.in(folder));
        String text = sample.text;
        Stream.of(text.replace(',', ';'), text.replace(',', '\t'), text.replace(',', '|'), text.replace(",", ", "),
                text.replaceAll("[^,\n]+", "\"$0\""), text.replace("\n", ",\n") + ",,,\n", "Survey log\n\n" + text,
                text.replace(',', ';').replaceAll("(?<!7001|/4)\\.", ",")).forEach(form ->
                        Samples.assertSameValues(expected, Tables.read(Samples.write(folder, sample.file, form))));
    }

    @ParameterizedTest
    @EnumSource(names = {"TAGS_FIXED", "ENV", "POSITIONS", "ZLS", "AT1A", "CSV", "XYZ", "FLIGHT", "SURVEY"})
    void aLastLineThatIsWholeNeedsNoEnding(Samples sample) {
        Samples.assertSameValues(Tables.read(sample.in(folder)),
                Tables.read(Samples.write(folder, sample.file, sample.text.stripTrailing())));
    }

    @Test
    void aCodePageIsReadAndMentioned() {
        byte[] bytes = "place,h\nZürich,408\n".getBytes(Charset.forName("windows-1252"));
        assertEquals("Zürich", Tables.read(Samples.write(folder, "a.csv", bytes), ReadOptions.NONE, heard)
                .text("place").get(0));
        heard.assertSaid("line 2", "Windows-1252");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"1.5e2|150", "1.5D2|150", "+.5|0.5", "\u22127|-7", "12,5|12.5", "NaN|NaN",
        "n/a|NaN", "#N/A|NaN", "****|NaN"})
    void numbersHaveSeveralSpellings(String text, double value) {
        assertEquals(value, Tables.read(Samples.write(folder, "a.csv", "n;h\n1;" + text + "\n")).values("h")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,23.5", "6,300", "(5)", "5-", "inf", "0x10", "1f", "1e999", "40°30'15\"N"})
    void whatIsAmbiguousOrNoNumberIsRefused(String text) {
        assertRefused(() -> Tables.read(Samples.write(folder, "a.csv", "n;h\n1.5;" + text + "\n")), "line 2");
    }
}
