package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class SbetTest {
    @Test
    void aRealFileGivesTrueVelocityAndHeading() {
        Table table = Tables.read(Checkout.shared("gnss/sbet/sbet.out"), ReadOptions.NONE.withWeek(1700), new Heard());
        assertEquals(200, table.size());
        assertEquals(GpsTime.ofWeek(1700, 400_825.001313).seconds(), table.numbers("time").get(0), 1e-6);
        assertEquals(37.764754321, table.numbers("lat").get(0), 1e-9);
        assertEquals(-102.6314, table.numbers("v_north").get(0), 1e-4);
        assertEquals(40.6590, table.numbers("v_east").get(0), 1e-4);
        assertEquals(165.00887 - 1.02172, table.numbers("heading").get(0), 1e-4);
    }
}
