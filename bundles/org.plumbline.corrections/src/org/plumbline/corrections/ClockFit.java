package org.plumbline.corrections;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.geodesy.Eotvos;
import org.plumbline.signal.CrossCorrelation;
import org.plumbline.signal.CrossCorrelation.Match;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** How the meter's accelerations match the trajectory's, window by window, in the band where motion swamps gravity. */
final class ClockFit {
    /** The band, as the σ of two Gaussians in seconds: gravity and tilt lie below it, GNSS noise above. */
    private static final double SLOWEST = 8;
    private static final double FASTEST = 1.5;
    private static final double WINDOW = 240;
    /** How many seconds one window's lag may be from the whole flight's. */
    private static final double WANDER = 4;
    /** A window that correlates less says little about the clock. */
    private static final double TRUSTED = 0.9;
    /** m/s. Below it the aircraft is on the ground, where the trajectory's accelerations are only noise. */
    private static final double FLYING = 20;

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
                .filter(row -> motion.groundSpeed(row) > FLYING).count() > window.length() / 2).toList();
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
        return windows.stream()
                .flatMap(window -> correlation.refine(window, correlation.search(List.of(window), overall, WANDER))
                        .stream())
                .filter(match -> Math.abs(match.correlation()) >= TRUSTED).toList();
    }

    /** Every window's match at the lag that was applied to its middle row. */
    List<Match> at(double[] lags) {
        return windows.stream().flatMap(w -> correlation.step(w, lags[(w.from() + w.to()) / 2]).stream()).toList();
    }

    /** The mean lag, weighted by precision, of the windows that agree with the majority. */
    static double constant(List<Match> matches) {
        double median = Columns.median(matches.stream().mapToDouble(Match::lag));
        double spread = Columns.median(matches.stream().mapToDouble(match -> Math.abs(match.lag() - median)));
        List<Match> agreeing = matches.stream().filter(m -> Math.abs(m.lag() - median) <= 5 * spread + 1e-3).toList();
        return agreeing.stream().mapToDouble(match -> weight(match) * match.lag()).sum()
                / agreeing.stream().mapToDouble(ClockFit::weight).sum();
    }

    /** The lag at a time, from a straight line through the windows near it: weights fall off as a Gaussian of σ. */
    static double varying(List<Match> matches, double time, double sigma) {
        double held = Math.clamp(time, matches.getFirst().time() - WINDOW, matches.getLast().time() + WINDOW);
        double w = 0;
        double wt = 0;
        double wtt = 0;
        double wl = 0;
        double wtl = 0;
        for (Match match : matches) {
            double t = (match.time() - held) / sigma;
            // The floor keeps the line defined in the middle of a long gap.
            double weight = weight(match) * (Math.exp(-t * t / 2) + 1e-9);
            w += weight;
            wt += weight * t;
            wtt += weight * t * t;
            wl += weight * match.lag();
            wtl += weight * t * match.lag();
        }
        double determinant = w * wtt - wt * wt;
        return determinant > 1e-6 * w * w ? (wl * wtt - wtl * wt) / determinant : wl / w;
    }

    private static double weight(Match match) {
        return 1 / (match.error() * match.error());
    }
}
