package org.plumbline.core.flight;

/** Metres from the gravimeter to another point of the aircraft: x to the nose, y to the right wing, z down. */
public record LeverArm(double x, double y, double z) {
    /** The arm to the gravimeter itself. */
    public static final LeverArm ZERO = new LeverArm(0, 0, 0);

    /** The distance in metres. */
    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
