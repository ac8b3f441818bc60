package org.plumbline.core.flight;

import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;

/** The kind of instrument that measured a flight's gravity. */
public enum GravimeterKind {
    /** A meter on a stabilised platform. Any flight that shows no sign of an IMU is taken to have one. */
    PLATFORM("meter"),
    /**
     * An IMU that is fixed to the aircraft. Its navigation finds the clock, the constants and the vertical, and its
     * still readings are measured rather than written down.
     */
    STRAPDOWN("IMU");

    private final String sensor;

    GravimeterKind(String sensor) {
        this.sensor = sensor;
    }

    /** The kind that a flight's samples are from, at any point of its recipe. */
    public static GravimeterKind of(Table samples) {
        return isStrapdown(samples) ? STRAPDOWN : PLATFORM;
    }

    /** Whether a flight's samples are an IMU's summed record, or have been navigated from one. */
    public static boolean isStrapdown(Table samples) {
        return samples.has("angle_x", "velocity_x", "position_x") || samples.has(Names.TILT_SIGMA);
    }

    /** What messages call the instrument: "meter" or "IMU". */
    public String sensor() {
        return sensor;
    }
}
