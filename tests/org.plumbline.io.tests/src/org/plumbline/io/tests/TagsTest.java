package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class TagsTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    private Path meter(String separator, int hertz, int... status) {
        return Samples.write(folder, "f01.dat", IntStream.range(0, status.length).mapToObj(row ->
                String.join(separator, Samples.tags(row, hertz, status[row])) + "\n").collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource({"',',1", "' ',1", "'',1", "',',20", "' ',20", "'',20"})
    void recordsPassMidnightInEveryLayout(String separator, int hertz) {
        Samples.write(folder, "f01.env", String.join(separator, Samples.env(0, "4.20")) + "\n");
        Table table = Tables.read(meter(separator, hertz, new int[3 * hertz]));
        assertEquals("2026-05-09T23:59:58Z", Samples.utc(table, 0));
        assertEquals("2026-05-10T00:00:00Z", Samples.utc(table, 2 * hertz));
        assertEquals(1.0 / hertz, table.values("time")[1] - table.values("time")[0], 1e-6);
        assertArrayEquals(new double[] {10801.77, 10801.76, -1_234_568.5, -1, 2, 3, 4, 5, 6, 7, 125, -250, 812.5,
            -100.7964896, 40.8697304, 210, 90}, table.names().subList(1, 18).stream()
                .mapToDouble(name -> table.values(name)[1]).toArray());
        assertArrayEquals(new double[] {0.9912, 0.0612, 0.35, -0.41, -0.31, -0.19, 0.05},
                Stream.of("calibration", "beam_factor", "vcc", "al", "ax", "ve", "ax2")
                        .mapToDouble(name -> table.constant(name).orElseThrow()).toArray());
    }

    @Test
    void statusBitsFollowTheSoftwareVersion() {
        Path file = meter(",", 1, 1, 2, 32, 128);
        Samples.write(folder, "f01.env", String.join(",", Samples.env(0, "4.20")) + "\n");
        assertArrayEquals(new double[] {1, 0, 0, 0}, Tables.read(file).values("on_line"));
        assertArrayEquals(new double[] {0, 0, 1, 0}, Tables.read(file).values("in_turn"));
        assertArrayEquals(new double[] {0, 1, 0, 1}, Tables.read(file).values("clamped"));
        Samples.write(folder, "f01.env", String.join(",", Samples.env(0, "4.10")) + "\n");
        assertArrayEquals(new double[4], Tables.read(file).values("clamped"));
        assertArrayEquals(new double[] {0, 0, 0, 1}, Tables.read(file).values("gps_synchronised"));
    }

    @Test
    void withoutAnEnvTheBitsTellTheVersion() {
        assertArrayEquals(new double[] {0, 1, 1, 0}, Tables.read(meter(",", 1, 1, 128, 2, 4)).values("clamped"));
        assertArrayEquals(new double[] {0, 1, 0}, Tables.read(meter(",", 1, 4, 128, 4)).values("clamped"));
        assertArrayEquals(new double[3], Tables.read(meter(",", 1, 132, 133, 132)).values("clamped"));
        String lateFix = IntStream.range(0, 5).mapToObj(minute -> String.join(",", Samples.tags(2, 1,
                minute == 0 ? 4 : 132)).replace("00:00:00", "00:0" + minute + ":00") + "\n")
                .collect(Collectors.joining());
        Table older = Tables.read(Samples.write(folder, "f01.dat", lateFix));
        assertArrayEquals(new double[5], older.values("clamped"));
        assertArrayEquals(new double[] {0, 1, 1, 1, 1}, older.values("gps_synchronised"));
    }

    @ParameterizedTest
    @EnumSource(names = {"TAGS", "TAGS_FIXED", "ENV"})
    void blanksMayStandForLeadingZeros(Samples sample) {
        Table plain = Tables.read(sample.in(folder));
        String padded = sample.text.replaceAll("([/:])0", "$1 ").replace("00:", " 0:");
        assertTrue(padded.contains("2026/ 5/10") && padded.contains(" 0: 0: 1.00"), padded);
        assertArrayEquals(plain.values("time"), Tables.read(Samples.write(folder, sample.file, padded)).values("time"));
    }

    @Test
    void aPaddedTimeKeepsItsBlanksInsideQuotes() {
        Path file = Samples.write(folder, "f01.dat", Samples.TAGS.text.replace("00:00:01.00", "\" 0: 0: 1.00\""));
        assertEquals("2026-05-10T00:00:01Z", Samples.utc(Tables.read(file), 3));
    }

    @Test
    void theSharedPaddedRecordsReadAsTheirTwin() {
        Table padded = Tables.read(Checkout.shared("../cases/tags/padded_22_fields.dat"));
        assertEquals("2003-06-29T00:00:00.550Z", Samples.utc(padded, 0));
        assertArrayEquals(Tables.read(Checkout.shared("../cases/tags/zero_padded_22_fields.dat")).values("time"),
                padded.values("time"));
    }

    @ParameterizedTest
    @CsvSource({"$ENV,','", "%ENV,','", "%ENV,''"})
    void anAirSeaRecordLacksTheLastField(String id, String ending) {
        Table whole = Tables.read(Samples.TAGS.in(folder));
        Samples.write(folder, "f01.env", Samples.ENV.text.replace("$ENV", id).replace(",0.9912", ending));
        Table shorter = Tables.read(Samples.write(folder, "f01.dat",
                Samples.TAGS.text.replaceAll("(?m),[ \\d]+$", ending)), ReadOptions.NONE, heard);
        heard.assertNoWarnings();
        assertEquals(whole.names().subList(0, whole.names().indexOf("status")), shorter.names());
        shorter.names().forEach(name -> assertArrayEquals(whole.values(name), shorter.values(name), name));
        assertEquals(0.0612, shorter.constant("beam_factor").orElseThrow());
        assertTrue(shorter.constant("calibration").isEmpty());
    }

    @Test
    void oneShortRecordAmongWholeOnesIsDamage() {
        Path file = Samples.write(folder, "f01.dat", Samples.TAGS.text.replaceFirst(", 36\n", "\n"));
        assertRefused(() -> Tables.read(file), "line 2", "21 fields");
    }

    @Test
    void anEnvOfTheRightTimeBeatsOneOfTheRightName() {
        Samples.write(folder, "f01.env", Samples.ENV.text.replace("2026/", "2025/").replace("0.9912", "0.5000"));
        Samples.write(folder, "evening.env", Samples.ENV.text);
        assertEquals(0.9912, Tables.read(Samples.TAGS.in(folder)).constant("calibration").orElseThrow());
    }

    @Test
    void aUnitThatIsGivenReplacesTheFormatsOwn() {
        Path file = Samples.TAGS.in(folder);
        assertEquals(0.125, Tables.read(file, "cross_acceleration=cross_acceleration:mGal")
                .values("cross_acceleration")[0]);
        assertRefused(() -> Tables.read(file, "h=speed"), "speed is in kn");
        assertRefused(() -> Tables.read(file, "h=sped"), "no column 'sped'");
    }

    @Test
    void positionsAreInGpsTimeAndPassTheEndOfTheWeek() {
        Path file = Samples.POSITIONS.in(folder);
        Table table = Tables.read(file);
        assertEquals(GpsTime.ofWeek(2418, 2).seconds(), table.values("time")[5]);
        assertArrayEquals(new double[] {40.869732680, -100.796488541, 411.5159, 435.8159, 1, 2, -0.3, 9, 1.71},
                table.names().stream().skip(1).mapToDouble(name -> table.values(name)[0]).toArray());
        assertEquals(435.8159 * 0.3048, Tables.read(file, "h=h_ortho:ft").values("h")[0], 1e-9);
    }

    @Test
    void aFlightLogHasStillReadingsAndLines() {
        Table log = Tables.read(Samples.FLIGHT.in(folder));
        assertEquals(List.of("", "", "7001.170", "CN91106"), log.text("line").toList());
        assertArrayEquals(new double[] {82_800, 5848, 84_139, 86_038}, log.values("start"));
        assertEquals(881, log.values("end")[3]);
        assertEquals(10_704.88, log.values("still_reading")[1]);
    }

    @Test
    void aSurveyLogHasSeveralTies() {
        Table log = Tables.read(Samples.SURVEY.in(folder));
        assertEquals(List.of("f01", "f02", "f03"), log.text("flight").toList());
        assertArrayEquals(new double[] {980_110.388, 980_110.388, 979_000.125}, log.values("tie"));
        assertArrayEquals(new double[] {-1.52, -1.52, -1.62}, log.values("antenna_z"));
        assertRefused(() -> Tables.read(Samples.write(folder, "a_meta.txt", Samples.SURVEY.text.replace("f03", "f01"))),
                "line 10", "earlier tie");
    }

    @Test
    void thePositionsAreTheAntennasFromGnssAlone() {
        assertEquals(Map.of("trajectory_at", "antenna", "processing", "post-processed", "coupling", "gnss-only"),
                Tables.read(Samples.POSITIONS.in(folder)).facts());
    }

    @Test
    void theSimulatedSurveysRead() {
        Table slow = Tables.read(Checkout.shared("simulated/tags-1hz/NE26-1/f02/f02.dat"));
        assertEquals(10_038, slow.size());
        assertEquals("2026-05-09T22:55:05Z", Samples.utc(slow, 0));
        assertEquals(10_049, Tables.read(Checkout.shared("simulated/tags-1hz/NE26-1/f02/TAGS.txt")).size());
        assertEquals(213_780, Tables.read(Checkout.shared("simulated/tags-20hz/AK26-1/f01/f01.dat.gz")).size());
    }
}
