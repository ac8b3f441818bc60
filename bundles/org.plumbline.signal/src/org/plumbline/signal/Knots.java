package org.plumbline.signal;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/**
 * Averages of an even series under a cubic B-spline, a few seconds apart. The spline is four running means in turn, so
 * even noise that grows with the fourth power of frequency, as that of GNSS accelerations does, hardly folds into them.
 */
public final class Knots {
    private static final int ORDER = 4;

    private final int step;
    private final double interval;
    private final double[] weights;

    /** Knots about {@code spacing} seconds apart, on a series whose samples are {@code interval} seconds apart. */
    public Knots(double spacing, double interval) {
        this.step = (int) Math.max(1, Math.round(spacing / interval));
        this.interval = interval;
        this.weights = means(ORDER);
    }

    /** The weights of so many running means in turn, each from one knot to the next. */
    public double[] means(int count) {
        double[] box = new double[step];
        Arrays.fill(box, 1.0 / step);
        double[] result = {1};
        for (int i = 0; i < count; i++) {
            result = MathArrays.convolve(result, box);
        }
        return result;
    }

    /** Samples from one knot to the next. The first knot is on the first sample. */
    public int step() {
        return step;
    }

    /** Seconds between samples. */
    public double interval() {
        return interval;
    }

    /** Seconds between knots. */
    public double spacing() {
        return step * interval;
    }

    /** The spline's gain at an angular frequency above zero, in radians a second. */
    public double gain(double omega) {
        return Math.pow(Math.sin(omega * spacing() / 2) / (step * Math.sin(omega * interval / 2)), ORDER);
    }

    /** The knots of a series, up to one at or after its end. One whose spline reaches a NaN or an end is NaN. */
    public double[] of(double[] values) {
        double[] knots = Timeline.missing(Math.ceilDiv(values.length - 1, step) + 1);
        int reach = weights.length / 2;
        for (int k = Math.ceilDiv(reach, step); k * step + reach < values.length; k++) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i] * values[k * step - reach + i];
            }
            knots[k] = sum;
        }
        return knots;
    }
}
