package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.signal.CrossCorrelation.Match;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/**
 * Finds the meter's clock error by cross-correlating its vertical accelerations with the trajectory's (Klingelé and
 * others 1995, section 4), and shifts the meter's channels by it. A flight whose clock cannot be found fails.
 */
public final class SynchroniseStep implements Step {
    /** How the clock's error is modelled. */
    public enum Clock { AUTO, CONSTANT, VARYING }

    static final String AHEAD = "clock_ahead";
    static final String FIGURE = "meter_clock_ahead_s";
    static final String CORRELATION = "correlation";
    static final String SCALE = "scale";
    /** A constant that the samples have if the shift is the user's, which nothing may change. */
    static final String GIVEN = "clock_given";
    /** A constant that the samples have if the user's shift is not borne out. Nothing can be calibrated then. */
    static final String MISMATCHED = "clock_mismatched";
    /** Seconds. A shift that is off by less can be refined to first order. */
    static final double REFINABLE = 0.2;

    /** Seconds. A given shift that is off by less costs under 0.5 mGal in ordinary air. */
    private static final double NEGLIGIBLE = 0.04;
    /** Seconds: the least σ over which a varying clock is smoothed, which is half a window. */
    private static final double TIGHTEST = 120;
    /** The σ in seconds of the Gaussian that stands for the filter to come. */
    private static final double FILTER = 35;
    /** mGal after that filter. Where a shift that does not follow the clock costs more, there is no result. */
    private static final double HARMFUL = 1.5;
    /** Seconds within which turns place the clock. The platform's tilt in them passes for some tens. */
    private static final double ROUGHLY = 50;

    private static final Parameter<Clock> CLOCK = Parameter.choice("clock", Clock.AUTO,
            "Whether the shift is one amount or varies through the flight; auto takes one amount where that fits.");
    private static final Parameter<OptionalDouble> SHIFT = Parameter.optionalNumber("shift", Unit.SECOND,
            -ClockFit.FURTHEST, ClockFit.FURTHEST, "How far the meter's clock is ahead; auto finds it.");
    private static final Parameter<Double> SEARCH = Parameter.number("search", Unit.SECOND, 60, 1, ClockFit.FURTHEST,
            "How far to search each way at first. The search widens if that finds no good match.");
    private static final Parameter<Double> SMOOTHING = Parameter.number("smoothing", Unit.SECOND, 600, TIGHTEST, 36_000,
            "The σ of the Gaussian over which a varying clock is smoothed. It is shortened if the clock calls for it.");
    private static final Declaration DECLARATION = Declaration.of("synchronise", "Clock synchronisation",
            "Shifts the meter in time until its accelerations match the trajectory's, and mends steps of its clock.")
            .taking(CLOCK, SHIFT, SEARCH, SMOOTHING).needing(Names.FORCE, Names.LAT, Names.LON, Names.H)
            .giving(Names.FORCE, AHEAD)
            .preceding(Names.GRAVITY, OffLevelStep.OFF_LEVEL, Names.LINE, Names.NORMAL_GRAVITY, AHEAD)
            .onlyFor(GravimeterKind.PLATFORM);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        VerticalForces forces = VerticalForces.of(flight.samples());
        ClockFit fit = new ClockFit(forces, VerticalForces.Band.TURBULENCE);
        List<Match> found = fit.trustedLags(context.get(SEARCH));
        context.progress(0.5);
        OptionalDouble given = context.get(SHIFT);
        if (given.isPresent()) {
            return shifted(checked(flight, given.getAsDouble(), found, fit, context), forces, fit,
                    ClockModel.given(given.getAsDouble()));
        }
        if (found.isEmpty()) {
            return withoutTurbulence(flight, forces, fit, context);
        }
        Flight rescaled = TrajectoryTime.corrected(flight, new ClockCurve(found).constant(), context);
        if (rescaled != flight) {
            return apply(rescaled, context);
        }
        List<Match> brief = ClockStep.confirmed(fit.shortLags(found));
        List<ClockStep> steps = ClockStep.among(brief, fit).stream()
                .filter(step -> !flight.log().rejects(step.flag(Flag.Remedy.MENDED))).toList();
        return shifted(flight, forces, fit, chosen(flight, ClockModel.constant(found, brief, steps), context));
    }

    /** Seconds by which the meter's clock was ahead at a row; none if it has not been shifted. */
    static double aheadAt(Table samples, int row) {
        return samples.has(AHEAD) ? samples.numbers(AHEAD).get(row) : 0;
    }

    /** The user's own shift is obeyed, whatever the flight makes of it. */
    private static Flight checked(Flight flight, double shift, List<Match> found, ClockFit fit, StepContext context) {
        double own = found.isEmpty() ? Double.NaN : new ClockCurve(found).constant();
        Flight given = flight.withSamples(flight.samples().withConstant(GIVEN, 1));
        if (Math.abs(own - shift) <= NEGLIGIBLE || found.isEmpty() && fit.isCalm()) {
            return given;
        }
        context.warn(flight.place(), "The shift of " + Decimals.plain(shift) + " s is applied to " + flight.name()
                + " as you ask, but " + (found.isEmpty() ? "its meter and trajectory match at no shift."
                        : "its motion gives " + Decimals.fixed(own, 2) + " s.")
                + " A second's error costs several mGal.", Cure.of("To have it found, give ",
                new Setting("synchronise", "shift", "auto"), "."));
        return Math.abs(own - shift) <= REFINABLE ? given
                : given.withSamples(given.samples().withConstant(MISMATCHED, 1));
    }

    /** In calm air the slow changes of height can still show the clock, if only as one amount. */
    private static Flight withoutTurbulence(Flight flight, VerticalForces forces, ClockFit fit, StepContext context) {
        ClockFit slow = new ClockFit(forces, VerticalForces.Band.PHUGOID);
        List<Match> found = slow.isCalm() ? List.of() : slow.trustedLags(ClockFit.FURTHEST);
        if (!found.isEmpty()) {
            return shifted(flight, forces, slow, ClockModel.constant(found, List.of(), List.of()));
        }
        if (fit.isCalm() && slow.isCalm()) {
            requireTurnsInTime(flight, forces);
            context.note(flight.place(), flight.name() + " has too little vertical motion to show the meter's clock, "
                    + "which is taken as right.", Cure.of("If you know better, give ",
                    new Setting("synchronise", "shift", "SECONDS"), "."));
            return shifted(flight, forces, fit, ClockModel.given(0)).withFigure(FIGURE, Unit.SECOND, Double.NaN);
        }
        OptionalDouble distant = fit.distantLag();
        if (distant.isPresent() && Math.abs(distant.getAsDouble()) > ClockFit.FURTHEST) {
            throw new BadInputException(flight.place(), "The meter's clock of " + flight.name() + " is "
                    + Decimals.fixed(distant.getAsDouble(), 0) + " s ahead of the trajectory's, which is too far for "
                    + "its records to be placed.", "One file may be in local time. Correct its times by that much.");
        }
        throw new BadInputException(flight.place(), "The meter's and the GNSS accelerations of " + flight.name()
                + " correlate poorly at every shift, so the meter's clock cannot be found.", "Check that the meter "
                        + "file and the trajectory are of the same flight, that neither clock is in local time, that "
                        + "the meter was not clamped, and that the columns of force and height are the unfiltered "
                        + "ones.");
    }

    /** Turns show a clock that is far off, though too roughly to set it by. */
    private static void requireTurnsInTime(Flight flight, VerticalForces forces) {
        double ahead = new ClockFit(forces, VerticalForces.Band.TURNS).lagOfLongestStretch().map(Match::lag)
                .orElse(0.0);
        if (Math.abs(ahead) > ROUGHLY) {
            throw new BadInputException(flight.place(), "By the turns of " + flight.name() + ", the meter's clock is "
                    + "about " + Decimals.fixed(ahead, 0) + " s ahead, but the air is too calm to find it exactly.",
                    Cure.of("Give ", new Setting("synchronise", "shift", "SECONDS"), "."));
        }
    }

    private static ClockModel chosen(Flight flight, ClockModel constant, StepContext context) {
        Clock clock = context.get(CLOCK);
        if (clock == Clock.CONSTANT || clock == Clock.AUTO && constant.fits()) {
            return constant;
        }
        if (clock == Clock.AUTO) {
            context.note(flight.place(), wandering(constant) + ", so the shift varies through the flight.");
        }
        double sigma = context.get(SMOOTHING);
        while (sigma > TIGHTEST && !constant.varying(sigma).fits()) {
            sigma = Math.max(TIGHTEST, sigma / 2);
        }
        return constant.varying(sigma);
    }

    private static String wandering(ClockModel model) {
        DoubleSummaryStatistics lags = model.windows().stream().mapToDouble(Match::lag).summaryStatistics();
        return "The meter's clock wanders from " + Decimals.fixed(lags.getMin(), 2) + " to "
                + Decimals.fixed(lags.getMax(), 2) + " s ahead";
    }

    private static Flight shifted(Flight flight, VerticalForces forces, ClockFit fit, ClockModel model) {
        Timeline time = forces.motion().time();
        double[] lags = model.atRows(time);
        Table samples = withMeter(flight, flight.samples().with(AHEAD, Unit.SECOND, lags),
                Interpolation.resample(flight.samples().without(TrajectoryTime.channels(flight)),
                        ChannelArithmetic.of(lags.length, i -> time.at(i) + lags[i]), time.interval()));
        MeterScale scale = MeterScale.of(forces.withMeterOf(samples));
        List<Flag> flags = new ArrayList<>(unfollowed(flight, forces.withMeterOf(samples), model));
        for (ClockStep step : model.steps()) {
            ClockSplice splice = new ClockSplice(samples, forces, step.spoilt());
            boolean possible = splice.isPossible();
            if (possible) {
                samples = splice.filled(scale.isWrong() ? scale.gain() : 1);
            }
            flags.add(step.flag(possible ? Flag.Remedy.MENDED : Flag.Remedy.CUT));
        }
        List<Match> windows = model.windows();
        double mean = windows.stream().mapToDouble(window -> model.at(window.time())).average().orElse(lags[0]);
        return flagged(flight.withSamples(samples), flags).withCurve("correlation", fit.curve(mean))
                .withCurve("windows", Table.EMPTY
                        .with(Names.TIME, Unit.GPS_TIME, windows.stream().mapToDouble(Match::time).toArray())
                        .with("lag", Unit.SECOND, windows.stream().mapToDouble(Match::lag).toArray()))
                .withFigure(FIGURE, Unit.SECOND, mean)
                .withFigure(CORRELATION, Unit.NONE, ClockFit.medianCorrelation(fit.at(lags)))
                .withFigure(SCALE, Unit.NONE, scale.gain());
    }

    /** The samples with the meter's channels from a table of as many rows. */
    private static Table withMeter(Flight flight, Table samples, Table meter) {
        Table result = samples;
        for (Channel channel : meter.without(TrajectoryTime.channels(flight)).without(List.of(Names.TIME, AHEAD))
                .channels()) {
            result = result.with(channel);
        }
        return result;
    }

    /** Where the shift does not follow the clock, at a cost: the error of time, times the force's rate of change. */
    private static List<Flag> unfollowed(Flight flight, VerticalForces forces, ClockModel model) {
        if (model.fits()) {
            return List.of();
        }
        Timeline time = forces.motion().time();
        double[] applied = model.atRows(time);
        double[] closest = model.varying(TIGHTEST).atRows(time);
        double[] rate = Derivative.CENTRAL.first(time.eachRun(forces.meter(),
                Kernel.gaussian(FILTER / time.interval())::apply), time);
        double[] cost = ChannelArithmetic.of(rate.length, i -> (closest[i] - applied[i]) * rate[i]);
        List<Flag> flags = new ArrayList<>();
        List<Run> costly = time.runs(row -> Math.abs(cost[row]) > HARMFUL
                && forces.motion().groundSpeed(row) > AircraftMotion.FLYING);
        // What lies between two cuts must be long enough to be filtered.
        for (Run run : MeterMisfit.joined(costly, 6 * FILTER / time.interval())) {
            TimeSpan span = time.span(run);
            flags.add(new Flag("clock-wander", TimeSpan.of(span.start().seconds() - 1, span.end().seconds() + 1),
                    Decimals.round(closest[run.from()] - applied[run.from()], 3), Unit.SECOND, wandering(model)
                            + ", and one shift does not fit here, so the stretch is left out. Set "
                            + "synchronise.clock=varying.", Flag.Remedy.CUT));
        }
        flags.removeIf(flight.log()::rejects);
        return flags;
    }

    /** The flight with the flags, and with nothing from the meter under those that cut. */
    private static Flight flagged(Flight flight, List<Flag> flags) {
        Flight result = flight;
        for (Flag flag : flags) {
            result = result.withFlag(flag);
        }
        List<Flag> cuts = flags.stream().filter(flag -> flag.remedy() == Flag.Remedy.CUT).toList();
        if (cuts.isEmpty()) {
            return result;
        }
        Timeline time = Timeline.of(flight.samples());
        int[] rows = IntStream.range(0, time.size())
                .map(row -> cuts.stream().anyMatch(cut -> cut.span().contains(time.at(row))) ? -1 : row).toArray();
        return result.withSamples(withMeter(flight, flight.samples(), flight.samples().select(rows)));
    }
}
