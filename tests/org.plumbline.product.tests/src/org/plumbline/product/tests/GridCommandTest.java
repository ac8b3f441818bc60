package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;

class GridCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aGridKeepsItsAltitudeThroughContinuationAndComparison() throws IOException {
        for (int height : List.of(1000, 3000)) {
            Files.writeString(folder.resolve(height + ".csv"), "line,lat,lon,h,disturbance\n" + IntStream.range(0, 305)
                    .mapToObj(i -> {
                        double square = Math.pow(5528.7 * (i / 61 - 2), 2) + Math.pow(556.6 * (i % 61 - 30), 2);
                        return "L" + i / 61 + "," + (i / 61 - 2) / 20.0 + "," + (i % 61 - 30) / 200.0 + "," + height
                                + "," + 5e8 * (7000 + height) / Math.pow(square + Math.pow(7000 + height, 2), 1.5);
                    }).collect(Collectors.joining("\n", "", "\n")));
        }
        Commands.run(folder, "grid", "1000.csv", "--channel", "disturbance", "-o", "low.tif").assertStatus(0);
        String said = Commands.run(folder, "continue", "low.tif", "--by", "500", "-o", "high.nc").assertStatus(0)
                .out();
        assertTrue(said.contains("to 1500 m above the ellipsoid"), said);
        Commands.run(folder, "continue", "high.nc", "--to", "3000.csv", "-o", "both.csv").assertStatus(0);
        Table lines = Tables.read(folder.resolve("both-lines.csv"));
        assertEquals(6, lines.size());
        assertEquals(0, lines.numbers("rms").get(2), 0.25);
        Commands.run(folder, "continue", "1000.csv", "--by", "-500", "-o", "no.csv").assertStatus(2);
        assertFalse(Files.exists(folder.resolve("no.csv")));
    }

    @Test
    void aGridWithoutAUnitGetsItFromTheOption() throws IOException {
        Files.writeString(folder.resolve("ground.asc"), "ncols 7\nnrows 7\nxllcenter 10\nyllcenter 45\ncellsize 0.1\n"
                + "NODATA_value -9999\n-9999 " + "200 ".repeat(48) + "\n");
        Files.writeString(folder.resolve("air.csv"), "lat,lon,h_ortho,disturbance\n45.3,10.3,900,21\n"
                + "45.3,10.31,900,21\n");
        String compare = "continue ground.asc --crs EPSG:4326 --from 0 --to air.csv -o both.csv";
        String said = Commands.run(folder, compare.split(" ")).assertStatus(2).err();
        assertTrue(said.contains("--unit"), said);
        Commands.run(folder, (compare + " --unit um/s2").split(" ")).assertStatus(0);
        assertArrayEquals(new double[] {1, 1}, Tables.read(folder.resolve("both.csv")).values("difference"), 1e-6);
    }
}
