package org.plumbline.io.input;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;
import org.plumbline.io.values.Units;

/** A grid whose file states no unit, with its values converted from the unit that the user has given. */
record ScaledRaster(Raster stored, Units.Scale scale) implements Raster {
    @Override
    public Lattice lattice() {
        return stored.lattice();
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return stored.system();
    }

    @Override
    public Unit unit() {
        return scale.unit();
    }

    @Override
    public Map<String, String> facts() {
        return stored.facts();
    }

    @Override
    public double[] read(int column, int row, int columns, int rows) {
        return Arrays.stream(stored.read(column, row, columns, rows)).map(value -> value * scale.factor()).toArray();
    }
}
