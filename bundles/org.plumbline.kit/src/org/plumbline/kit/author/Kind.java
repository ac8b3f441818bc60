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
    ELLIPSOID;

    /** The ids of this kind that are taken. */
    public List<String> idsInUse(Extensions extensions) {
        return switch (this) {
            case READER -> extensions.readers().ids();
            case STEP -> extensions.steps().ids();
            case FILTER -> extensions.filters().ids();
            case ELLIPSOID -> extensions.ellipsoids().ids();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
