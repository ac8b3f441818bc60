package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Tables;

class ZlsTest {
    @Test
    void fieldsThatTouchAreCutAtTheirWidths(@TempDir Path folder) {
        Table table = Tables.read(Samples.ZLS.in(folder));
        assertEquals("2015-11-12T23:59:10Z", Samples.utc(table, 0));
        assertArrayEquals(new double[] {12000.25, 12791.87, -100.32, -1633.4, -1, 2, 9, 1, -3, 30, 2, -133, -20},
                table.names().subList(1, 14).stream().mapToDouble(name -> table.values(name)[0]).toArray());
        assertEquals("LINE7", table.text("line").get(0));
        assertEquals("00FF00", table.text("port").get(0));
    }

    @Test
    void theRealFlightsCrossCouplingIsTheSumOfItsMonitors() {
        Table table = Table.concatenate(Stream.of("00", "01", "02")
                .map(hour -> Tables.read(Checkout.shared("meters/zls/2015_" + hour + ".316"))).toList());
        assertEquals(10_800, table.size());
        assertEquals("2015-11-12T03:00:00Z", Samples.utc(table, 10_799));
        double squares = IntStream.range(0, table.size()).mapToDouble(row -> 0.0350 * table.numbers("vcc").get(row)
                - 0.0410 * table.numbers("al").get(row) - 0.0308 * table.numbers("ax").get(row)
                - 0.0188 * table.numbers("ve").get(row) - table.numbers("cross_coupling").get(row))
                .map(miss -> miss * miss).sum();
        assertEquals(0, Math.sqrt(squares / table.size()), 0.025);
    }
}
