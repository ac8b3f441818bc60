package org.plumbline.simulator;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * What the air adds to the planned flight, as Gaussian noise with a banded spectrum. Nothing lies above 0.3 Hz, so
 * a 1 Hz trajectory holds all of the motion.
 */
enum Turbulence {
    /** Metres, from accelerations in m/s². The lowest band is the phugoid. */
    VERTICAL(true, new Band(0.0102, 0.02, 0.033), new Band(0.02, 0.05, 0.035), new Band(0.05, 0.1, 0.075),
            new Band(0.1, 0.2, 0.092), new Band(0.2, 0.3, 0.045)),
    /** Metres, from accelerations in m/s². The lowest band is the autopilot's hunting, which tilts the platform. */
    HORIZONTAL(true, new Band(0.004, 0.01, 0.0065), new Band(0.01, 0.03, 0.002), new Band(0.03, 0.1, 0.025),
            new Band(0.1, 0.16, 0.007)),
    ROLL(false, new Band(0.03, 0.1, Math.toRadians(0.31)), new Band(0.1, 0.13, Math.toRadians(0.16))),
    PITCH(false, new Band(0.02, 0.16, Math.toRadians(0.26))),
    YAW(false, new Band(0.005, 0.1, Math.toRadians(0.08)));

    private final boolean integrated;
    private final List<Band> bands;

    /** An RMS spread evenly between two frequencies in Hz. */
    private record Band(double low, double high, double rms) {
    }

    Turbulence(boolean integrated, Band... bands) {
        this.integrated = integrated;
        this.bands = List.of(bands);
    }

    /** One realisation of unit strength, with at least the given number of knots. */
    Curve draw(int knots, Random random) {
        int size = 2 * Integer.highestOneBit(knots);
        double resolution = 1 / (size * Curve.STEP);
        double[][] spectrum = new double[2][size];
        for (Band band : bands) {
            int first = (int) Math.ceil(band.low() / resolution);
            int end = (int) Math.ceil(band.high() / resolution);
            for (int k = first; k < end; k++) {
                double omega = 2 * Math.PI * k * resolution;
                double amplitude = band.rms() / Math.sqrt(end - first) / (integrated ? omega * omega : 1);
                spectrum[0][k] = amplitude * random.nextGaussian();
                spectrum[1][k] = amplitude * random.nextGaussian();
            }
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        return new Curve(spectrum[0]);
    }
}
