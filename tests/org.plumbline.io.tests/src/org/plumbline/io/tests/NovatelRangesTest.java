package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.io.tests.NovatelLog.LOCKED;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Epoch;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.io.tests.NovatelLog.Tracked;
import org.plumbline.tests.support.Heard;

/** Observations in logs that are built from the layouts. */
class NovatelRangesTest {
    private static final int GLONASS = 1 << 16;

    @TempDir
    Path folder;
    private final Heard heard = new Heard();
    private final NovatelLog log = new NovatelLog();

    private List<Observation> observations() {
        return log.read(folder, heard).epochs.stream().flatMap(epoch -> epoch.observations().stream()).toList();
    }

    private List<Integer> flags() {
        return observations().stream().map(Observation::flags).toList();
    }

    @Test
    void allFourFormsGiveTheSameObservation() {
        log.range(10, Tracked.gps(100)).rangeCmp(11, Tracked.gps(101))
                .line("RANGEA", 12, "1,7,0,21000000.500,0.050,-110355000.250000,0.005,-1140.250,45.0,102.000,00001c04")
                .line("RANGECMPA", 13, "1," + HexFormat.of().formatHex(NovatelLog.compressed(Tracked.gps(103))));
        assertEquals(IntStream.of(1, 0, 0, 0).mapToObj(flags -> new Observation(new Satellite(Constellation.GPS, 7),
                Signal.of("1C"), 21_000_000.5, 110_355_000.25, -1140.25, 45, flags)).toList(), observations());
        assertEquals(List.of(), heard.all());
    }

    @Test
    void everySignalIsNamedAndUnwrappedWithItsOwnWavelength() {
        // System, signal type, PRN, satellite, signal and MHz.
        String table = """
                0 0 1 G01 1C 1575.42; 0 5 2 G02 2P 1227.6; 0 9 3 G03 2W 1227.6; 0 14 4 G04 5Q 1176.45
                0 16 5 G05 1L 1575.42; 0 17 32 G32 2S 1227.6; 1 0 38 R01 1C 1605.375; 1 1 39 R02 2C 1248.625
                1 5 61 R24 2P 1248.625; 1 6 41 R04 3Q 1202.025; 2 0 120 S20 1C 1575.42; 2 6 158 S58 5I 1176.45
                2 0 184 J02 1Z 1575.42; 3 2 1 E01 1C 1575.42; 3 6 2 E02 6B 1278.75; 3 7 3 E03 6C 1278.75
                3 12 4 E04 5Q 1176.45; 3 17 5 E05 7Q 1207.14; 3 20 36 E36 8Q 1191.795; 4 0 6 C06 2I 1561.098
                4 1 7 C07 7I 1207.14; 4 2 8 C08 6I 1268.52; 4 4 1 C01 2I 1561.098; 4 5 2 C02 7I 1207.14
                4 6 3 C03 6I 1268.52; 4 7 19 C19 1P 1575.42; 4 9 20 C20 5P 1176.45; 4 11 63 C63 7D 1207.14
                5 0 193 J01 1C 1575.42; 5 14 194 J02 5Q 1176.45; 5 16 195 J03 1L 1575.42; 5 17 196 J04 2S 1227.6
                5 24 196 J04 1E 1575.42; 5 27 199 J07 6L 1278.75; 5 28 202 J10 6S 1278.75; 6 0 9 I09 5A 1176.45""";
        List<String[]> rows = Stream.of(table.split("; |\n")).map(row -> row.split(" ")).toList();
        Random random = new Random(7);
        List<Tracked> channels = rows.stream().map(row -> {
            double range = random.nextDouble(19e6, 41e6);
            return new Tracked(LOCKED | Integer.parseInt(row[0]) << 16 | Integer.parseInt(row[1]) << 21,
                    Integer.parseInt(row[2]), 13, range,
                    -range * Double.parseDouble(row[5]) / 299.792458 + random.nextDouble(-4e6, 4e6),
                    random.nextDouble(-6000, 6000), 50);
        }).toList();
        log.rangeCmp(10, channels.toArray(Tracked[]::new));
        List<Observation> found = observations();
        assertEquals(rows.stream().map(row -> row[3] + row[4]).toList(),
                found.stream().map(one -> one.satellite().toString() + one.signal()).toList());
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(channels.get(i).range(), found.get(i).code(), 1 / 256.0);
            assertEquals(-channels.get(i).adr(), found.get(i).phase(), 1 / 512.0);
            assertEquals(channels.get(i).doppler(), found.get(i).doppler(), 1 / 512.0);
        }
        assertEquals("{R01=6, R02=6, R04=6, R24=6}", log.read(folder, heard).channels.toString());
    }

    @Test
    void aPhaseThatDriftsThroughHalfAWrapDoesNotJump() {
        for (int i = 0; i < 10; i++) {
            Tracked channel = new Tracked(LOCKED, 7, 0, 22e6, -22e6 / NovatelLog.L1 - 4_194_280 - 10 * i, 0, 50 + i);
            if (i == 8) {
                log.range(i, new Tracked(LOCKED, 7, 0, 22e6, channel.adr() + 8_388_608, 0, 50 + i));
            } else {
                log.rangeCmp(i, channel);
            }
        }
        List<Observation> found = observations();
        for (int i = 1; i < 10; i++) {
            assertEquals(10, found.get(i).phase() - found.get(i - 1).phase(), 0.01);
        }
    }

    @Test
    void aShortLockTimeIsASlip() {
        log.range(0, Tracked.gps(0)).range(1, Tracked.gps(1)).range(2, Tracked.gps(0.5)).range(3, Tracked.gps(1.5))
                .range(33, Tracked.gps(20)).range(63, Tracked.gps(50)).rangeCmp(63.05, Tracked.gps(0.04))
                .rangeCmp(63.1, Tracked.gps(0.09));
        assertEquals(List.of(1, 0, 1, 0, 1, 0, 1, 0), flags());
    }

    @Test
    void aLockTimeThatHasStoppedAtItsLimitIsNoSlip() {
        log.range(0, Tracked.gps(131.071)).range(1, Tracked.gps(131.071)).range(70_000, Tracked.gps(70_131))
                .range(70_001, Tracked.gps(70_132)).rangeCmp(70_002, Tracked.gps(70_133))
                .rangeCmp(70_003, Tracked.gps(70_134));
        assertEquals(List.of(1, 0, 0, 0, 0, 0), flags());
    }

    @Test
    void aHalfCycleIsInDoubtUntilParityIsKnownAndSlipsWhenItIsAdded() {
        log.range(0, Tracked.gps(LOCKED & ~0x800, 1)).range(1, Tracked.gps(LOCKED & ~0x800, 2))
                .range(2, Tracked.gps(LOCKED | 1 << 28, 3)).range(3, Tracked.gps(LOCKED | 1 << 28, 4));
        assertEquals(List.of(3, 2, 1, 0), flags());
    }

    @Test
    void theEpochAfterAStepBackInTimeIsFlaggedToo() {
        log.range(10, Tracked.gps(100)).range(9, Tracked.gps(99)).range(11, Tracked.gps(101))
                .range(12, Tracked.gps(102));
        assertEquals(List.of(1, 1, 1, 0), flags());
    }

    @Test
    void onlyWhatIsLockedAndKnownIsAnObservation() {
        log.range(0, Tracked.gps(LOCKED & ~0x400, 0)).range(1, Tracked.gps(LOCKED & ~0x1000, 1), Tracked.gps(9))
                .range(2, Tracked.gps(0, 0), Tracked.gps(LOCKED | 3 << 21, 9), Tracked.gps(LOCKED | 7 << 16, 9),
                        new Tracked(LOCKED | GLONASS, 0, 7, 2e7, -1e8, 0, 9),
                        new Tracked(LOCKED & ~0x800 | GLONASS, 40, 7, 2e7, -1e8, 0, 9));
        assertEquals(List.of(List.of(21_000_000.5, Double.NaN), List.of(Double.NaN, 110_355_000.25)),
                observations().stream().map(one -> List.of(one.code(), one.phase())).toList());
        heard.assertSaid("2 observations", "not known");
    }

    @Test
    void eachEpochOfTheFirstAntennaGoesOutOnceOverTheWeeksEnd() {
        log.range(604_798, Tracked.gps(8)).range(604_799, Tracked.gps(9)).rangeCmp(604_798, Tracked.gps(8))
                .range(604_800, Tracked.gps(10)).header(2101, 0, 180).rangeCmp(0, Tracked.gps(10))
                .line("RANGEA_1", 0.5, "1,7,0,21000000.500,0.050,-110355000.25,0.005,-1140.250,45.0,1.000,00001c04")
                .header(2101, 1, 180).range(1, Tracked.gps(0)).header(2101, 0, 180).range(1, Tracked.gps(11));
        assertEquals(IntStream.rangeClosed(-2, 1).mapToObj(second -> Epoch.nanosOf(2101, second)).toList(),
                log.read(folder, heard).epochs.stream().map(Epoch::nanos).toList());
        assertEquals(List.of(1, 0, 0, 0), flags());
        heard.assertSaid("2 records of the second antenna");
    }

    @Test
    void observationsThatAreNotDecodedAreReportedWithTheCure() {
        log.add(2050, 1, 0).range(1, Tracked.gps(5));
        assertEquals(1, observations().size());
        heard.assertNoWarnings();
        log.add(1273, 2, 0).line("RANGECMP4A", 3, "2,0300");
        assertEquals(1, observations().size());
        heard.assertSaid("3 epochs", "RANGECMP2", "NovAtel Convert");
    }
}
