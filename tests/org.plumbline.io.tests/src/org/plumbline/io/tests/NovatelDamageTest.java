package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.plumbline.io.tests.NovatelLog.inspva;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.Problems;
import org.plumbline.io.tests.NovatelLog.Tracked;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;
import org.plumbline.tests.support.Recorded;
import org.plumbline.tests.support.Tables;

/** Logs that are cut, spoilt or mixed with other bytes. */
class NovatelDamageTest {
    private static final ReadOptions NOVATEL = ReadOptions.NONE.withReader("novatel");

    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    private static NovatelLog sample() {
        return new NovatelLog().range(1, Tracked.gps(1)).addShort(508, 1, inspva(1, 3))
                .line("RANGEA", 2, "1,7,0,21000000.500,0.050,-110355000.25,0.005,-1140.250,45.0,2.000,00001c04")
                .rangeCmp(3, Tracked.gps(3)).line("%RAWIMUSA,2100,3.000;2100,3.0,00000077,3,-2,1,6,-5,4")
                .bestpos(3, 0, 16, 61);
    }

    private long count(byte[] bytes, ReadOptions options, Problems problems) {
        Recorded log = Recorded.of(Samples.write(folder, "1234056A.pdc", bytes), options, problems);
        return log.epochs.size() + log.fixes.size() + log.increments.size();
    }

    @Test
    void theTestsOwnChecksumIsNovatels() {
        assertEquals(0x2dfd2d88, NovatelLog.crc("123456789".getBytes(StandardCharsets.US_ASCII), 0, 9));
    }

    @Test
    void aCutAtAnyByteGivesAllWholeRecords() {
        NovatelLog log = sample();
        byte[] bytes = log.bytes();
        for (int length = 80; length <= bytes.length; length++) {
            assertEquals(log.recordsWithin(length), count(Arrays.copyOf(bytes, length), NOVATEL, _ -> { }));
        }
        count(Arrays.copyOf(bytes, 250), NOVATEL, heard);
        heard.assertSaid("cut off");
        Heard.assertRefused(() -> count(Arrays.copyOf(bytes, 79), NOVATEL, heard), "no whole NovAtel record");
    }

    @Test
    void aWrongBitCostsOneRecordAtMostAndIsReported() {
        byte[] whole = sample().bytes();
        for (int at = 0; at < whole.length; at++) {
            byte[] bytes = whole.clone();
            bytes[at] ^= 0x10;
            Heard said = new Heard();
            boolean lineEnd = whole[at] == '\r' && whole[at + 1] == '\n' || whole[at] == '\n' && whole[at - 1] == '\r';
            assertEquals(lineEnd ? 6 : 5, count(bytes, NOVATEL, said), "byte " + at);
            assertFalse(said.all().isEmpty());
        }
    }

    @Test
    void promptsRepliesAndBrokenRecordsAreCountedAndPassedOver() {
        byte[] bytes = new NovatelLog().raw("<OK\r\n[COM1]").bestpos(1, 0, 16, 61).raw("#BESTPOSA,COM1,0,")
                .bestpos(2, 0, 16, 61).line("#LOGR,COM1,0,0.0,UNKNOWN,0,0.000,00000000,0,0;OK")
                .line("RXCONFIGA", 2, "#LOGA,COM1,0,0.0,UNKNOWN,0,0.000,00000000,0,0;BESTPOSB*00000000")
                .header(2100, 0x82, 180).add(42, 2, 1).header(2100, 2, 180).bestpos(3, 0, 16, 61).bytes();
        assertEquals(3, count(bytes, ReadOptions.NONE, heard));
        heard.assertSaid("1 record with a failed checksum, the first at byte 115", "28 bytes");
        assertEquals(1, heard.all().size());
    }

    @Test
    void aCountThatTheBodyCannotHoldIsRefused() {
        byte[] bytes = sample().add(43, 5, Integer.MAX_VALUE).add(140, 6, -1).add(42, 7, 0, 16)
                .line("RANGEA", 8, "2000000000,7").line("BESTPOSA", 9, "SOL_COMPUTED,SINGLE,north").bytes();
        assertEquals(6, count(bytes, ReadOptions.NONE, heard));
        heard.assertSaid("5 records whose contents cannot be right");
    }

    @Test
    void asciiLogsAreReadAsAShellOrAnEditorSavesThem() {
        String line = new String(new NovatelLog().line("%RAWIMUSA,2100,3.000;2100,3.0,00000077,3,-2,1,6,-5,4").bytes(),
                StandardCharsets.US_ASCII);
        assertEquals(1, count(("\ufeff" + line).getBytes(StandardCharsets.UTF_16LE), ReadOptions.NONE, heard));
        assertEquals(1, count(("\ufeff" + line.strip()).getBytes(StandardCharsets.UTF_8), ReadOptions.NONE, heard));
        heard.assertNoWarnings();
    }

    @Test
    void abbreviatedAsciiIsRefusedWithTheCure() {
        Path file = Samples.write(folder, "a.log",
                "<BESTPOS COM1 0 74.0 FINESTEERING 1687 420221.000 00000000 6145 3153"
                + "\r\n<     SOL_COMPUTED SINGLE 32.5 -85.2 199.8 -29.2 WGS84 1.2 1.1 2.6 \"\" 0.000 0.000 12 11\r\n");
        Heard.assertRefused(() -> Tables.read(file), "abbreviated ASCII", "LOG BESTPOSB");
    }

    @Test
    void damageNeverBreaksTheReader() throws IOException {
        NovatelLog log = sample().add(37, 0, 1, 1, "MODEL", "SN123", "OEM719-1.00", "OM7MR0800", new byte[40])
                .add(241, 4, 0, 16, 0.0, 6_378_637.0, new byte[88]).add(1465, 4, 3, 56, 51.25, -114.5, new byte[102]);
        Mutations.assertSurvives(log.bytes(), folder.resolve("SPAN_1.LOG"), NOVATEL, 400, log::reseal);
    }
}
