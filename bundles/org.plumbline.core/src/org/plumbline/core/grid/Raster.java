package org.plumbline.core.grid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Unit;

/** A regular grid of numbers that is read by the window, so it can be larger than memory. It serves all threads. */
public interface Raster {
    /** A grid that holds a copy of the values, which run row by row from the south-west. */
    static Raster of(Lattice lattice, Optional<CoordinateSystem> system, Unit unit, Map<String, String> facts,
            double[] values) {
        if (values.length != (long) lattice.columns() * lattice.rows()) {
            throw new IllegalArgumentException(values.length + " values do not fill " + lattice);
        }
        return new HeldRaster(lattice, system, unit, Collections.unmodifiableMap(new LinkedHashMap<>(facts)),
                values.clone());
    }

    /** Where the values lie. */
    Lattice lattice();

    /** What x and y are: {@link CoordinateSystem#GEOGRAPHIC} or a projection. Empty if the file does not say. */
    Optional<CoordinateSystem> system();

    /** The unit of the values; {@link Unit#NONE} if the file does not say. Lengths are in metres. */
    Unit unit();

    /** What else the file says of itself, such as its title. */
    default Map<String, String> facts() {
        return Map.of();
    }

    /**
     * The values of a window inside the lattice, row by row from the south-west, with any scale and offset applied.
     * A void is NaN.
     *
     * @throws BadInputException if the file is damaged there, or can no longer be read
     */
    double[] read(int column, int row, int columns, int rows);
}
