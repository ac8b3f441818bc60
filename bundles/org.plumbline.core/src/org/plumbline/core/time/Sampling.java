package org.plumbline.core.time;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How a series is sampled, as measured from its times. Immutable. */
public final class Sampling {
    /** A step longer than this many intervals is a gap. */
    public static final double GAP = 1.5;

    private final double interval;
    private final List<TimeSpan> gaps;
    private final int repeated;
    private final int backward;

    private Sampling(double interval, List<TimeSpan> gaps, int repeated, int backward) {
        this.interval = interval;
        this.gaps = List.copyOf(gaps);
        this.repeated = repeated;
        this.backward = backward;
    }

    /** The usual time between samples, in seconds; NaN where there are no two different times. */
    public double interval() {
        return interval;
    }

    /** The spans from the last sample before each gap to the first one after it. */
    public List<TimeSpan> gaps() {
        return gaps;
    }

    /** How many samples repeat the time of the one before. */
    public int repeated() {
        return repeated;
    }

    /** How many samples are earlier than the one before. */
    public int backward() {
        return backward;
    }

    /** Measures a series of times in seconds. */
    public static Sampling of(double[] times) {
        double interval = intervalOf(times);
        List<TimeSpan> gaps = new ArrayList<>();
        int repeated = 0;
        int backward = 0;
        for (int i = 1; i < times.length; i++) {
            double step = times[i] - times[i - 1];
            if (step == 0) {
                repeated++;
            } else if (step < 0) {
                backward++;
            } else if (step > GAP * interval) {
                gaps.add(TimeSpan.of(times[i - 1], times[i]));
            }
        }
        return new Sampling(interval, gaps, repeated, backward);
    }

    /**
     * The mean of the steps near the median step. The median alone would carry the rounding of single times, and at
     * 20 Hz that is enough to put a beam velocity wrong.
     */
    public static double intervalOf(double[] times) {
        int stride = Math.max(1, times.length / 1000) | 1;
        double[] steps = IntStream.iterate(1, i -> i < times.length, i -> i + stride)
                .mapToDouble(i -> times[i] - times[i - 1]).filter(step -> step > 0).sorted().toArray();
        double median = steps.length > 0 ? steps[(steps.length - 1) / 2] : firstStep(times);
        double sum = 0;
        int count = 0;
        for (int i = 1; i < times.length; i++) {
            double step = times[i] - times[i - 1];
            if (Math.abs(step - median) < median / 2) {
                sum += step;
                count++;
            }
        }
        return sum / count;
    }

    private static double firstStep(double[] times) {
        return IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]).filter(step -> step > 0)
                .findFirst().orElse(Double.NaN);
    }
}
