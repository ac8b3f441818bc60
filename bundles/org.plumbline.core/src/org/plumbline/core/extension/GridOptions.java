package org.plumbline.core.extension;

import java.util.OptionalInt;

/**
 * What a grid is opened for, and what the user has said about it that the file does not say itself.
 *
 * @param channel the variable or band to take, by its name; empty leaves it to the reader
 * @param unit of the stored values, as users spell it; empty for the one that the file states
 * @param crs the EPSG code of the coordinate system, for a grid that states none that can be used
 */
public record GridOptions(Purpose purpose, String channel, String unit, OptionalInt crs) {
    /** What the values are needed as. It decides among several variables, and what the file must state. */
    public enum Purpose {
        /** Only to be described, so that what is in doubt can be left open. */
        DESCRIPTION,
        /** Any quantity, as for a change of format. */
        ANY,
        /** Heights in metres, positive upward. */
        HEIGHTS,
        /** Gravity, or an anomaly of it. */
        GRAVITY
    }

    /** Nothing said. */
    public static GridOptions of(Purpose purpose) {
        return new GridOptions(purpose, "", "", OptionalInt.empty());
    }
}
