package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class ReductionTest {
    private static final String HEAD = "lat,lon,h,gravity\n";

    @TempDir
    private Path folder;

    private Trial reduce(String csv, String... sets) throws IOException {
        return new Stations(folder).reduce(csv, "gravd", sets);
    }

    @ParameterizedTest
    @CsvSource({"9793000, um/s2", "9.793, m/s2", "979.3, Gal", "979300000, uGal"})
    void anotherUnitIsNamed(String gravity, String unit) throws IOException {
        reduce(HEAD + "-30,140,100," + gravity + "\n").assertRefused("stations.csv", "gravity=gravity:" + unit + ".");
    }

    @Test
    void otherSlipsAreNamed() throws IOException {
        reduce(HEAD + "8.5,47.3,400,980700\n8.6,47.4,500,980650\n").assertRefused("swapped");
        reduce(HEAD + "47.3,8.5,400,-23.4\n").assertRefused("anomaly");
        reduce("lat,lon,h,OBS\n47.3,8.5,400,9807000\n").assertRefused("gravity=OBS:um/s2");
        reduce("lat,lon,elevation,gravity\n47.3,8.5,400,980700\n").assertRefused("h_ortho=SOURCE", "elevation");
        reduce(HEAD + "47.3,8.5,10000,979890\n").assertRefused("feet", "h=h:ft");
        reduce(HEAD + "8.5,47.3,400,980700\n").assertRefused("swapped");
        reduce(HEAD + "47.3,120,400,979000\n").assertRefused("nowhere on Earth");
        reduce("LAT,LON,H,GRAVITY\n47.3,8.5,400,980700\n").assertRefused("h_ortho=SOURCE");
        reduce("lat,h,gravity,gravity_datum\n47.3,400,980700,Potsdam\n").assertRefused("14 mGal");
        reduce(HEAD + IntStream.range(0, 20).mapToObj(row -> "41,8," + row + ",980000\n").collect(Collectors.joining()))
                .assertRefused("lost its last digits");
    }

    @Test
    void aRowThatCannotBeRightHasNoResultAndKeepsItsGravity() throws IOException {
        Trial trial = reduce("""
                lat,h,h_ortho,gravity,gravity_datum
                47,400,350,980700,IGSN71
                47,400,350,980701,
                47,400,350,98070,
                47,400,3500,980700,
                47,400,350,980714,Isogal 65
                """);
        assertEquals(List.of(false, false, true, true, true), Arrays.stream(trial.lines().values("disturbance"))
                .mapToObj(Double::isNaN).toList());
        assertEquals(98_070, trial.lines().values("gravity_in_file")[2]);
        trial.heard().assertSaid("anywhere on Earth in 1 row, first in row 3");
    }

    /** Disturbances like Hawaii's: 250 mGal at the coast, and the slab's 0.11 mGal more for each metre. */
    @Test
    void aVolcanoIsNotTakenForHeightsInFeet() throws IOException {
        double[] heights = {200, 1000, 2000, 3000, 4000};
        String rows = Arrays.stream(heights).mapToObj(h -> "19.5,-155.5," + h + ","
                + (978_608.5 + 250 + (0.11 - 0.3086) * h) + "\n").collect(Collectors.joining());
        assertEquals(470, reduce(HEAD + rows).lines().values("disturbance")[2], 1);
    }

    @Test
    void aNullGivesEmptyCellsAndEveryRowAndColumnStays() throws IOException {
        Trial trial = reduce("name,lat,h,gravity,disturbance\nB,0,0,978040,1.5\nA,0,,978040,2.5\nC,90,0,null,3.5\n");
        Table result = trial.lines();
        assertEquals(List.of("B", "A", "C"), result.text("name").toList());
        assertArrayEquals(new double[] {7.3228, Double.NaN, Double.NaN}, result.values("disturbance"), 2e-4);
        assertArrayEquals(new double[] {1.5, 2.5, 3.5}, result.values("disturbance_in_file"));
        trial.heard().assertSaid("missing in 2 rows");
    }

    @Test
    void fourConstantsOfTheUsersOwnAreAnEllipsoid() throws IOException {
        String csv = HEAD + "37,5,3000,979000\n";
        assertArrayEquals(reduce(csv).lines().values("disturbance"), reduce(csv,
                "normal-gravity.ellipsoid=a=6378137, GM=3.986005e14, omega=7.292115e-5, J2=0.00108263").lines()
                .values("disturbance"));
        Heard.assertRefused(() -> Trial.project(folder, "gravd",
                "normal-gravity.ellipsoid=a=6378.137,gm=3.986005e14,omega=7.292115e-5,rf=298.257"), "SI units");
        Table old = reduce(HEAD + "0,5,1000,977800\n", "normal-gravity.formula=igf-1930",
                "normal-gravity.free_air=linear", "normal-gravity.atmosphere=true").lines();
        assertEquals(978_049 - 308.6 - 0.77856, old.values("normal_gravity")[0], 1e-4);
        assertEquals("International 1924", old.facts().get("ellipsoid"));
    }

    /** WGS84's own field as a model: it has no disturbance, and the residual is the disturbance of the gravity. */
    @Test
    void theNormalFieldAsAModelLeavesNothing() throws IOException {
        double[] zonals = {1, -0.484166774985e-3, 0.790303733511e-6, -0.168724961151e-8, 0.346052468394e-11};
        StringBuilder gfc = new StringBuilder("product_type gravity_field\nmodelname level\nearth_gravity_constant "
                + "3.986004418e14\nradius 6378137\nmax_degree 8\nerrors no\nend_of_head\n");
        for (int n = 0; n <= 8; n++) {
            for (int m = 0; m <= n; m++) {
                gfc.append("gfc " + n + " " + m + " " + (m == 0 && n % 2 == 0 ? zonals[n / 2] : 0) + " 0\n");
            }
        }
        Table result = reduce("line,lat,lon,h,h_ortho,gravity\nA,12,5,3000,2970,977300\nB,-80,200,0,-20,983100\n",
                "model.file=" + Files.writeString(folder.resolve("level.gfc"), gfc), "model.ellipsoid=wgs84",
                "normal-gravity.ellipsoid=wgs84", "model.free_air_residual=true").lines();
        assertArrayEquals(new double[2], result.values("model_disturbance"), 2e-4);
        assertArrayEquals(new double[2], result.values("height_anomaly"), 2e-4);
        assertArrayEquals(result.values("disturbance"), result.values("residual"), 2e-4);
        assertArrayEquals(result.values("disturbance"), result.values("free_air_residual"), 0.02);
    }

    @Test
    void egm96AndItsGeoidAreTheReferences() {
        Path file = Checkout.shared("expected/egm96.csv");
        Table expected = Tables.read(file);
        Table result = Trial.of(Trial.project(file, "gravd", "model.file=" + Checkout.shared("models/egm96.gfc.gz"),
                "geoid.grid=" + Checkout.shared("models/egm96_15.gtx.gz"))).lines();
        assertTrue(result.has("height_anomaly", "h_ortho"));
        assertArrayEquals(expected.values("model_gravity"), result.values("model_gravity"), 0.001);
        assertArrayEquals(expected.values("geoid_height"), result.values("geoid_height"), 0.001);
    }

    @Test
    void aFlightsTideIsZeroWhereItWasTiedAndItsAnomalyFollowsTheFilter() throws IOException {
        Survey survey = Survey.of(Survey.small(), folder);
        Path geoid = new Stations(folder).geoid(-90, 0, 181, 360, (_, _) -> -25);
        Trial trial = Trial.of(survey.folder(), "tide.enabled=true", "geoid.grid=" + geoid, "free-air.enabled=true");
        Table lines = trial.lines();
        for (int row = 0; row < lines.size(); row++) {
            assertEquals(25 * 0.3077, lines.numbers("free_air").get(row) - lines.numbers("disturbance").get(row), 0.02);
            // The whole tide is ten times this; what the drift's straight line leaves of it is no more.
            assertEquals(0, lines.numbers("tide").get(row), 0.015);
        }
        assertTrue(lines.facts().get("method").contains("Longman"));
        Trial.of(survey.folder(), "free-air.enabled=true").assertRefused("no geoid");
    }

    @Test
    void aStationsTideIsAddedInFull() throws IOException {
        // The Sun and Moon stood almost overhead at this eclipse, so gravity was measured too low.
        Table result = reduce("time,lat,lon,h,gravity\n2009-07-22T02:35:00Z,22,143,0,978760\n", "tide.enabled=true")
                .lines();
        assertEquals(0.215, result.values("gravity")[0] - 978_760, 0.005);
        reduce(HEAD + "22,143,0,978760\n", "tide.enabled=true").assertRefused("date and time");
    }
}
