package org.plumbline.core.extension;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleConsumer;

/**
 * The points and the surface that a {@link TerrainMethod} is to sum. It is immutable, and serves all threads. Angles
 * are in degrees and lengths in metres. The Earth is a sphere of {@link #earthRadius}, on which heights are 0.
 */
public final class TerrainJob {
    private static final double EARTH_RADIUS = 6_371_008.7714;

    private final double[][] points;
    private final DoubleBinaryOperator surface;
    private final double cellSize;
    private final double radius;
    private final double tolerance;
    private final DoubleConsumer progress;

    private TerrainJob(double[][] points, DoubleBinaryOperator surface, double cellSize, double radius,
            double tolerance, DoubleConsumer progress) {
        this.points = points;
        this.surface = surface;
        this.cellSize = cellSize;
        this.radius = radius;
        this.tolerance = tolerance;
        this.progress = progress;
    }

    /**
     * A job with copies of the points' coordinates, which are finite, and a tolerance of 0.02 mGal.
     *
     * @param surface its height at a latitude and longitude
     */
    public static TerrainJob of(double[] lat, double[] lon, double[] height, DoubleBinaryOperator surface,
            double cellSize, double radius) {
        if (lat.length != lon.length || lat.length != height.length || !(cellSize > 0 && radius > 0)) {
            throw new IllegalArgumentException("A job needs three coordinates of each point, a cell and a radius");
        }
        return new TerrainJob(new double[][] {lat.clone(), lon.clone(), height.clone()}, surface, cellSize, radius,
                0.02, _ -> { });
    }

    /** This job with another {@link #tolerance}. */
    public TerrainJob withTolerance(double milligals) {
        return new TerrainJob(points, surface, cellSize, radius, milligals, progress);
    }

    /** This job with what {@link #progress} calls. */
    public TerrainJob withProgress(DoubleConsumer listener) {
        return new TerrainJob(points, surface, cellSize, radius, tolerance, listener);
    }

    /** How many points there are. */
    public int size() {
        return points[0].length;
    }

    /** A point's latitude. */
    public double lat(int point) {
        return points[0][point];
    }

    /** A point's longitude. */
    public double lon(int point) {
        return points[1][point];
    }

    /** A point's height, in the surface's datum. It may be on the surface or under it. */
    public double height(int point) {
        return points[2][point];
    }

    /** The height of the surface at any place, from the finest model there. It is 0 where there is no mass or data. */
    public double surface(double lat, double lon) {
        return surface.applyAsDouble(lat, lon);
    }

    /** The side of the finest model's flat-topped cells. Looking closer than this shows nothing new. */
    public double cellSize() {
        return cellSize;
    }

    /** How far from each point the mass counts, along the sphere. */
    public double radius() {
        return radius;
    }

    /** The sphere's radius. */
    public double earthRadius() {
        return EARTH_RADIUS;
    }

    /** The error that the user allows, in mGal at 2670 kg/m³, for a method that can control its own. */
    public double tolerance() {
        return tolerance;
    }

    /** Says what part is done, from 0 to 1. Call it often, and let what it throws pass: that is how users cancel. */
    public void progress(double part) {
        progress.accept(part);
    }
}
