package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;
import org.plumbline.tests.support.Tables;

class RtklibTest {
    private static final String LEGEND = "% program   : RTKPOST ver.2.4.3\n% inp file  : rover.obs\n"
            + "% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float,3:sbas,4:dgps,5:single,6:ppp,ns=# of satellites)\n";
    private static final String HEADINGS = "%  GPST  latitude(deg) longitude(deg)  height(m)   Q  ns   sdn(m)\n";
    /** On the equator at 90 degrees west, where east is +X, north is +Z and up is -Y. */
    private static final String ROW = "2417 400018.000 0.000000000 -90.000000000 100.0000 2 9 0.0200 0.0100 0.0300 "
            + "0.0000 0.0000 0.0000 1.00 2.5 20.0 10.0 3.0 0.1 0.1 0.1 0.0 0.0 0.0\n";
    private static final String REST = " 0.0000 0.0000 0.0000 1.00 2.5 ";

    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    private Table read(String text, String... columns) {
        return Tables.read(Samples.write(folder, "rover.pos", text), Tables.columns(columns), heard);
    }

    private static double[] row(Table table, int row, String names) {
        return Stream.of(names.split(" ")).mapToDouble(name -> table.values(name)[row]).toArray();
    }

    @Test
    void realSolutions() {
        Table moving = Tables.read(Checkout.shared("gnss/kinematic/rtklib.pos"));
        assertEquals(Collections.nCopies(360, "fixed"), moving.text("solution").toList());
        assertArrayEquals(new double[] {GpsTime.ofWeek(2176, 282_600).seconds(), 35.342058027, 139.521986472, 47.559},
                row(moving, 0, "time lat lon h"));
        assertArrayEquals(new double[] {35.341918449, 139.521612536, 47.3495}, row(moving, 359, "lat lon h"));
        Table still = Tables.read(Checkout.shared("gnss/static/rtklib.pos"));
        assertEquals(Collections.nCopies(115, "fixed"), still.text("solution").toList());
        assertEquals(70.2763, Arrays.stream(still.values("h")).average().orElseThrow(), 1e-4);
        assertEquals(Collections.nCopies(2761, "ppp"),
                Tables.read(Checkout.shared("gnss/ppp/rtklib.pos")).text("solution").toList());
        assertArrayEquals(new double[] {55.493567845, 8.456829588, 59.5},
                row(Tables.read(Checkout.shared("gnss/ppp/rtklib_static.pos")), 2760, "lat lon h"));
    }

    @Test
    void everyFormGivesTheSameRow() {
        String tail = " 0.1 0.1 0.1 0.0 0.0 0.0\n";
        for (String text : List.of(HEADINGS + ROW,
                "%  UTC   latitude(d'\")\n2026/05/07 15:06:40.000 -0 00 00.00000 -90 00 00.00000 100.0000 2 9 0.0200 "
                        + "0.0100 0.0300" + REST + "20.0 10.0 3.0" + tail,
                "%  JST   x-ecef(m)\n2026/05/08 00:06:40.000 0.0000 -6378237.0000 0.0000 2 9 0.0100 0.0300 0.0200"
                + REST
                        + "10.0 -3.0 20.0" + tail,
                // The base is a quarter of the way round the Earth, so its east is the rover's down.
                "% ref pos   : 0 00 00.0 0 00 00.0 5.0000\n%  UTC   e-baseline(m)\n2417 400000.000 -6378237.0000 "
                        + "0.0000 "
                        + "-6378142.0000 2 9 0.0300 0.0200 0.0100" + REST + "-3.0 20.0 10.0" + tail)) {
            for (String separator : List.of(" ", ",", ";", "\t")) {
                Table table = read(LEGEND + text.replaceAll("(?<=\\d)(?<!/\\d\\d) ", separator));
                assertArrayEquals(new double[] {GpsTime.ofWeek(2417, 400_018).seconds(), 0, -90, 100, 0.01, 0.02, 0.03,
                    9, 1, 2.5, 10, 20, 3}, row(table, 0, "time lat lon h sigma_east sigma_north sigma_up satellites "
                            + "age ratio v_east v_north v_up"), 1e-6, text);
                assertEquals("float", table.text("solution").get(0));
                assertEquals(Map.of("processing", "post-processed", "coupling", "gnss-only", "trajectory_at", "antenna",
                        "datum", "WGS84"), table.facts());
            }
        }
        heard.assertNoWarnings();
    }

    @Test
    void covariancesTurnWithTheAxes() {
        // At 45 degrees east on the equator, errors in X and Y that are opposite are all to the east.
        assertArrayEquals(new double[] {Math.sqrt(2), 3, 0}, row(read("%  GPST   x-ecef(m)\n2417 1.000 4510100.0000 "
                + "4510100.0000 0.0000 1 9 1.0000 1.0000 3.0000 -1.0000 0.0000 0.0000 0.00 0.0\n"), 0,
                "sigma_east sigma_north sigma_up"), 1e-4);
    }

    @Test
    void onlyAnEllipsoidalHeightIsH() {
        Table geodetic = read(LEGEND.replace("ellipsoidal", "geodetic") + HEADINGS + ROW);
        assertFalse(geodetic.has("h"));
        assertEquals(100, geodetic.values("h_ortho")[0]);
        assertEquals(100, read(HEADINGS + ROW, "h=height").values("h")[0]);
        heard.assertNoWarnings();
        Table bare = read(ROW);
        assertFalse(bare.has("h") || bare.facts().containsKey(Names.PROCESSING));
        heard.assertSaid("--column h=height");
        heard.assertSaid("taken as GPS time");
    }

    @Test
    void whatTheHeaderSaysIsBelieved() {
        assertEquals("real-time", read(LEGEND.replace("RTKPOST", "RTKNAVI") + HEADINGS + ROW).facts()
                .get("processing"));
        assertEquals("marker", read("% antenna1  : X ( 0.0000  0.0000  1.5000)\n" + LEGEND + HEADINGS + ROW).facts()
                .get(Names.TRAJECTORY_AT));
        assertEquals("antenna", read("% antenna1  : X ( 0.0000  0.0000  0.0600)\n" + LEGEND + HEADINGS + ROW).facts()
                .get(Names.TRAJECTORY_AT));
        assertFalse(read(LEGEND + HEADINGS + ROW.replace("20.0 10.0 3.0", "0.0 -0.0 0.0")).has("v_up"));
        Heard.assertRefused(() -> read(LEGEND.replace("WGS84", "Tokyo") + HEADINGS + ROW), "Tokyo");
    }

    @Test
    void damageIsCountedOrRefused() throws IOException {
        String text = LEGEND + HEADINGS + ROW.repeat(4);
        for (int cut = 2; cut < ROW.length(); cut += 3) {
            assertEquals(3, read(text.substring(0, text.length() - cut)).size());
        }
        assertEquals(8, read(text + text + ROW.replace(" 2 9 ", " 0 0 ")).size());
        heard.assertSaid("1 epoch with no valid position");
        Heard.assertRefused(() -> read(text + text.replace("GPST", "UTC")), "line 12", "other settings");
        Heard.assertRefused(() -> read("%  GPST   e-baseline(m)\n" + ROW), "ref pos");
        Heard.assertRefused(() -> read(LEGEND + HEADINGS), "no whole row");
        Mutations.assertSurvives(text.getBytes(StandardCharsets.UTF_8), folder.resolve("rover.pos"),
                ReadOptions.NONE.withReader("rtklib-pos"), 150, _ -> { });
    }
}
