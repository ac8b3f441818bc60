package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;
import org.plumbline.tests.support.Tables;

class UnixCompressTest {
    /** What compress makes of a table of n and h = n * n + 0.5, for n from 0 to 11. */
    private static final byte[] TABLE = Base64.getDecoder().decode(
            "H52QbligUQCDBQwXNRTEYBEDoQIZLGg4nMEih0MaDG04rMFCRg2HNljM0JjwRkSLCXGwsCExYQ4WOBomjFGQ5sGZC2PIkKkA");

    @TempDir
    private Path folder;

    @Test
    void anyReaderGetsTheContentAndThePlainName() throws IOException {
        Path file = Files.write(folder.resolve("Table.CSV.Z"), TABLE);
        assertEquals("table.csv", Source.of(file).name());
        Table table = Tables.read(file);
        assertEquals(12, table.size());
        IntStream.range(0, 12).forEach(n -> assertEquals(n * n + 0.5, table.numbers("h").get(n)));
    }

    @Test
    void aCutStreamGivesItsStartAndIsReportedWhereItShows() throws IOException {
        String whole = content(TABLE, problem -> fail(problem.toString()));
        Heard heard = new Heard();
        // Five bytes hold the header and the first code.
        for (int length = 5; length < TABLE.length; length++) {
            assertTrue(whole.startsWith(content(Arrays.copyOf(TABLE, length), heard)));
        }
        heard.assertSaid(".Z stream is cut off");
    }

    private String content(byte[] bytes, Problems problems) throws IOException {
        try (InputStream in = Source.of(Files.write(folder.resolve("cut.Z"), bytes)).open(problems)) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
        }
    }

    @Test
    void damageIsBadInput() throws IOException {
        byte[] damaged = TABLE.clone();
        Arrays.fill(damaged, 10, 14, (byte) 0xff);
        Path file = Files.write(folder.resolve("table.csv.Z"), damaged);
        Heard.assertRefused(() -> Tables.read(file), ".Z stream is damaged", "Copy the file again");
        Mutations.assertSurvives(TABLE, file, ReadOptions.NONE, 200, _ -> { });
    }
}
