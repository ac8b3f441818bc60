package org.plumbline.io.grid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.extension.Source;
import org.plumbline.core.files.Packing;

/** Finds the files beside a grid that belong to it. The folder is not listed, since it may hold thousands of tiles. */
final class Sidecar {
    private Sidecar() {
    }

    /** Such as {@code dem.prj} for {@code dem.asc} or {@code dem.asc.gz}. */
    static Optional<Path> replacingEnding(Source grid, String ending) {
        return named(grid, Packing.plainName(grid.path()).replaceFirst("\\.[^.]*$", ""), ending);
    }

    /** Such as {@code dem.tif.aux.xml} for {@code dem.tif} or {@code dem.tif.gz}. */
    static Optional<Path> addingEnding(Source grid, String ending) {
        return named(grid, String.valueOf(grid.path().getFileName()), ending)
                .or(() -> named(grid, Packing.plainName(grid.path()), ending));
    }

    /** In the letter case of the grid's name, or all in small letters or capitals, as from Windows. */
    private static Optional<Path> named(Source grid, String stem, String ending) {
        String capitals = ending.toUpperCase(Locale.ROOT);
        return Stream.of(stem + ending, stem + capitals, stem.toLowerCase(Locale.ROOT) + ending,
                stem.toUpperCase(Locale.ROOT) + capitals).map(name -> grid.path().resolveSibling(name))
                .filter(Files::isRegularFile).findFirst();
    }
}
