package org.plumbline.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.Source;
import org.plumbline.core.records.TextFormat;
import org.plumbline.core.records.TextRecord;
import org.plumbline.tests.support.Heard;

class TextFormatTest {
    private static final TextFormat FORMAT = TextFormat.separated("Test", 4, record -> record.isNumber(3));

    @TempDir
    private Path folder;
    private final Heard heard = new Heard();

    private List<String> read(TextFormat format, String text, Function<TextRecord, Object> value) {
        List<String> values = new ArrayList<>();
        try {
            format.read(Source.of(Files.writeString(folder.resolve("a.log"), text)), heard,
                    record -> values.add(value.apply(record).toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return values;
    }

    @Test
    void eachKindOfFieldIsRead() {
        String text = "\ufeffA title\r\n7 May 2026;14:33:05.25;2026-05-07T16:33:05+02:00;-1,5D2\r\n";
        assertEquals(List.of("[2026-05-07, 52385.25, 2026-05-07T14:33:05Z, -150.0]"), read(FORMAT, text,
                record -> List.of(record.date(0, "Date"), record.secondsOfDay(1, "Time"),
                        record.instant(2, "Stamp").toUtc(0), record.number(3, "Reading"))));
        heard.assertNoWarnings();
    }

    @Test
    void aRefusalNamesTheLineAndTheField() {
        String text = "2026-05-07,a,b,1\n05/07/2026,a,b,2\n";
        Heard.assertRefused(() -> read(FORMAT, text, record -> record.date(0, "Date")), "a.log line 2",
                "day or the month");
        Heard.assertRefused(() -> read(FORMAT, text, record -> record.instant(1, "Stamp")), "a.log line 1",
                "Stamp is 'a'");
    }

    @Test
    void fieldsOfFixedWidthMayTouch() {
        TextFormat fixed = TextFormat.fixedWidth("Test", new int[] {3, 6}, record -> record.isNumber(1));
        assertEquals(List.of("-12.25", "1234.5"), read(fixed, "A01-12.25\nA021234.5\nA03123", r -> r.number(1, "G")));
        heard.assertSaid("cut off");
    }

    @Test
    void aHeadersLineThatMayBeCutIsNotGiven() throws IOException {
        assertEquals(List.of("METER 1"), TextFormat.firstLines(Source.of(Files.writeString(folder.resolve("a.log"),
                " METER 1 \n\nscale 0.99"))));
    }
}
