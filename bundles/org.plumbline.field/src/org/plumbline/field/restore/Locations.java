package org.plumbline.field.restore;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points, as columns that are not copied. A point that lacks a coordinate has no values.
 *
 * @param lat geodetic, in degrees
 * @param h metres above the ellipsoid, at which the reference model is taken
 * @param hOrtho metres above sea level, at which the terrain is taken
 */
public record Locations(double[] lat, double[] lon, double[] h, double[] hOrtho, Level level) {
    /** What is known of the points and the ground, which a model of the terrain has only roughly. */
    public enum Level {
        /** They are on the ground, as stations and benchmarks are, wherever the model has it. */
        GROUND,
        /** They are not tied to the ground, as an aircraft, a ship and the nodes of a level grid are not. */
        FREE,
        /** Those that are within the model's error of the ground are taken to be on it. */
        UNKNOWN
    }

    /** How many points there are. */
    public int size() {
        return lat.length;
    }

    /** Some of the points. */
    public Locations picked(int[] rows) {
        return new Locations(picked(lat, rows), picked(lon, rows), picked(h, rows), picked(hOrtho, rows), level);
    }

    /** The points, moved up or down to other values of {@code h}. */
    public Locations movedTo(double[] heights) {
        double[] movedOrtho = new double[size()];
        Arrays.setAll(movedOrtho, i -> hOrtho[i] - (h[i] - heights[i]));
        return new Locations(lat, lon, heights, movedOrtho, level);
    }

    /** The points that have all their coordinates. */
    int[] whole() {
        return IntStream.range(0, size()).filter(i -> Double.isFinite(lat[i] + lon[i] + hOrtho[i])).toArray();
    }

    static double[] picked(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
