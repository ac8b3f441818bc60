package org.plumbline.core.extension;

import java.io.IOException;
import java.util.List;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Problems;

/** Writes a grid in one format. Extension point {@code org.plumbline.core.gridWriters}. */
public interface GridWriter extends Extension {
    /** The endings that choose this writer, in lower case with the dot. */
    List<String> endings();

    /** Writes the grid with its facts, closes what it opened, and reports whatever the format cannot hold. */
    void write(Raster grid, TableWriter.Target target, Problems problems) throws IOException;
}
