package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.io.tests.NovatelLog.WEEK;
import static org.plumbline.io.tests.NovatelLog.inspva;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** Positions and IMU samples in logs that are built from the layouts. */
class NovatelPositionsTest {
    @TempDir
    Path folder;
    private final Heard heard = new Heard();
    private final NovatelLog log = new NovatelLog();

    private Table table(String part) {
        return Tables.read(log.in(folder), ReadOptions.NONE.withPart(part), heard);
    }

    private static void assertRows(Table table, String names, double... values) {
        for (int row = 0; row < table.size(); row++) {
            int at = row;
            assertArrayEquals(values, Stream.of(names.split(" ")).mapToDouble(name -> table.numbers(name).get(at))
                    .toArray(), 1e-6);
        }
    }

    private static void assertSeconds(Table table, double... seconds) {
        assertArrayEquals(seconds, DoubleStream.of(table.values("time"))
                .map(time -> time - GpsTime.ofWeek(WEEK, 0).seconds()).toArray(), 1e-6);
    }

    @Test
    void inspvaOfEveryFormIsOneSeriesFromAlignmentOn() {
        String body = ",51.25,-114.5,983.0,1.0,2.0,3.0,4.0,5.0,6.0,";
        log.addShort(508, 1, inspva(1, 0)).addShort(508, 2, inspva(2, 1)).addShort(508, 3, inspva(3, 7))
                .addShort(508, 3.1, inspva(3.1, 3)).add(507, 3, inspva(3, 7)).add(507, 4, inspva(4.0004, 3))
                .line("INSPVAA", 5, "2100,5.0" + body + "INS_SOLUTION_GOOD")
                .line("%INSPVASA,2100,6.000;2100,6.0" + body + "INS_SOLUTION_FREE")
                .line("%INSPVASA,2100,7.000;2100,7.0" + body + "WAITING_AZIMUTH")
                .add(174, 3, 2.5f, 1.75f, 1f, 1f, 1f, 5f, 0).add(174, 6, 9999f, 9999f, 1f, 1f, 1f, 5f, 0);
        Table table = table("");
        assertSeconds(table, 3, 3.1, 4.0004, 5, 6);
        assertRows(table, "lat lon h v_north v_east v_up roll pitch heading", 51.25, -114.5, 983, 1, 2, 3, 4, 5, 6);
        assertArrayEquals(new double[] {7, 3, 3, 3, 6}, table.values("ins_status"));
        assertArrayEquals(new double[] {1.75, 1.75, 1.75, Double.NaN, Double.NaN}, table.values("pdop"));
        assertEquals(List.of("coupled", "imu"), Stream.of(Names.COUPLING, Names.TRAJECTORY_AT).map(table.facts()::get)
                .toList());
        heard.assertSaid("3 epochs with no valid position");
        heard.assertSaid("without GNSS in 1 record");
        assertEquals(List.of("", "", "", "", "inertial"), Samples.cells(table, "solution"));
    }

    @Test
    void aForeignDatumHoldsForTheLogsThatNameNone() {
        log.bestpos(1, 0, 16, 61).addShort(508, 2, inspva(2, 3)).bestpos(3, 0, 16, 63).addShort(508, 4, inspva(4, 3))
                .bestpos(5, 0, 16, 61).addShort(508, 6, inspva(6, 3));
        assertSeconds(table("inspva"), 2, 6);
        heard.assertSaid("2 positions in a datum other than WGS84");
    }

    @Test
    void inspvaxHasItsUndulationAddedAndItsSigmasInOrder() {
        log.add(1465, 1, 3, 56, 51.25, -114.5, 1000.0, -17f, new double[] {1, 2, 3, 4, 5, 6}, 0.1f, 0.2f, 0.3f, 0.4f,
                0.5f, 0.6f, 0.7f, 0.8f, 0.9f, 0, (short) 0)
                .line("INSPVAXA", 2, "INS_SOLUTION_FREE,INS_PSRSP,51.25,-114.5,1000.0,-17.0,1,2,3,4,5,6,0.1,0.2,0.3,"
                        + "0.4,0.5,0.6,0.7,0.8,0.9,00000000,12");
        Table table = table("inspvax");
        assertRows(table, "h geoid_height v_north v_east v_up roll pitch heading", 983, -17, 1, 2, 3, 4, 5, 6);
        assertRows(table, "sigma_north sigma_east sigma_up sigma_roll sigma_pitch sigma_heading", 0.1, 0.2, 0.3, 0.7,
                0.8, 0.9);
        assertEquals(List.of("fixed", "inertial"), Samples.cells(table, "solution"));
    }

    @Test
    void bestposKeepsOnlyWhatWasMeasuredInWgs84() {
        String rest = ",51.25,-114.5,1000.0,-17.0,WGS84,0.5,0.25,1.5,\"A,B\",0.0,0.0,14,12,0,0,0,06,0,03";
        log.bestpos(1, 1, 16, 61).bestpos(2, 0, 0, 61).bestpos(3, 0, 1, 61).bestpos(4, 0, 2, 61).bestpos(5, 0, 19, 61)
                .bestpos(6, 0, 16, 63).bestpos(7, 0, 16, 61).bestpos(8, 0, 34, 61).bestpos(9, 0, 56, 61)
                .line("BESTPOSA", 10, "SOL_COMPUTED,PPP" + rest).line("BESTPOSA", 11, "COLD_START,SINGLE" + rest)
                .line("BESTPOSA", 12, "SOL_COMPUTED,SINGLE" + rest.replace("WGS84", "NAD83"))
                .line("BESTGNSSPOSA", 13, "SOL_COMPUTED,NARROW_INT" + rest);
        Table table = table("bestpos");
        assertSeconds(table, 7, 8, 10);
        assertRows(table, "lat lon h sigma_north sigma_east sigma_up satellites", 51.25, -114.5, 983, 0.5, 0.25, 1.5,
                12);
        assertEquals(List.of("single", "float", "ppp"), Samples.cells(table, "solution"));
        assertEquals("gnss-only", table.facts().get(Names.COUPLING));
        heard.assertSaid("2 positions in a datum other than WGS84");
        heard.assertSaid("2 positions", "FIX command");
        assertSeconds(table("bestpos-ins"), 9);
        assertEquals("coupled", table("bestpos-ins").facts().get(Names.COUPLING));
        assertSeconds(table("bestgnsspos"), 13);
    }

    @Test
    void bestxyzIsTurnedToTheLocalFrame() {
        // 500 m above the equator at 90 degrees east, where east is -x, north is z and up is y.
        for (float latency : new float[] {0, 0.15f}) {
            log.add(241, 1 + latency, 0, 16, 0.0, 6_378_637.0, 0.0, 1f, 1f, 1f, 0, 8, 1.0, 2.0, 3.0, 1f, 1f, 1f, 0,
                    latency, 0f, 0f, (byte) 14, (byte) 12, new byte[6]);
        }
        Table table = table("bestxyz");
        assertRows(table, "lat lon h satellites", 0, 90, 500, 12);
        assertRows(table.where(row -> row == 0), "v_east v_north v_up", -1, 3, 2);
        assertEquals(Double.NaN, table.numbers("v_up").get(1));
    }

    @Test
    void imuSamplesAreInTheOrderXyzWithTheirOwnTimes() {
        byte[] counts = NovatelLog.pack(0x77, 3, -2, 1, 6, -5, 4);
        log.add(268, 604_799.98, WEEK, 604_799.9801, counts).addShort(325, 604_799.99, WEEK, 604_799.9901, counts)
                .addShort(1462, 604_799.99, (byte) 0, (byte) 41, (short) WEEK, 604_799.9901, counts)
                .header(WEEK + 1, 0, 180).add(1461, 0, (byte) 0, (byte) 41, (short) WEEK, 604_799.9999, counts)
                .line("%RAWIMUSXA,2101,0.010;04,41,2101,0.010100,0ba4fe00,3,-2,1,6,-5,4")
                .line("RAWIMUA", 0.02, "2101,0.020100,f0000077,3,-2,1,6,-5,4");
        Table table = table("");
        assertSeconds(table, 604_799.9801, 604_799.9901, 604_799.9999, 604_800.0101, 604_800.0201);
        assertRows(table, "velocity_x velocity_y velocity_z angle_x angle_y angle_z", 1, 2, 3, 4, 5, 6);
    }

    @Test
    void anUnknownTimeIsNoTime() {
        log.header(0, 0, 180).bestpos(1, 0, 16, 61).addShort(508, 1, inspva(1, 3)).header(WEEK, 0, 20)
                .bestpos(2, 0, 16, 61).header(WEEK, 0, 60).bestpos(3, 0, 16, 61)
                .line("#PSRDOPA,COM1,0,50.0,UNKNOWN,2100,4.0,02000020,5103,16248;2.0,1.5,1,1,1,5.0,0")
                .header(WEEK, 0, 100).bestpos(5, 0, 16, 61);
        assertSeconds(table(""), 5);
        heard.assertSaid("5 records", "did not know the time");
    }

    @Test
    void aWeekThatHasRolledOverIsBroughtToTheDate() {
        log.header(WEEK - 1024, 0, 180).bestpos(5, 0, 16, 61);
        assertSeconds(Tables.read(log.in(folder), ReadOptions.NONE.withDate(LocalDate.of(2020, 4, 5)), heard), 5);
        heard.assertSaid("1024 weeks are added");
        assertSeconds(Tables.read(log.in(folder), ReadOptions.NONE.withWeek(1800), heard), 5 - 1024.0 * GpsTime.WEEK);
        heard.assertNoWarnings();
        NovatelLog old = new NovatelLog().header(52, 0, 180).bestpos(5, 0, 16, 61);
        Heard.assertRefused(() -> old.read(folder, heard), "GPS week 52 is in 1981", "--week");
        assertSeconds(Tables.read(old.in(folder), ReadOptions.NONE.withWeek(WEEK), heard), 5);
    }
}
