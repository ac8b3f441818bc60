package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;
import org.plumbline.tests.support.Tables;

class WaypointTest {
    private static final String INERTIAL = """

            Project:     north
            Program:     Inertial Explorer Version 8.90.6611
            Source:      GNSS/INS Epochs(Smoothed TC Combined)

            Datum:       ITRF2014, (processing datum)
            Master 1:    Name base, Status ENABLED
                         Antenna height 1.400 m, to L1PC [Generic(NONE)]
            IMU to GNSS Antenna Lever Arms:
                         x=0.100, y=-0.200, z=1.500 m (x-right, y-fwd, z-up)
            SD Scaling Settings:
              Position: 2.0000
              Attitude: 1.0000

            Station     Week   GPSTime      Latitude      Longitude   H-MSL Q   H-Ell AmbStatus  VEast\
               Roll  Pitch Heading SDHeight HdngSD  E-Sep  N-Sep  H-Sep  L1Rms iFlag
                     (weeks)     (sec)    (+/-D M S)     (+/-D M S)    (ft)      (ft)           (km/h)\
              (deg)  (deg)   (deg)      (m)  (deg)    (m)    (m)    (m)    (m)
            -           2417 604799.00  -0 30 36.000 -170 06 18.000 1100.00 1 1000.00     Fixed 360.00\
              1.000  2.000 -90.000    0.040  0.010  0.030  0.040 -0.120  0.005     1
            Apron 2 N   2418      0.00  -0 30 36.000 -170 06 18.000 1100.00 2 1000.00     Float 360.00\
              1.000  2.000  90.000    0.040  0.010    N/A    N/A    N/A  0.005   0x2
                        2418      1.00  -0 30 36.000 -170 06 18.000 1100.00 6 1000.00      None 360.00\
              1.000  2.000  90.000    0.040  0.010  0.000  0.000  0.000  0.005     3
            """;

    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    private Table read(String text, ReadOptions options) {
        return Tables.read(Samples.write(folder, "export.txt", text), options, heard);
    }

    private Table read(String text) {
        return read(text, ReadOptions.NONE);
    }

    private static void assertFirst(Table table, double tolerance, String names, double... values) {
        assertArrayEquals(values, Stream.of(names.split(" ")).mapToDouble(name -> table.values(name)[0]).toArray(),
                tolerance);
    }

    /** An export of some columns of time, with a fixed position after them. */
    private static String timed(String names, String units, String... rows) {
        return names + " Latitude Longitude H-Ell\n" + units + " (deg) (deg) (m)\n"
                + Stream.of(rows).map(row -> row + " 45.0 7.0 100.0\n").collect(Collectors.joining());
    }

    @Test
    void aRealGrafNavExport() {
        Table table = Tables.read(Checkout.shared("gnss/exports/grafnav_ppp.txt"), ReadOptions.NONE, heard);
        heard.assertSaid("line 45", "cut off");
        assertEquals(7, table.size());
        assertEquals("2025-09-09T16:37:22Z", Samples.utc(table, 0));
        assertFirst(table, 1e-11, "lat lon h h_ortho geoid_height v_east quality satellites pdop Easting",
                56.1609498630, 10.0376824505, 73.394, 34.2, 39.195, -0.065 / 3.6, 3, 15, 1.43, 564_447.43);
        assertEquals("ppp", table.text("solution").get(0));
        assertEquals(Map.of("processing", "post-processed", "coupling", "gnss-only", "trajectory_at", "antenna",
                "datum", "WGS84", "geoid", "EGM96-World.wpg"), table.facts());
    }

    @Test
    void aRealExportWithOnlyNamesAndUnits() {
        Path file = Checkout.shared("gnss/exports/UrbanNav_TST_GT_raw.txt");
        Table table = Tables.read(file);
        assertEquals(787, table.size());
        assertFirst(table, 1e-9, "time lat lon h heading", GpsTime.ofWeek(2158, 95_593).seconds(), 22.301199858,
                114.179057108, 3.472, 360 - 132.534729738);
        assertEquals(GpsTime.ofWeek(2158, 96_379).seconds(), table.values("time")[786]);
        assertArrayEquals(table.values("time"), Tables.read(file, "time=UTCTime").values("time"));
        assertEquals(Map.of("processing", "post-processed", "coupling", "coupled"), table.facts());
    }

    @Test
    void unitsAnglesAndQualityAreConverted() {
        Table table = read(INERTIAL);
        heard.assertNoWarnings();
        assertFirst(table, 1e-9, "lat lon h h_ortho v_east heading sigma_up sigma_heading separation separation_up "
                + "phase_rms quality", -0.51, -170.105, 304.8, 335.28, 100, 270, 0.02, 0.01, 0.13, -0.12, 0.005, 1);
        assertEquals(GpsTime.ofWeek(2418, 1).seconds(), table.values("time")[2]);
        assertEquals(Double.NaN, table.values("separation")[1]);
        assertEquals(List.of("fixed", "float", ""), table.text("solution").toList());
        assertEquals(List.of("-", "Apron 2 N", ""), table.text("Station").toList());
        assertEquals(List.of("1", "0x2", "3"), table.text("iFlag").toList());
        assertEquals("coupled", table.facts().get(Names.COUPLING));
        assertEquals(table.size(), Tables.read(Tables.write(table, folder.resolve("again.csv"))).values("h").length);
    }

    @Test
    void thePointIsStatedOnlyWhereTheHeaderShowsIt() {
        assertEquals("imu", read(INERTIAL).facts().get(Names.TRAJECTORY_AT));
        String moved = INERTIAL.replace("SD Scaling", "IMU->Secondary Sensor Lever Arms:\n x=0.100, y=-0.200, z=1.500 m"
                + "\nSD Scaling");
        assertEquals("antenna", read(moved).facts().get(Names.TRAJECTORY_AT));
        assertFalse(read(moved.replace("z=1.500 m\n", "z=0.200 m\n")).facts().containsKey(Names.TRAJECTORY_AT));
        heard.assertSaid("0.300 m from the IMU");
        String alone = INERTIAL.replace("GNSS/INS Epochs(Smoothed TC", "GNSS Epochs(GNSS");
        assertEquals("antenna", read(alone).facts().get(Names.TRAJECTORY_AT));
        assertEquals("marker", read(alone.replace("Datum:", "Remote: Antenna height 2.000 m, to L1PC\nDatum:")).facts()
                .get(Names.TRAJECTORY_AT));
        heard.assertNoWarnings();
    }

    /** PROJ 9.1 gives the height of 45° N, 100° W and 100 m in NAD83(2011) as 99.172 m in ITRF2014, at 2010.0. */
    @Test
    void heightsAreBroughtToTheItrfOrAreInDoubt() {
        String rows = timed("Week GPSTime Undulation", "(weeks) (sec) (m)", "2417 5 -20").replace(" 7.0", " -100.0");
        assertFirst(read("Datum: NAD83(2011)\n" + rows), 0.005, "h geoid_height", 99.172, 99.172 - 120);
        for (String centred : List.of("ETRS89", "ETRF2000", "GDA2020", "ITRF2020", "WGS84")) {
            Table table = read("Datum: " + centred + "\n" + rows);
            assertFirst(table, 0, "h", 100);
            assertFalse(table.has("caveat"));
        }
        heard.assertNoWarnings();
        assertEquals(List.of("datum"), read("Datum: Mine grid\n" + rows).text("caveat").toList());
        Heard.assertRefused(() -> read("Datum: NAD27\n" + rows), "NAD27", "WGS84");
    }

    @Test
    void sigmasOfAnUnknownScaleStateNoAccuracy() {
        Table table = read(INERTIAL.replace("Position: 2.0000", "Position: 95% confidence"));
        assertFalse(table.has("sigma_up"));
        assertFirst(table, 1e-9, "sigma_up_scaled sigma_heading", 0.04, 0.01);
    }

    @Test
    void aTimeThatIsInDoubtIsRefused() {
        // The 5th of September is a Saturday, and the second is on a Tuesday.
        String text = timed("Week GPSTime Date", "(weeks) (sec) (DMY)", "2417 200000 05/09/2026");
        Heard.assertRefused(() -> read(text), "not the weekday", "--column day=");
        assertFirst(read(text, Tables.columns("day=Date")), 0, "time", GpsTime.ofWeek(2417, 200_000).seconds());
        String old = timed("Week GPSTime", "(weeks) (sec)", "369 5");
        Heard.assertRefused(() -> read(old), "week 369 is in 1987", "--week");
        assertFirst(read(old, ReadOptions.NONE.withWeek(369)), 0, "time", GpsTime.ofWeek(369, 5).seconds());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Week GPSTime              | (weeks) (sec)     | 2417 604799.5           | 2418 0.5
            Week GPSTime              | week (sec)        | 2417 604799.5           | 2417 604800.5
            Week UTCTime              | (weeks) (sec)     | 2417 604781.5           | 2418 604782.5
            CorrTime Date             | (sec) (MDY)       | 604799.5 5/09/2026      | 0.5 5/10/2026
            CorrTime Date             | (sec) (MDY)       | 604799.5 5/09/2026      | 0.5 5/03/2026
            GPSTime Date              | (sec) (DMY)       | 86399.5 09.05.26        | 0.5 10.05.26
            GPSTime UTCDate           | (HMS) (YMD)       | 23:59:59.5 2026/05/09   | 0:00:00.5 2026/05/09
            UTCDate UTCTime           | (YMD) (HMS)       | 2026 05 09 23 59 41.5   | 2026 05 09 23 59 42.5
            UTCDate UTCTime           | (YMD) (HMS)       | 20260509 235941.5       | 20260509 235942.5
            UTCDate UT UT UTCTim      | (MDY) ho mi (sec) | 05/09/2026 23 59 41.5   | 05/09/2026 23 59 42.5
            UTCTime                   | (sec)             | 1778371181.5            | 1778371182.5
            GPSTime                   | (sec)             | 1462406399.5            | 1462406400.5
            GPSTime GPSTime Week      | (HMS) (sec) (wk)  | 23:59:59 604799.5 2417  | 0:00:00 0.5 2418
            """)
    void everyFormOfTimeGivesTheSameMoments(String names, String units, String first, String second) {
        assertArrayEquals(new double[] {GpsTime.ofWeek(2418, -0.5).seconds(), GpsTime.ofWeek(2418, 0.5).seconds()},
                read(timed(names, units, first, second)).values("time"), 1e-6);
        heard.assertNoWarnings();
    }

    @Test
    void aFileWithoutItsWeekOrDateSaysSo() {
        ReadOptions saturday = ReadOptions.NONE.withDate(LocalDate.of(2026, 5, 9));
        for (String text : List.of(timed("GPSTime", "(sec)", "604799", "0"),
                timed("GPSTime", "(sec)", "86399", "86400"),
                timed("GPSTime", "(HMS)", "23:59:59", "00:00:00"), timed("UTCTime", "(sec)", "604781", "604782"))) {
            assertTrue(read(text).facts().containsKey(Names.UNDATED));
            assertFalse(read(text).has("time"));
            assertEquals(GpsTime.ofWeek(2418, 0).seconds(), read(text, saturday).values("time")[1]);
        }
        assertEquals(GpsTime.ofWeek(2417, 5).seconds(),
                read(timed("Week GPSTime", "(weeks) (sec)", "369 5"), saturday).values("time")[0]);
        heard.assertNoWarnings();
        Heard.assertRefused(() -> read(timed("LocalTime", "(HMS)", "12:00:00")), "no column of GPS time or UTC");
    }

    @Test
    void aStaleUtcOffsetIsUndoneAndReported() {
        assertEquals(GpsTime.ofWeek(2417, 1017).seconds(), read("UTC Offset:  17 s\n"
                + timed("Week UTCTime", "(weeks) (sec)", "2417 1000")).values("time")[0]);
        heard.assertSaid("17 s behind", "18 s was right");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (D M S) | 33 30 36.0 S | 70 06 18.0 W
            (D M S) | S 33 30 36.0 | W 70 06 18.0
            (D M S) | S33 30 36.0  | 70 06 18.0W
            (D-M-S) | -33-30-36.0  | -70:06:18.0
            (DMS)   | 33°30'36.0"S | -70°06'18.0"
            (+/-D M) | -33 30.6    | -70 06.3
            (deg)   | 33.51 S      | 70.105W
            (rad)   | -0.5848598323433 | -1.2235630721106
            """)
    void everyFormOfAngleGivesTheSamePlace(String unit, String lat, String lon) {
        for (String gap : List.of(" ", ",", ";", "\t")) {
            assertFirst(read(String.join(gap, "Week", "GPSTime", "Latitude", "Longitude", "H-Ell\n")
                    + String.join(gap, "(weeks)", "(sec)", unit, unit, "(m)\n")
                    + String.join(gap, "2417", "5", lat, lon, "9\n")), 1e-9, "lat lon h", -33.51, -70.105, 9);
        }
    }

    @Test
    void earthFixedColumnsGiveThePositionAndVelocity() {
        assertFirst(read("""
                Program:     GrafNav Version 8.70
                Column/Variable Contents, Units and Description:
                  01: Week         Weeks                          GPS week
                  02: GPSTime      Seconds of the Week            Time of epoch
                  03: X-ECEF       Metres                         X
                  04: Y-ECEF       Metres                         Y
                  05: Z-ECEF       Metres                         Z
                  06: Q                                           Quality
                  07: VX-ECEF      Kilometers per Hour            X
                  08: VY-ECEF      Feet per Second                Y
                  09: VZ-ECEF      Metres per Second              Z
                2417 5.00 0.000 6378237.000 0.000 1 36.0 10.0 3.0
                """), 1e-8, "lat lon h v_east v_north v_up", 0, 90, 100, -10, 3, 3.048);
        heard.assertNoWarnings();
    }

    @Test
    void aHeightAboveTheGeoidIsNeverTakenForTheOther() {
        String text = timed("Week GPSTime h", "(weeks) (sec) (ft)", "2417 5 1000").replace("H-Ell", "H-MSL");
        assertFalse(read(text).has("h"));
        heard.assertSaid("no ellipsoidal height");
        assertFirst(read(text, Tables.columns("h=h")), 0, "h h_ortho", 304.8, 100);
        assertFirst(read(text.replace(" h ", " Undulation ")), 0, "h h_ortho", 404.8, 100);
        Heard.assertRefused(() -> read(text, Tables.columns("h=H-MSL")), "above the geoid for one above the ellipsoid");
        assertTrue(read(text, Tables.columns("h=H-MSL:m")).has("h"));
    }

    @Test
    void columnsCanBeNamedAndUnitsOverruled() {
        String text = timed("Week GPSTime Sensor", "(weeks) (sec) (fathom)", "2417 5 3");
        assertFirst(read(text, Tables.columns("h=sensor:ft")), 0, "h h_in_file", 0.9144, 100);
        Heard.assertRefused(() -> read(text, Tables.columns("h=Sensor")), "fathom", "--column h=Sensor:UNIT");
        Heard.assertRefused(() -> read(text, Tables.columns("h=Sensr")), "no column 'Sensr'");
    }

    @Test
    void damageIsCountedOrRefused() {
        String text = timed("Week GPSTime", "(weeks) (sec)", "2417 1", "2417 2", "2417 3", "2417 4", "2417 5");
        for (int cut = 2; cut < 22; cut++) {
            assertEquals(4, read(text.substring(0, text.length() - cut)).size());
        }
        assertEquals(4, read(text.replace("3 45.0 7.0", "3 0.0 0.0")).size());
        heard.assertSaid("1 epoch with no valid position");
        assertEquals(5, read(text + "\nProcessing Summary Information\n  Epochs processed: 5\n").size());
        Heard.assertRefused(() -> read(text.replace("3 45.0", "3")), "line 5", "4 fields");
        Heard.assertRefused(() -> read(INERTIAL.replace(" 2 1000.00", "")), "line 18");
        Heard.assertRefused(() -> read(text + text), "line 8", "text among the rows");
        Heard.assertRefused(() -> read("Program: GrafNav Version 9\n2417 1 45.0 7.0\n"), "does not name its columns");
    }

    @Test
    void mutationsNeitherCrashNorHang() throws IOException {
        Mutations.assertSurvives(INERTIAL.getBytes(StandardCharsets.UTF_8), folder.resolve("export.txt"),
                ReadOptions.NONE.withReader("waypoint"), 300, _ -> { });
    }
}
