package org.plumbline.grid.fourier;

import java.util.stream.IntStream;

/**
 * Carries a field on into its blanks and padding as smoothly as it runs within them. A fill that bends more sharply
 * than the field does shows as a rim in a vertical derivative. So the curvature is carried on for a few cells, and the
 * slope further, both in proportion to the field's length of bending. Noise shortens that length, and so is not carried
 * far.
 *
 * @param wide the columns of the padded grid, which wraps round both ways
 * @param aspect the step between columns over that between rows, on the ground
 * @param tick run often; it may throw to stop the work
 */
record SmoothExtension(int wide, int tall, double aspect, Runnable tick) {
    /**
     * How far the curvature and the slope are carried on, as multiples of {@link #bendingLength}. On random fields from
     * any depth, a longer reach makes the error beside an edge no smaller.
     */
    private static final double CURVATURE_REACH = 0.5;
    private static final double SLOPE_REACH = 4;
    /** A parabola multiplies noise by the square of its reach. */
    private static final int MOST_RINGS = 4;

    /** Fills the NaNs about a grid of so many columns and rows, which lies in the first corner. */
    void fill(double[] values, int columns, int rows) {
        double side = Math.min(columns * aspect, rows);
        double bending = Math.min(bendingLength(values, columns, rows), side / 2 / SLOPE_REACH);
        int rings = (int) Math.min(CURVATURE_REACH * bending / Math.max(1, aspect), MOST_RINGS);
        for (int ring = 0; ring < rings; ring++) {
            tick.run();
            addRing(values);
        }
        double stiff = Math.max(2, Math.max(side / 20, SLOPE_REACH * bending));
        new GapFill(wide, tall, aspect, stiff, tick).fill(values);
    }

    /** The RMS slope over the RMS Laplacian, in rows. For a wave of wavenumber k it is 1/k. */
    private double bendingLength(double[] values, int columns, int rows) {
        double slopes = 0;
        double bends = 0;
        for (int row = 1; row < rows - 1; row++) {
            for (int i = row * wide + 1; i < row * wide + columns - 1; i++) {
                double east = (values[i + 1] - values[i - 1]) / (2 * aspect);
                double north = (values[i + wide] - values[i - wide]) / 2;
                double laplacian = (values[i + 1] + values[i - 1] - 2 * values[i]) / (aspect * aspect)
                        + values[i + wide] + values[i - wide] - 2 * values[i];
                if (!Double.isNaN(laplacian)) {
                    slopes += east * east + north * north;
                    bends += laplacian * laplacian;
                }
            }
        }
        return bends > 0 ? Math.sqrt(slopes / bends) : 0;
    }

    /** Fills the blanks that are next to a value. */
    private void addRing(double[] values) {
        int[] ring = IntStream.range(0, values.length).parallel()
                .filter(i -> Double.isNaN(values[i]) && !Double.isNaN(extrapolated(values, i))).toArray();
        double[] found = IntStream.of(ring).mapToDouble(i -> extrapolated(values, i)).toArray();
        for (int k = 0; k < ring.length; k++) {
            values[ring[k]] = found[k];
        }
    }

    /**
     * The mean of the parabolas through the next three values along a node's row and column; NaN if there are none. A
     * parabola's third difference is zero, so after c, b and a it has 3a − 3b + c.
     */
    private double extrapolated(double[] values, int node) {
        int column = node % wide;
        int row = node / wide;
        double sum = 0;
        int count = 0;
        for (int way = 0; way < 4; way++) {
            int across = way < 2 ? 2 * way - 1 : 0;
            int up = way < 2 ? 0 : 2 * way - 5;
            double next = at(values, column + across, row + up);
            double value = Double.isNaN(next) ? next : 3 * next - 3 * at(values, column + 2 * across, row + 2 * up)
                    + at(values, column + 3 * across, row + 3 * up);
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    private double at(double[] values, int column, int row) {
        return values[Math.floorMod(row, tall) * wide + Math.floorMod(column, wide)];
    }
}
