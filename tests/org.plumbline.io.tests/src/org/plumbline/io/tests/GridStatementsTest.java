package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.grid.HeightKind;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Heard;

/** The unit, vertical system and datum that a grid states. */
class GridStatementsTest {
    private static final String WGS84 = "GEOGCS['GCS_WGS_1984',DATUM['D_WGS_1984',SPHEROID['WGS_1984',6378137.0,"
            + "298.257223563]],PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]]";
    private static final String GREEK = "PROJCS['Greek_Grid',GEOGCS['GCS_GGRS_1987',DATUM['D_GGRS_1987',SPHEROID["
            + "'GRS_1980',6378137.0,298.257222101]],PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]],"
            + "PROJECTION['Transverse_Mercator'],PARAMETER['False_Easting',500000.0],"
            + "PARAMETER['Central_Meridian',24.0],PARAMETER['Scale_Factor',0.9996],UNIT['Meter',1.0]]";

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    /** One cell that holds 100, with its centre at x, y. */
    private Path cell(double x, double y, String prj, String unit) {
        Samples.write(folder, "a.prj", prj.replace('\'', '"'));
        Samples.write(folder, "a.asc.aux.xml", "<PAMDataset><PAMRasterBand band=\"1\"><UnitType>" + unit
                + "</UnitType></PAMRasterBand></PAMDataset>");
        return Samples.write(folder, "a.asc", "ncols 1\nnrows 1\nxllcenter " + x + "\nyllcenter " + y
                + "\ncellsize 1\n100\n");
    }

    @ParameterizedTest
    @CsvSource({"Topography [m], m, 100", "meters above sea level, m, 100", "m a.s.l., m, 100", "masl, m, 100",
        "Elevation (ft), m, 30.48", "US survey foot, m, 30.480061", "decimetres, m, 10", "m below sea level, m, -100",
        "1e-5 m s-2, mGal, 100", "µm/s², mGal, 10", "cm/s2, mGal, 100000", "Free-air anomaly [mGal], mGal, 100",
        "m s-1, m s-1, 100", "unknown, '', 100"})
    void ordinarySpellingsOfUnitsAreUnderstood(String spelling, String unit, double value) {
        Raster grid = Grids.open(cell(7, 46, WGS84, spelling));
        assertEquals(unit, grid.unit().symbol());
        assertEquals(value, Grids.all(grid)[0], 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "VERTCS['NAVD_1988',VDATUM['NAVD_1988'],PARAMETER['Direction',1.0],UNIT['Foot',0.3048]] | orthometric | 30.48",
        "VERTCS['WGS_1984',DATUM['D_WGS_1984'],UNIT['Meter',1.0]] | ellipsoidal | 100",
        "VERT_CS['h',VERT_DATUM['h',2002],UNIT['metre',1]] | ellipsoidal | 100",
        "VERTCRS['MSL depth',VDATUM['MSL'],AXIS['depth (D)',down,LENGTHUNIT['metre',1]]] | orthometric | -100"})
    void theVerticalSystemInTextIsUsed(String vertical, String kind, double height) {
        Raster grid = Grids.open(cell(7, 46, WGS84 + "," + vertical, ""));
        assertEquals(kind, HeightKind.of(grid).orElseThrow().toString());
        assertEquals(height, Grids.all(grid)[0], 1e-9);
    }

    @Test
    void twoUnitsThatDisagreeAreRefusedUntilTheUserSaysWhichIsTrue() {
        Path file = cell(7, 46, WGS84 + ",VERTCS['x',VDATUM['x'],UNIT['Foot',0.3048]]", "m");
        assertRefused(() -> Grids.open(file), "0.3048", "--unit");
        GridOptions feet = new GridOptions(GridOptions.Purpose.ANY, "", "ft", OptionalInt.empty());
        assertEquals(30.48, Grids.all(Grids.open(file, feet, heard))[0], 1e-9);
    }

    @Test
    void gravityHasNoUnitUntilOneIsGiven() {
        Path file = cell(7, 46, WGS84, "");
        assertEquals(Unit.NONE, Grids.open(file, GridOptions.of(GridOptions.Purpose.GRAVITY), heard).unit());
        Raster grid = Grids.open(file, new GridOptions(GridOptions.Purpose.GRAVITY, "", "um/s2", OptionalInt.empty()),
                heard);
        assertEquals(Unit.MGAL, grid.unit());
        assertEquals(10, Grids.all(grid)[0], 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"GDA2020, 7844", "D_TWD_1997, 3824", "D_NAD_1983_2011, 6318", "D_ITRF_2020, 4326"})
    void recentDatumsAreKnownByTheirNames(String name, int code) {
        String text = WGS84.replace("D_WGS_1984", name).replace("298.257223563", "298.257222101");
        assertEquals("EPSG:" + code, Grids.open(cell(7, 46, text, "")).facts().get("datum"));
    }

    /** The place is cs2cs's, from EPSG:2100. */
    @Test
    void aDatumIsKnownByEsrisNameAndAnUnknownOneIsRefusedOnGrs80Too() {
        assertArrayEquals(new double[] {39.01313859, 21.92273056}, Grids.open(cell(320_000, 4_320_000, GREEK, ""))
                .system().orElseThrow().toGeographic(320_000, 4_320_000), 1e-7);
        Path file = cell(320_000, 4_320_000, GREEK.replace("GGRS_1987", "Atlantis"), "");
        assertRefused(() -> Grids.open(file), "D_Atlantis", "gdalsrsinfo");
        assertEquals(Optional.empty(), Grids.open(file, GridOptions.of(GridOptions.Purpose.DESCRIPTION), heard)
                .system());
        heard.assertSaid("D_Atlantis");
    }
}
