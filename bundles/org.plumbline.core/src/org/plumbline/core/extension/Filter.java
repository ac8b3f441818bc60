package org.plumbline.core.extension;

import org.plumbline.core.problem.BadInputException;

/** A low-pass filter. Its lengths are in seconds, at any rate. Extension point {@code org.plumbline.core.filters}. */
public interface Filter extends Extension {
    /**
     * Filters one unbroken stretch. The caller splits a series at its gaps, so no value is NaN.
     *
     * @param values one or more evenly spaced values, which are left as they are
     * @param interval seconds between them
     * @return as many finite values; a constant comes back as itself, up to both ends
     * @throws BadInputException if the settings do not suit the interval
     */
    double[] apply(double[] values, double interval, Settings settings);

    /**
     * The response to a unit impulse in the middle of an odd number of samples, from which the resolution and reach
     * are measured. A filter that is not linear gives that of the linear filter most like it.
     */
    default double[] impulseResponse(int length, double interval, Settings settings) {
        double[] impulse = new double[length];
        impulse[length / 2] = 1;
        return apply(impulse, interval, settings);
    }
}
