package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class GeoTiffTest {
    private static final Lattice LATTICE = new Lattice(7.125, 45.125, 0.25, 0.25, 37, 21);

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    /** What grids/make.sh puts in a cell. */
    private static int made(int column, int rowFromNorth) {
        return (7 * column + 3 * rowFromNorth * rowFromNorth) % 101;
    }

    private static double[] window(int column, int row, int columns, int rows, IntBinaryOperator value) {
        return IntStream.range(0, columns * rows)
                .mapToDouble(i -> value.applyAsInt(column + i % columns, row + i / columns)).toArray();
    }

    private static double[] fixtureValues(DoubleUnaryOperator meaning) {
        return Arrays.stream(window(0, 0, 37, 21, (c, r) -> made(c, 20 - r))).map(meaning).toArray();
    }

    private static void assertWindows(Raster grid, IntBinaryOperator value) {
        Lattice lattice = grid.lattice();
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            int column = random.nextInt(lattice.columns());
            int row = random.nextInt(lattice.rows());
            int columns = 1 + random.nextInt(lattice.columns() - column);
            int rows = 1 + random.nextInt(lattice.rows() - row);
            assertArrayEquals(window(column, row, columns, rows, value), grid.read(column, row, columns, rows));
        }
        assertArrayEquals(window(0, 0, lattice.columns(), lattice.rows(), value), Grids.all(grid));
    }

    @ParameterizedTest
    @ValueSource(strings = {"byte", "int16-lzw", "int64-bigtiff", "uint32-zstd", "float32-point", "float64-lzw",
        "overviews"})
    void everyEncodingGivesTheSameGridGzippedOrNot(String name) throws IOException {
        Path file = Grids.fixture(name);
        for (Path form : List.of(file, Samples.write(folder, "a.gz", Samples.gzip(Files.readAllBytes(file))))) {
            Raster grid = Grids.open(form);
            assertEquals(LATTICE, grid.lattice());
            assertSame(CoordinateSystem.GEOGRAPHIC, grid.system().orElseThrow());
            assertEquals(Unit.NONE, grid.unit());
            assertWindows(grid, (c, r) -> made(c, 20 - r));
        }
    }

    @ParameterizedTest
    @CsvSource({"bands-pixel, 255", "bands-planar, 255", "two-grids, 69"})
    void ofSeveralBandsOrGridsTheUserChooses(String name, double southWestOfSecond) {
        Path file = Grids.fixture(name);
        assertRefused(() -> Grids.open(file), "'1', '2'", "--channel");
        assertWindows(Grids.open(file, Grids.channel("1"), heard), (c, r) -> made(c, 20 - r));
        assertEquals(southWestOfSecond, Grids.all(Grids.open(file, Grids.channel("2"), heard))[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mask-inside", "mask-beside", "mask-alpha"})
    void maskedCellsAreVoids(String name) {
        Raster grid = Grids.open(Grids.fixture(name));
        double[] expected = fixtureValues(value -> value == 7 ? Double.NaN : value);
        assertArrayEquals(expected, Grids.all(grid));
        assertArrayEquals(Arrays.copyOfRange(expected, 20 * 37 + 1, 20 * 37 + 20), grid.read(1, 20, 19, 1));
    }

    @Test
    void aFileThatStartsInTheSouthIsNotTurned() {
        Raster grid = Grids.open(Grids.fixture("south-first"));
        assertEquals(LATTICE, grid.lattice());
        assertWindows(grid, GeoTiffTest::made);
    }

    @Test
    void voidsAreFoundBeforeTheScaleIsApplied() {
        Raster geoid = Grids.open(Grids.fixture("scaled"));
        assertEquals(Unit.METRE, geoid.unit());
        assertArrayEquals(fixtureValues(value -> value == 7 ? Double.NaN : value / 2 - 10), Grids.all(geoid));
    }

    @Test
    void feetBecomeMetresOnAllThreeAxes() {
        Raster grid = Grids.open(Grids.fixture("feet"));
        double foot = 12 / 39.37;
        assertEquals(Unit.METRE, grid.unit());
        assertEquals(1_000_050 * foot, grid.lattice().x0(), 1e-6);
        assertEquals(100 * foot, grid.lattice().dy(), 1e-9);
        assertArrayEquals(fixtureValues(value -> (2 * value + 5) * foot), Grids.all(grid), 1e-9);
    }

    @Test
    void aWindowOfAHugeSparseFileIsRead() {
        Raster grid = Grids.open(Grids.fixture("huge"));
        assertArrayEquals(fixtureValues(value -> value), grid.read(0, 65_536 - 21, 37, 21));
        assertTrue(Arrays.stream(grid.read(2000, 63_400, 100, 100)).allMatch(Double::isNaN));
        assertThrows(IndexOutOfBoundsException.class, () -> grid.read(65_535, 0, 2, 1));
    }

    /** Noise fills LZW's table many times, and the flat part gives long runs. */
    @ParameterizedTest
    @ValueSource(strings = {"LZW", "Deflate", "PackBits"})
    void oneLargeStripServesManyThreads(String compression) throws IOException {
        int[] noise = new Random(2).ints(1100 * 40, 0, 65_536).toArray();
        IntBinaryOperator value = (c, r) -> c < 40 ? noise[r * 40 + c] : r;
        Raster grid = Grids.open(new Grids(1000, 1100, value).inOneStrip(compression).placed(0, 0, 1).in(folder));
        assertEquals(Optional.empty(), grid.system());
        IntStream.range(0, 3).parallel().forEach(_ -> assertWindows(grid, (c, r) -> value.applyAsInt(c, 1099 - r)));
    }

    @Test
    void whatIsNotReadIsRefusedWithItsCure() throws IOException {
        assertRefused(() -> Grids.open(Grids.fixture("lzma")), "lzma.tif", "LZMA", "gdal_translate");
        Grids grid = new Grids(3, 2, Integer::sum);
        Path file = grid.in(folder);
        assertRefused(() -> Grids.open(file), "does not say where");
        grid.doubles(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION, 1, 0.1, 0, 5, 0.1, -1, 0, 9, 0, 0, 0, 0, 0, 0, 0, 1)
                .in(folder);
        assertRefused(() -> Grids.open(file), "rotated", "gdalwarp");
        assertRefused(() -> Tables.read(file), "This is a grid (GeoTIFF)");
    }

    @Test
    void gdalsSidecarOverrulesTheFile() throws IOException {
        Samples.write(folder, "a.tif.aux.xml", """
                <PAMDataset><GeoTransform>1, 0.5, 0, 20, 0, -0.5</GeoTransform>
                <PAMRasterBand band="1"><NoDataValue>7</NoDataValue><Scale>2</Scale><UnitType>ft</UnitType>
                </PAMRasterBand><PAMRasterBand band="2"><Offset>5</Offset></PAMRasterBand></PAMDataset>""");
        Raster grid = Grids.open(Files.copy(Grids.fixture("byte"), folder.resolve("a.tif")));
        assertEquals(new Lattice(1.25, 9.75, 0.5, 0.5, 37, 21), grid.lattice());
        assertArrayEquals(fixtureValues(value -> value == 7 ? Double.NaN : 0.6096 * value), Grids.all(grid), 1e-12);
    }

    @Test
    void aSystemInEsrisWordsAloneIsRead() {
        assertSame(CoordinateSystem.GEOGRAPHIC, Grids.open(Grids.fixture("esri-text")).system().orElseThrow());
    }

    @Test
    void damageToDeflatedCellsIsNeverAValue() throws IOException {
        byte[] bytes = Files.readAllBytes(Grids.fixture("float32-point"));
        for (int at = bytes.length - 300; at < bytes.length; at++) {
            byte[] changed = bytes.clone();
            changed[at] ^= 4;
            try {
                assertArrayEquals(fixtureValues(value -> value),
                        Grids.all(Grids.open(Samples.write(folder, "a.tif", changed))), "byte " + at);
            } catch (BadInputException refusal) {
                assertTrue(refusal.getMessage().contains("damaged"), refusal.getMessage());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"int16-lzw", "int64-bigtiff", "uint32-zstd", "overviews", "bands-pixel", "scaled", "feet"})
    void noDamageCrashesTheReader(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Grids.fixture(name));
        Random random = new Random(name.hashCode());
        for (int trial = 0; trial < 250; trial++) {
            byte[] changed = Arrays.copyOf(bytes, trial % 10 == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
            for (int i = random.nextInt(3); i >= 0; i--) {
                changed[random.nextInt(changed.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -i);
            }
            try {
                Raster grid = Grids.open(Samples.write(folder, "a.tif", changed), heard);
                grid.read(0, 0, Math.min(grid.lattice().columns(), 100), Math.min(grid.lattice().rows(), 100));
            } catch (BadInputException refusal) {
                assertTrue(refusal.getMessage().contains("a.tif"), refusal.getMessage());
            }
        }
        assertFalse(heard.all().toString().contains("Exception"));
    }

    @Test
    void montBlancIsWhereItShouldBe() {
        Raster grid = Grids.open(Checkout.shared("dem/mont-blanc-100m-utm32.tif"));
        assertEquals(new Lattice(315_000, 5_015_000, 100, 100, 1201, 801), grid.lattice());
        assertEquals(4749, Grids.at(grid, 45.8326, 6.8652));
    }
}
