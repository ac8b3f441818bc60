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
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.gnss.Antenna;
import org.plumbline.core.gnss.ClockOffset;
import org.plumbline.core.gnss.OrbitPoint;
import org.plumbline.core.gnss.PhaseCentre;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.tests.support.Heard;

class RinexProductsTest {
    private static final GpsTime NOON = new GpsTime(nanos("2021-03-04T12:00") / 1e9);
    private static final String SP3 = """
            #dV2021  3  4 12  0  0.00000000       2 ORBIT IGS20 FIT  OWN
            +    3   G01R02L51
            %c M  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
            %c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
            /* A comment
            *  2021  3  4 12  0  0.00000000
            PG01  10000.000001 -20000.500000      3.250000    100.500000
            EP    55   55   55     222
            VG01  11111.111111  22222.222222  33333.333333      0.000001
            PR02      0.000000      0.000000      0.000000 999999.999999
            PL51   1000.000000   2000.000000   6000.000000 999999.999999
            *  2021  3  4 12 15  0.00000000
            PG01  11000.000000 -21000.000000      4.000000    101.000000                  M
            PR02  12000.000000 -22000.000000      5.000000    102.000000              E
            EOF
            """;
    private static final String CLOCKS = version("3.00", "C", "G") + label("   GPS", "TIME SYSTEM ID") + END + """
            AR ABCD 2021 03 04 12 00  0.000000  4   -0.125000000000E-03  0.100000000000E-10
            -0.100000000000E-12  0.100000000000E-13
            DR ABCD 2021 03 04 12 00  0.000000  1    0.500000000000E+00
            AS G01  2021  3  4 12  0 30.000000  1    0.250000000000D-10
            """;
    private static final String ANTEX = label("     1.4            M", "ANTEX VERSION / SYST")
            + label("A", "PCV TYPE / REFANT") + END + label("", "START OF ANTENNA")
            + label("OWN_ANTENNA     DOMEG12", "TYPE / SERIAL NO") + label("   180.0", "DAZI")
            + label("     0.0  90.0  45.0", "ZEN1 / ZEN2 / DZEN") + label("   G01", "START OF FREQUENCY")
            + label("      1.00     -2.00     90.00", "NORTH / EAST / UP") + """
               NOAZI    0.00    2.00    4.00
                 0.0    0.00    1.00    2.00
               180.0    0.00    3.00    6.00
               360.0    0.00    1.00    2.00
            """ + label("   G01", "END OF FREQUENCY") + label("   G01", "START OF FREQ RMS")
            + label("      9.00      9.00      9.00", "NORTH / EAST / UP") + "   NOAZI    9.00    9.00    9.00\n"
            + label("   G01", "END OF FREQ RMS") + label("", "END OF ANTENNA") + label("", "START OF ANTENNA")
            + label("BLOCK I             G04                 G001", "TYPE / SERIAL NO") + label("     0.0", "DAZI")
            + label("     0.0   1.0   1.0", "ZEN1 / ZEN2 / DZEN")
            + label("  1978     2    22     0     0    0.0000000", "VALID FROM")
            + label("  2021     3     4    12     0    0.0000000", "VALID UNTIL")
            + label("   G02", "START OF FREQUENCY")
            + label("    210.00      0.00   1900.00", "NORTH / EAST / UP") + "   NOAZI   -1.00   -2.60\n"
            + label("   G02", "END OF FREQUENCY") + label("", "END OF ANTENNA");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"ppp/GRG0MGXFIN_20201760000_01D_15M_ORB.SP3.gz, 96, 75, E01, -22460.658230",
        "ppp/GRG0MGXFIN_20201770000_01D_15M_ORB.SP3.gz, 96, 75, G01, -10814.532184",
        "rinex/emr08874.sp3, 96, 25, G01, 15216.987064", "rinex/Sta21114.sp3.gz, 97, 121, C01, -34346.145771"})
    void realOrbits(String name, int epochs, int satellites, String which, double x) {
        List<OrbitPoint> orbits = shared(name).orbits;
        assertEquals(epochs * satellites, orbits.size());
        assertEquals(epochs, orbits.stream().map(OrbitPoint::time).distinct().count());
        OrbitPoint first = orbits.stream().filter(one -> one.satellite().equals(satellite(which))).findFirst()
                .orElseThrow();
        assertEquals(1e3 * x, first.x(), 1e-6);
        if (name.contains("177")) {
            assertArrayEquals(new double[] {19731805.009, -14065684.961, 15.943802, nanos("2020-06-25T00:00") / 1e9},
                    new double[] {first.y(), first.z(), 1e6 * first.clock(), first.time().seconds()}, 1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({"ppp/GRG0MGXFIN_20201770000_01D_30S_CLK.CLK.gz, 215999, 0, 0.159438015248E-04",
        "rinex/COD20352.CLK, 423, 317, -0.141648778557E-03"})
    void realClocks(String name, int ofSatellites, int ofStations, double first) {
        List<ClockOffset> clocks = shared(name).clocks;
        assertEquals(ofSatellites, clocks.stream().filter(ClockOffset::ofSatellite).count());
        assertEquals(ofSatellites + ofStations, clocks.size());
        assertEquals(first, clocks.stream().filter(one -> one.name().equals("G01")).findFirst().orElseThrow()
                .seconds());
    }

    @Test
    void glonassTimeIsRefusedUntilItIsCalledUtc() {
        Heard.assertRefused(() -> read(folder, SP3.replace("cc GPS", "cc GLO")), "3 hours", "write UTC");
        Heard.assertRefused(() -> read(folder, CLOCKS.replace("   GPS", "   GLO")), "3 hours", "write UTC");
        assertEquals(NOON.plus(18), read(folder, SP3.replace("cc GPS", "cc UTC")).orbits.getFirst().time());
    }

    @Test
    void realAntennas() {
        List<Antenna> antennas = shared("ppp/gps_esbc.atx").antennas;
        assertEquals(116, antennas.stream().filter(one -> one.satellite().isPresent()).count());
        List<Antenna> flying = antennas.stream().filter(one -> one.satellite().equals(Satellite.parse("G01"))
                && one.valid().contains(nanos("2020-06-25T12:00") / 1e9)).toList();
        assertEquals(List.of("G063"), flying.stream().map(Antenna::serial).toList());
        assertArrayEquals(new double[] {0.394, 0, 1.42147},
                IntStream.range(0, 3).mapToDouble(flying.getFirst().centres().get("G01")::offset).toArray(), 1e-12);
        Antenna station = antennas.stream().filter(one -> one.type().equals("ASH701945E_M    SCIS")).findFirst()
                .orElseThrow();
        assertEquals(0.08904, station.centres().get("G01").offset(2), 1e-12);
        assertEquals(0.11896, station.centres().get("G02").offset(2), 1e-12);
        assertEquals(List.of(true, true, true, false, false, false),
                shared("rinex/igs14_small.atx.gz").antennas.stream()
                .map(one -> one.satellite().isPresent()).toList());
    }

    @Test
    void missingAndFlaggedOrbitsAreNotANumber() {
        Heard heard = new Heard();
        List<OrbitPoint> orbits = read(folder, SP3, heard).orbits;
        assertArrayEquals(new double[] {10_000_000.001, Double.NaN, Double.NaN, 12e6},
                orbits.stream().mapToDouble(OrbitPoint::x).toArray(), 1e-8);
        assertArrayEquals(new double[] {100.5e-6, Double.NaN, 101e-6, Double.NaN},
                orbits.stream().mapToDouble(OrbitPoint::clock).toArray(), 1e-18);
        heard.assertNoWarnings();
        heard.assertSaid("manoeuvre", "G01 R02");
        heard.assertSaid("L51");
    }

    @ParameterizedTest
    @CsvSource({"GPS, 0", "UTC, 18", "TAI, -19", "BDT, 14"})
    void timeSystems(String code, int behind) {
        assertEquals(NOON.plus(behind), read(folder, SP3.replace("GPS", code)).orbits.getFirst().time());
        assertEquals(NOON.plus(behind), read(folder, CLOCKS.replace("GPS", code)).clocks.getFirst().time());
        Heard.assertRefused(() -> read(folder, SP3.replace("GPS", "XYZ")), "line 3", "'XYZ'");
    }

    @Test
    void positionsAfterALostEpochLineAreLeftOut() {
        Heard heard = new Heard();
        assertEquals(2, read(folder, SP3.replace("*  2021  3  4 12 15  0.00000000\n", "").replace("EOF\n", ""),
                heard).orbits.size());
        heard.assertSaid("line 12", "Left out 2 lines");
        heard.assertSaid("does not end with EOF");
    }

    @Test
    void clocksWithNarrowAndWideNames() {
        assertEquals(List.of(new ClockOffset("ABCD", false, NOON, -0.125e-3),
                new ClockOffset("G01", true, NOON.plus(30), 0.25e-10)), read(folder, CLOCKS).clocks);
        String wide = String.format(Locale.ROOT, "%-65sRINEX VERSION / TYPE\n%-65sTIME SYSTEM ID\n%65sEND OF HEADER\n",
                "3.04                 C                    M", "   UTC", "") + """
                AR ABCD00DNK 2021 03 04 12 00  0.000000  2   -0.125000000000E-03   0.100000000000E-10
                AS E11       2021 03 04 12 00  0.000000  1    0.250000000000E-10
                """;
        assertEquals(List.of(new ClockOffset("ABCD00DNK", false, NOON.plus(18), -0.125e-3),
                new ClockOffset("E11", true, NOON.plus(18), 0.25e-10)), read(folder, wide).clocks);
        assertEquals(4, read(folder, CLOCKS + wide).clocks.size());
    }

    @Test
    void antennasWithAzimuthsAndValidity() {
        List<Antenna> antennas = read(folder, ANTEX).antennas;
        assertEquals("OWN_ANTENNA     DOME G12 Optional.empty", antennas.getFirst().type() + " "
                + antennas.getFirst().serial() + " " + antennas.getFirst().satellite());
        PhaseCentre centre = antennas.getFirst().centres().get("G01");
        assertArrayEquals(new double[] {-0.002, 0.09, 0.003, 0.003, 0.004}, new double[] {centre.offset(1),
            centre.offset(2), centre.variation(67.5), centre.variation(45, 180), centre.variation(90, 270)}, 1e-12);
        assertEquals(Double.POSITIVE_INFINITY, antennas.getFirst().valid().duration());
        assertEquals(TimeSpan.of(nanos("1978-02-22T00:00") / 1e9, NOON.seconds()), antennas.getLast().valid());
        assertEquals(Optional.of(satellite("G04")), antennas.getLast().satellite());
    }

    @Test
    void damagedAndRelativeAntennasAreNotUsed() {
        Heard heard = new Heard();
        assertEquals(List.of("G001"), read(folder, ANTEX.replace("   180.0    0.00    3.00    6.00\n", ""),
                heard).antennas.stream().map(Antenna::serial).toList());
        heard.assertSaid("cannot be read as ANTEX");
        Heard.assertRefused(() -> read(folder, ANTEX.replace("\nA ", "\nR ")), "line 2", "relative");
    }

    @Test
    void encodingsAndLineEndsChangeNothing() {
        RinexFiles.assertEditorsChangeNothing(folder, SP3, CLOCKS, ANTEX);
    }

    @Test
    @Tag("slow")
    void cutsAndMutations() throws IOException {
        String unflagged = SP3.replaceAll(" +[ME]\n", "\n");
        RinexFiles.assertEveryCutGivesWholeRecords(folder, unflagged, SP3.indexOf('\n'), file -> file.orbits);
        RinexFiles.assertEveryCutGivesWholeRecords(folder, CLOCKS, CLOCKS.indexOf("AR"), file -> file.clocks);
        RinexFiles.assertEveryCutGivesWholeRecords(folder, ANTEX, ANTEX.indexOf("END OF FREQ RMS"),
                file -> file.antennas.stream().map(one -> one.valid().duration() + " " + one.centres().keySet())
                        .toList());
        RinexFiles.assertSurvives(folder, SP3, "sp3");
        RinexFiles.assertSurvives(folder, CLOCKS, "rinex-clock");
        RinexFiles.assertSurvives(folder, ANTEX, "antex");
    }
}
