package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class XyzTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    @Test
    void marksNameLinesFlightsAndDays() {
        Table table = Tables.read(Samples.write(folder, "a.xyz", """
                / Date 2030/01/01
                /  T    Z  REMARK KIND  PLACE
                / ==== === ====== ==== =====
                //Flight 12
                //Date 2026/05/07
                Line 7001.170
                 86401  *  calm   a    b
                Tie 10
                 86402 10  *      a    b
                """), "time=T", "h=Z:ft");
        assertEquals(List.of("7001.170", "10"), table.text("line").toList());
        assertEquals(List.of("12", "12"), table.text("flight").toList());
        assertEquals(List.of("calm", ""), table.text("REMARK").toList());
        assertArrayEquals(new double[] {Double.NaN, 3.048}, table.values("h"));
        assertEquals("2026-05-08T00:00:01Z", Samples.utc(table, 0));
    }

    @Test
    void columnsWithoutNamesAreNumbered() {
        Path file = Samples.write(folder, "a.xyz", "Line 1\n1 2 3\n");
        assertEquals(3, Tables.read(file, Tables.columns("h=column_3"), heard).values("h")[0]);
        heard.assertSaid("column_1");
    }

    @Test
    void theRealTestLineReads() {
        Table table = Tables.read(Checkout.shared("airgrav/EastVicTest.xyz"), "force=FZ", "h=MGA-Z", "time=FTIME");
        assertEquals(6618, table.size());
        assertEquals(4, table.text("line").toList().stream().distinct().count());
        assertEquals("2023-03-15T00:04:55Z", Samples.utc(table, 0));
        assertEquals(947_047.105, table.values("force")[0]);
        assertEquals(325.88, table.values("h")[0]);
    }
}
