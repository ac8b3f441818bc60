package org.plumbline.core.grid;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the heights of an elevation model are above. A grid that states it has it as the fact {@link #FACT}. */
public enum HeightKind {
    /** Above the geoid, sea level or a levelling datum. */
    ORTHOMETRIC,
    /** Above the ellipsoid. */
    ELLIPSOIDAL;

    /** The name of the fact. */
    public static final String FACT = "height_kind";

    /** The kind that a grid states. */
    public static Optional<HeightKind> of(Raster grid) {
        return Stream.of(values()).filter(kind -> kind.toString().equals(grid.facts().get(FACT))).findFirst();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
