package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;
import org.plumbline.tests.support.Tables;

class PrideTest {
    private static final String TEXT = """
            rov1                                                        STATION
            Kinematic   10.000000 10.000000 10.000000                   POS MODE/PRIORI (meter)
                    0.0000        0.0000        0.0000                  SITE ANTENNA E/N/H (meter)
            Sod                                                         SECOND OF DAY
            X                                                           X COORDINATE (meter)
                                                                        END OF HEADER
            * Mjd       Sod               X             Y             Z
            61169  86399.00          0.0000 -6378237.0000        0.0000  0.0 270.0 100.0  11 11 00 00 00 00 00   1.34
            61169  86399.50 *        0.0000 -6378237.0000        0.0000  0.0 270.0 100.0   3 03 00 00 00 00 00 ******
            61170      0.00          0.0000 -6378238.0000        0.0000  0.0 270.0 101.0  12 12 00 00 00 00 00   1.30
            """;

    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    @Test
    void aRealFlight() {
        Table table = Tables.read(Checkout.shared("gnss/exports/kin_2008279_rov1"), ReadOptions.NONE, heard);
        heard.assertSaid("61 epochs with no valid position");
        assertEquals(25_346 - 61, table.size());
        assertEquals(GpsTime.fromGpsCalendar(LocalDate.of(2008, 10, 5), 28_995).seconds(),
                table.values("time")[table.size() - 1]);
        DoubleSummaryStatistics heights = Arrays.stream(table.values("h")).summaryStatistics();
        assertEquals(112, heights.getMin(), 0.5);
        assertEquals(1827, heights.getMax(), 0.5);
        double[] time = table.values("time");
        IntFunction<Vector> at = row -> LocalFrame.at(table.numbers("lat").get(row), table.numbers("lon").get(row))
                .position(table.numbers("h").get(row));
        assertEquals(48.8, IntStream.range(1, time.length).mapToDouble(row -> at.apply(row).minus(at.apply(row - 1))
                .norm() / (time[row] - time[row - 1])).sorted().toArray()[time.length / 2], 0.05);
    }

    @Test
    void theFirstRealRowCountsOnceItsStarIsGone() throws IOException {
        List<String> head = Files.readAllLines(Checkout.shared("gnss/exports/kin_2008279_rov1")).subList(0, 4);
        Table table = Tables.read(Samples.write(folder, "kin", String.join("\n", head).replace('*', ' ') + "\n"));
        assertEquals(GpsTime.fromGpsCalendar(LocalDate.of(2008, 10, 5), 13_842.5).seconds(), table.values("time")[0]);
        assertEquals(0, LocalFrame.at(table.values("lat")[0], table.values("lon")[0]).position(table.values("h")[0])
                .minus(new Vector(-2_044_605.478, 5_080_791.960, 3_259_712.505)).norm(), 1e-6);
    }

    @Test
    void theLongRowsOfVersionThree() throws IOException {
        Table table = Tables.read(Samples.write(folder, "kin_2026129_rov1", TEXT), ReadOptions.NONE, heard);
        heard.assertSaid("1 epoch with no valid position");
        assertArrayEquals(new double[] {GpsTime.ofWeek(2418, 0).seconds(), 0, -90, 101, 12, 1.3},
                table.names().stream().limit(6).mapToDouble(name -> table.values(name)[1]).toArray(), 1e-6);
        assertEquals(List.of("ppp", "ppp"), table.text("solution").toList());
        Mutations.assertSurvives(TEXT.getBytes(StandardCharsets.UTF_8), folder.resolve("kin"),
                ReadOptions.NONE.withReader("pride-kin"), 100, _ -> { });
    }
}
