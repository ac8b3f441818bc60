package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.plumbline.io.tests.TrimbleBytes.bytes;
import static org.plumbline.io.tests.TrimbleBytes.fix;
import static org.plumbline.io.tests.TrimbleBytes.gsof;
import static org.plumbline.io.tests.TrimbleBytes.pack;
import static org.plumbline.io.tests.TrimbleBytes.position;
import static org.plumbline.io.tests.TrimbleBytes.record;
import static org.plumbline.io.tests.TrimbleBytes.time;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;
import org.plumbline.tests.support.Recorded;
import org.plumbline.tests.support.Tables;

class TrimbleGsofTest {
    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    private Table read(ReadOptions options, byte[]... packets) {
        return Tables.read(Samples.write(folder, "log", pack((Object[]) packets)), options, heard);
    }

    private Table read(byte[]... packets) {
        return read(ReadOptions.NONE, packets);
    }

    /** Of the first row, in the channels whose names are parted by spaces. */
    static void assertRow(Table table, double tolerance, String names, double... values) {
        assertArrayEquals(values, Stream.of(names.split(" ")).mapToDouble(name -> table.values(name)[0]).toArray(),
                tolerance);
    }

    @Test
    void aRealFileGivesItsRightValues() {
        Path file = Checkout.shared("gnss/trimble/171107134322.gsof");
        List<Fix> fixes = Recorded.of(file, ReadOptions.NONE, heard).fixes;
        assertEquals(5770, fixes.size());
        assertEquals(GpsTime.ofWeek(1974, 193_388), fixes.getFirst().time());
        assertEquals(GpsTime.ofWeek(1974, 199_158), fixes.getLast().time());
        assertEquals(12, fixes.stream().takeWhile(fix -> !fix.hasPosition()).count());
        assertEquals(1, heard.all().size(), "No checksum fails and no byte is skipped");
        heard.assertSaid("Left out 20 positions", "held");
        Table table = Tables.read(file, ReadOptions.NONE, heard);
        assertEquals(5422, table.size());
        heard.assertSaid("348 epochs with no valid position");
        assertRow(table, 1e-9, "time lat lon", GpsTime.ofWeek(1974, 193_401).seconds(), 30.533037558, 114.384578379);
        assertRow(table, 5e-4, "h sigma_up satellites", 10.8921, 4.452, 5);
        assertEquals("2017-11-07T05:43:03Z", Samples.utc(table, 0), "18 s behind GPS");
        assertEquals(4238, Collections.frequency(table.text("solution").toList(), "fixed"));
    }

    @Test
    void recordsMayLieAcrossPagesOfAnySize() {
        for (int size = 3; size < 140; size += 7) {
            Table table = read(pack(TrimbleBytes.gsofPages(200, size, record(27, (Object) new byte[70]), position(800),
                    time(2000, 10, 0xbf, 0), record(8, (byte) 1, 100f, (float) (Math.PI / 6), -2f),
                    record(9, 1.5f, 1f, 1.1f, 0.7f), record(12, 9f, 1f, 2f, 9f, 3f, new byte[18])).toArray()));
            assertRow(table, 1e-5, "lat lon h v_east v_north v_up pdop sigma_east sigma_north sigma_up satellites",
                    30, -90, 800, 50, 50 * Math.sqrt(3), -2, 1.5, 1, 2, 3, 9);
            assertEquals("antenna", table.facts().get("trajectory_at"));
        }
        assertEquals(List.of(), heard.all());
    }

    @Test
    void earthFixedPositionsAreTurnedAndAnInvalidVelocityIsNone() {
        // From GeographicLib's CartConvert.
        Table table = read(gsof(time(2000, 10, 0xbf, 0), record(3, -4672140.787123, 2563224.209580, -3503645.909934),
                record(8, (byte) 0, 1f, 1f, 1f)));
        assertRow(table, 1e-8, "lat lon", -33.5, 151.25);
        assertRow(table, 1e-5, "h", 6000);
        assertFalse(table.has("v_up"));
    }

    @ParameterizedTest
    @CsvSource({"0,single", "4,dgps", "1,dgps", "9,dgps", "3,float", "7,fixed", "39,fixed", "11,ppp"})
    void theFlagsGiveTheKindOfSolution(int flags, String kind) {
        assertEquals(List.of(kind), read(gsof(time(2000, 10, 0xbf, flags), position(5))).text("solution").toList());
    }

    private static byte[] ins(int seconds, int alignment, int quality) {
        byte[] head = pack((short) 2000, seconds * 1000, bytes(alignment, quality));
        return gsof(record(49, head, 40.0, -105.0, 3000.0, 1f, 2f, 3f, 4f, 5.0, 6.0, -7.0, 8.0, new byte[24]),
                record(50, head, 0.25f, 0.5f, 0.75f, 9f, 9f, 9f, 1f, 2f, 3f));
    }

    @Test
    void theInertialSolutionComesFirstOnceItIsAligned() {
        byte[] log = pack(ins(7, 0, 0), ins(8, 0, 1), fix(2000, 10, 1), ins(10, 4, 4), ins(11, 4, 0));
        Table table = read(log);
        assertRow(table, 0, "lat lon h v_north v_east v_up roll pitch heading sigma_north sigma_east sigma_up "
                + "sigma_heading satellites", 40, -105, 3000, 1, 2, -3, 5, 6, 353, 0.25, 0.5, 0.75, 3, 9);
        assertEquals(List.of("fixed", "inertial"), table.text("solution").toList());
        assertEquals("coupled", table.facts().get("coupling"));
        Table early = read(ReadOptions.NONE.withPart("gsof-unaligned"), log);
        assertEquals(1, early.size());
        assertFalse(early.has("heading"));
    }

    @Test
    void oldEmptyAndUntimedPositionsAreNone() {
        Table table = read(fix(0, 1, 1), gsof(position(2)), gsof(time(2000, 3, 0xbe, 0), position(3)),
                gsof(time(2000, 4, 0xbf, 0), record(2, 0.0, 0.0, 0.0)), fix(2000, 5, 5));
        assertArrayEquals(new double[] {5}, table.values("h"));
        heard.assertSaid("2 positions with no time");
        heard.assertSaid("2 epochs with no valid position");
    }

    @Test
    void weeksOfTenBitsAreMadeWhole() {
        Table table = read(ReadOptions.NONE.withWeek(2047), fix(1023, 604_799, 1), fix(1, 0, 2));
        assertArrayEquals(new double[] {2048 * 604_800.0 - 1, 2049 * 604_800.0}, table.values("time"));
        Heard.assertRefused(() -> read(fix(1023, 5, 1)), "rolled over at 1024", "--week");
    }

    @Test
    void damageIsPassedOverAndCounted() {
        byte[] bad = fix(2000, 2, 2);
        bad[30] ^= 1;
        List<byte[]> third = TrimbleBytes.gsofPages(3, 14, time(2000, 3, 0xbf, 0), position(3));
        List<byte[]> fourth = TrimbleBytes.gsofPages(4, 14, time(2000, 4, 0xbf, 0), position(4));
        Table table = read(fix(2000, 1, 1), bad, "$GPGGA,\r\n".getBytes(StandardCharsets.US_ASCII), third.get(0),
                fourth.get(1), fourth.get(2), gsof(time(2000, 5, 0xbf, 0), record(2, 1.0)),
                TrimbleBytes.packet(0x93, new byte[9]), fix(2000, 6, 6));
        assertArrayEquals(new double[] {1, 6}, table.values("h"));
        heard.assertSaid("1 record with a failed checksum", bad.length + 9 + " bytes");
        heard.assertSaid("2 messages with a page missing");
        heard.assertSaid("1 record whose contents cannot be right");
    }

    @Test
    void aFileCutAtAnyByteGivesItsWholeRecords() {
        byte[] log = pack(fix(2000, 1, 1), fix(2000, 2, 2), fix(2000, 3, 3));
        int each = log.length / 3;
        for (int length = each; length < log.length; length++) {
            assertArrayEquals(Arrays.copyOf(new double[] {1, 2}, length / each),
                    read(Arrays.copyOf(log, length)).values("h"));
        }
        assertEquals(2 * each - 2, heard.all().stream().filter(one -> one.message().contains("cut off")).count());
    }

    @Test
    void noDamageIsAFault() throws IOException {
        Mutations.assertSurvives(pack(ins(1, 4, 4), fix(2000, 1, 1), gsof(time(2000, 2, 0xbf, 0),
                record(3, 4e6, 3e6, 4e6), record(8, (byte) 1, 1f, 1f, 1f),
                        record(16, 5, (short) 2000, bytes(0, 18, 3)))),
                folder.resolve("log"), ReadOptions.NONE.withReader("trimble"), 150, TrimbleBytes::reseal);
    }
}
