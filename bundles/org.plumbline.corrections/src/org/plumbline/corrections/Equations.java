package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.geodesy.Eotvos;
import org.plumbline.geodesy.Vector;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Knots;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;
import org.plumbline.signal.WhitenedRegression;
import org.plumbline.signal.WhitenedRegression.Normals;

/**
 * What the meter and the trajectory disagree by along each axis, and what a change of each constant would do to that.
 * Only steady flight counts: in a turn the platform's errors are too large, and follow the monitors too closely.
 */
final class Equations {
    /**
     * Seconds between the values that are fitted. Shorter periods show each instrument's response, not its constants.
     */
    private static final double SPACING = 4;
    /** Seconds that the noise's model looks back. */
    private static final double MEMORY = 200;
    /** Seconds after a turn. */
    private static final double SETTLE = 30;

    /**
     * The misfit, plus each constant's change times its effect, should be only gravity and noise.
     *
     * @param nuisances more that the misfit may hold, which is fitted but not corrected
     */
    private record Equation(double[] misfit, Map<Constant, double[]> effects, List<double[]> nuisances) {
    }

    private final Table samples;
    private final Motion motion;
    private final Timeline time;
    private final List<Run> steady;
    private final List<Equation> equations = new ArrayList<>();
    private final Map<Constant, double[]> onForce = new LinkedHashMap<>();

    Equations(Flight flight) {
        samples = flight.samples();
        motion = new Motion(samples, Derivative.LAGRANGE);
        time = motion.time();
        steady = time.runs(Turns.steady(samples, motion, SETTLE));
        Map<Constant, List<Vector>> swings = swings();
        equations.add(vertical(flight, swings));
        if (samples.has(Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION)) {
            List<Vector> level = motion.levelForce();
            List<Vector> ahead = motion.ahead(samples);
            List<Vector> right = IntStream.range(0, time.size()).mapToObj(i -> ahead.get(i).cross(motion.frame(i)
                    .up())).toList();
            equations.add(horizontal(Names.LONG_ACCELERATION, Names.CROSS_ACCELERATION, ahead, level, swings));
            equations.add(horizontal(Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION, right, level, swings));
        }
    }

    /** The constants that the flight has. */
    List<Constant> constants() {
        return equations.stream().flatMap(equation -> equation.effects.keySet().stream()).distinct().toList();
    }

    /** For each constant of the meter itself, the change of force in mGal when it grows by one. */
    Map<Constant, double[]> onForce() {
        return onForce;
    }

    /** The acceleration of the trajectory's point about the gravimeter, for each metre of arm along each axis. */
    private Map<Constant, List<Vector>> swings() {
        Map<Constant, List<Vector>> swings = new LinkedHashMap<>();
        // An arm that was applied without attitude cannot be corrected with it.
        boolean upright = samples.has(LeverArmStep.HEIGHT_CHANGE) && samples.constant(LeverArmStep.AXES.getFirst())
                .isEmpty();
        for (int axis = 0; axis < 3 && !upright && samples.has(Names.ROLL, Names.PITCH, Names.HEADING); axis++) {
            List<Vector> turned = LeverArmStep.turned(samples, new LeverArm(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0,
                    axis == 2 ? 1 : 0));
            List<Vector> fixed = IntStream.range(0, time.size()).mapToObj(i -> motion.frame(i).east()
                    .times(turned.get(i).x()).plus(turned.get(i).y(), motion.frame(i).north()).plus(turned.get(i).z(),
                    motion.frame(i).up()).times(Columns.MGAL)).toList();
            String name = LeverArmStep.AXES.get(axis);
            swings.put(Constant.arm(name, samples.constant(name).orElse(0)), Motion.eachComponent(fixed,
                    values -> Derivative.LAGRANGE.second(values, time)));
        }
        return swings;
    }

    private Equation vertical(Flight flight, Map<Constant, List<Vector>> swings) {
        double[] force = samples.values(Names.FORCE);
        double[] height = samples.values(Names.H);
        double[] second = Derivative.LAGRANGE.second(height, time);
        double[] eotvos = motion.eotvos(Eotvos.EXACT);
        // A meter's own averaging, or a derivative's droop, is a multiple of the second derivative.
        List<double[]> nuisances = new ArrayList<>(List.of(Derivative.LAGRANGE.second(force, time)));
        if (samples.has(Names.RAW_GRAVITY, Names.SPRING_TENSION, Names.CROSS_COUPLING)
                && samples.constant(Names.BEAM_FACTOR).orElse(0) != 0) {
            addBeamMeter();
        } else {
            nuisances.add(force);
        }
        if (samples.has(Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION)) {
            // Tilt is no part of any constant, but it would be most of the noise at the periods that fix the
            // coefficients.
            nuisances.add(OffLevelStep.correction(samples, motion));
        }
        Table figures = flight.figures();
        double ahead = figures.has(SynchroniseStep.FIGURE) ? figures.numbers(SynchroniseStep.FIGURE).get(0) : 0;
        onForce.put(Constant.shift(Double.isNaN(ahead) ? 0 : ahead), Derivative.LAGRANGE.first(force, time));
        Map<Constant, double[]> effects = new LinkedHashMap<>(onForce);
        swings.forEach((constant, swing) -> effects.put(constant, along(swing, i -> motion.frame(i).up())));
        return new Equation(Columns.of(force.length,
                i -> force[i] - Columns.MGAL * second[i] + eotvos[i] + Columns.FREE_AIR * height[i]),
                effects, nuisances);
    }

    private void addBeamMeter() {
        double unit = samples.constant(Names.CALIBRATION).orElse(1);
        double factor = samples.constant(Names.BEAM_FACTOR).orElseThrow();
        double[] raw = samples.values(Names.RAW_GRAVITY);
        // These have been taken off the sum, and not off its parts.
        double[] drift = samples.has(DriftStep.DRIFT) ? samples.values(DriftStep.DRIFT) : new double[raw.length];
        double[] tare = samples.has(Tares.TAKEN) ? samples.values(Tares.TAKEN) : new double[raw.length];
        double[] tension = samples.values(Names.SPRING_TENSION);
        double[] coupling = samples.values(Names.CROSS_COUPLING);
        onForce.put(Constant.beam(factor), Columns.of(raw.length,
                i -> (raw[i] + drift[i] + tare[i] - unit * (tension[i] + coupling[i])) / factor));
        List<String> known = Names.MONITORS.stream().filter(name -> samples.has(name) && samples.constant(name)
                .isPresent()).toList();
        for (String name : known) {
            onForce.put(Constant.coupling(name, samples.constant(name).orElseThrow()), MathArrays.scale(unit,
                    samples.values(name)));
        }
        if (known.isEmpty()) {
            onForce.put(Constant.coupling("cross_coupling_scale", 1), MathArrays.scale(unit, coupling));
        }
    }

    private Equation horizontal(String channel, String other, List<Vector> axis, List<Vector> level,
            Map<Constant, List<Vector>> swings) {
        double[] felt = along(level, axis::get);
        double[] logged = samples.values(channel);
        // Makers differ on which way is positive.
        double agreement = steady.stream().flatMapToInt(run -> IntStream.range(run.from(), run.to()))
                .mapToDouble(i -> felt[i] * logged[i]).filter(Double::isFinite).sum();
        double[] read = MathArrays.scale(agreement < 0 ? -1 : 1, logged);
        Map<Constant, double[]> effects = new LinkedHashMap<>(Map.of(Constant.accelerometer(channel), read));
        swings.forEach((constant, swing) -> effects.put(constant, along(swing, axis::get)));
        // The platform's tilt is a sum of the first two integrals of what it reads. The other axis enters by crabbing.
        double[] once = integral(read);
        return new Equation(MathArrays.ebeSubtract(read, felt), effects, List.of(once, integral(once),
                samples.values(other), Derivative.LAGRANGE.first(read, time), Derivative.LAGRANGE.second(read, time)));
    }

    private double[] along(List<Vector> vectors, IntFunction<Vector> axis) {
        return Columns.of(vectors.size(), i -> vectors.get(i).dot(axis.apply(i)));
    }

    /** Within each steady stretch, and about its mean, since an accelerometer's zero is arbitrary. */
    private double[] integral(double[] values) {
        double[] inside = Timeline.missing(values.length);
        steady.forEach(run -> System.arraycopy(values, run.from(), inside, run.from(), run.length()));
        return time.eachRun(inside, run -> {
            double[] centred = Statistics.centred(run);
            double[] sums = new double[run.length];
            for (int i = 1; i < run.length; i++) {
                sums[i] = sums[i - 1] + (centred[i - 1] + centred[i]) / 2 * time.interval();
            }
            return sums;
        });
    }

    /**
     * The normal equations for the changes of the constants, in their order, and after them for the nuisances. Empty
     * if there is too little steady flight.
     */
    Optional<Normals> normals() {
        List<Constant> constants = constants();
        int size = constants.size() + equations.stream().mapToInt(equation -> equation.nuisances.size()).sum();
        Optional<Normals> sum = Optional.empty();
        int next = constants.size();
        for (Equation equation : equations) {
            int[] places = IntStream.concat(equation.effects.keySet().stream().mapToInt(constants::indexOf),
                    IntStream.range(next, next + equation.nuisances.size())).toArray();
            next += equation.nuisances.size();
            Optional<Normals> own = fit(equation).map(normals -> normals.placed(places, size));
            if (own.isPresent()) {
                sum = Optional.of(sum.map(own.get()::plus).orElse(own.get()));
            }
        }
        return sum;
    }

    private Optional<Normals> fit(Equation equation) {
        List<double[]> series = new ArrayList<>(equation.effects.values());
        series.addAll(equation.nuisances);
        series.add(MathArrays.scale(-1, equation.misfit));
        Knots knots = new Knots(SPACING, time.interval());
        List<double[][]> stretches = new ArrayList<>();
        for (Run run : steady) {
            List<double[]> all = series.stream().map(values -> knots.of(run.of(values))).toList();
            for (Run whole : Run.where(all.getFirst().length, k -> all.stream()
                    .allMatch(own -> Double.isFinite(own[k])))) {
                stretches.add(all.stream().map(whole::of).toArray(double[][]::new));
            }
        }
        return WhitenedRegression.of(stretches, (int) Math.round(MEMORY / knots.spacing()));
    }
}
