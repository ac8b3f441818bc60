package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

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

class At1aTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    @Test
    void recordsAreInGpsTime() {
        Path file = Samples.AT1A.in(folder);
        Table table = Tables.read(file);
        assertEquals(GpsTime.ofWeek(1959, 219_697.025).seconds(), table.values("time")[0]);
        assertEquals(10_062.261051, table.values("raw_gravity")[1]);
        assertEquals(21_061, table.values("status")[0]);
        assertEquals(-84, Tables.read(file, "long_acceleration=lacc:Gal").values("long_acceleration")[0]);
    }

    @Test
    void theStatusTellsTheClampAndTheClock() {
        Table table = Tables.read(Samples.write(folder, "meter.csv", Samples.AT1A.text.replaceFirst("21061", "21057")
                .replaceFirst("21061", "21062").replaceFirst("21061", "86596")));
        assertArrayEquals(new double[] {1, 0, 0, 1, 1, 1}, table.values("clamped"));
        assertArrayEquals(new double[] {0, 1, 1, 1, 1, 1}, table.values("gps_synchronised"));
    }

    @Test
    void aWeekThatHasRolledOverIsRefusedUntilTheDateIsGiven() {
        Path file = Samples.write(folder, "meter.csv", Samples.AT1A.text.replace("1959", "935"));
        Heard.assertRefused(() -> Tables.read(file), "week 935", "1997", "--date");
        assertArrayEquals(Tables.read(Samples.AT1A.in(folder)).values("time"),
                Tables.read(Samples.write(folder, "old.csv", Samples.AT1A.text.replace("1959", "935")),
                        ReadOptions.NONE.withDate(LocalDate.of(2017, 7, 25)), heard).values("time"));
    }

    @Test
    void theRealSamplesRead() {
        Table meter = Tables.read(Checkout.shared("meters/at1a/sample_gravity.csv"));
        assertEquals(9, meter.size());
        assertEquals(9, Arrays.stream(meter.values("clamped")).sum());
        assertEquals("2017-07-25T13:01:19.300Z", Samples.utc(meter, 0));
        Table dated = Tables.read(Checkout.shared("meters/at1a/sample_trajectory.txt"));
        Table weekly = Tables.read(Checkout.shared("meters/at1a/sample_trajectory_week-sow.txt"));
        assertEquals("2017-03-22T09:58:41.200Z", Samples.utc(dated, 0));
        assertArrayEquals(dated.values("time"), weekly.values("time"), 1e-6);
        assertArrayEquals(dated.values("lon"), weekly.values("lon"));
        // The two samples head the same heights the other way round.
        assertArrayEquals(dated.values("h"), weekly.values("h_ortho"));
    }
}
