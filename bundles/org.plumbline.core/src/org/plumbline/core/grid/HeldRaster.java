package org.plumbline.core.grid;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.core.table.Unit;

/** A grid that is in memory. */
record HeldRaster(Lattice lattice, Optional<CoordinateSystem> system, Unit unit, Map<String, String> facts,
        double[] values) implements Raster {
    @Override
    public double[] read(int column, int row, int columns, int rows) {
        Objects.checkFromIndexSize(column, columns, lattice.columns());
        double[] window = new double[columns * rows];
        for (int j = 0; j < rows; j++) {
            System.arraycopy(values, (row + j) * lattice.columns() + column, window, j * columns, columns);
        }
        return window;
    }
}
