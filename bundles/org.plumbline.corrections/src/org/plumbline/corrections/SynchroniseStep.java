package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.signal.CrossCorrelation.Match;
import org.plumbline.signal.Timeline;

/**
 * Finds the meter's clock error by cross-correlating its vertical accelerations with the trajectory's (Klingelé and
 * others 1995, section 4), and shifts the meter's channels by it. The same comparison shows a wrong file or factor.
 */
public final class SynchroniseStep implements Step {
    /** How the clock's error is modelled. */
    public enum Clock { AUTO, CONSTANT, VARYING }

    static final String AHEAD = "clock_ahead";
    static final String FIGURE = "meter_clock_ahead_s";

    private static final double POOR_CORRELATION = 0.9;
    private static final double SCALE_TOLERANCE = 0.05;
    /** A sound meter that averages over a second reads 1.5 % low. */
    private static final double SCALE_NOTICEABLE = 0.02;
    /** Seconds. A second's misfit costs about 8 mGal in ordinary air, so this much begins to show. */
    private static final double WANDERING = 0.02;
    /** One window alone can be a knock or a GNSS jump. */
    private static final int SEVERAL = 2;
    /** Seconds. No meter's clock is set this badly, but GPS time and UTC differ by more. */
    private static final double TIME_SCALES = 10;

    private static final Parameter<Clock> CLOCK = Parameter.choice("clock", Clock.AUTO,
            "Whether the shift is one amount or varies through the flight; auto takes one amount where that fits.");
    private static final Parameter<OptionalDouble> SHIFT = Parameter.optionalNumber("shift", Unit.SECOND, -600, 600,
            "How far the meter's clock is ahead; auto finds it.");
    private static final Parameter<Double> SEARCH =
            Parameter.number("search", Unit.SECOND, 60, 1, 600, "How far to search each way.");
    private static final Parameter<Double> SMOOTHING = Parameter.number("smoothing", Unit.SECOND, 600, 120, 36_000,
            "The σ of the Gaussian over which a varying clock is smoothed.");
    private static final Declaration DECLARATION = Declaration.of("synchronise", "Clock synchronisation",
            "Shifts the meter in time until its accelerations match the trajectory's, and checks that they do.")
            .taking(CLOCK, SHIFT, SEARCH, SMOOTHING).needing(Names.FORCE, Names.LAT, Names.LON, Names.H)
            .giving(Names.FORCE, AHEAD)
            .preceding(Names.GRAVITY, OffLevelStep.OFF_LEVEL, Names.LINE, Names.NORMAL_GRAVITY, AHEAD);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        Timeline time = Timeline.of(samples);
        ClockFit fit = new ClockFit(samples);
        OptionalDouble given = context.get(SHIFT);
        List<Match> found = given.isPresent() ? List.of() : fit.trustedLags(context.get(SEARCH));
        double constant = given.orElseGet(() -> found.isEmpty() ? 0 : ClockCurve.constant(found));
        boolean varying = !found.isEmpty() && switch (context.get(CLOCK)) {
            case AUTO -> misfits(found, _ -> constant) >= SEVERAL;
            case CONSTANT -> false;
            case VARYING -> true;
        };
        if (varying && context.get(CLOCK) == Clock.AUTO) {
            context.note(flight.place(), wandering(found) + ", so the shift varies through the flight.");
        }
        DoubleUnaryOperator lagAt = varying ? curve(flight.place(), found, context)::at : _ -> constant;
        // The windows are timed by the meter's clock, so look the lag up at the meter's time for each row.
        double[] lags = Columns.of(time.size(), i -> lagAt.applyAsDouble(time.at(i) + constant));
        boolean known = given.isPresent() || !found.isEmpty();
        double mean = found.stream().mapToDouble(match -> lagAt.applyAsDouble(match.time())).average().orElse(constant);
        if (!known) {
            context.warn(flight.place(), "The meter's clock could not be found within "
                    + Decimals.plain(context.get(SEARCH)) + " s, so it is taken as right; a second's error costs "
                    + "several mGal. Widen --set synchronise.search, or give --set synchronise.shift=SECONDS.");
        }
        checkClock(flight.place(), found, lagAt, mean, context);
        return compare(flight.withSamples(shifted(flight, lags)).withCurve("correlation", fit.curve(mean))
                .withCurve("windows", Table.EMPTY
                        .with(Names.TIME, Unit.GPS_TIME, found.stream().mapToDouble(Match::time).toArray())
                        .with("lag", Unit.SECOND, found.stream().mapToDouble(Match::lag).toArray()))
                .withFigure(FIGURE, Unit.SECOND, known ? mean : Double.NaN), fit.at(lags), context);
    }

    /** Seconds by which the meter's clock was ahead at a row; none if it has not been shifted. */
    static double aheadAt(Table samples, int row) {
        return samples.has(AHEAD) ? samples.numbers(AHEAD).get(row) : 0;
    }

    private static ClockCurve curve(Place place, List<Match> found, StepContext context) {
        ClockCurve curve = new ClockCurve(found, context.get(SMOOTHING));
        curve.jumps().forEach(jump -> context.warn(place, "A clock jumps within a few minutes of " + jump.toUtcClock()
                + ". Each side gets its own shift; if a line is flown then, cut those minutes out."));
        return curve;
    }

    private static Table shifted(Flight flight, double[] lags) {
        Table samples = flight.samples();
        Timeline time = Timeline.of(samples);
        List<String> positions = new ArrayList<>(flight.trajectory().without(List.of(Names.TIME)).names());
        positions.add(LeverArmStep.HEIGHT_CHANGE);
        Table meter = Interpolation.resample(samples.without(positions),
                Columns.of(lags.length, i -> time.at(i) + lags[i]), time.interval());
        Table result = samples.with(AHEAD, Unit.SECOND, lags);
        for (Channel channel : meter.without(List.of(Names.TIME)).channels()) {
            result = result.with(channel);
        }
        return result;
    }

    /** How many windows have a lag that is clearly not the one given. */
    private static long misfits(List<Match> found, DoubleUnaryOperator lagAt) {
        return found.stream().filter(match -> Math.abs(match.lag() - lagAt.applyAsDouble(match.time()))
                > Math.max(WANDERING, 10 * match.error())).count();
    }

    private static String wandering(List<Match> found) {
        DoubleSummaryStatistics lags = found.stream().mapToDouble(Match::lag).summaryStatistics();
        return "The meter's clock wanders from " + Decimals.fixed(lags.getMin(), 2) + " to "
                + Decimals.fixed(lags.getMax(), 2) + " s ahead";
    }

    private static void checkClock(Place place, List<Match> found, DoubleUnaryOperator lagAt, double mean,
            StepContext context) {
        long misfits = misfits(found, lagAt);
        if (misfits >= SEVERAL) {
            context.warn(place, wandering(found) + ", and the shift does not follow it in " + misfits + " of "
                    + found.size() + " windows. " + (context.get(CLOCK) == Clock.CONSTANT
                            ? "Give --set synchronise.clock=varying."
                            : "Shorten --set synchronise.smoothing."));
        }
        if (Math.abs(mean) > TIME_SCALES && !found.isEmpty()) {
            context.warn(place, "The meter's clock is " + Decimals.fixed(mean, 2) + " s ahead. If one file is in GPS "
                    + "time where UTC is expected, or the reverse, the results' times may be off by the leap seconds.");
        }
    }

    /** Medians over the windows, so that a turn or a knock does not raise a false alarm. */
    private static Flight compare(Flight flight, List<Match> matches, Problems problems) {
        double correlation = Columns.median(matches.stream().mapToDouble(Match::correlation));
        double scale = Math.signum(correlation) * Columns.median(matches.stream()
                .mapToDouble(match -> Math.sqrt(match.latePower() / match.referencePower())));
        if (Math.abs(correlation) < POOR_CORRELATION) {
            problems.warn(flight.place(), "The meter's and the GNSS accelerations correlate poorly ("
                    + Decimals.fixed(correlation, 2) + "). Check that the meter file and the trajectory are of the "
                    + "same flight, and that the meter was not clamped. In dead calm air there is too little motion "
                    + "to tell.");
        } else if (Math.abs(scale - 1) > SCALE_NOTICEABLE) {
            problems.report(new Problem(
                    Math.abs(scale - 1) > SCALE_TOLERANCE ? Problem.Severity.WARNING : Problem.Severity.NOTE,
                    flight.place(), "The meter's and the GNSS accelerations disagree in scale: the meter's are "
                            + Decimals.fixed(scale, 3) + " times as large, and each percent can cost some mGal. Check "
                            + "the beam factor (--set raw-gravity.beam_factor), the calibration and the units."));
        }
        return flight.withFigure("correlation", Unit.NONE, correlation).withFigure("scale", Unit.NONE, scale);
    }
}
