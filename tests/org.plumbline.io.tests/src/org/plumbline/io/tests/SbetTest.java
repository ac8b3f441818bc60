package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class SbetTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    @Test
    void aRealFileGivesTrueVelocityAndHeading() {
        Table table = Tables.read(Checkout.shared("gnss/sbet/sbet.out"), ReadOptions.NONE.withWeek(1700), new Heard());
        assertEquals(200, table.size());
        assertEquals(GpsTime.ofWeek(1700, 400_825.001313).seconds(), table.numbers("time").get(0), 1e-6);
        assertEquals(37.764754321, table.numbers("lat").get(0), 1e-9);
        assertEquals(GpsTime.ofWeek(1700, 400_825.996532).seconds(), table.numbers("time").get(199), 1e-6);
        assertEquals(-119.023823604, table.numbers("lon").get(0), 1e-9);
        assertEquals(6991.6471, table.numbers("h").get(0), 1e-4);
        assertEquals(-102.6314, table.numbers("v_north").get(0), 1e-4);
        assertEquals(40.6590, table.numbers("v_east").get(0), 1e-4);
        assertEquals(165.00887 - 1.02172, table.numbers("heading").get(0), 1e-4);
    }

    @Test
    void aRealFileOfTwoRecordsIsRecognised() {
        Table table = Tables.read(Checkout.shared("gnss/sbet/2-points.sbet"), ReadOptions.NONE.withWeek(1700), heard);
        assertEquals(2, table.size());
        assertEquals(GpsTime.ofWeek(1700, 151_631.002836).seconds(), table.numbers("time").get(0), 1e-6);
        assertEquals(32.545216592, table.numbers("lat").get(0), 1e-9);
        assertEquals(-116.978179903, table.numbers("lon").get(0), 1e-9);
        assertEquals(107.7153, table.numbers("h").get(0), 1e-4);
    }

    /** Four records over the end of a week, in a frame that has wandered by a quarter turn. */
    private static byte[] records() {
        ByteBuffer bytes = ByteBuffer.allocate(4 * 136).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < 4; row++) {
            bytes.asDoubleBuffer().put(17 * row, new double[] {(604_798 + row) % 604_800, Math.PI / 4, -Math.PI / 2,
                1000 + row, 3, 4, 5, 0, 0, 0, Math.PI / 2});
        }
        return bytes.array();
    }

    private Table read(byte[] bytes, ReadOptions options) {
        return Tables.read(Samples.write(folder, "sbet.out", bytes), options, heard);
    }

    @Test
    void theWanderAngleAndTheEndOfTheWeekAreUndone() {
        Table table = read(Samples.gzip(records()), ReadOptions.NONE.withDate(LocalDate.of(2026, 5, 9)));
        heard.assertNoWarnings();
        assertEquals(GpsTime.ofWeek(2418, 1).seconds(), table.values("time")[3]);
        assertArrayEquals(new double[] {45, -90, 1000, -3, -4, 5, 0, 0, 270},
                table.names().stream().skip(1).mapToDouble(name -> table.values(name)[0]).toArray(), 1e-9);
        assertEquals(45, read(records(), Tables.columns("lat=lat:rad")).values("lat")[0], 1e-9);
    }

    @Test
    void aMissingOrWrongDateShows() {
        assertTrue(read(records(), ReadOptions.NONE).facts().containsKey("undated"));
        read(records(), ReadOptions.NONE.withDate(LocalDate.of(2026, 5, 7)));
        heard.assertSaid("is not on 2026-05-07", "2026-05-09");
    }

    @Test
    void zerosAreNoPosition() {
        assertEquals(4, read(Arrays.copyOf(records(), 6 * 136), ReadOptions.NONE).size());
        heard.assertSaid("2 records of zeros");
    }

    @Test
    void aFileCutAtAnyByteReadsItsWholeRecords() {
        for (int length = 136; length < 4 * 136; length++) {
            assertArrayEquals(Arrays.copyOf(new double[] {1000, 1001, 1002}, length / 136),
                    read(Arrays.copyOf(records(), length), ReadOptions.NONE).values("h"));
        }
        heard.assertSaid("cut off");
    }
}
