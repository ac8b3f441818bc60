package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class TextEncodingTest {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<String> WORDS = List.of("5 µGal", "µ", "44°30'N", "12°", "m/s²", "±3", "Zürich", "Ål",
            "Bodø", "São João", "Pré", "Ísafjörður", "ÉÉ", "Großglockner", "l’été", "a – b", "½", "€", "plain");

    @TempDir
    private Path folder;

    private final Heard heard = new Heard();

    private List<String> remarks(byte[] file) {
        return Tables.read(Samples.write(folder, "a.csv", file), ReadOptions.NONE, heard).text("remark").toList();
    }

    private static String tableOf(List<String> remarks) {
        return "h,remark\n1," + String.join("\n1,", remarks) + "\n";
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16LE,true", "UTF-16BE,false", "UTF-16BE,true",
        "windows-1252,false"})
    void aLetterIsRightWhetherItComesAloneLateOrOften(String charset, boolean marked) {
        List<String> late = new ArrayList<>(Collections.nCopies(1000, "x".repeat(70)));
        late.add("5 µGal");
        for (List<String> remarks : List.of(List.of("12°"), List.of("µ"), late, Collections.nCopies(100, "44°30'N"),
                WORDS)) {
            String text = (marked ? "\ufeff" : "") + tableOf(remarks);
            assertEquals(remarks, remarks(text.getBytes(Charset.forName(charset))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z\ufffdrich und Genève", "\ufffd", "東京", "Пулково", "\ud83d\udee9"})
    void validUtf8IsReadAsItIs(String remark) {
        assertEquals(List.of(remark), remarks(tableOf(List.of(remark)).getBytes(StandardCharsets.UTF_8)));
        assertEquals(List.of(), heard.all());
    }

    @Test
    void filesThatWereJoinedMayDifferInTheirEncodings() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(tableOf(List.of("Genève")).getBytes(StandardCharsets.UTF_8));
        joined.write(tableOf(List.of("Zürich")).getBytes(WINDOWS));
        assertEquals(List.of("Genève", "Zürich"), remarks(joined.toByteArray()));
    }
}
