package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;

class ReduceTest {
    @TempDir
    private Path folder;

    @Test
    void theManualsExampleGivesAResidualForEachLine() throws IOException {
        String out = Commands.run(folder, "reduce",
                Checkout.shared("gravd/NGS_GRAVD_Block_CN03_Supplement1_BETA1.txt").toString(), "-o", "cn03.csv",
                "--model", Checkout.shared("models/egm96.gfc.gz").toString(),
                "--geoid", Checkout.shared("models/egm96_15.gtx.gz").toString()).assertStatus(0).out();
        assertEquals(7, out.lines().filter(line -> line.contains("CN035")).count(), out);
        double[] residuals = Tables.read(folder.resolve("cn03.csv")).values("residual");
        assertEquals(18_798, residuals.length);
        assertEquals(0, Math.sqrt(Arrays.stream(residuals).map(r -> r * r).average().orElseThrow()), 6);
    }

    @Test
    void optionsReachTheStepsAndTheMetadata() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "lat,lon,h,h_ortho,OBS\n-30,140,120,100,9793000\n");
        Commands.run(folder, "reduce", "in.csv", "-o", "out.csv", "--standard", "aagd07", "--density", "2.2",
                "--datum", "isogal84", "--column", "gravity=OBS:um/s2").assertStatus(0);
        Table result = Tables.read(folder.resolve("out.csv"));
        assertEquals(979_299.922, result.values("gravity")[0]);
        assertEquals(9.2202, result.values("geoidal_free_air")[0] - result.values("geoidal_bouguer")[0], 2e-4);
        assertTrue(Files.readString(folder.resolve("out.csv-metadata.json")).contains("density of 2200 kg/m3"));
        assertTrue(Commands.run(folder, "reduce", "in.csv", "-o", "no.csv").assertStatus(2).err().contains("OBS"));
        Commands.run(folder, "reduce", "out.csv", "-o", "out.csv").assertStatus(2);
        assertFalse(Files.exists(folder.resolve("no.csv")));
    }
}
