package org.plumbline.signal;

import java.util.Arrays;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Settings;

/**
 * Filters a stretch whose samples are far noisier than its signal. Differentiated GNSS heights are: their noise cancels
 * between neighbours, but not at an abrupt end, where it would be worth several mGal. So each end is first faded into
 * the level near it, and that level is continued outward.
 */
public record SoftEnds(Filter filter, Settings settings, double interval, Response response) {
    /** The fade and the stretch that sets the level, as parts of the period that the filter halves. */
    private static final double FADE = 0.1;
    private static final double LEVEL = 0.5;

    /** Measures the filter's response. */
    public static SoftEnds of(Filter filter, Settings settings, double interval) {
        return new SoftEnds(filter, settings, interval, Response.of(filter, settings, interval));
    }

    /** The seconds at each end in which the result depends noticeably on data that is not there. */
    public double edge() {
        return response.reach() + FADE * response.halfPeriod() / 2;
    }

    /** The unbroken stretch, filtered. */
    public double[] apply(double[] values) {
        int size = values.length;
        int pad = (int) Math.ceil(2 * response.reach() / interval);
        int fade = Math.min(size / 2, (int) (FADE * response.halfPeriod() / interval));
        int near = Math.clamp((long) (LEVEL * response.halfPeriod() / interval), 1, size);
        double first = level(values, 0, near);
        double last = level(values, size - near, near);
        double[] padded = new double[size + 2 * pad];
        Arrays.fill(padded, 0, pad, first);
        System.arraycopy(values, 0, padded, pad, size);
        Arrays.fill(padded, pad + size, padded.length, last);
        for (int i = 0; i < fade; i++) {
            double toLevel = Window.HANN.at((i + 0.5) / fade);
            padded[pad + i] += toLevel * (first - values[i]);
            padded[pad + size - 1 - i] += toLevel * (last - values[size - 1 - i]);
        }
        return Arrays.copyOfRange(filter.apply(padded, interval, settings), pad, pad + size);
    }

    private static double level(double[] values, int from, int count) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < count; i++) {
            double weight = Window.BLACKMAN.at(2 * (i + 0.5) / count - 1);
            sum += weight * values[from + i];
            weights += weight;
        }
        return sum / weights;
    }
}
