package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;

class CrossoverCommandTest {
    private static final String LINES = """
            line,lat,lon,mag,note
            7001.170,10,179.9,5,=x
            7001.170,10,-179.9,7,
            B,9.9,180,1,
            B,10.1,180,1,
            """;

    @TempDir
    private Path folder;

    @Test
    void anyChannelIsComparedAndLevelled() throws IOException {
        Files.writeString(folder.resolve("in.csv"), LINES);
        Commands.run(folder, "crossover", "in.csv", "-o", "x", "--channel", "mag", "--level", "bias", "--fix", "B")
                .assertStatus(0);
        String crossings = Files.readString(folder.resolve("x/crossovers.csv"));
        assertTrue(crossings.startsWith("line_a,line_b,lat,lon,difference") && crossings.contains("7001.170"));
        Table levelled = Tables.read(folder.resolve("x/levelled.csv"));
        assertArrayEquals(new double[] {0, 2, 1, 1}, levelled.values("mag"), 1e-6);
        assertArrayEquals(new double[] {5, 7, 1, 1}, levelled.values("mag_unlevelled"));
        assertEquals("=x", levelled.text("note").get(0));
        for (String option : List.of("--channel=mug", "--exclude=7001.17", "--max-gap=5", "--fix=B", "--model-bias")) {
            Commands.run(folder, "crossover", "in.csv", "-o", "no", option).assertStatus(2);
        }
        assertFalse(Files.exists(folder.resolve("no")));
    }

    @Test
    void noCrossingsIsAPlainStatement() throws IOException {
        Files.writeString(folder.resolve("in.csv"), LINES.replace(",180,", ",170,"));
        String out = Commands.run(folder, "crossover", "in.csv", "-o", "x", "--channel", "mag", "--level", "tilt")
                .assertStatus(0).out();
        assertTrue(out.contains("No crossings") && !out.contains("NaN"), out);
        assertEquals(1, Files.readAllLines(folder.resolve("x/crossovers.csv")).size());
    }

    @Test
    void aBiasIsTakenAgainstAModel() throws IOException {
        Commands.run(folder, "crossover", Checkout.shared("gravd/NGS_GRAVD_Block_CN03_Supplement1_BETA1.txt")
                .toString(),
                "-o", "x", "--model", Checkout.shared("models/egm96.gfc.gz").toString()).assertStatus(0);
        Table statistics = Tables.read(folder.resolve("x/statistics.csv"));
        assertEquals(-2.5, statistics.values("model_bias")[statistics.text("line").toList().indexOf("CN03505")], 1);
    }
}
