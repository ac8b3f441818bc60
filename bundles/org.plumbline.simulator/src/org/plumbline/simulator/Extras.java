package org.plumbline.simulator;

import java.util.Optional;

/**
 * What a scenario has beyond a sound survey's raw files.
 *
 * @param tare mGal by which the meter jumps in the middle of the first line, and then stays: -1000 to 1000
 * @param delivery whether the lines are also written as a contractor would deliver them
 * @param geoid whether a reference model and benchmarks are written, which needs terrain
 */
public record Extras(double tare, Optional<Delivery> delivery, boolean geoid) {
    /** A sound survey, and no further files. */
    public static final Extras NONE = new Extras(0, Optional.empty(), false);

    /** The contractor's work. */
    public enum Delivery {
        /** Every correction is right. */
        SOUND,
        /** One flight's free-air correction is from heights above sea level, where the others' is ellipsoidal. */
        FLAWED
    }

    /** Checks the tare. */
    public Extras {
        Limits.check("tare", tare, -1000, 1000, " mGal");
    }
}
