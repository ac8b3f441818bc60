package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.HeightKind;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Heard;

/** The eastings and northings are those of PROJ 9.1's cs2cs. */
class GridSystemsTest {
    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    /** One cell, with its centre at x, y. */
    private Path cell(String keys, double x, double y) throws IOException {
        return new Grids(1, 1, Integer::sum).placed(x, y, 1).keyed("1025=2 " + keys).in(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "3072=2056, 46.5, 8, 2643092.729, 1150008.015",
        "3072=27700, 56.8, -5, 216906.739, 771622.576",
        "3072=2263, 40.7, -73.9, 1011978.077, 194321.166",
        "3072=2263 3076=9001, 40.7, -73.9, 308451.535, 59229.210",
        "3072=32632, 48.7, 16.4, 1044300.829, 5420582.756",
        "3072=3031, -75, 120, 1419227.916, -819391.619",
        "3072=3857, 62, 179.5, 19981848.597, 8859142.801",
        "3072=3994, -42, 170, 5889462.958, -3879049.237",
        "3072=27572, 45, 3, 652329.259, 2000147.886",
        "3072=32767 2048=4326 3074=16155, -37, 146, 411022.676, 5904660.309",
        "2050=6269 3075=11 3078=29.5 3079=45.5 3080=-96.0 3081=23.0, 39, -105, -771063.095, 1811448.708",
        "2048=4326 3075=15 3081=-71.0 3095=0.0, -75, 120, 1419227.916, -819391.619",
        "2048=4269 3075=8 3076=9003 3078=41.0333333333 3079=40.6666666667 3084=-74.0 3085=40.1666666667 3086=984250.0,"
                + " 40.7, -73.9, 1011978.077, 194321.166",
        "2057=6377397.155 2059=299.1528128 2062=674.374/15.056/405.346 3075=9815 3088=7.4395833333 3089=46.9524055556 "
                + "3094=90.0 3096=90.0 3090=2600000.0 3091=1200000.0, 46.5, 8, 2643092.729, 1150008.015"})
    void aCellLiesWhereProjPutsIt(String keys, double lat, double lon, double x, double y) throws IOException {
        Raster grid = Grids.open(cell("1024=1 4099=9001 " + keys, x, y));
        CoordinateSystem system = grid.system().orElseThrow();
        double[] centre = {grid.lattice().x0(), grid.lattice().y0()};
        assertArrayEquals(centre, system.toGrid(lat, lon), 0.02);
        assertArrayEquals(centre, system.toGrid(lat, lon + 360), 0.02);
        assertArrayEquals(new double[] {lat, lon}, system.toGeographic(centre[0], centre[1]), 3e-7);
    }

    /** PROJ picks another shift for this datum, a metre from the table's. */
    @Test
    void aSkewGridWhoseTwoAnglesDifferIsInItsPlace() throws IOException {
        double[] point = {700_674.052, 553_936.257};
        assertArrayEquals(point, Grids.open(cell("3072=29873", point[0], point[1])).system().orElseThrow()
                .toGrid(5, 116), 2);
    }

    @Test
    void aProjectionThatKeepsStateServesManyThreads() throws IOException {
        CoordinateSystem cassini = Grids.open(cell("3072=3068", 19_000, 24_000)).system().orElseThrow();
        IntToDoubleFunction east = i -> cassini.toGrid(52 + i * 1e-4, 13 + i * 1e-4)[0];
        double[] alone = IntStream.range(0, 10_000).mapToDouble(east).toArray();
        assertTrue(Arrays.stream(alone).allMatch(Double::isFinite));
        assertArrayEquals(alone, IntStream.range(0, 10_000).parallel().mapToDouble(east).toArray());
    }

    @Test
    void whereAProjectionDoesNotReachIsNaN() throws IOException {
        CoordinateSystem utm = Grids.open(cell("3072=32632", 5e5, 5e6)).system().orElseThrow();
        assertEquals("EPSG:32632", utm.name());
        assertArrayEquals(new double[] {Double.NaN, Double.NaN}, utm.toGrid(0, 99));
        assertArrayEquals(new double[] {Double.NaN, Double.NaN}, utm.toGrid(Double.NaN, 9));
    }

    @Test
    void nad27IsShiftedOnlyWhereItsMeanHolds() throws IOException {
        double[] point = {456_753.086, 4_316_688.709};
        assertArrayEquals(point, Grids.open(cell("3072=26713", point[0], point[1]), heard).system().orElseThrow()
                .toGrid(39, -105.5), 10);
        heard.assertSaid("NAD27");
        Path alaska = cell("3072=26706", 5e5, 6.8e6);
        assertRefused(() -> Grids.open(alaska), "conterminous", "gdalwarp");
    }

    /** The place is cct's, with the table's constants for ED50. */
    @Test
    void aGeographicGridOnAnOldDatumIsMovedAsAWholeIfThatIsTrueEnough() throws IOException {
        Raster grid = Grids.open(cell("1024=2 2048=4230", 7, 46), heard);
        assertSame(CoordinateSystem.GEOGRAPHIC, grid.system().orElseThrow());
        assertArrayEquals(new double[] {6.9988812, 45.9990583}, new double[] {grid.lattice().x0(), grid.lattice().y0()},
                1e-6);
        Path wide = new Grids(60_000, 1, (_, _) -> 0).placed(0, 46, 0.0002).keyed("1024=2 2048=4230").in(folder);
        assertRefused(() -> Grids.open(wide), "varies", "gdalwarp");
    }

    @ParameterizedTest
    @CsvSource({"4096=4979, ellipsoidal, 1000", "4096=5030, ellipsoidal, 1000",
        "2048=9000 4096=7912, ellipsoidal, 1000", "4096=5773, orthometric, 1000", "4096=5715, orthometric, -1000"})
    void theVerticalSystemTellsTheKindOfHeightAndItsSign(String keys, String kind, double height) throws IOException {
        Raster grid = Grids.open(new Grids(1, 1, (_, _) -> 1000).placed(0, 0, 1).keyed(keys).in(folder));
        assertEquals(kind, HeightKind.of(grid).orElseThrow().toString());
        assertEquals(height, Grids.all(grid)[0]);
    }

    @ParameterizedTest
    @CsvSource({"1024=1 3072=2263, axes are in feet", "1024=1 3072=32632 4096=9998, EPSG:9998"})
    void heightsWhoseUnitIsInDoubtAreRefused(String keys, String matter) throws IOException {
        Path file = cell(keys, 1e6, 2e5);
        assertRefused(() -> Grids.open(file, GridOptions.of(GridOptions.Purpose.HEIGHTS), heard), matter, "gdal_edit");
    }

    @Test
    void gradsFromParisBecomeDegreesFromGreenwich() throws IOException {
        Lattice lattice = Grids.open(cell("1024=2 2048=4807 2054=9105", 1, 50), heard).lattice();
        assertArrayEquals(new double[] {3.2365897, 44.9999799},
                new double[] {lattice.x0(), lattice.y0()}, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"4096=8228, 0.3048", "4096=5703, 1", "4096=4979, 1", "4099=9002, 0.3048", "4099=9014, 1.8288"})
    void theVerticalUnitComesFromItsKeyOrItsSystem(String key, double metres) throws IOException {
        Raster grid = Grids.open(new Grids(1, 1, (_, _) -> 1000).placed(0, 0, 1).keyed(key).in(folder));
        assertEquals(Unit.METRE, grid.unit());
        assertEquals(1000 * metres, Grids.all(grid)[0], 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1024=1 3072=5880, EPSG:5880", "1024=1 3072=9999, EPSG:9999", "1024=1 3072=5513, EPSG:5513",
        "1024=1 2048=4326 3075=23, number 23",
        "1024=2 2048=4326, does not fit on the globe", "1024=3, geocentric",
        "1024=1 2056=7004 2061=1.0e300 3075=1, an angle of", "1024=1 3075=1, does not name its datum",
        "1024=1 2056=7019 3074=16032, does not name its datum", "1024=2 2048=9403, EPSG:9403"})
    void aSystemThatCannotBeFollowedIsRefused(String keys, String matter) throws IOException {
        Path file = cell(keys, 5e6, 9e6);
        assertRefused(() -> Grids.open(file), matter, "gdal");
    }
}
