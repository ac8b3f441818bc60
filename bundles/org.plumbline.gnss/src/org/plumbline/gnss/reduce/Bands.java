package org.plumbline.gnss.reduce;

import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Signal;

/**
 * The two frequencies of a satellite that are used. The first is always L1 or E1.
 *
 * @param second RINEX's digit; 0 for none
 */
public record Bands(Constellation system, int second) {
    private static final double L5_CLOCK = 0.01;

    /** RINEX's digit of frequency 0 or 1. A second that is not used has the first's. */
    int band(int frequency) {
        return frequency == 0 || second == 0 ? 1 : second;
    }

    /** In metres, of frequency 0 or 1. */
    public double wavelength(int frequency) {
        return Signal.LIGHT / system.frequency(band(frequency), 0);
    }

    /** The ionosphere's delay on frequency 0 or 1, for each metre on the first. */
    public double dispersion(int frequency) {
        double ratio = wavelength(frequency) / wavelength(0);
        return ratio * ratio;
    }

    /** The ionosphere-free combination of a value on each frequency. */
    public double combine(double first, double other) {
        return first + (first - other) / (dispersion(1) - 1);
    }

    /** How many times noisier that is than either value. */
    public double amplification() {
        return Math.hypot(combine(1, 0), combine(0, 1));
    }

    /**
     * The metres of error in each phase from using the satellite's published clock. GPS's is for L1 with L2, and in
     * some satellites L5 drifts against those by centimetres over hours.
     */
    double clockDoubt() {
        return system == Constellation.GPS && second == 5 ? L5_CLOCK : 0;
    }

    /** The name of frequency 0 or 1, such as L2 or E5a. */
    public String name(int frequency) {
        int band = band(frequency);
        if (system == Constellation.GPS) {
            return "L" + band;
        }
        return switch (band) {
            case 5 -> "E5a";
            case 7 -> "E5b";
            case 8 -> "E5";
            default -> "E" + band;
        };
    }
}
