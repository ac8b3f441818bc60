package org.plumbline.core.gnss;

import java.util.stream.Stream;

/** Where an antenna receives or sends one frequency. Immutable. */
public final class PhaseCentre {
    private final double[] offset;
    private final double firstZenith;
    private final double zenithStep;
    private final double[][] rows;

    /**
     * A centre with copies of the arrays. Lengths are in metres and angles in degrees.
     *
     * @param offset north, east and up from the reference point; x, y and z from a satellite's centre of mass
     * @param rows the variation at each zenith (or nadir) angle: first the mean, then any rows at even steps of azimuth
     *        from 0 to 360, both included
     */
    public PhaseCentre(double[] offset, double firstZenith, double zenithStep, double[][] rows) {
        if (offset.length != 3 || rows.length == 0 || rows.length == 2 || rows[0].length == 0 || !(zenithStep > 0)
                || Stream.of(rows).anyMatch(row -> row.length != rows[0].length)) {
            throw new IllegalArgumentException("The offset or the variations are incomplete");
        }
        this.offset = offset.clone();
        this.firstZenith = firstZenith;
        this.zenithStep = zenithStep;
        this.rows = Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
    }

    /** One of the offset's three components, from 0. */
    public double offset(int axis) {
        return offset[axis];
    }

    /** The metres to add to the range at a zenith angle, as the mean over azimuth. It is held beyond the table. */
    public double variation(double zenith) {
        return along(rows[0], zenith);
    }

    /** The same at an azimuth, clockwise from the antenna's north. */
    public double variation(double zenith, double azimuth) {
        if (rows.length == 1) {
            return variation(zenith);
        }
        double place = (azimuth / 360 - Math.floor(azimuth / 360)) * (rows.length - 2);
        int row = Math.min((int) place, rows.length - 3);
        return (row + 1 - place) * along(rows[row + 1], zenith) + (place - row) * along(rows[row + 2], zenith);
    }

    private double along(double[] row, double zenith) {
        double place = Math.clamp((zenith - firstZenith) / zenithStep, 0, row.length - 1);
        int below = (int) place;
        return row[below] + (place - below) * (row[Math.min(below + 1, row.length - 1)] - row[below]);
    }
}
