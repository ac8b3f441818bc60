package org.plumbline.corrections;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.core.time.GpsTime;
import org.plumbline.signal.CrossCorrelation.Match;
import org.plumbline.signal.Run;

/** The meter's clock error through a flight, from the lags of single windows: smooth, except where it was reset. */
final class ClockCurve {
    /** Seconds. More than this between neighbouring windows, beyond the clock's steady gain, is a jump. */
    private static final double JUMP = 0.2;

    private final List<List<Match>> pieces;
    private final double sigma;

    /** From one or more windows in order of time, smoothed over a Gaussian of σ seconds. */
    ClockCurve(List<Match> matches, double sigma) {
        this.sigma = sigma;
        IntToDoubleFunction change = i -> matches.get(i).lag() - matches.get(i - 1).lag();
        IntToDoubleFunction elapsed = i -> matches.get(i).time() - matches.get(i - 1).time();
        double gain = Columns.median(IntStream.range(1, matches.size())
                .mapToDouble(i -> change.applyAsDouble(i) / elapsed.applyAsDouble(i)));
        // A window that agrees with neither neighbour has a jump inside it, or was knocked.
        List<List<Match>> steady = Run.where(matches.size(), _ -> true,
                i -> Math.abs(change.applyAsDouble(i) - gain * elapsed.applyAsDouble(i)) > JUMP).stream()
                .filter(run -> run.length() > 1).map(run -> matches.subList(run.from(), run.to())).toList();
        this.pieces = steady.isEmpty() ? List.of(matches) : steady;
    }

    /** The mean lag, weighted by precision, of the windows that agree with the majority. */
    static double constant(List<Match> matches) {
        double median = Columns.median(matches.stream().mapToDouble(Match::lag));
        double spread = Columns.median(matches.stream().mapToDouble(match -> Math.abs(match.lag() - median)));
        List<Match> agreeing = matches.stream().filter(m -> Math.abs(m.lag() - median) <= 5 * spread + 1e-3).toList();
        return agreeing.stream().mapToDouble(match -> weight(match) * match.lag()).sum()
                / agreeing.stream().mapToDouble(ClockCurve::weight).sum();
    }

    /** The lag at a time. */
    double at(double time) {
        int piece = 0;
        while (piece < pieces.size() - 1 && time > between(piece)) {
            piece++;
        }
        return smoothed(pieces.get(piece), time);
    }

    /** Where the clock jumps, to within about a window. */
    List<GpsTime> jumps() {
        return IntStream.range(0, pieces.size() - 1)
                .filter(piece -> Math.abs(smoothed(pieces.get(piece), between(piece))
                - smoothed(pieces.get(piece + 1), between(piece))) > JUMP / 2)
                .mapToObj(piece -> new GpsTime(between(piece))).toList();
    }

    private double between(int piece) {
        return (pieces.get(piece).getLast().time() + pieces.get(piece + 1).getFirst().time()) / 2;
    }

    /** A straight line through the windows near the time. It is not carried far beyond the first and the last. */
    private double smoothed(List<Match> matches, double time) {
        double held = Math.clamp(time, matches.getFirst().time() - ClockFit.WINDOW,
                matches.getLast().time() + ClockFit.WINDOW);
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
