package org.plumbline.survey.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * EGM96's geoid every 3°, in whole metres. It is within 2.6 m of the full model in 95 % of places, which tells two
 * kinds of height apart, and is far too coarse to convert them.
 */
final class CoarseGeoid {
    private static final int STEP = 3;
    /** From the south pole northward, each from 180° W to 180° E. */
    private static final int[][] ROWS = read();

    private CoarseGeoid() {
    }

    private static int[][] read() {
        try (InputStream in = Objects.requireNonNull(CoarseGeoid.class.getResourceAsStream("egm96-3deg.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().filter(line -> !line.startsWith("#"))
                    .map(line -> Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray())
                    .toArray(int[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The geoid's height above the ellipsoid in metres, bilinearly, at a place in degrees. */
    static double heightAt(double lat, double lon) {
        double y = (lat + 90) / STEP;
        double x = (Math.IEEEremainder(lon, 360) + 180) / STEP;
        int row = Math.clamp((long) y, 0, ROWS.length - 2);
        int column = Math.clamp((long) x, 0, ROWS[0].length - 2);
        double south = ROWS[row][column] + (x - column) * (ROWS[row][column + 1] - ROWS[row][column]);
        double north = ROWS[row + 1][column] + (x - column) * (ROWS[row + 1][column + 1] - ROWS[row + 1][column]);
        return south + (y - row) * (north - south);
    }
}
