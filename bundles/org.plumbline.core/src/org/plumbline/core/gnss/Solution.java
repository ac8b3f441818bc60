package org.plumbline.core.gnss;

import java.util.Locale;

/** How a position was found. Later releases may add kinds. */
public enum Solution {
    /** Carrier phase against a base, with integer ambiguities. */
    FIXED,
    /** Carrier phase against a base, with real ambiguities. */
    FLOAT,
    /** Precise point positioning. */
    PPP,
    /** Code with corrections from a base or SBAS. */
    DGPS,
    /** Code alone. */
    SINGLE,
    /** The IMU alone, since the last GNSS position. */
    INERTIAL,
    /** The file does not say. */
    UNKNOWN;

    /** As the {@code solution} column has it; empty for {@link #UNKNOWN}. */
    @Override
    public String toString() {
        return this == UNKNOWN ? "" : name().toLowerCase(Locale.ROOT);
    }
}
