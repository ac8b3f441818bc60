package org.plumbline.core.grid;

/**
 * Where a grid's values lie. Each stands for the cell that has it at its centre, whether the file speaks of cells or of
 * nodes. Columns run east and rows run north, whatever the file's order.
 *
 * @param x0 the centre of the westernmost column, in degrees or metres
 * @param y0 the centre of the southernmost row
 * @param dx the step between columns, positive
 * @param dy the step between rows, positive
 */
public record Lattice(double x0, double y0, double dx, double dy, int columns, int rows) {
    /** Refuses what is no grid. */
    public Lattice {
        if (!(Double.isFinite(x0 + y0 + dx + dy) && dx > 0 && dy > 0 && columns > 0 && rows > 0)) {
            throw new IllegalArgumentException("No grid has " + columns + " by " + rows + " steps of " + dx + ", "
                    + dy);
        }
    }

    /** The centre of a column. */
    public double x(double column) {
        return x0 + column * dx;
    }

    /** The centre of a row. */
    public double y(double row) {
        return y0 + row * dy;
    }
}
