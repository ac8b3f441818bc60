package org.plumbline.geodesy;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;

/** A grid's value between its four nearest nodes. It keeps the blocks that it has read, so it serves one thread. */
public final class Bilinear {
    private static final int BLOCK = 128;
    private static final int MOST_BLOCKS = 2048;
    /** In steps: a point this near the outermost nodes is on them, but for rounding. */
    private static final double SLACK = 1e-7;

    private final Raster grid;
    private final DoubleUnaryOperator check;
    private final Lattice lattice;
    private final CoordinateSystem system;
    /** Whether the first column follows the last, round the globe. */
    private final boolean wraps;
    private final Map<Long, double[]> blocks = new HashMap<>();

    /** Of a grid that has a coordinate system. */
    public Bilinear(Raster grid) {
        this(grid, DoubleUnaryOperator.identity());
    }

    /** With each node that is used put through a check first, which may throw, or give NaN for a void. */
    Bilinear(Raster grid, DoubleUnaryOperator check) {
        this.check = check;
        this.grid = grid;
        this.lattice = grid.lattice();
        this.system = grid.system().orElseThrow();
        this.wraps = system == CoordinateSystem.GEOGRAPHIC
                && Math.abs(360 / lattice.dx() - lattice.columns()) < 0.01;
    }

    /** The value at a place in degrees; NaN outside the outermost nodes, and beside a void. */
    public double at(double latitude, double longitude) {
        double[] point = system.toGrid(latitude, longitude);
        double east = point[0] - lattice.x0();
        if (system == CoordinateSystem.GEOGRAPHIC) {
            east -= 360 * Math.floor((east + SLACK * lattice.dx()) / 360);
        }
        double column = snapped(east / lattice.dx());
        double row = snapped((point[1] - lattice.y0()) / lattice.dy());
        if (!(column >= 0 && (wraps || column <= lattice.columns() - 1) && row >= 0 && row <= lattice.rows() - 1)) {
            return Double.NaN;
        }
        double south = alongRow(column, (int) row);
        return row % 1 == 0 ? south : south + row % 1 * (alongRow(column, (int) row + 1) - south);
    }

    private static double snapped(double steps) {
        return Math.abs(steps - Math.rint(steps)) < SLACK ? Math.rint(steps) : steps;
    }

    private double alongRow(double column, int row) {
        double west = node((int) column % lattice.columns(), row);
        return column % 1 == 0 ? west : west + column % 1 * (node(((int) column + 1) % lattice.columns(), row) - west);
    }

    private double node(int column, int row) {
        int left = column / BLOCK * BLOCK;
        int bottom = row / BLOCK * BLOCK;
        int width = Math.min(BLOCK, lattice.columns() - left);
        if (blocks.size() > MOST_BLOCKS) {
            blocks.clear();
        }
        double[] block = blocks.computeIfAbsent((long) bottom * lattice.columns() + left,
                _ -> grid.read(left, bottom, width, Math.min(BLOCK, lattice.rows() - bottom)));
        return check.applyAsDouble(block[(row - bottom) * width + column - left]);
    }
}
