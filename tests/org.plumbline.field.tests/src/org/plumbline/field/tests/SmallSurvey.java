package org.plumbline.field.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Earth;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.geodesy.Vector;
import org.plumbline.signal.Statistics;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;
import org.plumbline.tests.support.Tables;

/**
 * Files of a survey of 32 km over buried point masses, with the field in closed form. Its reference model is GRS80
 * with more mass at the centre, which lifts the geoid by about 20 m.
 */
record SmallSurvey(Path folder) {
    static final double LAT = 45;
    static final double LON = 7;
    static final double FLOWN = 1500;
    static final int LINES = 9;
    static final int ROWS = 17;

    private static final NormalGravity NORMAL = new NormalGravity(Earth.GRS80);
    private static final double KM_PER_DEGREE = 111.13;
    private static final double MGAL = 1e5;
    private static final double ARC_SECONDS = 206_264.8;
    /** The model's GM less that of GRS80, in m³/s². */
    private static final double MORE_GM = 1.25e9;
    /** Kilometres east, north and down, and GM in m³/s². They balance, and so have no long waves. */
    private static final double[][] MASSES = {{-6, 4, 6, 7000}, {7, -3, 7, -9000}, {2, 9, 5, -3000}, {-3, -8, 6, 5000}};

    /** A place, by kilometres east and north of the centre, and metres above the ellipsoid. */
    record Point(double east, double north, double h) {
        double lat() {
            return LAT + north / KM_PER_DEGREE;
        }

        double lon() {
            return LON + east / KM_PER_DEGREE / Math.cos(Math.toRadians(LAT));
        }

        private LocalFrame frame() {
            return LocalFrame.at(lat(), lon());
        }

        /** T = Σ GM / l. */
        private static double potential(Vector position) {
            double sum = MORE_GM / position.norm();
            for (double[] mass : MASSES) {
                Point buried = new Point(mass[0], mass[1], -1000 * mass[2]);
                sum += mass[3] / position.minus(buried.frame().position(buried.h)).norm();
            }
            return sum;
        }

        /** −∂T along a direction, in mGal. */
        private double slope(Vector direction) {
            Vector here = frame().position(h);
            return MGAL * (potential(here.plus(-1, direction)) - potential(here.plus(1, direction))) / 2;
        }

        double disturbance() {
            return slope(frame().up());
        }

        double heightAnomaly() {
            return MGAL * potential(frame().position(h)) / NORMAL.at(lat(), h);
        }

        double deflectionNorth() {
            return ARC_SECONDS * slope(frame().north()) / NORMAL.at(lat(), h);
        }

        double deflectionEast() {
            return ARC_SECONDS * slope(frame().east()) / NORMAL.at(lat(), h);
        }

        double gravity() {
            return NORMAL.at(lat(), h) + disturbance();
        }

        double hOrtho() {
            return h - heightAnomaly();
        }

        double freeAir() {
            return gravity() - NORMAL.at(lat(), hOrtho());
        }

        /** The value of a column. */
        double of(String column) {
            return switch (column) {
                case "lat" -> lat();
                case "lon" -> lon();
                case "h" -> h;
                case "h_ortho" -> hOrtho();
                case "gravity" -> gravity();
                case "free_air" -> freeAir();
                case "height_anomaly" -> heightAnomaly();
                case "geoid_height" -> new Point(east, north, 20).heightAnomaly();
                case "deflection_north" -> deflectionNorth();
                case "deflection_east" -> deflectionEast();
                case "micro" -> 10 * disturbance();
                default -> disturbance();
            };
        }
    }

    static Point at(double lat, double lon, double h) {
        return new Point((lon - LON) * KM_PER_DEGREE * Math.cos(Math.toRadians(LAT)), (lat - LAT) * KM_PER_DEGREE, h);
    }

    /** A row of the lines, which run east and are 4 km apart. */
    static Point onLines(int row) {
        return new Point(row % ROWS * 2 - 16, row / ROWS * 4 - 16, FLOWN + 30 * (row / ROWS % 3));
    }

    /** Points within 12 km of the centre. */
    static List<Point> scattered(int count, double h) {
        Random random = new Random(count);
        return Stream.generate(() -> new Point(24 * random.nextDouble() - 12, 24 * random.nextDouble() - 12, h))
                .limit(count).toList();
    }

    /** The lines, with names, times and some columns. Each has a bias, and each row a noise, in mGal. */
    void lines(String file, String columns, double bias, double noise) throws IOException {
        Random random = new Random(7);
        List<String> rows = new ArrayList<>(List.of("line,time," + columns));
        for (int row = 0; row < LINES * ROWS; row++) {
            double error = bias * (row / ROWS % 2 == 0 ? 1 : -1) + noise * random.nextGaussian();
            Instant time = Instant.parse("2026-03-01T10:00:00Z").plusSeconds(1000L * (row / ROWS) + 30 * (row % ROWS));
            rows.add("L" + row / ROWS + "," + time + "," + cells(onLines(row), columns, error));
        }
        Files.write(folder.resolve(file), rows);
    }

    /** Some points with some columns, and a name each. */
    void points(String file, String columns, List<Point> points) throws IOException {
        Files.write(folder.resolve(file), Stream.concat(Stream.of("station," + columns), IntStream
                .range(0, points.size()).mapToObj(i -> "P" + i + "," + cells(points.get(i), columns, 0))).toList());
    }

    private static String cells(Point point, String columns, double error) {
        return Stream.of(columns.split(",")).map(column -> Decimals.fixed(point.of(column)
                + (Names.GRAVITIES.contains(column) ? error : column.equals("micro") ? 10 * error : 0), 8))
                .collect(Collectors.joining(","));
    }

    /** Writes the reference model, and gives its path. The even zonal terms are those of GRS80. */
    String model() throws IOException {
        return model(MORE_GM);
    }

    /** The same with another excess of GM over that of GRS80, in m³/s². */
    String model(double moreGm) throws IOException {
        double gm = 3.986005e14;
        double[] j = {108_263e-8, -0.237091222e-5, 0.608347e-8, -0.1427e-10};
        List<String> rows = new ArrayList<>(List.of("product_type gravity_field", "modelname HEAVY",
                "earth_gravity_constant " + (gm + moreGm), "radius 6378137.0", "max_degree 8", "errors no",
                "norm fully_normalized", "tide_system tide_free", "end_of_head"));
        for (int n = 0; n <= 8; n++) {
            double zonal = n % 2 == 1 ? 0 : n == 0 ? 1 : -j[n / 2 - 1] / Math.sqrt(2 * n + 1) * gm / (gm + moreGm);
            for (int m = 0; m <= n; m++) {
                rows.add("gfc " + n + " " + m + " " + (m == 0 ? zonal : 0) + " 0");
            }
        }
        return Files.write(folder.resolve("heavy.gfc"), rows).toString();
    }

    /** Writes a grid of one height about the survey, so many degrees to each side, and gives its path. */
    String flat(String file, double metres, double degrees) throws IOException {
        int side = 20;
        Files.writeString(folder.resolve(file + ".prj"), "EPSG:4326");
        return Files.writeString(folder.resolve(file + ".asc"), "ncols " + side + "\nnrows " + side + "\nxllcorner "
                + (LON - degrees) + "\nyllcorner " + (LAT - degrees) + "\ncellsize " + 2 * degrees / side + "\n"
                + ((metres + " ").repeat(side) + "\n").repeat(side)).toString();
    }

    /** Runs a command that must succeed. */
    Installation.Result run(String words) {
        return Commands.run(folder, words.split(" ")).assertStatus(0);
    }

    Table read(String file) {
        return Tables.read(folder.resolve(file));
    }

    /** The RMS of a column less the truth of another at its rows. */
    static double error(Table table, String column, String truth, IntFunction<Point> pointOf) {
        double[] errors = IntStream.range(0, table.size())
                .mapToDouble(row -> table.numbers(column).get(row) - pointOf.apply(row).of(truth)).toArray();
        assertTrue(Arrays.stream(errors).allMatch(Double::isFinite), column + " has empty cells");
        return Statistics.rms(errors);
    }
}
