package org.plumbline.terrain.model;

/**
 * Interpolates across the narrow voids of a square of heights.
 *
 * <p>A void cell is on up to four chords, along its row, its column and its diagonals, that have data at both ends. On
 * a chord of length L, at a and b cells from the ends, the height is the straight line's, bent by the cubic of Hermite
 * that also has the slopes of the ground outside. The cell takes the mean of its chords, each weighted by (L / ab)².
 *
 * <p>If those slopes differ from the chord's by k, a parabola with them departs from the chord by k ab / L. That is
 * taken as the height's uncertainty. Since k can be small by chance, half the second difference of the cells outside
 * each end is added in quadrature. It is 0 on a plane, and grows with the void's width and the ground's roughness.
 */
final class VoidFill {
    /** Each axis as a step in columns and one in rows. */
    private static final int[][] AXES = {{1, 0}, {0, 1}, {1, 1}, {-1, 1}};

    private final double[] heights;
    private final int side;
    private final double[] weights;
    private final double[] weightedHeights;
    private final double[] weightedVariances;
    private final double[] widths;

    /**
     * Of a square that runs row by row, and is NaN in its voids.
     *
     * @param widest the most void cells that a chord may cross
     */
    VoidFill(double[] heights, int side, int widest) {
        this.heights = heights;
        this.side = side;
        weights = new double[heights.length];
        weightedHeights = new double[heights.length];
        weightedVariances = new double[heights.length];
        widths = new double[heights.length];
        for (int[] axis : AXES) {
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    if (Double.isNaN(at(x + axis[0], y + axis[1])) && !Double.isNaN(at(x, y))) {
                        cross(x, y, axis[0], axis[1], widest);
                    }
                }
            }
        }
    }

    private double at(int x, int y) {
        return x >= 0 && x < side && y >= 0 && y < side ? heights[y * side + x] : Double.NaN;
    }

    /** Adds the chord that starts at a cell with data, if there is data again soon enough. */
    private void cross(int x, int y, int dx, int dy, int widest) {
        int steps = 2;
        while (steps <= widest && Double.isNaN(at(x + steps * dx, y + steps * dy))) {
            steps++;
        }
        double first = at(x, y);
        double last = at(x + steps * dx, y + steps * dy);
        if (Double.isNaN(last)) {
            return;
        }
        double slope = (last - first) / steps;
        double firstKink = rise(at(x - dx, y - dy), first) - slope;
        double lastKink = rise(last, at(x + (steps + 1) * dx, y + (steps + 1) * dy)) - slope;
        double kinkSquared = (firstKink * firstKink + lastKink * lastKink) / 2;
        double firstCurve = curvature(x, y, -dx, -dy);
        double lastCurve = curvature(x + steps * dx, y + steps * dy, dx, dy);
        double roughness = (firstCurve * firstCurve + lastCurve * lastCurve) / 8;
        double stepLength = Math.hypot(dx, dy);
        for (int a = 1; a < steps; a++) {
            int b = steps - a;
            // The slopes are those of half a cell outside each end, which adds a cell to the length.
            double lever = (double) a * b / (steps + 1);
            double bend = lever * (b * firstKink - a * lastKink) / steps;
            double weight = Math.pow(lever * stepLength, -2);
            int cell = (y + a * dy) * side + x + a * dx;
            double width = (steps - 1) * stepLength;
            widths[cell] = weights[cell] == 0 ? width : Math.min(widths[cell], width);
            weights[cell] += weight;
            weightedHeights[cell] += weight * (first + a * slope + bend);
            weightedVariances[cell] += weight * (kinkSquared * lever * lever + roughness);
        }
    }

    /** The second difference of three cells from one on; 0 if any is a void. */
    private double curvature(int x, int y, int dx, int dy) {
        double second = at(x, y) - 2 * at(x + dx, y + dy) + at(x + 2 * dx, y + 2 * dy);
        return Double.isNaN(second) ? 0 : second;
    }

    /** Ground that is not known is taken as level. */
    private static double rise(double from, double to) {
        return Double.isNaN(to - from) ? 0 : to - from;
    }

    /** Whether a cell is a void that a chord crosses. */
    boolean fills(int cell) {
        return weights[cell] > 0;
    }

    double height(int cell) {
        return weightedHeights[cell] / weights[cell];
    }

    /** In metres. */
    double uncertainty(int cell) {
        return Math.sqrt(weightedVariances[cell] / weights[cell]);
    }

    /** In cells: the void's width along the shortest chord through a cell. */
    double width(int cell) {
        return widths[cell];
    }
}
