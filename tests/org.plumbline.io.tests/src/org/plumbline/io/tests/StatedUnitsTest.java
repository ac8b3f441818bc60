package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** What headings and rows of units say of signs, units and datums. A backslash stands for a line ending. */
class StatedUnitsTest {
    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    private Table read(String name, String text, String... columns) {
        return Tables.read(Samples.write(folder, name, text.replace('\\', '\n') + "\n"), Tables.columns(columns),
                heard);
    }

    /** One column, with its unit in every place where a format can state it. */
    private List<Table> everywhere(String heading, String unit, String value) {
        Samples.write(folder, "e.dfn", "DEFN 1 ST=RECD,RT=;N:I2;" + heading + ":F9.1:UNIT="
                + unit.replaceAll("[,:]", " ") + "\n");
        String row = "\\1;" + value;
        return List.of(read("a.csv", "n;" + heading + " (" + unit + ")" + row),
                read("b.csv", "n;" + heading + "\\-;" + unit + row),
                read("c.csv", "# n;" + heading + "\\# -;" + unit + row),
                read("d.xyz", "/ n;" + heading + "\\/ -;" + unit + "\\Line 1" + row),
                read("e.dat", String.format(Locale.ROOT, " 1%9s", value)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"degrees", "DEGREES", "Degrees", "degs", "DEGS", "decimal degrees", "dec. deg.", "dd.dddd",
        "degrees_north", "degree_N", "degreesN", "degN", "°N", "deg, +N", "NAD83", "NAD83(2011)", "WGS 84, degrees",
        "degrees GDA2020", "ITRF2014", "EPSG 4326", "ETRS89", "N/S",
        "degrees, geodetic", "+N/-S", "deg, -90 to 90", "south negative", "degrees, negative S"})
    void onlyAWholeWordMakesALatitudeSouth(String unit) {
        everywhere("lat", unit, "44.5").forEach(table -> assertEquals(44.5, table.values("lat")[0]));
        heard.assertNoWarnings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"S", "°S", "deg S", "degS", "degrees south", "degrees_south", "South, WGS84",
        "degrees south of the equator"})
    void aWholeWordDoes(String unit) {
        everywhere("lat", unit, "44.5").forEach(table -> assertEquals(-44.5, table.values("lat")[0]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"h|masl|h_ortho|100", "H|m a.s.l.|h_ortho|100", "Height|ft MSL|h_ortho|30.48",
        "Elevation|m, NAVD88|h_ortho|100", "elev|mAHD|h_ortho|100", "Z|metres above sea level|h_ortho|100",
        "Altitude|feet above the ellipsoid|h|30.48", "Height|m, WGS84|h|100", "h_ortho|EGM2008|h_ortho|100",
        "ell_ht|ft, NAD83|h|30.48", "ground_h_ortho|masl|ground_h_ortho|100"})
    void aHeightsDatumChoosesItsChannel(String heading, String unit, String channel, double metres) {
        for (Table table : everywhere(heading, unit, "100.0")) {
            assertEquals(List.of(channel), table.only(List.of("h", "h_ortho", "ground_h_ortho")).names());
            assertEquals(metres, table.values(channel)[0], 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"H", "H (m)", "H_ft", "Height", "Elevation (WGS84)", "h (m AGL)", "height_geoid"})
    void aHeightThatDoesNotTellItsDatumIsNoChannel(String heading) {
        String text = "LAT," + heading + "\\1,2";
        assertEquals(List.of("lat", heading), read("a.csv", text).names());
        assertEquals(2, read("a.csv", text, "h_ortho=" + heading + ":m").values("h_ortho")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lat_Degrees,Lat_Minutes,Lat_Seconds,lon_degrees\\35,6,0,-106.5",
        "Lat_Deg_NAD83,Lat_Min_NAD83,lon\\35,6,-106.5", "Latitude (NAD27),Latitude (NAD83),lon\\35.2,35.1,-106.5",
        "lat,Lon deg W,Lon min W\\35.1,106,30", "latitude_nad83,Longitude [deg] (WGS84)\\35.1,-106.5",
        "direction,lat,lon\\S,35.1,-106.5", "lat,Longitude (NAD83)\\deg,degrees west\\35.1,106.5"})
    void positionsAreAsTheirHeadingsSay(String text) {
        Table table = read("a.csv", text);
        assertEquals(List.of(35.1, -106.5), List.of(table.values("lat")[0], table.values("lon")[0]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"a.csv|date,station,lat,h\\date,name,degrees_north,ft\\2026-05-07,A,44,1000",
        "a.csv|id,kind,meter,lat,h\\no.,code,serial,degrees,feet\\1,2,3,44,1000", "a.csv|deg,ft\\lat,h\\44,1000",
        "a.csv|lat,h\\#deg,ft\\44,1000", "a.txt|% lat h\\% deg ft\\44 1000",
        "a.txt|# Three word title\\# n lat h_ft\\# heights in feet\\1 44 1000",
        "a.xyz|/ fid mag lat h\\/ no. gamma degrees ft\\/ === === === ===\\Line 1\\1 2 44 1000",
        "a.csv|lat,qc,h\\degrees_north,1,ft\\44,1,1000", "a.csv|lat,n,h\\latitude,no.,ft\\44,1,1000",
        "a.csv|lat,h\\deg,ft\\44,1000\\lat,h\\deg,ft\\45,1000",
        "a.txt|# gravity line data\\# lon lat h_ft\\1 44 1000", "a.xyz|/ lat h_ft\\/ not checked\\Line 1\\44 1000",
        "a.xyz|/ n lat h_ft\\/ heights in feet\\Line 1\\1 44 1000", "a.xyz|/ (deg) (ft)\\/ lat h\\Line 1\\44 1000"})
    void aRowOfUnitsIsUsedAndNeverReplacesTheHeadings(String name, String text) {
        Table table = read(name, text);
        assertEquals(List.of(44.0, 304.8), List.of(table.values("lat")[0], table.values("h")[0]));
    }

    @Test
    void unknownHeadingsKeepTheirRowOfUnits() {
        Table table = read("a.csv", "FID,MAG,TEMP,OBS,Alt_ft\\no.,gamma,K,um/s2,\\1,2,3,9793000.5,1000", "gravity=OBS",
                "h=Alt_ft");
        assertEquals(List.of(979_300.05, 304.8), List.of(table.values("gravity")[0], table.values("h")[0]));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"n,Latitude (NAD27)\\1,44.5|classical datum|lat=Latitude (NAD27):deg",
        "lat,datum\\44.5,AGD66|classical datum|lat=lat:deg", "n,Lat (Foo)\\1,44.5|not a unit|lat=Lat (Foo):deg",
        "n,Lat (DMS)\\1,44.5|plain decimal|lat=Lat (DMS):deg", "lat,dir\\44.5,S|lat_hemisphere|lat=lat:deg",
        "lat,ell_ht (masl)\\44.5,1|above sea level|h=ell_ht (masl):m", "lat,h (m)\\deg,ft\\44.5,1|not a unit|h=h:m"})
    void whatCannotBeUsedIsRefusedWithACureThatWorks(String text, String said, String cure) {
        assertRefused(() -> read("a.csv", text), said);
        assertEquals(44.5, read("a.csv", text, cure).values("lat")[0]);
    }

    @Test
    void unitsThatCannotBeMatchedAreRefusedUnlessTheyChangeNothing() {
        assertRefused(() -> read("a.txt", "station lat h\\deg ft\\A 44 100"), "line 2", "2 units for 3 headings");
        assertRefused(() -> read("a.xyz", "/ n lat h\\/ deg ft\\Line 1\\1 44 100"), "line 2", "2 units");
        assertEquals(100, read("a.txt", "station lat h\\deg m\\A 44 100").values("h")[0]);
    }

    @Test
    void aSystemBesideTheTableCounts() {
        Samples.write(folder, "a.prj", "GEOGCS[\"GCS_North_American_1927\",DATUM[\"D_North_American_1927\"]]");
        assertRefused(() -> read("a.csv", "lat,lon\\44.5,-100"), "a.prj", "classical datum");
        Samples.write(folder, "b.dfn", "DEFN 1 ST=RECD,RT=;LAT:F5.1;LAT_GDA94:F5.1\n");
        Samples.write(folder, "b.met", "PROJAGD66 / AMG zone 55     AGD66  6378160\n");
        assertRefused(() -> read("b.dat", "-30.1-30.2"), "b.met");
        assertEquals(-30.2, read("b.dat", "-30.1-30.2", "lat=LAT_GDA94").values("lat")[0]);
    }

    @Test
    void gravitysDatumBecomesAColumn() {
        assertEquals("ISOGAL84", read("a.csv", "n,\"Gravity (mGal, Isogal84)\"\\1,979300.5").text("gravity_datum")
                .get(0));
        assertEquals(979_300.5, read("a.csv", "n,Gravity (IGSN71)\\1,979300.5").values("gravity")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Logger\tStamp\tForce, Beam\\m1\t2025-01-02T00:00:00Z\t9000.1, -0.9",
        "name,lat;lon\\A,44.5;7.5\\B,44.6;7.5", "n\tlat lon h\\1\t44.5 7.5 100",
        "# Logger\tG, Lat, Lon\\m1\t9000.1, 20.5,-150.5"})
    void aSecondSeparatorIsNamed(String text) {
        assertRefused(() -> read("a.txt", text), "line 2", "two separators");
    }

    @Test
    void gravityInAnotherUnitDoesNotPassForMilligals() {
        String text = "lat,obs_grav,bouguer\\-30,9793000.5,120.5";
        Table table = read("a.csv", text);
        assertEquals(List.of("lat", "gravity_in_file", "bouguer_in_file"), table.names());
        assertEquals(Unit.NONE, table.numbers("bouguer_in_file").unit());
        heard.assertSaid("gravity=obs_grav:um/s2");
        assertEquals(12.05, read("a.csv", text, "gravity=obs_grav:um/s2", "bouguer=bouguer:um/s2")
                .values("bouguer")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.csv", "b.xyz", "b.dat", "b.nc"})
    void aWrittenTableHasItsUnitsWithoutItsMetadata(String name) throws IOException {
        Table table = read("a.csv", "lat,lon,BA,depth,faa,mag\\deg,deg,um/s2,km,mGal,nT\\-30.5,140.5,120.5,1.5,3,4");
        Path file = Tables.write(table, folder.resolve(name));
        Samples.assertSameValues(table, Tables.read(file));
        Files.deleteIfExists(folder.resolve(name + "-metadata.json"));
        Table mailed = Tables.read(file, "bouguer=BA", "water_depth=depth");
        assertEquals(List.of(12.05, 1500.0), List.of(mailed.values("bouguer")[0], mailed.values("water_depth")[0]));
        assertEquals("nT", ((NumberChannel) mailed.channels().getLast()).unit().symbol());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
        "a.csv|# Units: deg, deg W, ft\\lat,lon,h\\35.5,106.5,1000",
        "a.csv|lat,lon,h\\# units = deg,degW,ft\\35.5,106.5,1000",
        "a.csv|lat,lon,h\\---,---,---\\deg,degW,ft\\35.5,106.5,1000",
        "a.csv|lat,lon,h\\WGS84,WGS84,ellipsoidal\\deg,degW,ft\\35.5,106.5,1000",
        "a.txt|lat (deg)  lon (deg W)  h [ft]\\35.5 106.5 1000",
        "a.xyz|/ lat (deg)  lon (deg W)  h [ft]\\Line 1\\35.5 106.5 1000",
        "a.xyz|/ lat lon h\\/ Units: deg degW ft\\Line 1\\35.5 106.5 1000",
        "a.xyz|/ lat lon h\\/ WGS84 WGS84 ellipsoidal\\/ deg degW ft\\Line 1\\35.5 106.5 1000",
        "a.csv|lat,lon,h,h_units\\35.5,-106.5,1000,ft", "a.csv|lat,lon,ell_ht,Height Unit\\35.5,-106.5,1000,feet"})
    void unitsAreUsedWhereverTheyStand(String name, String text) throws IOException {
        Table table = read(name, text);
        String written = Files.readString(Tables.write(table, folder.resolve("written.csv")));
        for (Table each : List.of(table, read("mailed.csv", written))) {
            assertEquals(List.of(35.5, -106.5), List.of(each.values("lat")[0], each.values("lon")[0]));
            assertEquals(304.8, each.values("h")[0], 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.csv", "b.xyz"})
    void aHeadingDoesNotGrowWhenItIsWrittenAgain(String name) throws IOException {
        Table again = Tables.read(Tables.write(read("a.csv", "lat,alt (ft)\\35.5,300"), folder.resolve(name)));
        assertEquals("lat,alt (ft)", Files.readAllLines(Tables.write(again, folder.resolve("c.csv"))).getFirst());
    }

    @Test
    void aUnitSurvivesTheNamesOfAsegGdf2() {
        assertEquals("ft", read("a.csv", "lat,alt_ft_\\deg,ft\\35.5,300").numbers("alt_ft_").unit().symbol());
    }

    @Test
    void rowsInDifferentUnitsAreRefused() {
        assertRefused(() -> read("a.csv", "lat,h,h_unit\\35.5,1000,ft\\35.5,300,m"), "different units: ft, m");
    }

    @Test
    void aHemisphereMayStandBeforeTheHeading() {
        Table table = read("a.csv", "South Latitude,West_Longitude (deg)\\35.5,106.5", "lat=South Latitude",
                "lon=West_Longitude");
        assertEquals(List.of(-35.5, -106.5), List.of(table.values("lat")[0], table.values("lon")[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2022,7,5", "2022,07,05", "2022,Jul,5"})
    void aDayMayStandInThreeColumns(String day) {
        assertEquals(read("a.csv", "time,h\\2022-07-05T10:00:00Z,1").values("time")[0],
                read("b.csv", "Year,Month,Day,time,h\\" + day + ",10:00:00,1").values("time")[0]);
    }

    @Test
    void theManualsColumnsKeepTheirNames() throws IOException {
        Table table = Table.of(Stream.of("gravity mGal", "faa mGal", "length km", "distance_a km", "tilt mGal/km",
                "speed kn", "TC um/s2").map(text -> text.split(" "))
                .map(parts -> NumberChannel.of(parts[0], new Unit(parts[1]), new double[] {1})).toList());
        assertEquals("gravity,faa,length,distance_a,tilt,speed,TC (um/s2)",
                Files.readAllLines(Tables.write(table, folder.resolve("a.csv"))).getFirst());
    }
}
