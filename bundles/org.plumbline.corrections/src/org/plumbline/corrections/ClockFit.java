package org.plumbline.corrections;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.Eotvos;
import org.plumbline.signal.CrossCorrelation;
import org.plumbline.signal.CrossCorrelation.Match;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** How the meter's accelerations match the trajectory's, window by window, in the band where motion swamps gravity. */
final class ClockFit {
    /** Seconds in each window. */
    static final double WINDOW = 240;

    /** The band, as the σ of two Gaussians in seconds: gravity and tilt lie below it, GNSS noise above. */
    private static final double SLOWEST = 8;
    private static final double FASTEST = 1.5;
    /** How many seconds one window's lag may be from the whole flight's. */
    private static final double WANDER = 4;
    /** A window that correlates less says little about the clock. */
    private static final double TRUSTED = 0.9;
    /** One that is far from the others must match this well, since chance has more lags to choose from. */
    private static final double CONVINCING = 0.98;

    private final CrossCorrelation correlation;
    private final List<Run> windows;

    ClockFit(Table samples) {
        Motion motion = new Motion(samples, Derivative.LAGRANGE);
        Timeline time = motion.time();
        double[] vertical = Derivative.LAGRANGE.second(samples.values(Names.H), time);
        double[] eotvos = motion.eotvos(Eotvos.EXACT);
        double[] felt = Columns.of(time.size(), i -> Columns.MGAL * vertical[i] - eotvos[i]);
        correlation = new CrossCorrelation(time, inBand(samples.values(Names.FORCE), time), inBand(felt, time));
        List<Run> all = correlation.windows(WINDOW);
        List<Run> flying = all.stream().filter(window -> IntStream.range(window.from(), window.to())
                .filter(row -> motion.groundSpeed(row) > Motion.FLYING).count() > window.length() / 2).toList();
        windows = flying.isEmpty() ? all : flying;
    }

    private static double[] inBand(double[] values, Timeline time) {
        Kernel slow = Kernel.gaussian(SLOWEST / time.interval());
        Kernel fast = Kernel.gaussian(FASTEST / time.interval());
        int edge = (int) (3 * SLOWEST / time.interval());
        return time.eachRun(values, run -> {
            double[] trend = slow.apply(run);
            double[] smooth = fast.apply(run);
            return Columns.of(run.length, i -> i < edge || i >= run.length - edge ? Double.NaN : smooth[i] - trend[i]);
        });
    }

    /** The windows whose own lag can be trusted, in order of time. The search spans {@code range} seconds each way. */
    List<Match> trustedLags(double range) {
        double overall = correlation.search(windows, 0, range);
        return windows.stream().flatMap(window -> lagOf(window, overall, WANDER, TRUSTED)
                .or(() -> lagOf(window, 0, range, CONVINCING)).stream()).toList();
    }

    private Optional<Match> lagOf(Run window, double centre, double range, double least) {
        return correlation.refine(window, correlation.search(List.of(window), centre, range))
                .filter(match -> Math.abs(match.correlation()) >= least);
    }

    /** The correlation against the lag, for half a minute on each side of one. */
    Table curve(double centre) {
        double[] lags = Columns.of(601, i -> centre + (i - 300) / 10.0);
        return Table.EMPTY.with("lag", Unit.SECOND, lags)
                .with("correlation", Unit.NONE, correlation.curve(windows, lags));
    }

    /** Every window's match at the lag that was applied to its middle row. */
    List<Match> at(double[] lags) {
        return windows.stream().flatMap(w -> correlation.step(w, lags[(w.from() + w.to()) / 2]).stream()).toList();
    }
}
