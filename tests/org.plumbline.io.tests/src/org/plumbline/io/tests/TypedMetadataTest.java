package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** The two files of metadata, as field crews type them. */
class TypedMetadataTest {
    private static final List<String> FLIGHT =
            List.of("14:10:00 11003.22", "16:58:19 11000.77", "CN91101 14:33:24 14:54:07");
    private static final List<String> SURVEY =
            List.of("980110.388", "0.80 0.00 0.10", "3.20 0.10 -0.41", "0.25 0.09 -1.52", "f01 f02 f03");

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    /** The file with one line, counted from 1, typed in another way. A backslash breaks it in two. */
    private Table read(String name, List<String> clean, int line, String typed, ReadOptions options) {
        List<String> lines = new ArrayList<>(clean);
        lines.set(line - 1, typed.replace('\\', '\n'));
        return Tables.read(Samples.write(folder, name, String.join("\n", lines) + "\n"), options, heard);
    }

    private Table flight(int line, String typed) {
        return read("meta_f01.txt", FLIGHT, line, typed, ReadOptions.NONE);
    }

    private Table survey(int line, String typed) {
        return read("NE26-1_meta.txt", SURVEY, line, typed, ReadOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"14:10 11003.22", "2:10:00 PM 11003.22", "2:10 p.m.;11003,22", "14:10:00Z 11003.22",
        "14:10:00 UTC, 11003.22", "14.10.00;11003,22", "14h10 11003.22", "14h10m00s 11003.22", "14:10:00,0;11003,22",
        "14:10:00,11003.22", "14:10:00,\"11,003.22\"", "14:10:00;11.003,22", "14:10:00 11\u00a0003,22",
        "14:10:00 11'003.22", "14:10:00 1.100322D4", "14:10:00 11003.22 mGal", "14:10:00 11003.22mGal # windy",
        ";14:10:00;11003.22;on the apron", "Pre-flight: 14:10:00 11003.22", "14:10:00\u00a011003.22",
        "1899-12-30 14:10:00,11003.22", "Flight 1, 7 May 2026\\Time,Reading\\14:10:00,11003.22"})
    void aStillReading(String typed) {
        Table log = flight(1, typed);
        assertArrayEquals(new double[] {51_000, 11_003.22},
                new double[] {log.values("start")[0], log.values("still_reading")[0]});
        assertEquals(Map.of(), log.facts());
        heard.assertNoWarnings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"CN91101, 14:33:24, 14:54:07", "CN91101,14:33:24,14:54:07", "CN91101 14:33:24-14:54:07",
        "CN91101: 14:33:24 to 14:54:07", "CN91101 14:33:24 \u2013 14:54:07", "CN91101 2:33:24 pm 2:54:07 pm",
        "CN91101;14.33.24;14.54.07", "CN91101 14:33:24 14:54:07 bumpy after 14:50", "14:33:24\t14:54:07\tCN91101",
        "CN91101,2026-05-07T14:33:24Z,2026-05-07T14:54:07Z", "Line;Start;End\\CN91101;14:33:24;14:54:07"})
    void aLine(String typed) {
        Table log = flight(3, typed);
        assertEquals(List.of("", "", "CN91101"), log.text("line").toList());
        assertArrayEquals(new double[] {52_404, 53_647}, new double[] {log.values("start")[2], log.values("end")[2]});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"2026-05-07|2026-05-07", "2026/5/7|2026-05-07", "7.5.2026|2026-05-07",
        "7 May 2026|2026-05-07", "07-MAY-2026|2026-05-07", "May 7, 2026|2026-05-07", "5/27/2026|2026-05-27",
        "07/05/2026|2026-05-07 or 2026-07-05"})
    void aDateBeforeTheFirstTime(String typed, String date) {
        Table log = flight(1, typed + " 14:10:00 11003.22");
        assertEquals(Map.of("date", date), log.facts());
        assertEquals(51_000, log.values("start")[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"2|16:58:19 11000.77 0.05", "2|16:58:19 11O00.77", "2|16:58:19 CDT 11000.77",
        "2|16:58:19+02:00 11000.77", "2|16:58:19 110007.7 um/s2", "2|165819 11000.77", "1|141000 11003.22",
        "1|CN91101 14:33:24", "3|CN91101 14:33:24 145407", "3|CN91101 14:33:24 14:54:07 local",
        "3|CN91101 14:33:24 14:54:07 CDT", "3|CN91101 14:33:24 14:54:07 +02:00", "3|CN91101 14:33:24 14:54:67",
        "3|CN91101 14:33:24 14:54:07 15:01:00", "3|CN91101 14:33:24 14:54:0", "3|CN91101 14:33:24 14:54;07"})
    void whatCouldBeMisreadInAFlightsMetadataIsRefused(int line, String typed) {
        assertRefused(() -> flight(line, typed), "line " + line, "neither a still reading nor a line", "UTC");
    }

    @Test
    void aHeadingWithLocalTimeIsRefusedAndOneWithGpsTimeWarnedOf() {
        assertRefused(() -> flight(3, "Line,Start (local),End (local)\\" + FLIGHT.get(2)), "line 3", "local time");
        flight(3, "Line,Start (GPS),End (GPS)\\" + FLIGHT.get(2));
        heard.assertSaid("line 3", "read as UTC");
    }

    @Test
    void aReadingThatMayBeInThousandsNeedsTheOption() {
        assertRefused(() -> flight(1, "14:10:00 11,003"), "line 1", "--decimal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"1|980,110.388", "1|980.110,388", "1|980 110,388", "1|9.80110388D+05",
        "1|Tie: 980110.388 mGal", "1|Tie 1 = 980110.388", "1|980110.388mGal  # hangar 2", "1|Gravity [mGal];980110,388",
        "1|2026 Nebraska survey\\Block 4\\980110.388", "2|CG 0.80 0.00 0.10", "2|Lever arms (m)\\X Y Z\\.8 0 .1",
        "3|3,20, 0,10, -0,41", "3|IMU: x=3.20, y=0.10, z=-0.41", "3|3.20 m 0.10 m \u22120.41 m",
        "3|+3.2 +0.1 \u20130.41",
        "4|0.25 0.09 -1.52 (L1 antenna)", "4|GPS antenna;0,25;0,09;-1,52", "4|Antenna\\0.25 0.09 -1.52",
        "5|Flights: f01, f02 and f03", "5|Flights\\f01;f02;f03", "5|f01-f03", "5|f01 to f03 (all)", "5|f01 f02\\f03",
        "5|f01 f02 f03 # not f04", "5|f01 f02, f03"})
    void aTieWithItsArmsAndFlights(int line, String typed) {
        Table log = survey(line, typed);
        assertEquals(List.of("f01", "f02", "f03"), log.text("flight").toList());
        assertArrayEquals(new double[] {980_110.388, 0.8, 0, 0.1, 3.2, 0.1, -0.41, 0.25, 0.09, -1.52},
                log.names().subList(1, 11).stream().mapToDouble(name -> log.values(name)[2]).toArray());
        heard.assertNoWarnings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"980110.838 -0.3 1.5", "980110,838;0,3;1,5", "Tie: 980110.838, -3000, 1.5  # A-10",
        "Ground gravity: 980110.838 mGal\\Gradient: -0.3 mGal/m\\Sensor height: 1.5 m",
        "980110.838\\Height (m) = 1,5\\Vertical gradient (uGal/cm) = -3,0",
        "980110.838\\dg/dh,300\\Height of the meter above the tarmac,1.50"})
    void aTieOnTheGroundIsCarriedUpToTheSensor(String typed) {
        Table log = survey(1, typed);
        assertEquals(980_110.388, log.values("tie")[0], 1e-9);
        assertEquals(0.8, log.values("cg_x")[0]);
        heard.assertNoWarnings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"980110.838 1.5 -0.3|sensor's height", "980110.838 -0.3 150|in metres",
        "980110.838 -0.09 1.5|mGal/m", "980110.838\\Gradient: -0.3|needs both", "980110.838\\Height: 1.5|needs both",
        "980110.838\\Gradient: -0.3\\Sensor height: 5 ft|metric", "Gradient: -0.3\\980110.838|under its tie",
        "980110.838 mGal, gradient -0.3, height 1.5|under its tie"})
    void aTieOnTheGroundThatCouldBeMisreadIsRefused(String typed, String words) {
        assertRefused(() -> survey(1, typed), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"Flight 1 Flight 2|Flight 1/Flight 2", "Vol été; Vol 2|Vol été/Vol 2",
        "\"north 1\" \"north 2\"|north 1/north 2", "1 2 3|1/2/3", "2026-05-07 2026-05-08|2026-05-07/2026-05-08",
        "07.05.2026|07.05.2026", "20260507|20260507", "north south,,|north/south"})
    void flightsHaveAnyNames(String typed, String names) {
        assertEquals(List.of(names.split("/")), survey(5, typed).text("flight").toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"980,123", "980.123"})
    void onlyOneReadingOfATieIsGravityOnEarth(String typed) {
        assertEquals(980_123, survey(1, typed).values("tie")[0]);
        heard.assertSaid("line 1", "980123 mGal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"3|Antenna 0.25 0.09 -1.52|order", "3|3.20 0.10 -0.41 ft|metres",
        "2|Arms (cm)\\80 0 10|metres", "4|0.25 0.09 1.52 (z up)|Z down", "3|3,20,0,10,-0,41|three numbers",
        "3|3.20 O.10 -0.41|three numbers", "3|3,20 0,10|three numbers", "3|y=0.10 x=3.20 z=-0.41|three numbers",
        "1|980110.388 0.02|not a tie", "5|979000.125|list of flights", "5|0.1 0.2 0.3|list of flights"})
    void whatCouldBeMisreadInASurveysMetadataIsRefused(int line, String typed, String cure) {
        assertRefused(() -> survey(line, typed), "line " + line, cure);
    }
}
