package org.plumbline.gnss.orbit;

import java.util.Arrays;
import java.util.NavigableMap;
import org.plumbline.core.time.Sampling;

/** One satellite's values at the times of a precise product. It interpolates within unbroken runs only. */
final class Samples {
    /** Seconds. A signal that arrives at a product's first epoch left this much earlier at most. */
    private static final double TRAVEL = 0.15;

    private final double[] times;
    private final double[][] values;
    private final int[] runStart;
    private final int[] runEnd;

    /** A value with a NaN in it, or a step of over one and a half of those on both sides, ends a run. */
    Samples(NavigableMap<Double, double[]> samples) {
        times = samples.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        values = samples.values().toArray(double[][]::new);
        runStart = new int[times.length];
        runEnd = new int[times.length];
        for (int i = 1; i < times.length; i++) {
            // Two steps on a side, or a lone sample within a gap would make the gap look usual.
            double usual = Math.max(Math.min(stepTo(i - 2), stepTo(i - 1)), Math.min(stepTo(i + 1), stepTo(i + 2)));
            boolean joined = Double.isFinite(values[i][0] + values[i - 1][0])
                    && times[i] - times[i - 1] <= Sampling.GAP * usual;
            runStart[i] = joined ? runStart[i - 1] : i;
        }
        for (int i = times.length - 1; i >= 0; i--) {
            runEnd[i] = i + 1 < times.length && runStart[i + 1] == runStart[i] ? runEnd[i + 1] : i;
        }
    }

    private double stepTo(int sample) {
        return sample > 0 && sample < times.length ? times[sample] - times[sample - 1] : 0;
    }

    /** The first of so many samples around a time, or -1 if no run has them. */
    int window(double time, int count) {
        int found = Arrays.binarySearch(times, time);
        int below = found >= 0 ? found : -found - 2;
        int near = below + 1 < times.length && times[below + 1] - time <= TRAVEL
                && (below < 0 || runEnd[below] == below) ? below + 1 : below;
        if (near < 0 || time > times[runEnd[near]] || runEnd[near] - runStart[near] + 1 < count) {
            return -1;
        }
        return Math.clamp(near + 1 - count / 2, runStart[near], runEnd[near] + 1 - count);
    }

    /** Neville's scheme through a window: one component's value and its rate. */
    double[] interpolate(int first, int count, int component, double time) {
        double[] value = new double[count];
        double[] rate = new double[count];
        Arrays.setAll(value, i -> values[first + i][component]);
        for (int order = 1; order < count; order++) {
            for (int i = 0; i + order < count; i++) {
                double early = time - times[first + i];
                double late = time - times[first + i + order];
                double scale = 1 / (early - late);
                rate[i] = (value[i + 1] - value[i] + early * rate[i + 1] - late * rate[i]) * scale;
                value[i] = (early * value[i + 1] - late * value[i]) * scale;
            }
        }
        return new double[] {value[0], rate[0]};
    }
}
