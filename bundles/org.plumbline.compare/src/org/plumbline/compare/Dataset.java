package org.plumbline.compare;

import java.nio.file.Path;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Table;
import org.plumbline.io.input.GridInput;

/** One of the two things that are compared. */
public sealed interface Dataset {
    /** What results call it. */
    String name();

    /** Where its problems are. */
    Place place();

    /** What to call the data at a path: its name, after as many of its folders as tell it from the other side. */
    static String nameOf(Path path, Path other) {
        Path own = path.toAbsolutePath().normalize();
        Path theirs = other.toAbsolutePath().normalize();
        int count = own.getNameCount();
        for (int first = count - 1; first >= 0; first--) {
            Path end = own.subpath(first, count);
            if (own.equals(theirs) || !theirs.endsWith(end)) {
                return end.toString();
            }
        }
        return own.toString();
    }

    /** Lines, a track without names of lines, or stations. */
    record Rows(String name, Place place, Table table) implements Dataset {
    }

    /** A grid of one quantity. */
    record Grid(String name, Place place, Raster raster) implements Dataset {
        /** Opens a grid's file. A name that it lacks may be the other side's alone, or say what it holds. */
        public static Raster open(GridInput grid, GridOptions said, Problems problems) {
            try {
                return grid.open(said, problems);
            } catch (BadInputException refusal) {
                if (said.channel().isEmpty()) {
                    throw refusal;
                }
                try {
                    return grid.open(new GridOptions(said.purpose(), "", said.unit(), said.crs()), problems);
                } catch (BadInputException _) {
                    throw refusal;
                }
            }
        }
    }
}
