package org.plumbline.survey.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;

/**
 * Half an hour of flight over hills, with known gravity. Its specific force comes from Newton's law on Earth-fixed
 * positions, f = r″ + 2Ω × r′ − g, and is read along the axes of a tilted platform. It shares no code with the steps.
 */
record DrapedFlight(List<Reading> readings) {
    static final int SECONDS = 1800;

    private static final Instant START = Instant.parse("2024-11-03T14:00:00Z");
    private static final int STEPS = 10;
    private static final double STEP = 1.0 / STEPS;
    private static final double SPEED = 90;
    private static final double RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438002290;
    private static final Vector3D SPIN = new Vector3D(0, 0, 7.292115e-5);

    /** What the meter stands on. */
    enum Platform {
        /** It leans by 20″. */
        INERTIAL,
        /** It sways by 2 mrad, and leans into each acceleration by a three-hundredth. */
        SWAYING,
        /** It has a period of four minutes, and no turn mode. */
        DAMPED
    }

    /** One second's record, in degrees, metres and mGal. {@code x} and {@code y} do not turn with the aircraft. */
    record Reading(int second, double lat, double lon, double h, double force, double x, double y, double cross,
            double along) {
    }

    /**
     * Flies it.
     *
     * @param track degrees from north, at each time in seconds
     * @param hills the metres by which the height swings to either side
     */
    static DrapedFlight of(Platform platform, DoubleUnaryOperator track, double hills, long seed) {
        Random random = new Random(seed);
        DoubleUnaryOperator bumps = waves(random, 0.15, 7.3, 11.9, 17.1, 23.3);
        DoubleUnaryOperator drape = waves(random, hills / 2, 170, 430);
        DoubleUnaryOperator gusts = waves(random, 0.05, 19, 31, 43, 59);
        DoubleUnaryOperator yaw = waves(random, 0.03, 17, 29, 37, 53);
        int size = SECONDS * STEPS + 2;
        double[] lat = new double[size];
        double[] lon = new double[size];
        double[] h = new double[size];
        double[] course = new double[size];
        lat[0] = Math.toRadians(-72);
        for (int i = 0; i < size; i++) {
            double t = i * STEP;
            h[i] = 1500 + drape.applyAsDouble(t) + bumps.applyAsDouble(t);
            course[i] = Math.toRadians(track.applyAsDouble(t) + yaw.applyAsDouble(t));
            double angle = (SPEED + gusts.applyAsDouble(t)) * STEP / RADIUS;
            if (i > 0) {
                lat[i] = lat[i - 1] + angle * Math.cos(course[i]);
                lon[i] = lon[i - 1] + angle * Math.sin(course[i]) / Math.cos(lat[i]);
            }
        }
        return new DrapedFlight(sensed(platform, lat, lon, h, course));
    }

    private static List<Reading> sensed(Platform platform, double[] lat, double[] lon, double[] h, double[] course) {
        List<Reading> readings = new ArrayList<>();
        Vector3D lean = Vector3D.ZERO;
        Vector3D leanRate = Vector3D.ZERO;
        for (int i = 1; i + 1 < lat.length; i++) {
            double t = i * STEP;
            Vector3D before = position(lat[i - 1], lon[i - 1], h[i - 1]);
            Vector3D after = position(lat[i + 1], lon[i + 1], h[i + 1]);
            Vector3D here = position(lat[i], lon[i], h[i]);
            Vector3D up = new Vector3D(lon[i], lat[i]);
            Vector3D east = Vector3D.PLUS_K.crossProduct(up).normalize();
            Vector3D north = up.crossProduct(east);
            Vector3D force = after.subtract(here).subtract(here.subtract(before)).scalarMultiply(1e5 / STEP / STEP)
                    .add(1e5 / STEP, SPIN.crossProduct(after.subtract(before))).add(regional(h[i]) + anomaly(t), up);
            if (platform == Platform.INERTIAL) {
                lean = new Vector3D(1e-4 * Math.cos(t / 800), east, 1e-4 * Math.sin(t / 800 + 1), north);
            } else if (platform == Platform.SWAYING) {
                lean = new Vector3D(2e-3 * Math.cos(t / 30), east, 2e-3 * Math.sin(t / 45), north)
                        .add(1 / 300.0 / 982_000, force.subtract(force.dotProduct(up), up));
            }
            Vector3D axis = up.add(lean).normalize();
            Vector3D level = force.subtract(force.dotProduct(axis), axis);
            if (i % STEPS == 0) {
                Vector3D y = new Vector3D(0.6, east, -0.8, north).crossProduct(axis).normalize();
                Vector3D right = new Vector3D(Math.sin(course[i]), east, Math.cos(course[i]), north).crossProduct(axis)
                        .normalize();
                readings.add(new Reading(i / STEPS, Math.toDegrees(lat[i]), Math.toDegrees(lon[i]), h[i],
                        force.dotProduct(axis), level.dotProduct(axis.crossProduct(y)), level.dotProduct(y),
                        level.dotProduct(right), level.dotProduct(axis.crossProduct(right))));
            }
            double omega = 2 * Math.PI / 240;
            leanRate = leanRate.add(omega * omega * STEP / 982_000, level);
            lean = lean.add(STEP, leanRate).add(Math.sqrt(2) * omega * STEP / 982_000, level);
        }
        return readings;
    }

    private static DoubleUnaryOperator waves(Random random, double amplitude, double... periods) {
        double[] phases = random.doubles(periods.length, 0, 2 * Math.PI).toArray();
        return t -> IntStream.range(0, periods.length)
                .mapToDouble(k -> amplitude * Math.sin(2 * Math.PI * t / periods[k] + phases[k])).sum();
    }

    private static Vector3D position(double lat, double lon, double h) {
        double normal = RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(lat) * Math.sin(lat));
        return new Vector3D(normal + h, new Vector3D(lon, lat), -normal * ECCENTRICITY_SQUARED * Math.sin(lat),
                Vector3D.PLUS_K);
    }

    private static double regional(double h) {
        return 982_700 - 0.3083 * h;
    }

    private static double anomaly(double t) {
        return 20 * Math.sin(2 * Math.PI * t / 900);
    }

    /** A file of lines: time, position and force, and then the given columns. */
    Path write(Path file, String headings, Function<Reading, String> cells) throws IOException {
        StringBuilder csv = new StringBuilder("time,lat,lon,h,force," + headings + "\n");
        for (Reading row : readings) {
            csv.append(START.plusSeconds(row.second) + "," + row.lat + "," + row.lon + "," + row.h + "," + row.force
                    + "," + cells.apply(row) + "\n");
        }
        return Files.writeString(file, csv);
    }

    /** The second of each delivered row. */
    static double[] seconds(Table lines) {
        double start = GpsTime.fromUtc(START).seconds();
        return IntStream.range(0, lines.size()).mapToDouble(row -> lines.numbers("time").get(row) - start).toArray();
    }

    /** The largest difference in mGal from the truth after the standard filter, whose gain is known in closed form. */
    static double worstError(Table lines) {
        double gain = Math.exp(-Math.pow(2 * Math.PI / 900 * 34.64, 2) / 2);
        double[] seconds = seconds(lines);
        return IntStream.range(0, lines.size()).mapToDouble(row -> Math.abs(lines.numbers("gravity").get(row)
                - regional(lines.numbers("h").get(row)) - gain * anomaly(seconds[row]))).max().orElseThrow();
    }
}
