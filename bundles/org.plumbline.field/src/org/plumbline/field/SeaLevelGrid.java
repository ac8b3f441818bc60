package org.plumbline.field;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;
import org.plumbline.field.data.FieldModels;

/**
 * {@link FieldModels#seaLevel} as a grid of the whole Earth. A window is computed when it is first read, and is kept,
 * because a reference model is too slow to be summed for each tile of an elevation model.
 */
final class SeaLevelGrid implements Raster {
    /** A node each minute of arc, which makes ten in the shortest wave of a model of degree 2160. */
    private static final Lattice NODES = new Lattice(-180, -90, 1.0 / 60, 1.0 / 60, 360 * 60, 180 * 60 + 1);

    private record Window(int column, int row, int columns, int rows) {
    }

    private final FieldModels models;
    private final Map<Window, double[]> computed = new ConcurrentHashMap<>();

    SeaLevelGrid(FieldModels models) {
        this.models = models;
    }

    @Override
    public Lattice lattice() {
        return NODES;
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
        return computed.computeIfAbsent(new Window(column, row, columns, rows), this::heights).clone();
    }

    private double[] heights(Window window) {
        double[] lat = new double[window.columns * window.rows];
        double[] lon = new double[lat.length];
        Arrays.setAll(lat, i -> NODES.y(window.row + i / window.columns));
        Arrays.setAll(lon, i -> NODES.x(window.column + i % window.columns));
        return models.seaLevel(lat, lon);
    }
}
