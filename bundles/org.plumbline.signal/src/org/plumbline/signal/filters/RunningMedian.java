package org.plumbline.signal.filters;

import java.util.Arrays;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;

/** The median of a moving window, which narrows toward the ends so that it stays centred. */
public final class RunningMedian implements Filter {
    private static final Parameter<Double> LENGTH = Lengths.parameter(30, "The window.");
    private static final Declaration DECLARATION = Declaration.of("median", "Running median",
            "Removes spikes and keeps steps. It does not average out GNSS noise, so use it after another filter.")
            .taking(LENGTH);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public double[] apply(double[] values, double interval, Settings settings) {
        int reach = (int) (settings.get(LENGTH) / interval / 2 + 1e-6);
        double[] sorted = new double[Math.min(values.length, 2 * reach + 1) + 2];
        double[] result = new double[values.length];
        int from = 0;
        int to = 0;
        for (int i = 0; i < values.length; i++) {
            int half = Math.min(reach, Math.min(i, values.length - 1 - i));
            for (; to <= i + half; to++) {
                int found = Arrays.binarySearch(sorted, 0, to - from, values[to]);
                int at = found < 0 ? -found - 1 : found;
                System.arraycopy(sorted, at, sorted, at + 1, to - from - at);
                sorted[at] = values[to];
            }
            for (; from < i - half; from++) {
                int at = Arrays.binarySearch(sorted, 0, to - from, values[from]);
                System.arraycopy(sorted, at + 1, sorted, at, to - from - at - 1);
            }
            result[i] = sorted[half];
        }
        return result;
    }

    /** A median removes an impulse whole, so its resolution is taken from the mean of the same window. */
    @Override
    public double[] impulseResponse(int length, double interval, Settings settings) {
        double[] impulse = new double[length];
        impulse[length / 2] = 1;
        return RunningMean.boxcar(settings.get(LENGTH) / interval).apply(impulse);
    }
}
