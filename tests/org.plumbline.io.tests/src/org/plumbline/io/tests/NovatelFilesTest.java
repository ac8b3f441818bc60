package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Recorded.find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;
import org.plumbline.core.gnss.Epoch;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.problem.Place;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Recorded;
import org.plumbline.tests.support.Tables;

/** Real recordings, against values that other programs read from them. */
class NovatelFilesTest {
    private final Heard heard = new Heard();

    private Recorded read(String name) {
        return Recorded.of(Checkout.shared("gnss/novatel/" + name), ReadOptions.NONE, heard);
    }

    private static List<Fix> series(Recorded log, String prefix) {
        return log.fixes.stream().filter(fix -> fix.series().name().matches(prefix + "(-ins)?")).toList();
    }

    private static void assertFix(Fix fix, int week, double seconds, double lat, double lon, double h) {
        assertEquals(0, fix.time().since(GpsTime.ofWeek(week, seconds)), 1e-6);
        assertEquals(lat, fix.get(Fix.Field.LAT), 1e-9);
        assertEquals(lon, fix.get(Fix.Field.LON), 1e-9);
        assertEquals(h, fix.get(Fix.Field.H), 1e-4);
    }

    @Test
    void spanHasOneEllipsoidalHeightInBothLogs() {
        Recorded log = read("ins2.gps");
        List<Fix> fast = series(log, "inspva");
        assertEquals(List.of(62, 6), List.of(fast.size(), series(log, "inspvax").size()));
        assertFix(fast.getFirst(), 2100, 600_118.4, 51.150442620, -114.030660350, 1080.7653);
        assertEquals(196.2985, fast.getFirst().get(Fix.Field.HEADING), 1e-4);
        assertEquals(0, fast.getLast().time().since(GpsTime.ofWeek(2100, 600_124.5)), 1e-6);
        Fix extended = series(log, "inspvax").getFirst();
        assertFix(extended, 2100, 600_119, fast.get(6).get(Fix.Field.LAT), fast.get(6).get(Fix.Field.LON), 1080.7656);
        assertEquals(1080.7656, fast.get(6).get(Fix.Field.H), 1e-4);
        assertEquals(-17, extended.get(Fix.Field.GEOID_HEIGHT));
        assertEquals(List.of(), heard.all());
    }

    @Test
    void bestposTurnsCoupledOnceTheImuIsAligned() {
        Recorded log = read("bestpos.gps");
        assertEquals(List.of(10, 2), List.of(series(log, "inspva").size(), series(log, "inspvax").size()));
        assertEquals(List.of(false, false, true, true, true),
                series(log, "bestpos").stream().map(fix -> fix.series().coupled()).toList());
        assertFix(series(log, "bestpos").getFirst(), 2134, 506_710, 51.150437824, -114.030685300, 1094.0991 - 17);
        assertEquals(8, series(log, "inspva").stream().filter(Fix::hasPosition).count());
        heard.assertNoWarnings();
    }

    @Test
    void compressedRangesAreThoseOfRtklib() {
        Recorded log = read("oemv_200911218.gps");
        assertEquals(IntStream.rangeClosed(515_220, 515_265).mapToObj(second -> Epoch.nanosOf(1562, second)).toList(),
                log.epochs.stream().map(Epoch::nanos).toList());
        Epoch first = log.epochs.getFirst();
        assertEquals(30, first.observations().size());
        assertValues(find(first, "G03", "1C"), 20_213_930.641, 106_224_932.512, -1140.227, 51);
        assertValues(find(first, "G03", "2W"), 20_213_929.547, 82_772_666.965, -888.492, 45);
        assertValues(find(first, "R14", "2P"), 19_271_859.297, 79_901_064.602, -641.656, 46);
        assertValues(find(first, "S29", "1C"), 37_175_537.062, 197_915_775.836, 5.531, 45);
        assertEquals("{R13=-2, R14=-7, R15=0, R17=4, R23=3}", log.channels.toString());
        assertTrue(log.epochs.stream().skip(1).flatMap(epoch -> epoch.observations().stream())
                .allMatch(one -> one.flags() == 0));
        assertEquals(46, series(log, "bestpos").stream().filter(Fix::hasPosition).count());
        heard.assertSaid("3 records", "did not know the time");
        heard.assertSaid("cut off");
        assertTrue(heard.all().stream().noneMatch(problem -> problem.toString().contains("checksum")));
    }

    private static void assertValues(Observation one, double... expected) {
        assertArrayEquals(expected, new double[] {one.code(), one.phase(), one.doppler(), one.strength()}, 6e-4);
    }

    @Test
    void ephemeridesAreThoseOfRtklib() {
        Map<Constellation, List<Ephemeris>> found = read("oemv_200911218.gps").ephemerides.stream()
                .collect(Collectors.groupingBy(one -> one.satellite().system()));
        assertEquals(25, found.get(Constellation.GPS).size());
        assertEphemeris(found.get(Constellation.GPS).getFirst(), "G11", 518_400, -.349921174347e-4, -.204636307899e-11,
                0, 110, 2.5, .669420741204e-8, -.643248850857, .279396772385e-6, .103750801645e-1, .442750751972e-5,
                5153.70238495, 518_400, .763684511185e-7, 2.02477519771, .165775418282e-6, .888351668373, 254.3125,
                .775219273029, -.916181019760e-8, .303584074067e-10, 1, 1562, 0, 2, 0, -.116415321827e-7, 110, 515_226,
                4);
        assertEphemeris(found.get(Constellation.GLONASS).getFirst(), "R14", 515_715, -.130841508508e-4,
                .181898940355e-11, 515_190, -14556.4423828, -.964970588684, .931322574615e-9, 0, 18190.2060547,
                1.05136585236, -.931322574615e-9, -7, 10285.0830078, -3.22905063629, -.931322574615e-9, 0);
    }

    private static void assertEphemeris(Ephemeris one, String satellite, int seconds, double... values) {
        assertEquals(satellite, one.satellite().toString());
        assertEquals(GpsTime.ofWeek(1562, seconds), one.epoch());
        assertClose(values, one.values(), 1e-11);
    }

    private static void assertClose(double[] expected, double[] actual, double share) {
        assertEquals(expected.length, actual.length);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i], share * Math.abs(expected[i]), "value " + i);
        }
    }

    @Test
    void aDamagedLogGivesWhatItsAsciiTwinDoes() {
        Recorded ascii = read("test1_rcvr1.ASC.gz");
        assertEquals(List.of(), heard.all());
        Recorded binary = read("test1_rcvr1.dat");
        heard.assertSaid("2 records with a failed checksum");
        heard.assertSaid("cut off");
        for (Recorded log : List.of(ascii, binary)) {
            assertEquals(List.of(545, 556, 14), List.of(log.epochs.size(), log.fixes.size(), log.ephemerides.size()));
            Epoch first = log.epochs.getFirst();
            assertEquals(Epoch.nanosOf(1761, 317_655), first.nanos());
            assertEquals(38, first.observations().size());
            assertEquals(21_200_994.237, find(first, "G04", "1C").code(), 5e-4);
            assertEquals(118_424_118.662, find(first, "G04", "1C").phase(), 5e-4);
        }
        for (int i = 0; i < 545; i++) {
            assertEquals(binary.epochs.get(i).nanos(), ascii.epochs.get(i).nanos());
            Iterator<Observation> twins = ascii.epochs.get(i).observations().iterator();
            for (Observation one : binary.epochs.get(i).observations()) {
                Observation twin = twins.next();
                assertEquals(List.of(one.satellite(), one.signal(), one.flags()),
                        List.of(twin.satellite(), twin.signal(), twin.flags()));
                assertEquals(one.code(), twin.code(), 5.1e-4);
                assertEquals(one.phase(), twin.phase(), 1e-6);
                assertEquals(one.doppler(), twin.doppler(), 1e-3);
                assertEquals(one.strength(), twin.strength(), 0.051);
            }
            assertFalse(twins.hasNext());
        }
        for (int i = 0; i < 556; i++) {
            Fix one = binary.fixes.get(i);
            assertFix(ascii.fixes.get(i), 0, one.time().seconds(), one.get(Fix.Field.LAT), one.get(Fix.Field.LON),
                    one.get(Fix.Field.H));
        }
        for (int i = 0; i < 14; i++) {
            assertEquals(binary.ephemerides.get(i).epoch(), ascii.ephemerides.get(i).epoch());
            assertClose(binary.ephemerides.get(i).values(), ascii.ephemerides.get(i).values(), 1e-5);
        }
        assertEquals(binary.channels, ascii.channels);
    }

    @Test
    void theSecondReceiverIsSound() {
        Recorded log = read("test1_rcvr2.dat");
        assertEquals(594, log.epochs.size());
        assertEquals(1210, log.epochs.size() + log.fixes.size() + log.ephemerides.size());
        assertEquals(Epoch.nanosOf(1761, 317_614), log.epochs.getFirst().nanos());
        assertEquals(22, log.epochs.getFirst().observations().size());
        assertEquals(20_754_817.359, find(log.epochs.getFirst(), "G28", "1C").code(), 5e-4);
        heard.assertNoWarnings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"OnceEachAgain.GPS", "OnceEachAgain.ASC"})
    void oneLogOfEachKindTellsOneStory(String name) {
        Recorded log = read(name);
        heard.assertNoWarnings();
        Fix best = series(log, "bestpos").getFirst();
        assertFix(best, 1687, 420_221, 32.595366973, -85.295680912, 199.8451 - 29.2);
        // Two seconds later, at rest, the Earth-fixed position has the same ellipsoidal height.
        assertEquals(best.get(Fix.Field.H), series(log, "bestxyz").getFirst().get(Fix.Field.H), 0.1);
        assertEquals(best.get(Fix.Field.LAT), series(log, "bestxyz").getFirst().get(Fix.Field.LAT), 1e-6);
        assertEquals(1.5326, series(log, "psrdop").getFirst().get(Fix.Field.PDOP), 1e-4);
        assertEquals(Epoch.nanosOf(1687, 420_261), log.epochs.getFirst().nanos());
        Observation plain = find(log.epochs.getFirst(), "G16", "1C");
        assertEquals(20_612_359.352, plain.code(), 5e-4);
        // This phase is over half a wrap from its range, and must still run on from RANGE into RANGECMP.
        Observation compressed = find(log.epochs.getLast(), "G16", "1C");
        assertEquals(-5 * (plain.doppler() + compressed.doppler()) / 2, compressed.phase() - plain.phase(), 1);
        assertEquals(38, log.ephemerides.size());
        Ephemeris stale = log.ephemerides.get(13);
        assertEquals(List.of(1684.0, 63.0), List.of(stale.get(Term.WEEK), stale.get(Term.HEALTH)));
    }

    @Test
    void itBidsOnItsOwnFilesAlone() throws IOException {
        TableReader reader = Tables.EXTENSIONS.readers().get("novatel", Place.NOWHERE);
        try (Stream<Path> files = Files.walk(Checkout.shared(""))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertEquals(file.getParent().endsWith("novatel"), reader.bid(Source.of(file)) > 0, file.toString());
            }
        }
    }
}
