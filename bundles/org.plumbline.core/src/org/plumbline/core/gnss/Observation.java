package org.plumbline.core.gnss;

/**
 * What was measured of one signal at one epoch, with RINEX's signs. A value that was not measured is NaN.
 *
 * @param code the pseudorange in metres
 * @param phase in cycles; it grows with the range
 * @param doppler in Hz; positive as the satellite approaches
 * @param strength the carrier-to-noise density in dB-Hz
 * @param flags RINEX's loss-of-lock indicator: {@link #LOST_LOCK} and {@link #HALF_CYCLE}, added up
 */
public record Observation(Satellite satellite, Signal signal, double code, double phase, double doppler,
        double strength, int flags) {
    /** Lock was lost since this signal's last phase, so there may be a cycle slip. */
    public static final int LOST_LOCK = 1;
    /** The phase may be off by half a cycle. */
    public static final int HALF_CYCLE = 2;

    /** Whether a flag is set. */
    public boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
