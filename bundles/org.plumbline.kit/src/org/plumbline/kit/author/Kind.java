package org.plumbline.kit.author;

import java.util.List;
import java.util.Locale;
import org.plumbline.core.extension.Extensions;

/** What a new plug-in can add. Each has a folder of that name among the templates. */
public enum Kind {
    /** A gravimeter's file format. */
    READER,
    /** A correction. */
    STEP,
    /** A low-pass filter. */
    FILTER,
    /** A reference ellipsoid. */
    ELLIPSOID,
    /** A way to sum the attraction of the topography. */
    TERRAIN_METHOD,
    /** A subcommand. */
    COMMAND,
    /** A view in one of the workbench's perspectives. */
    VIEW;

    /** The ids of this kind that are taken. */
    public List<String> idsInUse(Extensions extensions) {
        return switch (this) {
            case READER -> extensions.readers().ids();
            case STEP -> extensions.steps().ids();
            case FILTER -> extensions.filters().ids();
            case ELLIPSOID -> extensions.ellipsoids().ids();
            case TERRAIN_METHOD -> extensions.terrainMethods().ids();
            case COMMAND -> extensions.commands().ids();
            // The command line does not load the workbench, which reports a clash itself.
            case VIEW -> List.of();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
