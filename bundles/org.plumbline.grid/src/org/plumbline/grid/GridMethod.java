package org.plumbline.grid;

import java.util.Locale;

/** How values are found between the data. */
public enum GridMethod {
    /** The smoothest surface through the data. Heights serve only to take normal gravity off. */
    MINIMUM_CURVATURE,
    /** A harmonic field that fits the data at their own heights, taken at one altitude. */
    EQUIVALENT_SOURCES;

    /** As the command line spells it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
