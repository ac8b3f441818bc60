package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;

class GtxTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    /** Each node holds its place in the file, but the second is a void. */
    private static byte[] gtx(double west, int columns, int rows) {
        ByteBuffer bytes = ByteBuffer.allocate(40 + 4 * columns * rows).putDouble(-10).putDouble(west)
                .putDouble(0.03125).putDouble(0.0625).putInt(rows).putInt(columns);
        IntStream.range(0, columns * rows).forEach(i -> bytes.putFloat(i == 1 ? -88.8888f : i % 1000));
        return bytes.array();
    }

    @ParameterizedTest
    @CsvSource({"a.gtx, -105", "A.GTX, 255", "unnamed, 179.9375"})
    void nodesRunFromTheSouthWest(String name, double west) {
        Raster grid = Grids.open(Samples.write(folder, name, gtx(west, 3, 2)));
        assertEquals(new Lattice(west, -10, 0.0625, 0.03125, 3, 2), grid.lattice());
        assertSame(CoordinateSystem.GEOGRAPHIC, grid.system().orElseThrow());
        assertEquals(Unit.METRE, grid.unit());
        assertArrayEquals(new double[] {0, Double.NaN, 2, 3, 4, 5}, Grids.all(grid));
    }

    @Test
    void aLargeGzippedFileIsReadByTheWindow() {
        Raster grid = Grids.open(Samples.write(folder, "a.gtx.gz", Samples.gzip(gtx(0, 2001, 2200))));
        assertArrayEquals(new double[] {205, 206, 206, 207}, grid.read(7, 2198, 2, 2));
    }

    @Test
    void aFileCutAtAnyByteIsRefused() {
        byte[] bytes = gtx(0, 3, 2);
        for (int length = 0; length < bytes.length; length++) {
            Path file = Samples.write(folder, "a.gtx", Arrays.copyOf(bytes, length));
            assertRefused(() -> Grids.open(file), "a.gtx", "cut off");
        }
        byte[] packed = Samples.gzip(gtx(0, 50, 50));
        Path file = Samples.write(folder, "a.gtx.gz", Arrays.copyOf(packed, packed.length / 2));
        assertRefused(() -> Grids.open(file, heard), "cut off", "10040 bytes");
    }

    @Test
    void aDamagedHeaderIsRefusedOrStillFitsTheFile() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = gtx(0, 3, 2);
            bytes[random.nextInt(40)] = (byte) random.nextInt();
            try {
                assertEquals(6, Grids.all(Grids.open(Samples.write(folder, "a.gtx", bytes))).length);
            } catch (BadInputException refusal) {
                assertTrue(refusal.getMessage().contains("a.gtx"), refusal.getMessage());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Samples.class)
    void tablesAreNoGrids(Samples sample) {
        assertRefused(() -> Grids.open(sample.in(folder)), "No reader recognises this file as a grid");
    }

    /** The values are gdallocationinfo's. */
    @Test
    void egm96HasItsLowSouthOfIndia() {
        Raster grid = Grids.open(Checkout.shared("models/egm96_15.gtx.gz"));
        assertEquals(new Lattice(-180, -90, 0.25, 0.25, 1440, 721), grid.lattice());
        assertEquals(-106.991, Grids.at(grid, 4.75, 78.75), 0.001);
        assertEquals(13.606, Grids.at(grid, 90, 0), 0.001);
    }
}
