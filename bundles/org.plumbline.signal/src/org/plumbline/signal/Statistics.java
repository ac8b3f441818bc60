package org.plumbline.signal;

import java.util.Arrays;

/** Figures of a sample. Each passes over NaN, and is NaN if nothing is left. */
public final class Statistics {
    private Statistics() {
    }

    /** The median. */
    public static double median(double... values) {
        double[] sorted = Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
