package org.plumbline.field.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.signal.Statistics;

/** One world has one field, whether its elevation model's heights are above sea level or above the ellipsoid. */
@Tag("slow")
class EllipsoidalTerrainTest {
    /** In m³/s², at the Earth's centre. It lifts sea level by GM / (r γ), which is 50 m. */
    private static final double MORE_GM = 3.122e9;
    /** Metres from that centre and m/s², on the ellipsoid at 45°. */
    private static final double RADIUS = 6_367_490;
    private static final double GAMMA = 9.8062;
    private static final double SEA_LEVEL = MORE_GM / ((RADIUS + 50) * GAMMA);
    private static final double MGAL = 1e5;
    private static final double FLOWN = 4000;
    /** The elevation model's cells in metres, and how many there are to each side of the middle. */
    private static final double CELL = 1000;
    private static final int CELLS = 70;
    /** Metres east and north. */
    private static final List<double[]> POINTS = IntStream.range(0, 25)
            .mapToObj(i -> new double[] {4000 * (i % 5 - 2), 4000 * (i / 5 - 2)}).toList();

    @TempDir
    Path folder;

    /** Here T/γ on the ellipsoid exceeds that at the geoid by 4πGρHN/γ, which is over 2 cm. */
    @Test
    void underAPlateau() throws IOException {
        Hills hills = new Hills(45, 7, 2000);
        double[] geoid = sameByBothModels(hills).values("geoid_height");
        double[] errors = new double[POINTS.size()];
        Arrays.setAll(errors, i -> geoid[i] - SEA_LEVEL
                - hills.field(new double[] {POINTS.get(i)[0], POINTS.get(i)[1], 0}, 2670)[0] / (MGAL * GAMMA));
        assertEquals(0, Statistics.rms(errors), 0.01);
    }

    @Test
    void amongIslands() throws IOException {
        double[] heights = sameByBothModels(new Hills(45, 7, -100)).values("h_ortho");
        assertEquals(0, Arrays.stream(heights).min().orElseThrow(), "Points at sea are on its surface");
        assertTrue(Arrays.stream(heights).max().orElseThrow() > 100);
    }

    /** The field on the ground, by the model with ellipsoidal heights. */
    private Table sameByBothModels(Hills hills) throws IOException {
        SmallSurvey survey = new SmallSurvey(folder);
        writeLinesAndPoints(hills);
        String command = "field lines.csv --at points.csv --model " + survey.model(MORE_GM) + " --dem ";
        survey.run(command + elevationModel("orthometric", hills, 0) + " -o orthometric.csv");
        survey.run(command + elevationModel("ellipsoidal", hills, SEA_LEVEL) + " --ellipsoidal true -o other.csv");
        Table expected = survey.read("orthometric.csv");
        Table found = survey.read("other.csv");
        assertAll(() -> assertSame(expected, found, "geoid_height", 0.001),
                () -> assertSame(expected, found, "height_anomaly", 0.001),
                () -> assertSame(expected, found, "disturbance", 0.02),
                () -> assertSame(expected, found, "free_air", 0.02),
                () -> assertSame(expected, found, "h_ortho", 0.02));
        return found;
    }

    private static void assertSame(Table expected, Table found, String column, double tolerance) {
        assertTrue(Arrays.stream(found.values(column)).allMatch(Double::isFinite), column);
        assertArrayEquals(expected.values(column), found.values(column), tolerance, column);
    }

    /** The lines have the attraction of the central mass and of the hills, and some noise. */
    private void writeLinesAndPoints(Hills hills) throws IOException {
        Random random = new Random(1);
        List<String> lines = new ArrayList<>(List.of("line,lat,lon,h,disturbance"));
        for (int row = 0; row < 9 * 17; row++) {
            double[] point = {2000 * (row % 17) - 16_000, 4000 * (row / 17) - 16_000, FLOWN - SEA_LEVEL};
            double disturbance = MGAL * MORE_GM / Math.pow(RADIUS + FLOWN, 2) + hills.field(point, 2670)[1];
            lines.add("L" + row / 17 + "," + place(hills, point) + "," + FLOWN + ","
                    + Decimals.fixed(disturbance + 0.1 * random.nextGaussian(), 4));
        }
        Files.write(folder.resolve("lines.csv"), lines);
        Files.writeString(folder.resolve("points.csv"), POINTS.stream().map(point -> place(hills, point))
                .collect(Collectors.joining("\n", "lat,lon\n", "\n")));
    }

    private static String place(Hills hills, double[] point) {
        return hills.latitude(point[1]) + "," + hills.longitude(point[0]);
    }

    /** Writes the hills' heights plus some metres, and gives the file's path. */
    private String elevationModel(String name, Hills hills, double added) throws IOException {
        int side = 2 * CELLS + 1;
        List<String> rows = new ArrayList<>(List.of("ncols " + side, "nrows " + side,
                "xllcenter " + hills.longitude(-CELL * CELLS), "yllcenter " + hills.latitude(-CELL * CELLS),
                "dx " + (hills.longitude(CELL) - hills.lon()), "dy " + (hills.latitude(CELL) - hills.lat())));
        for (int row = CELLS; row >= -CELLS; row--) {
            double north = CELL * row;
            rows.add(IntStream.rangeClosed(-CELLS, CELLS).mapToDouble(column -> hills.height(CELL * column, north))
                    .mapToObj(height -> Decimals.fixed(height + added, 3)).collect(Collectors.joining(" ")));
        }
        Files.writeString(folder.resolve(name + ".prj"), "EPSG:4326");
        return Files.write(folder.resolve(name + ".asc"), rows).toString();
    }
}
