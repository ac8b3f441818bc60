package org.plumbline.field.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Table;
import org.plumbline.field.tests.SmallSurvey.Point;
import org.plumbline.grid.GridCells;
import org.plumbline.io.input.GridInput;
import org.plumbline.signal.Statistics;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;
import org.plumbline.tests.support.Tables;

/** {@code plumbline field} on a small survey whose field is known in closed form. */
class FieldCommandTest {
    /** A tenth of the masses' RMS on the ground, in mGal. A wrong kind of gravity is ten times as far off. */
    private static final double TENTH = 0.6;
    private static final List<Point> GROUND = SmallSurvey.scattered(30, 300);

    @TempDir
    Path folder;
    private SmallSurvey survey;
    private String model;
    /** The same with an elevation model that has no rock above sea level. */
    private String modelAndPlain;

    @BeforeEach
    void write() throws IOException {
        survey = new SmallSurvey(folder);
        survey.lines("lines.csv", "lat,lon,h,gravity", 0, 0.05);
        survey.points("points.csv", "lat,lon,h", GROUND);
        model = " --model " + survey.model();
        modelAndPlain = model + " --dem " + survey.flat("plain", 0, 3);
    }

    private static void assertUnder(double limit, double value) {
        assertTrue(value < limit, value + " is not under " + limit);
    }

    @Test
    void givesEveryQuantityAtPoints() throws IOException {
        survey.run("field lines.csv --at points.csv -o out.csv" + model);
        assertEquals("station,lat,lon,h,disturbance,disturbance_sigma,free_air,free_air_sigma,height_anomaly,"
                + "height_anomaly_sigma,geoid_height,geoid_height_sigma,deflection_north,deflection_north_sigma,"
                + "deflection_east,deflection_east_sigma", Files.readAllLines(folder.resolve("out.csv")).getFirst());
        Table out = survey.read("out.csv");
        // The masses give 3 cm and 0.9 arc seconds RMS, and the model 20 m.
        Map.of("disturbance", TENTH, "free_air", TENTH, "height_anomaly", 0.01, "geoid_height", 0.01,
                "deflection_north", 0.1, "deflection_east", 0.1).forEach((name, limit) -> {
                    assertUnder(limit, SmallSurvey.error(out, name, name, GROUND::get));
                    assertTrue(out.numbers(name + "_sigma").stream().allMatch(sigma -> sigma > 0), name);
                });
    }

    @Test
    void givesNoHeightsOrDeflectionsWithoutAReferenceModel() {
        String said = survey.run("field lines.csv --at points.csv -o out.csv").err();
        assertTrue(said.contains("heights and deflections are empty") && said.contains("--model"), said);
        Table out = survey.read("out.csv");
        assertUnder(TENTH, SmallSurvey.error(out, "disturbance", "disturbance", GROUND::get));
        for (String name : List.of("height_anomaly", "geoid_height", "deflection_north", "deflection_east")) {
            assertTrue(out.numbers(name).stream().allMatch(Double::isNaN), name);
            assertTrue(out.numbers(name + "_sigma").stream().allMatch(Double::isNaN), name);
        }
    }

    @Test
    void givesNoGeoidWhereUnknownGroundMayBeHigh() throws IOException {
        List<Point> marks = SmallSurvey.scattered(10, 1200);
        survey.points("marks.csv", "lat,lon,h,h_ortho", marks);
        Installation.Result result = survey.run("field lines.csv --at marks.csv -o out.csv" + model);
        assertTrue(result.err().contains("at 10 points, so geoid_height is empty"), result.err());
        assertTrue(result.out().contains("Benchmarks less height_anomaly, at 10 points"), result.out());
        assertFalse(result.out().contains("Benchmarks less geoid_height"), result.out());
        Table out = survey.read("out.csv");
        assertTrue(out.numbers("geoid_height").stream().allMatch(Double::isNaN));
        assertUnder(0.01, SmallSurvey.error(out, "height_anomaly", "height_anomaly", marks::get));

        Commands.assertRefused(folder, "field lines.csv -o geoid.gtx" + model, "geoid_height is empty", "--dem");
        survey.run("field lines.csv --quantity height_anomaly -o geoid.gtx" + model);
    }

    @Test
    void givesEachRowItsNeighboursHelp() throws IOException {
        survey.lines("noisy.csv", "lat,lon,h,disturbance", 0, 1);
        survey.run("field noisy.csv -o out.csv");
        Table out = survey.read("out.csv");
        assertArrayEquals(survey.read("noisy.csv").values("disturbance"), out.values("disturbance"), 1e-3);
        double error = SmallSurvey.error(out, "disturbance_field", "disturbance", SmallSurvey::onLines);
        assertUnder(0.6, error);
        assertEquals(1, Statistics.median(out.values("disturbance_field_sigma")) / error, 0.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"lat,lon,h,disturbance | ''", "lat,lon,h_ortho,gravity | ''",
        "lat,lon,h_ortho,free_air | ''", "lat,lon,h,free_air | ''", "lat,lon,h_ortho,disturbance | ''",
        "lat,lon,h,micro | ' --column disturbance=micro:um/s2'",
        "lat,lon,h,micro | ' --compute tied=micro/10 --channel tied'"})
    void takesEachKindOfGravityAndOfHeight(String columns, String options) throws IOException {
        survey.lines("other.csv", columns, 0, 0.05);
        survey.run("field other.csv --at points.csv -o out.csv" + model + options);
        assertUnder(TENTH, SmallSurvey.error(survey.read("out.csv"), "disturbance", "disturbance", GROUND::get));
    }

    @ParameterizedTest
    @CsvSource({"--atmosphere, disturbance", "--formula igf-1967 --free-air linear, disturbance",
        "--ellipsoid wgs84 --atmosphere, free_air", "--standard aagd07, free_air"})
    void undoesTheConventionsThatATableStates(String convention, String channel) throws IOException {
        survey.lines("both.csv", "lat,lon,h,h_ortho,gravity", 0, 0.05);
        survey.run("reduce both.csv -o reduced.csv " + convention);
        Tables.write(survey.read("reduced.csv").without(List.of("gravity")), folder.resolve("anomalies.csv"));
        survey.run("field anomalies.csv -o out.csv --channel " + channel);
        double[] found = survey.read("out.csv").values("disturbance_field");
        assertEquals(0, IntStream.range(0, found.length)
                .mapToDouble(row -> found[row] - SmallSurvey.onLines(row).disturbance()).average().orElseThrow(), 0.03);
    }

    @Test
    void findsTheFilterOfACopyThatHasLostItsNotes() throws IOException {
        Random random = new Random(5);
        int each = 640;
        IntFunction<Point> at = row -> new Point(0.05 * (row % each) - 16, 3 * (row / each) - 6, SmallSurvey.FLOWN);
        double[] unfiltered = IntStream.range(0, 5 * each)
                .mapToDouble(row -> at.apply(row).disturbance() + 3 * random.nextGaussian()).toArray();
        List<String> rows = new ArrayList<>(
                List.of("line,time,lat,lon,h,normal_gravity,unfiltered_gravity,disturbance"));
        List<Double> filteredTruth = new ArrayList<>();
        for (int row = 0; row < unfiltered.length; row++) {
            if (row % each >= 40 && row % each < each - 40) {
                Point point = at.apply(row);
                rows.add(row / each + "," + Instant.parse("2026-03-01T10:00:00Z").plusSeconds(row) + "," + point.lat()
                        + "," + point.lon() + "," + point.h() + ",980000," + (980_000 + unfiltered[row]) + ","
                        + Statistics.mean(Arrays.copyOfRange(unfiltered, row - 40, row + 41)));
                filteredTruth.add(IntStream.rangeClosed(row - 40, row + 40).mapToDouble(i -> at.apply(i).disturbance())
                        .average().orElseThrow());
            }
        }
        Files.write(folder.resolve("copy.csv"), rows);
        assertTrue(survey.run("field copy.csv -o out.csv").out().contains("with its own filter"));
        double[] found = survey.read("out.csv").values("disturbance_field");
        // The rows alone are 3 / √81 mGal off.
        assertUnder(0.33, Statistics.rms(IntStream.range(0, found.length)
                .mapToDouble(row -> found[row] - filteredTruth.get(row)).toArray()));
    }

    @Test
    void joinsLinesAShipAndStations() throws IOException {
        survey.lines("biased.csv", "lat,lon,h,gravity", 2, 0.3);
        List<Point> stations = SmallSurvey.scattered(60, 300);
        survey.points("stations.csv", "lat,lon,h_ortho,free_air", stations);
        List<Point> track = IntStream.range(0, 25).mapToObj(i -> new Point(i - 12, 0.3 * i - 4, 20)).toList();
        Files.write(folder.resolve("ship.csv"), Stream.concat(Stream.of("time,lat,lon,gravity"), IntStream.range(0, 25)
                .mapToObj(i -> Instant.parse("2026-04-01T00:00:00Z").plusSeconds(200L * i) + "," + track.get(i).lat()
                        + "," + track.get(i).lon() + "," + track.get(i).gravity())).toList());
        Installation.Result result = survey.run("field biased.csv stations.csv ship.csv -o out.csv --json" + model);
        assertTrue(Stream.of("\"stations\"", "\"ship\"", "\"aircraft\"", "at sea level")
                .allMatch(result.out()::contains), result.out());
        int flown = SmallSurvey.LINES * SmallSurvey.ROWS;
        Table out = survey.read("out.csv");
        assertEquals(List.of("biased.csv", "stations.csv", "ship.csv"),
                out.text("source").toList().stream().distinct().toList());
        assertUnder(0.4, SmallSurvey.error(out, "disturbance_field", "disturbance", row -> row < flown
                ? SmallSurvey.onLines(row) : row < flown + 60 ? stations.get(row - flown)
                        : track.get(row - flown - 60)));
    }

    @Test
    void convertsKindsAndDatumsWithAGeoid() throws IOException {
        survey.points("stations.csv", "lat,lon,h_ortho,free_air", SmallSurvey.scattered(60, 300));
        survey.run("field lines.csv stations.csv --at points.csv -o out.csv --geoid " + survey.flat("geoid", 20, 1));
        Table out = survey.read("out.csv");
        assertUnder(TENTH, SmallSurvey.error(out, "disturbance", "disturbance", GROUND::get));
        assertUnder(TENTH, SmallSurvey.error(out, "free_air", "free_air", GROUND::get));
    }

    @Test
    void putsAPointWithoutAHeightOnTheGroundOrAtSeaLevel() throws IOException {
        survey.points("places.csv", "lat,lon", GROUND);
        Map.of("", 0.0, " --dem " + survey.flat("plateau", 700, 3), 700.0, " --height h_ortho=2500", 2500.0)
                .forEach((option, height) -> {
                    survey.run("field lines.csv --at places.csv -o out.csv" + model + option);
                    Table out = survey.read("out.csv");
                    assertTrue(out.numbers("h_ortho").stream().allMatch(height::equals), option);
                    assertUnder(TENTH, SmallSurvey.error(out, "disturbance", "disturbance",
                            row -> new Point(GROUND.get(row).east(), GROUND.get(row).north(), height + 20)));
                });
    }

    @ParameterizedTest
    @CsvSource({"geoid.tif, ' --channel geoid_height'", "geoid.nc, ' --quantity geoid_height'", "geoid.gtx, ''"})
    void writesAGeoidThatItReads(String file, String option) throws IOException {
        survey.run("field lines.csv --cell 1km -o " + file + modelAndPlain + option);
        String errors = file.replace(".gtx", ".tif").replace(".", "_sigma.");
        Commands.assertRefused(folder, "reduce lines.csv -o out.csv --geoid " + folder.resolve(errors),
                "standard errors, so it is no geoid");
        Commands.assertRefused(folder, "convert " + errors + " -o errors.gtx", "pass for a geoid");
        Commands.assertRefused(folder, "convert " + errors + " -o errors.isg", "pass for a geoid");
        survey.run("map " + errors + " -o errors.svg");
        assertTrue(Files.readString(folder.resolve("errors.svg")).contains("Geoid height, standard error (m)"));
        survey.run("reduce lines.csv -o out.csv --geoid " + folder.resolve(file));
        assertUnder(0.015, SmallSurvey.error(survey.read("out.csv"), "geoid_height", "geoid_height",
                SmallSurvey::onLines));
    }

    @Test
    void aProjectsGridIsTheSameGeoidWithTheModelOfItsStep() throws IOException {
        survey.run("process lines.csv -o project --recipe gravd --set field.model=" + survey.model()
                + " --set grid.method=quantity --set grid.name=geoid --set grid.quantity=geoid-height"
                + " --set grid.cell=2km --set field.dems=" + folder.resolve("plain.asc"));
        survey.run("field project --quantity geoid_height --cell 2km -o geoid.tif");
        Table cells = cellsOf("project/grids/geoid.tif");
        assertArrayEquals(cellsOf("geoid.tif").values("geoid_height"), cells.values("geoid_height"));
        assertUnder(0.03, SmallSurvey.error(cells, "geoid_height", "geoid_height",
                row -> SmallSurvey.at(cells.numbers("lat").get(row), cells.numbers("lon").get(row), 0)));
    }

    private Table cellsOf(String file) {
        return new GridCells(GridInput.of(folder.resolve(file), Tables.EXTENSIONS, _ -> { }).open(_ -> { })).table();
    }

    @Test
    void gridsAtAHeightInAnotherSystem() {
        survey.run("field lines.csv --height 3000 --output-crs EPSG:32632 --cell 2km -o up.tif" + model);
        Raster grid = GridInput.of(folder.resolve("up.tif"), Tables.EXTENSIONS, _ -> { }).open(_ -> { });
        assertEquals(List.of(2000.0, "3000"), List.of(grid.lattice().dx(), grid.facts().get("h")));
        Table cells = new GridCells(grid).table();
        assertUnder(0.2, SmallSurvey.error(cells, "disturbance", "disturbance",
                row -> SmallSurvey.at(cells.numbers("lat").get(row), cells.numbers("lon").get(row), 3000)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void comparesWithBenchmarksBeforeAndAfterAPlane(boolean asHeights) throws IOException {
        List<String> rows = new ArrayList<>(List.of(asHeights ? "lat,lon,h,h_ortho" : "lat,lon,geoid_height"));
        for (Point point : GROUND) {
            // The levelling's datum is 0.9 m off, and tilts by 5 mm/km.
            double measured = point.of("geoid_height") + 0.9 + 0.005 * point.north();
            rows.add(point.lat() + "," + point.lon() + "," + (asHeights ? "300," + (300 - measured) : measured));
        }
        Files.write(folder.resolve("marks.csv"), rows);
        JsonObject figures = JsonParser.parseString(survey.run("field lines.csv --at marks.csv -o out.csv --json"
                + modelAndPlain).out()).getAsJsonObject().getAsJsonObject("figures").getAsJsonObject("benchmarks");
        assertEquals(0.9, figures.get("mean_m").getAsDouble(), 0.02);
        assertEquals(0.04, figures.get("deviation_m").getAsDouble(), 0.01);
        assertEquals(5, figures.get("tilt_mm_km").getAsDouble(), 0.4);
        assertUnder(0.003, figures.get("rms_about_plane_m").getAsDouble());
        Table out = survey.read("out.csv");
        assertUnder(0.01, SmallSurvey.error(out, "geoid_height", "geoid_height", GROUND::get));
        assertTrue(out.has(asHeights ? "h_ortho" : "geoid_height_in_file", "benchmark_residual"));
    }

    @Test
    void fitsBenchmarksOfOneTraverseAlongItOnly() throws IOException {
        List<String> rows = new ArrayList<>(List.of("lat,lon,geoid_height"));
        for (int i = -10; i <= 10; i++) {
            // The marks are on both sides of a road, and those of one side are 2 cm higher.
            Point point = new Point(0.6 * i + 0.01 * (i & 1), 0.8 * i, 0);
            rows.add(point.lat() + "," + point.lon() + "," + (point.of("geoid_height") + 0.005 * i + 0.02 * (i & 1)));
        }
        Files.write(folder.resolve("marks.csv"), rows);
        String said = survey.run("field lines.csv --at marks.csv -o out.csv" + modelAndPlain).out();
        String tilt = said.replaceFirst("(?s).*?about a line that tilts by (\\S+) .*", "$1");
        assertEquals(5, Double.parseDouble(tilt), 0.5);
        assertEquals(0.01, Statistics.rms(survey.read("out.csv").values("benchmark_residual")), 0.002);
    }

    @Test
    void reachesADryBasinAndIsAsSureOfTheGeoidFromOrbitAsFromTheLines() throws IOException {
        List<Point> points = Stream.of(-500, 1560, 50_000, 400_000).map(h -> new Point(-4, 3, h)).toList();
        survey.points("column.csv", "lat,lon,h", points);
        survey.run("field lines.csv --at column.csv -o out.csv" + model);
        assertFirstWithinItsError(points.getFirst().disturbance(), survey.read("out.csv"));
        survey.run("field lines.csv --at column.csv -o out.csv" + modelAndPlain);
        double[] sigmas = survey.read("out.csv").values("geoid_height_sigma");
        assertArrayEquals(new double[] {sigmas[1], sigmas[1]}, Arrays.copyOfRange(sigmas, 2, 4), 1e-3);
    }

    @Test
    void givesTheSeaFloorItsGravityUnderTheWater() throws IOException {
        Point floor = new Point(-4, 3, -780);
        survey.points("floor.csv", "lat,lon,h", List.of(floor));
        survey.run("field lines.csv --at floor.csv -o out.csv --dem " + survey.flat("sea", -800, 3) + model);
        // Poincaré and Prey: under 800 m of water, gravity lacks 4πGρ for each metre.
        double water = 4 * Math.PI * 6.6743e-6 * 1030 * 800;
        assertFirstWithinItsError(floor.disturbance() - water, survey.read("out.csv"));
    }

    private static void assertFirstWithinItsError(double disturbance, Table out) {
        double sigma = out.numbers("disturbance_sigma").get(0);
        assertUnder(2, sigma);
        assertEquals(disturbance, out.numbers("disturbance").get(0), 2 * sigma);
    }

    @Test
    void aGeoidHasNoHoleWhereLinesAreMissing() throws IOException {
        Files.write(folder.resolve("gap.csv"), Files.readAllLines(folder.resolve("lines.csv")).stream()
                .filter(row -> !row.startsWith("L4,")).toList());
        survey.run("field gap.csv --quantity geoid_height --cell 1km -o geoid.tif" + modelAndPlain);
        survey.run("reduce lines.csv -o out.csv --geoid " + folder.resolve("geoid.tif"));
        assertUnder(0.015, SmallSurvey.error(survey.read("out.csv"), "geoid_height", "geoid_height",
                SmallSurvey::onLines));
    }

    @Test
    void isAStepOfAProjectThatTakesItsModels() throws IOException {
        survey.lines("noisy.csv", "lat,lon,h,gravity", 0, 1);
        survey.run("process noisy.csv -o project --set field.bias=line --set terrain.dems="
                + survey.flat("plateau", 700, 3) + " --set terrain.geoid=" + survey.flat("geoid", 20, 3)
                + " --set model.file=" + survey.model());
        Table lines = survey.read("project/final.csv");
        assertUnder(0.6, SmallSurvey.error(lines, "disturbance_field", "disturbance", SmallSurvey::onLines));
        assertTrue(lines.facts().get("method").matches(".*HEAVY to degree 8 .* removed.* residual terrain.*"),
                lines.facts().get("method"));
        String file = Files.readString(folder.resolve("project/plumbline.toml"));
        assertTrue(file.indexOf("[terrain]") < file.indexOf("[field]"), file);
        survey.run("field project -o again.csv");
        assertArrayEquals(lines.values("disturbance_field"), survey.read("again.csv").values("disturbance_field"));
        assertFalse(survey.run("field project -o bare.csv --model none --dem none").out().contains("removed"));
        survey.run("report project -o report.html");
        assertTrue(Files.readString(folder.resolve("report.html")).contains("residual terrain"));
    }
}
