package org.plumbline.corrections;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.MathArrays;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.geodesy.Vector;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/**
 * The tilt correction from a model of the stabilised platform: a damped pendulum of long period, which the trajectory's
 * level accelerations drive. It needs no horizontal accelerometers, and squares no noise.
 */
public final class PlatformTiltStep implements Step {
    /** Seconds: the usual setting of a LaCoste and Romberg platform. */
    private static final double USUAL = 240;
    private static final double SHORTEST = 60;
    private static final double LONGEST = 6000;
    private static final int SCANNED = 12;
    /** The σ in seconds of the Gaussian that takes off GNSS noise before the accelerometers are compared. */
    private static final double QUIET = 5;
    /** Seconds after a turn, in which the model does not know the tilt. */
    private static final double SETTLE = 120;
    /** Under this part of the accelerometers' variance explained, the platform is not the model's. */
    private static final double EXPLAINED = 0.8;

    private static final Parameter<OptionalDouble> PERIOD = Parameter.optionalNumber("period", Unit.SECOND, SHORTEST,
            LONGEST, "The platform's natural period; auto fits it to the horizontal accelerometers, and takes 240 s "
            + "without them.");
    private static final Parameter<Double> DAMPING = Parameter.number("damping", Unit.NONE, 0.707, 0.05, 2,
            "The platform's damping, as a part of the critical.");
    private static final Parameter<Double> TURN_FEED = Parameter.number("turn_feed", Unit.NONE, 1, 0, 1,
            "The part of a manoeuvre that the platform is shielded from: 1 with a turn mode, 0 without.");
    private static final Declaration DECLARATION = Declaration.of("platform-tilt", "Platform tilt",
            "Takes the place of off-level: restores what a tilted platform misreads, with the tilt from a model of "
            + "the platform that the trajectory drives.")
            .taking(PERIOD, DAMPING, TURN_FEED).needing(Names.FORCE, Names.LAT, Names.LON, Names.H)
            .giving(Names.FORCE, OffLevelStep.OFF_LEVEL, "tilt").preceding(Names.GRAVITY, OffLevelStep.OFF_LEVEL);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        Motion motion = new Motion(samples, Derivative.LAGRANGE);
        Timeline time = motion.time();
        List<Vector> level = motion.levelForce();
        List<Vector> ahead = motion.ahead(samples);
        Function<IntFunction<Vector>, double[][]> onAxes = vector -> new double[][] {Columns.of(time.size(),
                i -> vector.apply(i).dot(ahead.get(i))), Columns.of(time.size(), i -> vector.apply(i).dot(ahead.get(i)
                .cross(motion.frame(i).up())))};
        double[][] felt = onAxes.apply(level::get);
        IntPredicate steady = Turns.steady(samples, motion, 0);
        double feed = context.get(TURN_FEED);
        double[][] drive = Stream.of(onAxes.apply(i -> steady.test(i) ? level.get(i) : level.get(i).times(1 - feed)
                .plus(feed, motion.coriolis(i)))).map(axis -> Columns.of(axis.length, i -> Double.isNaN(axis[i]) ? 0
                : axis[i])).toArray(double[][]::new);
        DoubleFunction<double[][]> tilts = period -> Stream.of(drive).map(axis -> time.eachRun(axis,
                run -> followed(run, time.interval(), period, context.get(DAMPING)))).toArray(double[][]::new);
        double period = periodOf(flight, motion, felt, tilts, context);
        double[][] tilt = tilts.apply(period);
        double g = Columns.median(Arrays.stream(samples.values(Names.FORCE)));
        // Tilted by θ toward the apparent vertical, the meter reads g + θ·a − g θ²/2. The tilts here are g θ.
        double[] correction = Columns.of(time.size(), i -> -(tilt[0][i] * (felt[0][i] - tilt[0][i] / 2) + tilt[1][i]
                * (felt[1][i] - tilt[1][i] / 2)) / g);
        return flight.withSamples(Columns.corrected(samples, Names.FORCE, 1, OffLevelStep.OFF_LEVEL, correction)
                .with("tilt", new Unit("mrad"), Columns.of(time.size(), i -> 1000 * Math.hypot(tilt[0][i], tilt[1][i])
                / g))).withFigure("platform_period_s", Unit.SECOND, period);
    }

    /** The input through (2ζω s + ω²) / (s² + 2ζω s + ω²), from rest, by the trapezoidal rule. */
    private static double[] followed(double[] input, double interval, double period, double damping) {
        double half = Math.PI * interval / period;
        double gain = 2 * damping * half + half * half;
        double[] tilt = new double[input.length];
        double rate = 0;
        for (int i = 1; i < input.length; i++) {
            double before = input[i - 1] - tilt[i - 1];
            tilt[i] = (tilt[i - 1] + rate + gain * (before + input[i])) / (1 + gain);
            rate += 2 * half * half * (before + input[i] - tilt[i]);
        }
        return tilt;
    }

    private static double periodOf(Flight flight, Motion motion, double[][] felt, DoubleFunction<double[][]> tilts,
            StepContext context) {
        Table samples = flight.samples();
        OptionalDouble given = context.get(PERIOD);
        NumberChannel force = samples.numbers(Names.FORCE);
        BitSet steady = new BitSet();
        motion.time().runs(Turns.steady(samples, motion, SETTLE).and(row -> !Double.isNaN(force.get(row)))).stream()
                .filter(run -> motion.time().span(run).duration() > USUAL).forEach(run -> steady.set(run.from(),
                run.to()));
        if (!samples.has(Names.LONG_ACCELERATION, Names.CROSS_ACCELERATION) || steady.isEmpty()) {
            if (given.isEmpty()) {
                context.warn(flight.place(), "Nothing shows the platform's period, so it is taken as "
                        + Decimals.plain(USUAL) + " s. That is wrong for a Schuler-tuned or strapdown meter. Give "
                        + "--set platform-tilt.period=SECONDS.");
            }
            return given.orElse(USUAL);
        }
        Kernel quiet = Kernel.gaussian(QUIET / motion.time().interval());
        double[][] read = {samples.values(Names.LONG_ACCELERATION), samples.values(Names.CROSS_ACCELERATION)};
        // By correlation, so that neither an accelerometer's sign, zero nor scale matters.
        DoubleUnaryOperator unexplained = log -> {
            double[][] tilt = tilts.apply(Math.exp(log));
            return IntStream.range(0, 2).mapToDouble(axis -> {
                double[] gaps = Columns.of(samples.size(), i -> steady.get(i) ? 0 * (read[axis][i] + felt[axis][i])
                        : Double.NaN);
                return 1 - Math.pow(Statistics.correlation(motion.time().eachRun(MathArrays.ebeAdd(read[axis], gaps),
                        quiet::apply), motion.time().eachRun(Columns.of(gaps.length, i -> felt[axis][i] - tilt[axis][i]
                        + gaps[i]), quiet::apply)), 2);
            }).average().orElseThrow();
        };
        double period = given.orElseGet(() -> Math.exp(least(unexplained, Math.log(SHORTEST), Math.log(LONGEST))));
        double explained = 1 - unexplained.applyAsDouble(Math.log(period));
        if (!(explained >= EXPLAINED)) {
            context.warn(flight.place(), "A platform of " + Decimals.fixed(period, 0) + " s explains "
                    + (Double.isNaN(explained) ? "none" : "only " + Decimals.fixed(100 * explained, 0) + " %")
                    + " of what the horizontal accelerometers read, so its tilt is not to be trusted. Check "
                    + "platform-tilt.period and damping, or use off-level.");
        }
        return period;
    }

    /** A scan comes first, since the misfit has a second, shallow trough at long periods. */
    private static double least(DoubleUnaryOperator misfit, double low, double high) {
        double step = (high - low) / SCANNED;
        double[] scan = Columns.of(SCANNED + 1, i -> misfit.applyAsDouble(low + i * step));
        double best = low + step * IntStream.range(0, scan.length).boxed()
                .min(Comparator.comparingDouble(i -> scan[i])).orElseThrow();
        return new BrentOptimizer(1e-6, 1e-3).optimize(MaxEval.unlimited(),
                new UnivariateObjectiveFunction(misfit::applyAsDouble), GoalType.MINIMIZE, new SearchInterval(best
                - step, best + step, best)).getPoint();
    }
}
