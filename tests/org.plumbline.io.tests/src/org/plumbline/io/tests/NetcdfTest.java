package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;

/** The files are those of {@code grids/make_netcdf.py}. */
class NetcdfTest {
    private static final Lattice DEGREES = new Lattice(7.125, 45.125, 0.25, 0.25, 37, 21);
    private static final double[] MADE = IntStream.range(0, 37 * 21)
            .mapToDouble(i -> (7 * (i % 37) + 3 * Math.pow(20 - i / 37, 2)) % 101).toArray();

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    @ParameterizedTest
    @ValueSource(strings = {"gmt-chunked", "gmt-flat", "gdal-offset64", "xarray-plain", "xarray-lon-major", "records",
        "data64"})
    void everyLayoutGivesTheSameCells(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Grids.fixture(name + ".nc"));
        // A large file is opened in another way than a small one.
        for (byte[] form : List.of(bytes, Samples.gzip(bytes), Arrays.copyOf(bytes, 2 << 20))) {
            Raster grid = Grids.open(Samples.write(folder, "a.grd", form));
            assertEquals(DEGREES, grid.lattice());
            assertEquals(Optional.of(CoordinateSystem.GEOGRAPHIC), grid.system());
            assertArrayEquals(MADE, Grids.all(grid));
            Random random = new Random(1);
            for (int trial = 0; trial < 20; trial++) {
                int column = random.nextInt(30);
                int row = random.nextInt(17);
                assertArrayEquals(IntStream.range(0, 28).mapToDouble(i -> MADE[(row + i / 7) * 37 + column + i % 7])
                        .toArray(), grid.read(column, row, 7, 4));
            }
        }
    }

    @Test
    void floatsDoNotShiftSecondsAcrossTheAntimeridian() {
        Raster grid = Grids.open(Grids.fixture("seconds.nc"));
        assertEquals(1 / 3600.0, grid.lattice().dx());
        assertEquals(1 / 3600.0, grid.lattice().dy());
        assertEquals(179.995, grid.lattice().x0(), 1e-12);
        assertEquals(-44 + 0.5 / 3600, grid.lattice().y0(), 1e-12);
        assertArrayEquals(MADE, Grids.all(grid));
    }

    @Test
    void depthsInFeetBecomeHeightsWithVoids() {
        Raster grid = Grids.open(Grids.fixture("depths.nc"), heard);
        assertEquals(Unit.METRE, grid.unit());
        assertArrayEquals(IntStream.range(0, MADE.length).mapToDouble(i -> i < 7 * 37 || MADE[i] == 7 || MADE[i] == 14
                ? Double.NaN : -0.3048 * MADE[i]).toArray(), Grids.all(grid), 1e-12);
        heard.assertSaid("positive downward");
    }

    /** The place is invproj's. */
    @Test
    void systemsComeFromTextOrParametersAndAreNeverGuessed() {
        Lattice metres = new Lattice(100_500, 200_500, 1000, 1000, 37, 21);
        Raster polar = Grids.open(Grids.fixture("gdal-polar.nc"));
        assertEquals(metres, polar.lattice());
        assertEquals(OptionalInt.of(3031), polar.system().orElseThrow().epsg());
        assertArrayEquals(MADE, Grids.all(polar));
        Raster conic = Grids.open(Grids.fixture("cf-lambert.nc"));
        assertEquals(metres, conic.lattice());
        assertArrayEquals(new double[] {41.812838915, -96.389604652},
                conic.system().orElseThrow().toGeographic(100_500, 200_500), 1e-8);
        assertEquals(Optional.empty(), Grids.open(Grids.fixture("nowhere.nc")).system());
    }

    @Test
    void longAttributesAmongManyAndGroupsAreRead() {
        Raster grid = Grids.open(Grids.fixture("attributes.nc"));
        assertEquals(Unit.MGAL, grid.unit());
        assertArrayEquals(Arrays.stream(MADE).map(value -> value / 10).toArray(), Grids.all(grid), 1e-12);
        assertEquals(List.of("h".repeat(1200), "s".repeat(5000), "c".repeat(6000)),
                Stream.of("history", "summary", "comment").map(grid.facts()::get).toList());
    }

    @Test
    void auxiliaryVariablesAreNoDataAndAmongTheRestThePurposeOrTheUserChooses() {
        Path file = Grids.fixture("several.nc");
        Function<GridOptions, Double> first = options -> Grids.all(Grids.open(file, options, heard))[0];
        assertEquals(MADE[0], first.apply(GridOptions.of(GridOptions.Purpose.GRAVITY)));
        assertEquals(-(MADE[0] + 1), first.apply(GridOptions.of(GridOptions.Purpose.HEIGHTS)));
        assertEquals(MADE[0] + 2, first.apply(Grids.channel("height")));
        assertRefused(() -> Grids.open(file), "'disturbance', 'depth'", "--channel");
        assertRefused(() -> first.apply(Grids.channel("disturbnace")), "disturbance");
    }

    @Test
    void limitsOfPackedValuesMayBeGivenUnpacked() {
        assertArrayEquals(Arrays.stream(MADE).map(value -> value < 10 || value > 90 ? Double.NaN : value).toArray(),
                Grids.all(Grids.open(Grids.fixture("limits.nc"))));
    }

    @Test
    void aSystemThatTheFileLacksComesFromItsPrjOrTheUser() throws IOException {
        Path file = Files.copy(Grids.fixture("nowhere.nc"), folder.resolve("a.nc"));
        GridOptions given = new GridOptions(GridOptions.Purpose.ANY, "", "", OptionalInt.of(3031));
        assertEquals("EPSG:3031", Grids.open(file, given, heard).system().orElseThrow().name());
        Samples.write(folder, "a.prj", "EPSG:4326");
        assertEquals(Optional.of(CoordinateSystem.GEOGRAPHIC), Grids.open(file, given, heard).system());
        Samples.write(folder, "a.nc", Files.readAllBytes(Grids.fixture("gdal-polar.nc")));
        assertEquals("EPSG:3031", Grids.open(file).system().orElseThrow().name());
    }

    @Test
    void unevenRowsAreRefused() {
        assertRefused(() -> Grids.open(Grids.fixture("uneven.nc")), "'lat'", "not evenly spaced");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmt-chunked", "gmt-flat", "gdal-offset64", "xarray-lon-major", "records", "data64",
        "cf-lambert", "depths", "attributes"})
    void noDamageCrashesTheReader(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(Grids.fixture(name + ".nc"));
        assertRefused(() -> Grids.open(Samples.write(folder, "a.nc", Arrays.copyOf(bytes, bytes.length - 9))),
                "cut off");
        Random random = new Random(name.hashCode());
        for (int trial = 0; trial < 80; trial++) {
            byte[] changed = Arrays.copyOf(bytes, trial % 10 == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
            for (int i = random.nextInt(3); i >= 0; i--) {
                changed[random.nextInt(changed.length)] = (byte) (random.nextBoolean() ? random.nextInt() : -i);
            }
            try {
                Raster grid = Grids.open(Samples.write(folder, "a.nc", changed), heard);
                grid.read(0, 0, Math.min(grid.lattice().columns(), 100), Math.min(grid.lattice().rows(), 100));
            } catch (BadInputException refusal) {
                assertTrue(refusal.getMessage().contains("a.nc"), refusal.getMessage());
            }
        }
    }

    /** The values are gdallocationinfo's. */
    @Test
    void realModelsAreWhereTheyShouldBe() {
        Raster rockies = Grids.open(Checkout.shared("dem/rockies-30s.nc"));
        assertEquals(-108 + 1 / 240.0, rockies.lattice().x0(), 1e-12);
        assertEquals(4191, Grids.at(rockies, 38.841, -105.043));
        assertEquals(-2723, Grids.at(Grids.open(Checkout.shared("dem/europe-2m.nc")), 40.01, 5.01));
    }
}
