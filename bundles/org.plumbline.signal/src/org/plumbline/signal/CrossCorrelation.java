package org.plumbline.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds how late one series is against another that has the same times, to a small part of a sample. */
public final class CrossCorrelation {
    /**
     * How well one stretch matches: late(t + lag) ≈ scale × reference(t).
     *
     * @param time the stretch's middle
     * @param lag in seconds
     * @param error the lag's standard error if the misfit were white noise; good for weighing one against another
     * @param latePower the sum of squares of the late series
     * @param referencePower that of the reference
     * @param product the sum of their products, at the lag
     */
    public record Match(double time, double lag, double error, double latePower, double referencePower,
            double product) {
        /** From -1 to 1. */
        public double correlation() {
            return product / Math.sqrt(latePower * referencePower);
        }
    }

    private static final int FEWEST = 30;

    private final Timeline time;
    private final double[] late;
    private final double[] reference;
    private final double[] slope;

    /** Two series without a mean, and with nothing above a quarter of their rate. NaN is a gap. */
    public CrossCorrelation(Timeline time, double[] late, double[] reference) {
        this.time = time;
        this.late = late.clone();
        this.reference = reference.clone();
        this.slope = Derivative.LAGRANGE.first(reference, time);
    }

    /** Stretches of about that many seconds, which cover the late series. */
    public List<Run> windows(double seconds) {
        List<Run> windows = new ArrayList<>();
        for (Run run : time.runs(row -> !Double.isNaN(late[row]))) {
            long count = Math.max(1, Math.round(run.length() * time.interval() / seconds));
            for (long i = 0; i < count; i++) {
                windows.add(new Run(run.from() + (int) (run.length() * i / count),
                        run.from() + (int) (run.length() * (i + 1) / count)));
            }
        }
        return windows;
    }

    /**
     * The lag within {@code range} seconds of {@code centre} at which the windows correlate most strongly, to a
     * fraction of a sample. Each window counts the same, so that one wild stretch cannot outvote the rest.
     */
    public double search(List<Run> windows, double centre, double range) {
        int middle = (int) Math.round(centre / time.interval());
        int reach = (int) Math.ceil(range / time.interval()) + 1;
        double[] strength = new double[2 * reach + 1];
        Arrays.setAll(strength, i -> Math.abs(windows.stream()
                .mapToDouble(window -> correlation(window, middle - reach + i)).sum()));
        double best = 0;
        double lag = centre;
        for (int i = 1; i < strength.length - 1; i++) {
            double bend = 2 * strength[i] - strength[i - 1] - strength[i + 1];
            if (bend > 0 && strength[i] >= strength[i - 1] && strength[i] >= strength[i + 1]) {
                // Compare the tops of parabolas: the true peak can fall between samples while a false one does not.
                double offset = (strength[i + 1] - strength[i - 1]) / (2 * bend);
                double top = strength[i] + bend * offset * offset / 2;
                lag = top > best ? (middle - reach + i + offset) * time.interval() : lag;
                best = Math.max(best, top);
            }
        }
        return lag;
    }

    /** The windows' mean correlation at each of some lags in seconds, in rising order. */
    public double[] curve(List<Run> windows, double[] lags) {
        int first = (int) Math.floor(lags[0] / time.interval()) - Resampler.REACH;
        int last = (int) Math.ceil(lags[lags.length - 1] / time.interval()) + Resampler.REACH;
        double[] whole = IntStream.rangeClosed(first, last).mapToDouble(shift -> windows.stream()
                .mapToDouble(window -> correlation(window, shift)).average().orElse(Double.NaN)).toArray();
        return new Resampler(new Timeline(IntStream.rangeClosed(first, last)
                .mapToDouble(shift -> shift * time.interval()).toArray()), lags, time.interval()).apply(whole)[0];
    }

    private double correlation(Run window, int shift) {
        double xx = 0;
        double yy = 0;
        double xy = 0;
        int count = 0;
        for (int i = Math.max(window.from(), shift); i < Math.min(window.to(), late.length + shift); i++) {
            double y = reference[i - shift];
            if (!Double.isNaN(y) && Math.abs(time.at(i) - time.at(i - shift) - shift * time.interval()) < 1e-3) {
                xx += late[i] * late[i];
                yy += y * y;
                xy += late[i] * y;
                count++;
            }
        }
        return count < FEWEST || xx * yy == 0 ? 0 : xy / Math.sqrt(xx * yy) * count / window.length();
    }

    /** The window's correlation peak nearest to a lag, climbed by Gauss-Newton steps on the band-limited series. */
    public Optional<Match> refine(Run window, double start) {
        Optional<Match> match = step(window, start);
        for (int i = 0; i < 2; i++) {
            match = match.flatMap(last -> step(window, last.lag()));
        }
        return match;
    }

    /** The sums at exactly this lag, and a better lag. Empty if the window has too little in common with the other. */
    public Optional<Match> step(Run window, double lag) {
        double[] targets = IntStream.range(window.from(), window.to()).mapToDouble(i -> time.at(i) - lag).toArray();
        double[][] shifted = new Resampler(time, targets, time.interval()).apply(reference, slope);
        double xx = 0;
        double yy = 0;
        double dd = 0;
        double xy = 0;
        double xd = 0;
        double yd = 0;
        int count = 0;
        for (int i = 0; i < targets.length; i++) {
            double x = late[window.from() + i];
            double y = shifted[0][i];
            double d = shifted[1][i];
            if (!Double.isNaN(y + d)) {
                xx += x * x;
                yy += y * y;
                dd += d * d;
                xy += x * y;
                xd += x * d;
                yd += y * d;
                count++;
            }
        }
        double determinant = yy * dd - yd * yd;
        double scale = (xy * dd - xd * yd) / determinant;
        double early = (xd * yy - xy * yd) / determinant;
        if (count < FEWEST || !(determinant > 0) || scale == 0) {
            return Optional.empty();
        }
        double misfit = Math.max(xx - scale * xy - early * xd, 1e-12 * xx) / (count - 2);
        return Optional.of(new Match((time.at(window.from()) + time.at(window.to() - 1)) / 2,
                lag - Math.clamp(early / scale, -1.0, 1.0), Math.sqrt(misfit * yy / determinant) / Math.abs(scale),
                xx, yy, xy));
    }
}
