package org.plumbline.terrain.model;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;

/**
 * A model of height 1 over the whole globe. Nested under all the real ones, what is left of it is what they do not
 * cover, which is exactly nothing where they have no gap.
 */
record Uncovered() implements Raster {
    private static final int PER_DEGREE = 64;

    @Override
    public Lattice lattice() {
        double step = 1.0 / PER_DEGREE;
        return new Lattice(-180 + step / 2, -90 + step / 2, step, step, 360 * PER_DEGREE, 180 * PER_DEGREE);
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return Optional.of(CoordinateSystem.GEOGRAPHIC);
    }

    @Override
    public Unit unit() {
        return Unit.METRE;
    }

    @Override
    public double[] read(int column, int row, int columns, int rows) {
        double[] ones = new double[columns * rows];
        Arrays.fill(ones, 1);
        return ones;
    }
}
