package org.plumbline.core.flight;

import org.plumbline.core.table.Unit;
import org.plumbline.core.time.TimeSpan;

/**
 * A stretch of a flight that a step doubts. It changes nothing until the user accepts it. Then it is cut out, unless it
 * is a {@link #TARE}.
 *
 * @param kind lower-case letters, digits and hyphens, such as {@code gnss-jump}
 * @param span all that would have to be cut. A tare is the moment at its start, by the meter's clock
 * @param size how large the fault is; NaN if there is no telling
 * @param reason a sentence or two from which the user can decide
 */
public record Flag(String kind, TimeSpan span, double size, Unit unit, String reason) {
    /** The kind of a lasting step in the meter's reading. Its size, in mGal, is taken off all later readings. */
    public static final String TARE = "tare";

    /** Checks that accepting the flag would have a meaning. */
    public Flag {
        if (!kind.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException("The kind '" + kind + "' is not lower-case letters, digits and hyphens");
        }
        if (kind.equals(TARE) && !(Double.isFinite(size) && unit.equals(Unit.MGAL))) {
            throw new IllegalArgumentException("A tare needs a size in mGal");
        }
        if (!kind.equals(TARE) && span.duration() <= 0) {
            throw new IllegalArgumentException("The flag's end is not after its start");
        }
    }
}
