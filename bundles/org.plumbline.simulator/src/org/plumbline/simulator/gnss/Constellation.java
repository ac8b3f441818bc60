package org.plumbline.simulator.gnss;

/** A satellite system and the two signals of it that the receivers track. Bands are numbered 0 and 1. */
enum Constellation {
    /** L1 C/A and L2 P(Y). */
    GPS('G', 1227.60e6, "2W", 3.986005e14, 3e-12),
    /** E1 and E5a. */
    GALILEO('E', 1176.45e6, "5Q", 3.986004418e14, 1e-12);

    static final double LIGHT = 299792458;
    static final int BANDS = 2;

    private static final double L1 = 1575.42e6;

    final char letter;
    /** The Earth's GM that the system's ephemerides assume. */
    final double gm;
    /** The Allan deviation of its clocks over a second. */
    final double instability;
    private final double lowFrequency;
    private final String lowSignal;

    Constellation(char letter, double lowFrequency, String lowSignal, double gm, double instability) {
        this.letter = letter;
        this.lowFrequency = lowFrequency;
        this.lowSignal = lowSignal;
        this.gm = gm;
        this.instability = instability;
    }

    double frequency(int band) {
        return band == 0 ? L1 : lowFrequency;
    }

    /** A band's delay as a multiple of the first band's, for a delay that goes as the square of the wavelength. */
    double dispersion(int band) {
        double ratio = L1 / frequency(band);
        return ratio * ratio;
    }

    /** The band and tracking mode, as RINEX 3 spells them. */
    String signal(int band) {
        return band == 0 ? "1C" : lowSignal;
    }
}
