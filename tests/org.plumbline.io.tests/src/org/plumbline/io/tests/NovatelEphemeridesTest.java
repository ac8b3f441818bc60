package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.io.tests.NovatelLog.WEEK;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.gnss.Site;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;

/** Ephemerides and the like in logs that are built from the layouts. Each is sent just before its week begins. */
class NovatelEphemeridesTest {
    private static final double SENT = 604_770;

    @TempDir
    Path folder;
    private final Heard heard = new Heard();
    private final NovatelLog log = new NovatelLog();

    /** Adds a record in binary and again in ASCII. */
    private void addBoth(int id, String name, Object... values) {
        log.add(id, SENT, values).line(name, SENT, Stream.of(values).flatMap(value -> value instanceof double[] several
                ? DoubleStream.of(several).mapToObj(String::valueOf) : Stream.of(value instanceof byte[] bytes
                        ? HexFormat.of().formatHex(bytes) : value.toString())).collect(Collectors.joining(",")));
    }

    private void assertAll(int count, String satellite, double seconds, double... values) {
        List<Ephemeris> found = log.read(folder, heard).ephemerides;
        assertEquals(count, found.size());
        for (Ephemeris one : found) {
            assertEquals(satellite, one.satellite().toString());
            assertEquals(GpsTime.ofWeek(WEEK + 1, seconds), one.epoch());
            assertArrayEquals(values, one.values());
        }
        heard.assertNoWarnings();
    }

    /** The hand-over word, and then pairs of a width and a value. */
    private static byte[] subframe(int number, long... fields) {
        long[] all = LongStream.concat(LongStream.of(8, 0x8b, 16, 0, 17, (long) SENT / 6, 2, 0, 3, number, 2, 0),
                LongStream.of(fields)).toArray();
        byte[] bytes = new byte[30];
        int at = 0;
        for (int i = 0; i < all.length; i += 2) {
            for (long bit = all[i] - 1; bit >= 0; bit--, at++) {
                bytes[at / 8] |= (byte) ((all[i + 1] >> bit & 1) << 7 - at % 8);
            }
        }
        return bytes;
    }

    private static Object[] rawephem(int lastIssue) {
        return new Object[] {9, WEEK + 1, 7200,
            subframe(1, 10, WEEK % 1024, 2, 1, 4, 2, 6, 33, 2, 1, 1, 1, 23, 0, 48, 0, 16, 0, 8, -3, 8, 44, 16, 450, 8,
                    -5,
                    16, -7, 22, -9),
            subframe(2, 8, 44, 16, -64, 16, 11, 32, -(1L << 30), 16, -13, 32, 1L << 27, 16, 15, 32, 5153L << 19, 16,
                    450),
            subframe(3, 16, -17, 32, 1L << 29, 16, 19, 32, 1L << 28, 16, 96, 32, -(1L << 27), 24, -21, 8, lastIssue, 14,
                    -23)};
    }

    @Test
    void rawSubframesAreScaledAndPutInTheNextWeek() {
        addBoth(41, "RAWEPHEMA", rawephem(44));
        double pi = 3.1415926535898;
        assertAll(2, "G09", 7200, -9 * 0x1p-31, -7 * 0x1p-43, -5 * 0x1p-55, 44, -2, 11 * 0x1p-43 * pi, -pi / 2,
                -13 * 0x1p-29, 1 / 64.0, 15 * 0x1p-29, 5153, 7200, -17 * 0x1p-29, pi / 4, 19 * 0x1p-29, pi / 8, 3,
                -pi / 16, -21 * 0x1p-43 * pi, -23 * 0x1p-43 * pi, 1, WEEK + 1, 1, 4, 33, -3 * 0x1p-31, 300, -30, 4);
    }

    @Test
    void subframesOfTwoIssuesAreNoEphemeris() {
        assertEquals(List.of(), log.add(41, SENT, rawephem(45)).read(folder, heard).ephemerides);
        heard.assertSaid("1 record whose contents cannot be right");
    }

    @Test
    void gpsephemHasTheAxisAndAVariance() {
        addBoth(7, "GPSEPHEMA", 9, SENT, 33, 44, 44, WEEK + 1, WEEK, 7200.0, 5153.0 * 5153,
                new double[] {1, 2, 0.03, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14}, 300, 7184.0,
                new double[] {15, 16, 17, 18}, 1, 1.4e-4, 16.0);
        assertAll(2, "G09", 7184, 16, 17, 18, 44, 8, 1, 2, 5, 0.03, 6, 5153, 7200, 9, 13, 10, 11, 7, 4, 14, 12, 0,
                WEEK + 1, 0, 4, 33, 15, 300, -30, 0);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "3, 0", "4, 1", "15, 1"})
    void glonassIsInKilometresAndUtcAndHealthyBelowFour(int logged, int health) {
        // The frame was sent at 02:59:30 in Moscow, half a minute before the UTC week began.
        addBoth(723, "GLOEPHEMERISA", (short) 51, (short) 0, (byte) 1, (byte) 0, (short) (WEEK + 1), 918_000, 10_782,
                (short) 573, (byte) 0, (byte) 0, 13, logged,
                new double[] {1e7, 2e7, 3e6, 1000, 2000, 3000, 4000, 5000, 6000, 7e-5, 8e-9, 9e-12},
                10_770, 3, 2, 5, 13);
        assertAll(2, "R14", 918, -7e-5, 9e-12, SENT, 1e4, 1, 4, health, 2e4, 2, 5, -7, 3e3, 3, 6, 5);
    }

    @Test
    void galileosInavHasTheHealthOfTwoSignals() {
        addBoth(1309, "GALINAVEPHEMERISA", 11, (byte) 1, (byte) 0, (byte) 0, (byte) 0, (byte) 2, (byte) 1, (byte) 0,
                (byte) 0, (short) 300, (byte) 107, (byte) 3, 600, 1200,
                new double[] {2, 1, 0.03, 5440, 11, 12, 13, 4, 14, 5, 6, 7, 8, 9, 10, 16, 17, 18, 19, 20});
        addOem6("FALSE,TRUE");
        assertAll(3, "E11", 1200, 16, 17, 18, 300, 8, 1, 2, 5, 0.03, 6, 5440, 600, 9, 13, 10, 11, 7, 4, 14, 12, 517,
                WEEK + 1, 0, 3.12, 0b010_000_101, 19, 20, -30);
    }

    @Test
    void galileosFnavHasItsOwnClock() {
        addBoth(1310, "GALFNAVEPHEMERISA", 11, (byte) 3, (byte) 0, (byte) 0, (byte) 0, (short) 300, (byte) 107,
                (byte) 0,
                600, 0, new double[] {2, 1, 0.03, 5440, 11, 12, 13, 4, 14, 5, 6, 7, 8, 9, 10, 21, 22, 23, 19});
        addOem6("TRUE,FALSE");
        assertAll(3, "E11", 0, 21, 22, 23, 300, 8, 1, 2, 5, 0.03, 6, 5440, 600, 9, 13, 10, 11, 7, 4, 14, 12, 258,
                WEEK + 1, 0, 3.12, 0b000_110_000, 19, 0, -30);
    }

    private void addOem6(String received) {
        log.line("GALEPHEMERISA", SENT, "11," + received
                + ",2,3,1,1,0,0,107,0,300,600,5440,1,2,0.03,4,5,6,7,8,9,10,11,12,13,14,0,21,22,23,1200,16,17,18,19,20");
    }

    @Test
    void theIonosphereIsKnownOnceItIsNotZero() {
        addBoth(8, "IONUTCA", new double[8], WEEK);
        addBoth(8, "IONUTCA", new double[] {1e-8, 2e-8, 3e-8, 4e-8, 5, 6, 7, 8}, WEEK);
        assertEquals(Collections.nCopies(2, new Klobuchar(List.of(1e-8, 2e-8, 3e-8, 4e-8),
                List.of(5.0, 6.0, 7.0, 8.0))),
                log.read(folder, heard).ionospheres);
    }

    @Test
    void theVersionNamesTheReceiver() {
        for (NovatelLog one : List.of(log.add(37, 0, 1, 1, "MODEL", "SN123", "OEM719-1.00", "OM7MR0800", new byte[40]),
                new NovatelLog().line("VERSIONA", 0,
                        "1,GPSCARD,\"MODEL\",\"SN123\",\"OEM719-1.00\",\"OM7MR0800\",\"\""))) {
            assertEquals(List.of("NOVATEL OEM719", "SN123", "OM7MR0800"), Stream.of(Site.Text.RECEIVER,
                    Site.Text.RECEIVER_NUMBER, Site.Text.RECEIVER_VERSION)
                            .map(one.read(folder, heard).sites.getLast()::get)
                    .toList());
        }
    }

    @Test
    void damageNeverBreaksTheDecoders() throws IOException {
        addBoth(41, "RAWEPHEMA", rawephem(44));
        addBoth(7, "GPSEPHEMA", 9, SENT, 0, 44, 44, WEEK, WEEK, 7200.0, 2.6e7, new double[14], 44, new double[5], 1,
                0.0,
                4.0);
        addBoth(723, "GLOEPHEMERISA", (short) 51, (short) 0, (byte) 1, (byte) 0, (short) WEEK, 918_000, 10_782,
                (short) 573, (byte) 0, (byte) 0, 13, 0, 2.5e7, new double[11], 10_770, 3, 2, 5, 13);
        addBoth(8, "IONUTCA", 1e-8, new double[7]);
        addOem6("TRUE,TRUE");
        Mutations.assertSurvives(log.bytes(), folder.resolve("a.pdc"), ReadOptions.NONE.withReader("novatel"), 200,
                log::reseal);
    }
}
