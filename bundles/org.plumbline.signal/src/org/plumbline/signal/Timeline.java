package org.plumbline.signal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.Sampling;
import org.plumbline.core.time.TimeSpan;

/** The times of a series that is evenly sampled except across gaps. Nothing computed through it crosses a gap. */
public final class Timeline {
    private final double[] times;
    private final double interval;

    /** Times in seconds that rise strictly. The interval is measured from them. */
    public Timeline(double[] times) {
        this.times = times.clone();
        this.interval = Sampling.intervalOf(times);
    }

    /** The times of a table. */
    public static Timeline of(Table table) {
        return new Timeline(table.values(Names.TIME));
    }

    /** An array of NaN. */
    public static double[] missing(int size) {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** The number of samples. */
    public int size() {
        return times.length;
    }

    /** Seconds between neighbouring samples. */
    public double interval() {
        return interval;
    }

    /** One sample's time. */
    public double at(int row) {
        return times[row];
    }

    /** The first row at or after a time; the size if there is none. */
    public int firstAtOrAfter(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }

    /** The time from a run's first sample to its last. */
    public TimeSpan span(Run run) {
        return TimeSpan.of(times[run.from()], times[run.to() - 1]);
    }

    /** Whether samples are missing between a row and the one before it. */
    public boolean isAfterGap(int row) {
        return row > 0 && times[row] - times[row - 1] > Sampling.GAP * interval;
    }

    /** The unbroken stretches of rows that pass a test. */
    public List<Run> runs(IntPredicate test) {
        return Run.where(times.length, test, this::isAfterGap);
    }

    /** The result of an operation on each unbroken stretch of values that are not NaN. It keeps their number. */
    public double[] eachRun(double[] values, UnaryOperator<double[]> operation) {
        double[] result = missing(values.length);
        for (Run run : runs(row -> !Double.isNaN(values[row]))) {
            System.arraycopy(operation.apply(run.of(values)), 0, result, run.from(), run.length());
        }
        return result;
    }
}
