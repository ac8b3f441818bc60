package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;

class EsriAsciiTest {
    private static final String SIZE = "ncols 3\nnrows 2\n";
    private static final String CORNER = SIZE + "xllcorner 400000\nyllcorner 5000000\ncellsize 30\n";
    private static final String DEGREE = ",PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    private static final String WGS84 =
            "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]]" + DEGREE;

    @TempDir
    Path folder;

    private Raster open(String text) {
        return Grids.open(Samples.write(folder, "a.asc", text));
    }

    private Raster beside(String prj) {
        Samples.write(folder, "a.prj", prj);
        return open(CORNER + "1 2 3\n4 5 6\n");
    }

    private static String projected(String name, String base, String method, String parameters) {
        return "PROJCS[\"" + name + "\"," + base + ",PROJECTION[\"" + method + "\"],"
                + parameters.replaceAll("(\\w+)=(\\S+) ?", "PARAMETER[\"$1\",$2],") + "UNIT[\"Meter\",1.0]]";
    }

    @Test
    void cornersCentresVoidsAndWrappedRows() {
        Raster grid = open(CORNER + "NODATA_value -1\n1 2\n-1 4\n5 -9999\n");
        assertEquals(new Lattice(400_015, 5_000_015, 30, 30, 3, 2), grid.lattice());
        assertArrayEquals(new double[] {4, 5, Double.NaN, 1, 2, Double.NaN}, Grids.all(grid));
        assertEquals(Optional.empty(), grid.system());
        grid = open("NROWS\t2\r\nNCOLS 3\r\nXLLCENTER 7,5\r\nYLLCENTER 45\r\nDX 0,5\r\nDY 2\r\n 1,5 nan 3 4 5 -9999");
        assertEquals(new Lattice(7.5, 45, 0.5, 2, 3, 2), grid.lattice());
        assertArrayEquals(new double[] {4, 5, Double.NaN, 1.5, Double.NaN, 3}, Grids.all(grid));
    }

    @Test
    void aLargeGridGoesThroughAFile() {
        Raster grid = open("ncols 1500\nnrows 1500\nxllcorner 0\nyllcorner 0\ncellsize 1\n"
                + IntStream.range(0, 1500).mapToObj(row -> (row % 10 + " ").repeat(1499) + row + "\n")
                        .collect(Collectors.joining()));
        assertArrayEquals(new double[] {9, 1499, 8, 1498}, grid.read(1498, 0, 2, 2));
    }

    @Test
    void whatDoesNotAddUpIsRefused() {
        assertRefused(() -> Grids.all(open(CORNER + "1 2 3\n4 5\n")), "lacks 1 of");
        assertRefused(() -> Grids.all(open(CORNER + "1 2 3\n4 5 6 7\n")), "line 7", "more numbers");
        assertRefused(() -> Grids.all(open(CORNER + "1 2 3\n4 x 6\n")), "line 7", "'x'");
        assertRefused(() -> open(SIZE + "xllcorner 0\ncellsize 1\n1 2 3 4 5 6"), "yllcorner");
        assertRefused(() -> open(CORNER + "xllcenter 0\n1 2 3 4 5 6"), "xllcenter");
        assertRefused(() -> beside(WGS84), "does not fit on the globe");
        assertRefused(() -> beside(WGS84.substring(0, 40)), "a.prj", "well-known text");
        assertRefused(() -> beside(projected("a", WGS84, "Robinson", "")), "a.prj", "Robinson");
    }

    @Test
    void esriWordsAreKnownByTheirCodes() {
        String airy = "GEOGCS[\"GCS\",DATUM[\"D_OSGB_1936\",SPHEROID[\"Airy\",6377563.396,299.3249646]]" + DEGREE;
        Map.of(32_755, projected("WGS_1984_UTM_Zone_55S", WGS84, "Transverse_Mercator",
                "False_Easting=500000 False_Northing=10000000 Central_Meridian=147 Scale_Factor=0.9996"),
                3031, projected("Polar", WGS84, "Stereographic_South_Pole",
                        "Central_Meridian=0 Standard_Parallel_1=-71"),
                27_700, projected("British_National_Grid", airy, "Transverse_Mercator", "False_Easting=400000 "
                        + "False_Northing=-100000 Central_Meridian=-2 Scale_Factor=0.9996012717 Latitude_Of_Origin=49"),
                3857, projected("Web", WGS84, "Mercator_Auxiliary_Sphere", "Central_Meridian=0"),
                26_912, "Projection UTM\nZone 12\nDatum NAD83\nZunits NO\nUnits METERS\nParameters\n")
                .forEach((code, prj) -> assertEquals(OptionalInt.of(code), beside(prj).system().orElseThrow().epsg()));
        String moved = projected("WGS_1984_UTM_Zone_32N", WGS84, "Transverse_Mercator",
                "False_Easting=500001 Central_Meridian=9 Scale_Factor=0.9996");
        assertEquals(OptionalInt.empty(), beside(moved).system().orElseThrow().epsg());
        assertEquals(4 * 0.3048, Grids.all(beside(moved + ",VERTCS[\"NAVD\",UNIT[\"Foot\",0.3048]]"))[0]);
    }
}
