package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.io.tests.RinexFiles.END;
import static org.plumbline.io.tests.RinexFiles.label;
import static org.plumbline.io.tests.RinexFiles.nanos;
import static org.plumbline.io.tests.RinexFiles.read;
import static org.plumbline.io.tests.RinexFiles.satellite;
import static org.plumbline.io.tests.RinexFiles.shared;
import static org.plumbline.io.tests.RinexFiles.version;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Recorded;

class RinexNavigationTest {
    private static final String NOON = " 2021 03 04 12 00 00";
    private static final double NOON_SECONDS = nanos("2021-03-04T12:00") / 1e9;

    @TempDir
    private Path folder;

    /** A record whose numbers are their own places, but for some that are given as place and value. */
    private static String record(String start, int lines, double... given) {
        double[] values = IntStream.range(0, 4 * lines - 1).asDoubleStream().toArray();
        for (int i = 0; i < given.length; i += 2) {
            values[(int) given[i]] = given[i + 1];
        }
        return start + IntStream.range(0, values.length).mapToObj(i -> (i % 4 == 3 ? "\n" + " ".repeat(start.length()
                - 19) : "") + String.format(Locale.ROOT, "%19.12E", values[i]).replace('E', 'D'))
                .collect(Collectors.joining()) + "\n";
    }

    private static String version3() {
        return version("3.05", "N", "M") + END + record("G01" + NOON, 8, 11, 388_800, 21, 2147)
                + record("R02" + NOON, 5, 10, -4) + record("E03" + NOON, 8, 20, 517) + record("E03" + NOON, 8, 20, 258)
                + record("C04" + NOON, 8, 11, 388_800) + record("C20" + NOON, 8) + record("S23" + NOON, 4)
                + record("I02" + NOON, 8);
    }

    private static String version4() {
        return version("4.00", "N", "M") + END + "> STO G01 LNAV\n   " + NOON + " GPUT\n     1.000000000000E+00\n"
                + "> EOP G01 CNVX\n" + record("   " + NOON, 3) + "> ION G01 LNAV\n" + record("   " + NOON, 3)
                + "> ION C01 D1D2\n" + record("   " + NOON, 3) + "> EPH G01 CNAV\n" + record("G01" + NOON, 9)
                + "> EPH G01 NEW1\n" + record("G01" + NOON, 6) + "> EPH C20 CNV1\n" + record("C20" + NOON, 10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', value = {"kinematic/SEPT2650.21P; {E=253, G=49, J=19}; 1",
        "static/07590920.05n; {G=162}; 1", "static/30400920.05n; {G=164}; 1", "ashtech/08100761.94n; {G=51}; 0",
        "ppp/ESBC00DNK_R_20201770000_01D_MN.rnx.gz; {C=357, E=1602, G=257, J=15, R=510, S=2130}; 1",
        "rinex/KMS300DNK_R_20221591000_01H_MN.rnx.gz; {C=36, E=108, G=30, J=1, R=24, S=158}; 1",
        "rinex/amel0010.21g; {R=6}; 0"})
    void realFiles(String name, String counts, int models) {
        Recorded file = shared(name);
        assertEquals(counts, file.ephemerides.stream().collect(Collectors.groupingBy(
                one -> one.satellite().system().letter(), TreeMap::new, Collectors.counting())).toString());
        assertEquals(models, file.ionospheres.size());
    }

    @Test
    void realValues() {
        Ephemeris first = shared("ashtech/08100761.94n").ephemerides.getFirst();
        assertEquals(satellite("G16"), first.satellite());
        assertEquals(GpsTime.ofWeek(740, 377_504), first.epoch());
        assertEquals(5153.552297592, first.get(Term.SQRT_A));
        assertEquals(-1.958859927270, first.get(Term.M0));
        assertEquals(new Klobuchar(List.of(1.118e-8, 1.49e-8, -5.96e-8, -5.96e-8),
                List.of(88060.0, 16380.0, -196600.0, -131100.0)), shared("static/07590920.05n").ionospheres.getFirst());
    }

    @Test
    void version3TellsMessagesAndTimeScales() {
        Recorded file = read(folder, version3());
        assertEquals(List.of("LNAV 0.0", "FDMA 18.0", "INAV 0.0", "FNAV 0.0", "D2 14.0", "D1 14.0", "SBAS 0.0",
                "LNAV 0.0"), file.ephemerides.stream().map(one -> one.message() + " "
                        + (one.epoch().seconds() - NOON_SECONDS)).toList());
        assertEquals(Map.of(satellite("R02"), -4), file.channels);
        assertEquals(30, file.ephemerides.getFirst().values()[30]);
        assertEquals(2147 - 1356, file.ephemerides.get(4).get(Term.WEEK));
    }

    @Test
    void version4NamesItsRecords() {
        Heard heard = new Heard();
        Recorded file = read(folder, version4(), heard);
        heard.assertNoWarnings();
        heard.assertSaid("'NEW1'");
        assertEquals(List.of("CNAV 35", "CNV1 39"),
                file.ephemerides.stream().map(one -> one.message() + " " + one.values().length).toList());
        assertEquals(List.of(new Klobuchar(List.of(0.0, 1.0, 2.0, 3.0), List.of(4.0, 5.0, 6.0, 7.0))),
                file.ionospheres);
    }

    @Test
    void version2IsBroughtToVersion3() {
        // Sunday 00:15 UTC, from a frame of 23:59 the day before.
        Recorded glonass = read(folder, version("2.11", "G", "") + END
                + record(" 7 21  3  7  0 15  0.0", 4, 2, 86_340, 10, 250));
        assertEquals(6 * 86_400 + 86_340, glonass.ephemerides.getFirst().values()[2]);
        assertEquals(Map.of(satellite("R07"), -6), glonass.channels);
        assertEquals(satellite("S20"), read(folder, version("2.11", "H", "") + END
                + record("20 21  3  7  0 15  0.0", 4)).ephemerides.getFirst().satellite());
    }

    @ParameterizedTest
    @CsvSource({"100, -30, -30", "2147, 604770, -30", "2148, -30, -30"})
    void theWeekIsTheFullOneOfToe(int written, double sent, double expected) {
        Ephemeris one = read(folder, version("2.11", "N", "") + END
                + record(" 1 21  3  7  0  0  0.0", 8, 11, 0, 21, written, 27, sent)).ephemerides.getFirst();
        assertEquals(2148, one.get(Term.WEEK));
        assertEquals(expected, one.get(Term.TRANSMISSION));
    }

    @Test
    void numbersAreReadAsTheJdkReadsThem() {
        Random random = new Random(1);
        double[] numbers = random.doubles(300).map(x -> (x - 0.5) * Math.pow(10, random.nextInt(-30, 30))).toArray();
        Recorded file = read(folder, version("3.04", "N", "S") + END + DoubleStream.of(numbers)
                .mapToObj(x -> record("S23" + NOON, 4, 0, x)).collect(Collectors.joining()));
        assertArrayEquals(DoubleStream.of(numbers).map(x -> Double.parseDouble(String.format(Locale.ROOT, "%.12e", x)))
                .toArray(), file.ephemerides.stream().mapToDouble(one -> one.get(Term.AF0)).toArray());
    }

    @Test
    void aLostLineOrDigitCostsOneRecord() {
        String line = version3().lines().toList().get(4) + "\n";
        for (String damaged : List.of("", line.replaceFirst("000", "00"), line + line)) {
            Heard heard = new Heard();
            assertEquals(7, read(folder, version3().replaceFirst(Pattern.quote(line), damaged), heard)
                    .ephemerides.size());
            heard.assertSaid("cannot be read as RINEX navigation");
        }
        Heard heard = new Heard();
        read(folder, version("3.04", "N", "G") + label("GPSA   1,0E-08", "IONOSPHERIC CORR") + END, heard);
        heard.assertSaid("line 2", "ionosphere");
    }

    @Test
    void aShiftedModelOfTheIonosphereIsLeftOutRatherThanMisread() {
        Heard heard = new Heard();
        assertEquals(List.of(), read(folder, version("2.11", "N", "")
                + label(" 1.1180D-08 1.4900D-08 -5.9600D-08 -5.9600D-08", "ION ALPHA")
                + label(" 8.8060D+04 1.6380D+04 -1.9660D+05 -1.3110D+05", "ION BETA") + END, heard).ionospheres);
        heard.assertSaid("line 2", "ionosphere");
    }

    @Test
    void encodingsAndLineEndsChangeNothing() {
        RinexFiles.assertEditorsChangeNothing(folder, version3(), version4());
    }

    @Test
    @Tag("slow")
    void cutsAndMutations() throws IOException {
        String text = version("3.04", "N", "M") + END + record("G01" + NOON, 8) + record("R02" + NOON, 4);
        RinexFiles.assertEveryCutGivesWholeRecords(folder, text, text.indexOf("G01"), file -> file.ephemerides.stream()
                .map(one -> one.get(Term.OMEGA0) + " " + one.get(Term.TRANSMISSION)).toList());
        RinexFiles.assertSurvives(folder, version3(), "rinex-nav");
        RinexFiles.assertSurvives(folder, version4(), "rinex-nav");
        assertEquals(10, read(folder, version3() + version4()).ephemerides.size());
    }
}
