package org.plumbline.terrain;

/**
 * The downward pull of the topography at some points, in mGal for each kg/m³, so that any density can follow.
 *
 * @param land of the rock above height 0, less that which dry land below it lacks
 * @param sea of the volume of the sea, as a negative number
 * @param covered the part of each point's disc that has heights, read or filled, from 0 to 1;
 *        NaN for a point that lacks a coordinate
 * @param checked the largest error that was found among a sample of the points, in mGal; NaN if none was looked for
 */
public record Attraction(double[] land, double[] sea, double[] covered, double checked) {
    /** G in m³/kg/s², times the mGal in 1 m/s². */
    public static final double G = 6.6743e-11 * 1e5;

    /** In mGal, for densities in kg/m³. */
    public double effect(int point, double rock, double water) {
        return rock * land[point] + (rock - water) * sea[point];
    }
}
