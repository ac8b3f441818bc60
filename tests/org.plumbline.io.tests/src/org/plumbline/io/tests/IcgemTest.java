package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class IcgemTest {
    private static final String HEAD = """
            A made-up model, whose
            radius is that of the Earth, and the
            norm of which is usual.
            product_type gravity_field
            modelname    Tiny
            earth_gravity_constant 0.3986004415D+15
            radius       6378136.3
            max_degree   3
            tide_system  zero_tide
            key L M C S
            end_of_head =======
            """;
    private static final String C20 = "gfc 2 0 -4.84D-04  0.00d+00\n";
    private static final String MODEL = HEAD + C20 + """
            gfc 2 1 -2.00e-10  1.40e-09
            gfc 2 2  2.44e-06 -1.40e-06
            gfc 3 0  9.57e-07  0.00e+00
            gfc 3 1  2.03e-06  2.48e-07
            gfc 3 2  9.05e-07 -6.19e-07
            gfc 3 3  7.21e-07  1.41e-06
            """;

    @TempDir
    private Path folder;
    private final Heard heard = new Heard();

    private Table read(String text) {
        return Tables.read(Samples.write(folder, "m.gfc", text), ReadOptions.NONE, heard);
    }

    private double c20(String text, String date) {
        Table table = Tables.read(Samples.write(folder, "m.gfc", text),
                ReadOptions.NONE.withDate(LocalDate.parse(date)), heard);
        return table.values("c")[table.size() - 1];
    }

    private void refused(String from, String to, String... parts) {
        Heard.assertRefused(() -> read(MODEL.replace(from, to)), parts);
    }

    @Test
    void readsCoefficientsAndFactsUnderAnyName() {
        Table table = Tables.read(Samples.write(folder, "model.txt", MODEL));
        assertEquals(Map.of("model", "Tiny", "gm", "398600441500000", "radius", "6378136.3", "max_degree", "3",
                "tide_system", "zero_tide"), table.facts());
        assertArrayEquals(new double[] {2, 2, 2, 3, 3, 3, 3}, table.values("degree"));
        assertArrayEquals(new double[] {0, 1, 2, 0, 1, 2, 3}, table.values("order"));
        assertEquals(-4.84e-4, table.values("c")[0]);
        assertEquals(1.41e-6, table.values("s")[6]);
        assertEquals(table.facts(), read("radius 1\n" + "Long text.\n".repeat(4000) + "begin_of_head ==\n" + MODEL)
                .facts());
        Samples.assertSameValues(table, read(MODEL.strip()));
    }

    @Test
    void aFileThatIsCutAnywhereIsRefused() {
        for (int length = 1; length < MODEL.length() - 1; length++) {
            String cut = MODEL.substring(0, length);
            Heard.assertRefused(() -> read(cut), "m.gfc");
        }
    }

    @Test
    void ordersMayStopShortOfTheDegreeUnlessACutCouldBeTheCause() {
        String longer = MODEL.replace("max_degree   3", "max_degree 5") + IntStream.range(0, 8)
                .mapToObj(i -> "gfc " + (4 + i / 4) + " " + i % 4 + " 1e-7 0\n").collect(Collectors.joining());
        assertEquals(15, read(longer).size());
        String byOrder = longer.lines().sorted(
                Comparator.comparing(line -> line.startsWith("gfc") ? line.charAt(6) : ' '))
                .collect(Collectors.joining("\n", "", "\n"));
        Heard.assertRefused(() -> read(byOrder), "stop at order 3 of 5");
    }

    @Test
    void faultsAreNamed() {
        refused(C20, "", "degree 2 and order 0 are missing");
        refused(C20, C20 + C20, "degree 2 and order 0 are given twice");
        refused("gfc 3 3", "gfc 4 3", "line 18", "max_degree, 3");
        refused("gfc 2 2", "gfc 2 3", "line 14", "The order is '3'");
        refused("2.44e-06", "********", "line 14", "not a number");
        refused("gfc 2 2", "gcf 2 2", "line 14", "not a key");
        refused("gravity_field", "topography", "line 4", "gravity_field");
        refused("key L", "norm unnormalized\nkey L", "line 10", "fully_normalized");
        refused("key L", "radius 6371000\nkey L", "line 10", "'6378136.3' above");
        refused("radius       6378136.3", "", "no radius");
        refused("max_degree   3", "max_degree 10800", "m.gfc", "cut off");
        refused("max_degree   3", "max_degree 2000000000", "m.gfc", "limit");
    }

    @Test
    void trendsAndCyclesNeedADate() {
        String terms = "gfct 2 0 10 0 0 0 20000101\ntrnd 2 0 2 0 0 0\nacos 2 0 0.5 0 0 0 8.0\nasin 2 0 0.25 0 0 0 16\n";
        String model = MODEL.replace(C20, terms);
        assertEquals(10 + 4 * 2 - 0.5 + 0.25, c20(model, "2004-01-01"), 1e-12);
        assertEquals(10 - 4 * 2 - 0.5 - 0.25, c20(model.replace("trnd", "dot"), "1996-01-01"), 1e-12);
        heard.assertNoWarnings();
        assertEquals(10, read(model).values("c")[6]);
        heard.assertSaid("static part", "2000-01-01", "--date");
        refused(C20, terms + "dot 2 0 2 0\n", "line 16", "twice");
        refused(C20, C20 + "trnd 2 0 2 0\n", "line 13", "No gfct");
        refused(C20, "gfct 2 0 10 0 0 0\n", "line 12", "1 date");
    }

    @Test
    void theDateChoosesAmongSpansOfTime() {
        String model = MODEL.replace("key L", "format icgem2.0\nkey L").replace(C20, """
                gfct 2 0 10 0 0 0 19900101.0000 20000101.0000
                trnd 2 0  1 0 0 0 19900101.0000 20000101.0000
                gfct 2 0 30 0 0 0 20000101.0000 20100101.0000
                trnd 2 0  2 0 0 0 20000101.0000 20100101.0000
                acos 2 0  5 0 0 0 20000101.0000 20100101.0000 1.0
                """);
        assertEquals(14, c20(model, "1994-01-01"), 1e-12);
        assertEquals(35, c20(model, "2000-01-01"), 1e-12);
        assertEquals(43, c20(model, "2004-01-01"), 1e-12);
        Heard.assertRefused(() -> c20(model, "2010-01-01"), "do not cover 2010-01-01");
        Heard.assertRefused(() -> read(model), "line 13", "--date");
    }

    @Test
    void readsTheStartOfEgm2008() {
        Table table = Tables.read(Checkout.shared("models/EGM2008_120.gfc.gz"));
        assertEquals(121 * 122 / 2 - 2, table.size());
        assertEquals("EGM2008", table.facts().get("model"));
        assertEquals(1, table.values("c")[0]);
        assertEquals(-0.147710757794803e-08, table.values("s")[table.size() - 1]);
    }
}
