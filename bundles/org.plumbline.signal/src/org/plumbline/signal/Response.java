package org.plumbline.signal;

import java.util.Arrays;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Settings;

/**
 * What a filter does, measured from its impulse response, so that it holds for any filter that is plugged in.
 *
 * @param halfPeriod the period in seconds whose amplitude it halves
 * @param reach how many seconds away a sample can be and still matter: under 0.5 % of the weight lies beyond
 */
public record Response(double halfPeriod, double reach) {
    private static final double NEGLIGIBLE = 0.005;
    private static final int LONGEST = 1 << 21;

    /** Measures a filter at one sample interval. */
    public static Response of(Filter filter, Settings settings, double interval) {
        double[] impulse = wholeImpulse(filter, settings, interval);
        return new Response(interval / halfFrequency(impulse), interval * reachOf(impulse));
    }

    /** A filter's gain at each of some frequencies in Hz. */
    public static double[] gains(Filter filter, Settings settings, double interval, double[] frequencies) {
        double[] impulse = wholeImpulse(filter, settings, interval);
        return Arrays.stream(frequencies).map(frequency -> gain(impulse, frequency * interval)).toArray();
    }

    private static double[] wholeImpulse(Filter filter, Settings settings, double interval) {
        double[] impulse = filter.impulseResponse(1025, interval, settings);
        while (impulse.length < LONGEST && !hasDiedAway(impulse)) {
            impulse = filter.impulseResponse(4 * impulse.length - 3, interval, settings);
        }
        return impulse;
    }

    /** The half-wavelength in km at which amplitude is halved, at a ground speed in m/s: the usual "resolution". */
    public double resolution(double speed) {
        return halfPeriod / 2 * speed / 1000;
    }

    private static boolean hasDiedAway(double[] impulse) {
        return Math.abs(Arrays.stream(impulse).sum() - 1) < 1e-3 && reachOf(impulse) < impulse.length / 6;
    }

    private static int reachOf(double[] impulse) {
        double early = 0;
        double late = 0;
        int middle = impulse.length / 2;
        for (int i = 0; i < middle; i++) {
            early += Math.abs(impulse[i]);
            late += Math.abs(impulse[impulse.length - 1 - i]);
            if (Math.max(early, late) > NEGLIGIBLE) {
                return middle - i;
            }
        }
        return 0;
    }

    /** In cycles per sample; the Nyquist frequency for a filter that halves nothing. */
    private static double halfFrequency(double[] impulse) {
        double low = 0;
        double high = 0.05 / (reachOf(impulse) + 1);
        while (high < 0.5 && gain(impulse, high) > 0.5) {
            low = high;
            high = Math.min(0.5, 1.3 * high);
        }
        for (int i = 0; i < 14; i++) {
            double middle = (low + high) / 2;
            if (gain(impulse, middle) > 0.5) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Goertzel's recurrence. */
    private static double gain(double[] impulse, double frequency) {
        double twiceCos = 2 * Math.cos(2 * Math.PI * frequency);
        double last = 0;
        double before = 0;
        for (double value : impulse) {
            double next = value + twiceCos * last - before;
            before = last;
            last = next;
        }
        return Math.hypot(last - before * twiceCos / 2, before * Math.sin(2 * Math.PI * frequency));
    }
}
