package org.plumbline.corrections;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** Estimates the meter's constants and the lever arm from the flight's own motion, and applies those that it proves. */
public final class CalibrateStep implements Step {
    static final String SIGMA = "calibration_sigma";

    private static final String CORRECTION = "self_calibration";

    private static final Parameter<Boolean> APPLY = Parameter.flag("apply", true,
            "Whether to apply what the data determines. If not, the estimates are only reported.");
    private static final Parameter<Double> SIGNIFICANCE = Parameter.number("significance", Unit.NONE, 4, 0, 100,
            "How many standard errors an estimate must be from the nominal value to replace it.");
    private static final Declaration DECLARATION = Declaration.of("calibrate", "Self-calibration", "Estimates the "
            + "beam factor, the cross-coupling coefficients, the accelerometers' scale, the time shift and the lever "
            + "arm from the aircraft's motion, and applies those that the data determines.")
            .taking(APPLY, SIGNIFICANCE).needing(Names.FORCE, Names.LAT, Names.LON, Names.H, SynchroniseStep.AHEAD)
            .giving(Names.FORCE, CORRECTION, SIGMA).preceding(Names.GRAVITY, OffLevelStep.OFF_LEVEL,
            Names.NORMAL_GRAVITY, CORRECTION).onlyFor(GravimeterKind.PLATFORM);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        if (flight.samples().constant(SynchroniseStep.MISMATCHED).isPresent()) {
            return context.leaveOut(flight, "the given shift does not fit");
        }
        VerticalForces forces = VerticalForces.of(flight.samples());
        CalibrationEquations equations = new CalibrationEquations(flight, forces);
        List<CalibrationConstant> constants = equations.constants();
        context.progress(0.4);
        Optional<Calibration> found = Calibration.of(equations, context.get(SIGNIFICANCE));
        context.progress(0.8);
        Optional<Flag> flag = found.flatMap(calibration -> flagOf(flight, constants, calibration));
        boolean apply = context.get(APPLY) && flag.filter(flight.log()::rejects).isEmpty();
        if (apply) {
            checkScale(flight, forces, equations, found);
        }
        if (found.isEmpty()) {
            return context.leaveOut(flight, "too little steady flight");
        }
        Calibration calibration = found.get();
        ToDoubleFunction<CalibrationConstant> change = constant -> apply ? calibration.change(constant) : 0;
        ConstantErrors errors = new ConstantErrors(flight.samples().size(), equations, calibration, apply);
        Flight result = flight.withSamples(errors.addedTo(corrected(flight.samples(), equations, change)));
        for (CalibrationConstant constant : constants) {
            String name = constant.name();
            double used = constant.nominal() + change.applyAsDouble(constant);
            result = result.withFigure(name, constant.unit(), calibration.estimate(constant))
                    .withFigure(name + Names.SIGMA_ENDING, constant.unit(), calibration.sigma(constant))
                    .withFigure(name + "_nominal", constant.unit(), constant.nominal())
                    .withFigure(name + "_used", constant.unit(), used);
            if (constant.kind() == CalibrationConstant.Kind.SHIFT && used != constant.nominal()) {
                result = result.withFigure(SynchroniseStep.FIGURE, Unit.SECOND, used);
            }
        }
        if (flag.isPresent() && !context.get(APPLY)) {
            context.warn(flight.place(), "The motion of " + flight.name() + " gives " + proved(constants, calibration)
                    + ". These are not applied, since calibrate.apply is false.");
        }
        if (!apply) {
            return result;
        }
        result = flag.map(result::withFlag).map(CalibrateStep::withMatch).orElse(result);
        // Coefficients that are merely suspect are probably right, and cost no rows.
        List<Flag> cuts = calibration.isDiscredited() ? errors.cuts(flight) : List.of();
        for (Flag cut : cuts) {
            result = result.withFlag(cut);
        }
        return result;
    }

    /** The flight with the figures of how the mended meter matches the trajectory. */
    private static Flight withMatch(Flight flight) {
        VerticalForces forces = VerticalForces.of(flight.samples());
        ClockFit fit = new ClockFit(forces, VerticalForces.Band.TURBULENCE);
        double correlation = ClockFit.medianCorrelation(fit.at(new double[flight.samples().size()]));
        return flight.withFigure(SynchroniseStep.CORRELATION, Unit.NONE, correlation)
                .withFigure(SynchroniseStep.SCALE, Unit.NONE, MeterScale.of(forces).gain());
    }

    private static void checkScale(Flight flight, VerticalForces forces, CalibrationEquations equations,
            Optional<Calibration> found) {
        Optional<CalibrationConstant> beam = found.flatMap(calibration -> equations.constants().stream()
                .filter(constant -> constant.kind() == CalibrationConstant.Kind.BEAM
                && calibration.isDetermined(constant))
                .findFirst());
        if (beam.isPresent()) {
            ScaleCheck.ofBeam(flight, beam.get(), found.orElseThrow(), equations);
        } else {
            ScaleCheck.ofForce(flight, MeterScale.of(forces));
        }
    }

    private static Table corrected(Table samples, CalibrationEquations equations,
            ToDoubleFunction<CalibrationConstant> change) {
        Table result = ChannelArithmetic.corrected(samples, Names.FORCE, 1, CORRECTION, equations.correction(change));
        Map<String, Double> changes = equations.constants().stream().collect(Collectors.toMap(CalibrationConstant::name,
                change::applyAsDouble));
        for (String name : List.of(Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION)) {
            double by = changes.getOrDefault(CalibrationConstant.accelerometer(name).name(), 0.0);
            result = by == 0 ? result : result.with(result.numbers(name).map(Unit.MGAL, value -> (1 + by) * value));
        }
        double shift = changes.getOrDefault(CalibrationConstant.shift(0).name(), 0.0);
        result = result.with(result.numbers(SynchroniseStep.AHEAD).map(Unit.SECOND, lag -> lag + shift));
        double[] arm = LeverArmStep.AXES.stream().mapToDouble(name -> changes.getOrDefault(name, 0.0)).toArray();
        LeverArm more = new LeverArm(arm[0], arm[1], arm[2]);
        return more.length() == 0 ? result : LeverArmStep.withAttitude(result, more);
    }

    /** The flag that says which constants the flight replaces, if any. */
    private static Optional<Flag> flagOf(Flight flight, List<CalibrationConstant> constants, Calibration calibration) {
        String proved = proved(constants, calibration);
        if (proved.isEmpty()) {
            return Optional.empty();
        }
        String doubtful = constants.stream().filter(calibration::isDoubtful).map(CalibrationConstant::name)
                .collect(Collectors.joining(", "));
        String cause = constants.stream().flatMap(constant -> calibration.slipOf(constant).stream()).findFirst()
                .map(slip -> slip.words() + " ").orElse("");
        Timeline time = Timeline.of(flight.samples());
        return Optional.of(new Flag("constants", time.span(new Run(0, time.size())), Double.NaN, Unit.NONE,
                cause + "The flight's motion gives " + proved + ". These replace the nominal values."
                        + (doubtful.isEmpty() ? "" : " It cannot determine " + doubtful
                                + " any better than they are given."),
                Flag.Remedy.MENDED));
    }

    /** The clock is left out, since it was never nominal: synchronisation found it, and this only refines it. */
    private static String proved(List<CalibrationConstant> constants, Calibration calibration) {
        return constants.stream().filter(calibration::isApplied)
                .filter(constant -> constant.kind() != CalibrationConstant.Kind.SHIFT)
                .map(constant -> describe(constant, calibration)).collect(Collectors.joining(", "));
    }

    private static String describe(CalibrationConstant constant, Calibration calibration) {
        if (calibration.isReversed(constant)) {
            return constant.name() + " " + Decimals.plain(-constant.nominal()) + " (the opposite sign)";
        }
        if (calibration.slipOf(constant).isPresent()) {
            return constant.name() + " " + Decimals.plain(constant.nominal() + calibration.change(constant));
        }
        int decimals = (int) Math.clamp(1 - Math.floor(Math.log10(calibration.sigma(constant))), 0, 12);
        return constant.name() + " " + Decimals.fixed(calibration.estimate(constant), decimals) + " ± "
                + Decimals.fixed(calibration.sigma(constant), decimals) + " (nominal "
                + Decimals.fixed(constant.nominal(), decimals) + ")";
    }
}
