package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.plumbline.signal.CrossCorrelation.Match;
import org.plumbline.signal.Timeline;

/**
 * How far the meter's clock is ahead through a flight: a function of the meter's time before the first step, between
 * each two, and after the last.
 */
record ClockModel(List<ClockStep> steps, List<ClockCurve> pieces, List<DoubleUnaryOperator> lags) {
    /** Seconds. A second's misfit costs about 8 mGal in ordinary air, so this much begins to show. */
    private static final double WANDERING = 0.02;
    /** One window alone can be a knock or a GNSS jump. */
    private static final int SEVERAL = 2;

    /** One shift, which no window has been asked about. */
    static ClockModel given(double shift) {
        return new ClockModel(List.of(), List.of(new ClockCurve(List.of())), List.of(_ -> shift));
    }

    /** One shift for each piece: that of its long windows, or of its short ones if it has room for no other. */
    static ClockModel constant(List<Match> windows, List<Match> shortWindows, List<ClockStep> steps) {
        List<ClockCurve> pieces = new ArrayList<>();
        for (int i = 0; i <= steps.size(); i++) {
            double from = i == 0 ? Double.NEGATIVE_INFINITY : steps.get(i - 1).at();
            double to = i == steps.size() ? Double.POSITIVE_INFINITY : steps.get(i).at();
            List<Match> brief = within(shortWindows, from, to, -ClockFit.SHORT_WINDOW / 2);
            List<Match> whole = within(windows, from, to, ClockFit.WINDOW * 0.75).stream()
                    .filter(window -> brief.isEmpty() || agrees(window, brief)).toList();
            pieces.add(new ClockCurve(whole.isEmpty() ? brief : whole));
        }
        return new ClockModel(steps, pieces, List.of()).with(piece -> {
            double constant = piece.constant();
            return _ -> constant;
        });
    }

    private static List<Match> within(List<Match> windows, double from, double to, double margin) {
        return windows.stream().filter(window -> window.time() >= from + margin && window.time() <= to - margin)
                .toList();
    }

    /** Whether the nearest short window has much the same lag. */
    private static boolean agrees(Match window, List<Match> brief) {
        return brief.stream().min(Comparator.comparingDouble(match -> Math.abs(match.time() - window.time())))
                .filter(match -> Math.abs(match.lag() - window.lag()) < ClockStep.LEAST).isPresent();
    }

    /** With a shift that varies within each piece, smoothed over a Gaussian of σ seconds. */
    ClockModel varying(double sigma) {
        return with(piece -> time -> piece.smoothed(time, sigma));
    }

    private ClockModel with(Function<ClockCurve, DoubleUnaryOperator> lag) {
        return new ClockModel(steps, pieces, pieces.stream().map(lag).toList());
    }

    /** The windows that it was fitted to, in order of time. */
    List<Match> windows() {
        return pieces.stream().flatMap(piece -> piece.matches().stream()).toList();
    }

    /** The lag at a time by the meter's clock. */
    double at(double time) {
        return lags.get((int) steps.stream().filter(step -> step.at() < time).count()).applyAsDouble(time);
    }

    /** Whether no more than a stray window has a lag that is clearly another. */
    boolean fits() {
        return windows().stream().filter(window -> Math.abs(window.lag() - at(window.time()))
                > Math.max(WANDERING, 10 * window.error())).count() < SEVERAL;
    }

    /** The lag at each row, whose times are the trajectory's. */
    double[] atRows(Timeline time) {
        double[] result = new double[time.size()];
        int piece = 0;
        for (int row = 0; row < result.length; row++) {
            while (piece < steps.size() && time.at(row) > steps.get(piece).time()) {
                piece++;
            }
            // The windows are timed by the meter's clock, which the lag of the row before leads to.
            double roughly = row == 0 ? lags.get(piece).applyAsDouble(time.at(row)) : result[row - 1];
            result[row] = lags.get(piece).applyAsDouble(time.at(row) + roughly);
        }
        return result;
    }
}
