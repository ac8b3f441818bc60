package org.plumbline.gnss.adjust;

import java.util.Optional;
import org.plumbline.geodesy.Vector;
import org.plumbline.gnss.reduce.Moment;
import org.plumbline.gnss.reduce.Sighting;

/**
 * The observations' errors.
 *
 * @param code the standard error of one code at the zenith, in metres
 * @param phase that of one phase
 * @param base its position; empty for a receiver that is alone
 */
record Noise(double code, double phase, Optional<Vector> base) {
    /** The ionosphere's difference at the zenith for each metre of baseline, and its metres without a base. */
    private static final double IONOSPHERE = 1.5e-6;
    private static final double UNKNOWN_IONOSPHERE = 30;
    /** Seconds over which errors repeat: multipath, the ionosphere, and at most those of orbits and air. */
    private static final double MULTIPATH = 60;
    private static final double IONOSPHERE_MEMORY = 900;
    private static final double FAR_MEMORY = 400;
    /** The baseline in metres at which the errors of orbits and air have half taken over. */
    private static final double FAR = 100_000;

    /** What is assumed until the residuals say better. */
    static Noise usual(Optional<Vector> base) {
        return new Noise(0.4, 0.003, base);
    }

    private double baseline(Moment moment) {
        return base.map(place -> place.minus(moment.position()).norm()).orElse(Double.POSITIVE_INFINITY);
    }

    /** The seconds of data that are worth one independent epoch. */
    double memory(Moment moment) {
        return FAR_MEMORY - (FAR_MEMORY - MULTIPATH) / (1 + baseline(moment) / FAR);
    }

    /**
     * The standard error of taking the ionosphere for zero, at the zenith. Beside the base it is nothing, and the two
     * frequencies are averaged. Far from it the ionosphere-free combination is all that is left. In between there is no
     * switch that could make a step.
     *
     * @param pooled whether epochs are being summed, which does not average it out as it does the noise
     */
    double ionosphere(Moment moment, boolean pooled) {
        return Math.min(UNKNOWN_IONOSPHERE, 1e-4 + IONOSPHERE * baseline(moment))
                * (pooled ? Math.sqrt(IONOSPHERE_MEMORY / memory(moment)) : 1);
    }

    /** How much more of the ionosphere a ray passes than at the zenith, for a shell at 350 km. */
    static double obliquity(Sighting sighting) {
        return 1 / Math.sqrt(1 - 0.9 * (1 - sighting.sine() * sighting.sine()));
    }

    /** The variance of one of a sighting's values. */
    double variance(Sighting sighting, int value) {
        double sigma = sighting.noise() * (value < Sighting.PHASE ? code : phase);
        return sigma * sigma + sighting.doubt() * sighting.doubt();
    }
}
