package org.plumbline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Timeline;

/** Estimates the meter's constants and the lever arm from the flight's own motion, and applies those that it proves. */
public final class CalibrateStep implements Step {
    static final String SIGMA = "calibration_sigma";

    private static final String CORRECTION = "self_calibration";
    /** The σ in seconds of the Gaussian that stands for the smoothing to come. */
    private static final double SMOOTHING = 35;
    /** What a coefficient is taken to be uncertain by, as a part of itself, once its fellows have proved wrong. */
    private static final double DOUBT = 0.3;

    private static final Parameter<Boolean> APPLY = Parameter.flag("apply", true,
            "Whether to apply what the data determines. If not, the estimates are only reported.");
    private static final Parameter<Double> SIGNIFICANCE = Parameter.number("significance", Unit.NONE, 3, 0, 100,
            "How many standard errors an estimate must be from the nominal value to replace it.");
    private static final Declaration DECLARATION = Declaration.of("calibrate", "Self-calibration", "Estimates the "
            + "beam factor, the cross-coupling coefficients, the accelerometers' scale, the time shift and the lever "
            + "arm from the aircraft's motion, and applies those that the data determines.")
            .taking(APPLY, SIGNIFICANCE).needing(Names.FORCE, Names.LAT, Names.LON, Names.H, SynchroniseStep.AHEAD)
            .giving(Names.FORCE, CORRECTION, SIGMA).preceding(Names.GRAVITY, OffLevelStep.OFF_LEVEL,
            Names.NORMAL_GRAVITY, CORRECTION);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Equations equations = new Equations(flight);
        List<Constant> constants = equations.constants();
        Optional<Calibration> found = equations.normals().map(normals -> new Calibration(constants, normals,
                context.get(SIGNIFICANCE)));
        if (found.isEmpty()) {
            return context.leaveOut(flight, "too little steady flight");
        }
        Calibration calibration = found.get();
        boolean apply = context.get(APPLY);
        ToDoubleFunction<Constant> change = constant -> apply ? calibration.change(constant) : 0;
        Flight result = flight.withSamples(corrected(flight.samples(), equations, change).with(SIGMA, Unit.MGAL,
                uncertainty(Timeline.of(flight.samples()), equations, calibration, apply)));
        for (Constant constant : constants) {
            String name = constant.name();
            double used = constant.nominal() + change.applyAsDouble(constant);
            result = result.withFigure(name, constant.unit(), calibration.estimate(constant))
                    .withFigure(name + "_sigma", constant.unit(), calibration.sigma(constant))
                    .withFigure(name + "_nominal", constant.unit(), constant.nominal())
                    .withFigure(name + "_used", constant.unit(), used);
            if (constant.kind() == Constant.Kind.SHIFT && used != constant.nominal()) {
                result = result.withFigure(SynchroniseStep.FIGURE, Unit.SECOND, used);
            }
        }
        report(flight.place(), constants, calibration, apply, context);
        return result;
    }

    private static Table corrected(Table samples, Equations equations, ToDoubleFunction<Constant> change) {
        double[] correction = new double[samples.size()];
        equations.onForce().forEach((constant, effect) -> {
            double by = change.applyAsDouble(constant);
            Arrays.setAll(correction, i -> by == 0 ? correction[i] : correction[i] + by * effect[i]);
        });
        Table result = Columns.corrected(samples, Names.FORCE, 1, CORRECTION, correction);
        Map<String, Double> changes = equations.constants().stream().collect(Collectors.toMap(Constant::name,
                change::applyAsDouble));
        for (String name : List.of(Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION)) {
            double by = changes.getOrDefault(Constant.accelerometer(name).name(), 0.0);
            result = by == 0 ? result : result.with(result.numbers(name).map(Unit.MGAL, value -> (1 + by) * value));
        }
        double shift = changes.getOrDefault(Constant.shift(0).name(), 0.0);
        result = result.with(result.numbers(SynchroniseStep.AHEAD).map(Unit.SECOND, lag -> lag + shift));
        double[] arm = LeverArmStep.AXES.stream().mapToDouble(name -> changes.getOrDefault(name, 0.0)).toArray();
        LeverArm more = new LeverArm(arm[0], arm[1], arm[2]);
        return more.length() == 0 ? result : LeverArmStep.withAttitude(result, more);
    }

    /** What the constants' errors do to smoothed gravity. A nominal value that the flight bears out adds nothing. */
    private static double[] uncertainty(Timeline time, Equations equations, Calibration calibration, boolean applied) {
        double[] variance = new double[time.size()];
        for (Constant constant : equations.constants()) {
            double error = calibration.isDoubtful(constant) ? Math.min(DOUBT * Math.abs(constant.nominal()),
                    calibration.sigma(constant))
                    : !calibration.isApplied(constant) ? 0 : Math.hypot(calibration.sigma(constant), applied ? 0
                    : calibration.change(constant));
            // The effects of a shift and of an arm are derivatives, which smoothing removes.
            if (error > 0 && (constant.kind() == Constant.Kind.BEAM || constant.kind() == Constant.Kind.COUPLING)) {
                double[] smooth = smoothed(equations.onForce().getOrDefault(constant, variance), time);
                Arrays.setAll(variance, i -> variance[i] + Math.pow(error * smooth[i], 2));
            }
        }
        return Columns.of(variance.length, i -> Math.sqrt(variance[i]));
    }

    /** Through gaps too, where a smoother will want an error. */
    private static double[] smoothed(double[] effect, Timeline time) {
        Kernel kernel = Kernel.gaussian(SMOOTHING / time.interval());
        double[] present = time.eachRun(Columns.of(effect.length, i -> Double.isNaN(effect[i]) ? 0 : 1), kernel::apply);
        double[] sums = time.eachRun(Columns.of(effect.length, i -> Double.isNaN(effect[i]) ? 0 : effect[i]),
                kernel::apply);
        return Columns.of(effect.length, i -> sums[i] / Math.max(present[i], 0.5));
    }

    private static void report(Place place, List<Constant> constants, Calibration calibration, boolean applied,
            Problems problems) {
        // The clock was never nominal: synchronisation found it, and this only refines it.
        String proved = constants.stream().filter(calibration::isApplied)
                .filter(constant -> constant.kind() != Constant.Kind.SHIFT).map(constant -> {
            int decimals = (int) Math.clamp(1 - Math.floor(Math.log10(calibration.sigma(constant))), 0, 12);
            return constant.name() + " " + Decimals.fixed(calibration.estimate(constant), decimals) + " ± "
                    + Decimals.fixed(calibration.sigma(constant), decimals) + " (nominal "
                    + Decimals.fixed(constant.nominal(), decimals) + ")";
        }).collect(Collectors.joining(", "));
        if (!proved.isEmpty()) {
            problems.warn(place, "The flight's motion gives " + proved + ". " + (applied ? "These replace the nominal "
                    + "values; to keep those, give --set calibrate.apply=false."
                    : "These are not applied, since calibrate.apply is false."));
        }
        String doubtful = constants.stream().filter(calibration::isDoubtful).map(Constant::name)
                .collect(Collectors.joining(", "));
        if (!doubtful.isEmpty()) {
            problems.warn(place, "The meter's constants do not fit this flight, which cannot determine " + doubtful
                    + ". Those stay as given, and gravity_sigma allows for them. Check that the constants are this "
                    + "meter's.");
        }
    }
}
