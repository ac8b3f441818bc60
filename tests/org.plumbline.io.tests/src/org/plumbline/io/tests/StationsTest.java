package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class StationsTest {
    private static final double NONE = Double.NaN;
    private static final String DELIVERED = "SURVEYID,STATIONNO,STATIONNAME,DLONG,DLAT,GNDELEV,GNDELEVTYPE,GRAV,"
            + "GRAVUNITS,GRAVDATUM,GRAVACC,METERHGT,TC,OBSDATE,RELIAB,ELLIPSOIDHGT,ELLIPSOIDMETERHGT,NVALUE,BOUGUER,"
            + "GEOIDAL_FREEAIR";
    private static final String SELECTED = "Survey_Number,Station_Number,Station_Name,Longitude,Latitude,"
            + "Geoid_Ground_Elevation,Geoid_Gnd_Elev_Type,Observed_Gravity,Units_of_Observed_Gravity,"
            + "Observed_Gravity_Datum,Accuracy_of_Observed_Gravity,Geoid_Gravity_Meter_Height,Terrain_Correction,"
            + "Observation_Date,Estimate_of_Stn_Reliability,Ellipsoid_Ground_Height,Ellipsoid_Hgt_of_Gravity_Meter,"
            + "Geoid_Ellipsoid_Separation,Spherical_Cap_Bouguer_Anomaly,Geoidal_Freeair_Anomaly";
    private static final String ROWS = """

            9999,11,null,146.1,-32.2,297.5,Land,9794304.1,µms-2,AAGD07,0.5,297.7,9999,31-DEC-9999,9999,320,320.2,22.5,\
            9999,213
            2,12,Bay,151,-35,-120,Marine surface,979800.5,mGal,null,1,0,3.5,01-AUG-2007,0,-100,null,20,null,-5
            2,13,Gap,151,-35,4100,Offshore,null,null,AAGD07,1,0,3.5,01-AUG-2007,6,null,null,20,10,5
            """;

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    private Table read(String text, String... columns) {
        return Tables.read(Samples.write(folder, "a.csv", text.replace('\\', '\n') + "\n"), Tables.columns(columns),
                heard);
    }

    @ParameterizedTest
    @ValueSource(strings = {DELIVERED, SELECTED})
    void theDatabasesColumnsBecomeChannels(String headings) {
        Table table = read(headings + ROWS);
        String[] names = headings.split(",");
        assertEquals(List.of("11", "12", "13"), table.text("station").toList());
        assertEquals(List.of("AAGD07", "", "AAGD07"), table.text("gravity_datum").toList());
        assertEquals(List.of("", "Bay", "Gap"), table.text(names[2]).toList());
        assertEquals(List.of("", "01-AUG-2007", "01-AUG-2007"), table.text(names[13]).toList());
        assertEquals("um/s2", table.numbers(names[10]).unit().symbol());
        Map.ofEntries(Map.entry("gravity", List.of(979_430.41, 979_800.5, NONE)),
                Map.entry("lat", List.of(-32.2, -35.0, -35.0)), Map.entry("h_ortho", List.of(297.7, 0.0, 0.0)),
                Map.entry("h", List.of(320.2, NONE, NONE)), Map.entry("ground_h", List.of(320.0, NONE, NONE)),
                Map.entry("ground_h_ortho", List.of(297.5, NONE, NONE)),
                Map.entry("water_depth", List.of(NONE, 120.0, 4100.0)),
                Map.entry("geoid_height", List.of(22.5, 20.0, 20.0)), Map.entry("reliability", List.of(NONE, 0.0, 6.0)),
                Map.entry("bouguer", List.of(NONE, NONE, 1.0)),
                Map.entry("geoidal_free_air", List.of(21.3, -0.5, 0.5)),
                Map.entry(names[0], List.of(9999.0, 2.0, 2.0)), Map.entry(names[12], List.of(NONE, 3.5, 3.5)))
                .forEach((name, values) -> assertEquals(values, Samples.cells(table, name), name));
    }

    @ParameterizedTest
    @ValueSource(strings = {DELIVERED, SELECTED})
    void aConvertedTableIsNotScaledAgain(String headings) {
        Table table = read(headings + ROWS);
        Samples.assertSameValues(table, Tables.read(Tables.write(table, folder.resolve("out.csv"))));
    }

    @Test
    void theSameHoldsInAsegGdf2() {
        Samples.write(folder, "a.dfn", "DEFN 1 ST=RECD,RT=;DLAT:F6.1;GRAV:F10.1;RELIAB:I5;COMMENTS:A8\n");
        Table table = Tables.read(Samples.write(folder, "a.dat",
                " -32.2 9794304.1 9999null\n -32.2      null    7a b\n"));
        assertArrayEquals(new double[] {979_430.41, NONE}, table.values("gravity"));
        assertArrayEquals(new double[] {NONE, 7}, table.values("reliability"));
        assertEquals(List.of("", "a b"), table.text("COMMENTS").toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"lat,grav,Bouguer|lat,grav,bouguer", "lat,dlat,dlon|lat,dlat,dlon",
        "Latitude,Observed_Gravity,Bouguer|lat,gravity,bouguer", "n_value,obs_grav,ahd|geoid_height,gravity,ahd",
        "Gravity,obs_grav,meter_elev|gravity,obs_grav,meter_elev", "gobs,obs_grav,lat_agd66|gobs,obs_grav,lat_agd66",
        "AHD,Meter Elev,GDA94LAT|ground_h_ortho,h_ortho,lat"})
    void otherTablesAreNotScaledAndOnlyClearNamesAreMapped(String headings, String names) {
        Table table = read(headings + "\\1,2,3");
        assertEquals(List.of(names.split(",")), table.names());
        assertEquals(List.of(1.0, 2.0, 3.0), table.names().stream().map(name -> table.values(name)[0]).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"micrometres_per_second_squared", "um/s/s", "µms-2", "µm s⁻²", "micrometers/sec/sec",
        "um/s^2", "micrometres/second^2"})
    void micrometresHaveManySpellings(String unit) {
        assertEquals(979_430.41, read("GRAV,GRAVUNITS\\9794304.1," + unit).values("gravity")[0]);
    }

    @Test
    void gravityInAnotherUnitNeedsTheUsersWord() {
        String text = "DLAT,GRAV,BOUGUER\\-32,979430.41,10";
        assertRefused(() -> read(text), "line 2", "gravity=GRAV:mGal");
        assertEquals(979_430.41, read(text, "gravity=GRAV:mGal").values("gravity")[0]);
        heard.assertSaid("BOUGUER", "kept as bouguer_in_file", "bouguer=BOUGUER:mGal");
        assertEquals(Unit.NONE, read(text, "gravity=GRAV:mGal").numbers("bouguer_in_file").unit());
        assertRefused(() -> read("GRAV,GRAVUNITS\\9794304.1,furlongs"), "line 2", "furlongs");
    }

    @Test
    void aDepthIsNotTakenForTheGround() {
        String text = "DLAT,GNDELEV,METERHGT\\-32,4100,0";
        assertRefused(() -> read(text), "line 2", "water_depth=GNDELEV");
        assertEquals(4100, read(text, "water_depth=GNDELEV").values("water_depth")[0]);
    }

    @Test
    void swappedCoordinatesAreCalledSo() {
        assertRefused(() -> read("lat,lon\\146.1,-32.2"), "seem swapped", "lat=lon");
        assertEquals(-32.2, read("lat,lon\\146.1,-32.2", "lat=lon", "lon=lat").values("lat")[0]);
    }
}
