package org.plumbline.corrections;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/**
 * The tilt correction from a model of the stabilised platform: a damped pendulum of long period, which the trajectory's
 * level accelerations drive. It needs no horizontal accelerometers, and squares no noise.
 */
public final class PlatformTiltStep implements Step {
    private static final double SHORTEST = 60;
    private static final double LONGEST = 6000;
    private static final int SCANNED = 12;
    /** The σ in seconds of the Gaussian that takes off GNSS noise before the accelerometers are compared. */
    private static final double QUIET = 5;
    /** Seconds after a turn, in which the model does not know the tilt. */
    private static final double SETTLE = 120;
    /** Under this part of the accelerometers' variance explained, the platform is not the model's. */
    private static final double EXPLAINED = 0.8;
    /** What the correction may be off by, as a part of itself: with a period that is fitted or given, and without. */
    private static final double OWN_ERROR = 0.03;
    private static final double ASSUMED_ERROR = 0.1;
    /** The meter's readings refute the model if they lack more or less than it by over this part. */
    private static final double REFUTED = 0.25;

    private static final Parameter<OptionalDouble> PERIOD = Parameter.optionalNumber("period", Unit.SECOND, SHORTEST,
            LONGEST, "The platform's natural period; auto fits it to the horizontal accelerometers, and takes 240 s "
            + "without them.");
    private static final Parameter<Double> DAMPING = Parameter.number("damping", Unit.NONE,
            DampedPlatform.USUAL_DAMPING, 0.05, 2, "The platform's damping, as a part of the critical.");
    private static final Parameter<Double> TURN_FEED = Parameter.number("turn_feed", Unit.NONE, 1, 0, 1,
            "The part of a manoeuvre that the platform is shielded from: 1 with a turn mode, 0 without.");
    private static final Declaration DECLARATION = Declaration.of("platform-tilt", "Platform tilt",
            "Takes the place of off-level: restores what a tilted platform misreads, with the tilt from a model of "
            + "the platform that the trajectory drives.")
            .taking(PERIOD, DAMPING, TURN_FEED).needing(Names.FORCE, Names.LAT, Names.LON, Names.H)
            .giving(Names.FORCE, OffLevelStep.OFF_LEVEL, "tilt").preceding(Names.GRAVITY, OffLevelStep.OFF_LEVEL)
            .onlyFor(GravimeterKind.PLATFORM);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        AircraftMotion motion = new AircraftMotion(samples, Derivative.LAGRANGE);
        DampedPlatform platform = new DampedPlatform(samples, motion);
        DoubleFunction<LevelAxes> tilts =
                period -> {
            // The search for the period does not know how many it will try.
            context.progress(0);
            return platform.tilt(period, context.get(DAMPING), context.get(TURN_FEED));
        };
        BitSet steady = steadyRows(samples, motion);
        boolean measured = samples.has(Names.LONG_ACCELERATION, Names.CROSS_ACCELERATION) && !steady.isEmpty()
                && Accelerometers.of(samples, motion).filter(found -> found.fault().isEmpty()).isPresent();
        OptionalDouble given = context.get(PERIOD);
        double period = measured ? measuredPeriod(flight, unexplained(samples, steady, platform.felt(), tilts), given)
                : given.orElse(DampedPlatform.USUAL_PERIOD);
        LevelAxes tilt = tilts.apply(period);
        double[] correction = platform.correction(tilt);
        double part = measured ? OWN_ERROR : checkedError(flight, platform, correction, period, given.isPresent());
        double[] starting = startingError(correction, motion, context.get(DAMPING) * 2 * Math.PI / period);
        double[] error = ChannelArithmetic.of(samples.size(), i -> part * Math.abs(correction[i]) + starting[i]);
        Table corrected = ChannelArithmetic.corrected(samples, Names.FORCE, 1, OffLevelStep.OFF_LEVEL, correction)
                .with("tilt",
                new Unit("mrad"), ChannelArithmetic.of(samples.size(), i -> 1000 * tilt.norm(i) / TiltError.GRAVITY));
        return flight.withSamples(TiltError.recorded(corrected, error, false))
                .withFigure("platform_period_s", Unit.SECOND, period);
    }

    /** The model starts level, which a record that starts in the air does not. That error dies away as e^(−ζωt). */
    private static double[] startingError(double[] correction, AircraftMotion motion, double decay) {
        Timeline time = motion.time();
        double[] error = new double[time.size()];
        for (Run run : time.runs(row -> !Double.isNaN(correction[row]))) {
            double usual = Statistics.robustDeviation(run.of(correction));
            for (int row = run.from(); row < run.to(); row++) {
                error[row] = usual * Math.exp(-decay * (time.at(row) - time.at(run.from())));
            }
        }
        return error;
    }

    /** The rows of steady stretches that are longer than the platform's period. */
    private static BitSet steadyRows(Table samples, AircraftMotion motion) {
        NumberChannel force = samples.numbers(Names.FORCE);
        BitSet steady = new BitSet();
        motion.time().runs(Turns.steady(samples, motion, SETTLE).and(row -> !Double.isNaN(force.get(row)))).stream()
                .filter(run -> motion.time().span(run).duration() > DampedPlatform.USUAL_PERIOD)
                .forEach(run -> steady.set(run.from(), run.to()));
        return steady;
    }

    /**
     * The part of the accelerometers' variance that the model leaves, as a function of the period's logarithm. It goes
     * by correlation, so that neither an accelerometer's sign, zero nor scale matters.
     */
    private static DoubleUnaryOperator unexplained(Table samples, BitSet steady, LevelAxes felt,
            DoubleFunction<LevelAxes> tilts) {
        Timeline time = Timeline.of(samples);
        Kernel quiet = Kernel.gaussian(QUIET / time.interval());
        double[] gaps = ChannelArithmetic.of(time.size(), i -> steady.get(i) ? 0 * felt.square(i) : Double.NaN);
        LevelAxes read = new LevelAxes(samples.values(Names.LONG_ACCELERATION),
                samples.values(Names.CROSS_ACCELERATION)).withGapsOf(new LevelAxes(gaps, gaps))
                .each(time, quiet::apply);
        return log -> {
            LevelAxes tilt = tilts.apply(Math.exp(log));
            LevelAxes expected = new LevelAxes(MathArrays.ebeSubtract(felt.x(), tilt.x()),
                    MathArrays.ebeSubtract(felt.y(), tilt.y())).withGapsOf(read).each(time, quiet::apply);
            return 1 - (Math.pow(Statistics.correlation(read.x(), expected.x()), 2)
                    + Math.pow(Statistics.correlation(read.y(), expected.y()), 2)) / 2;
        };
    }

    private static double measuredPeriod(Flight flight, DoubleUnaryOperator unexplained, OptionalDouble given) {
        double period = given.orElseGet(() -> Math.exp(least(unexplained, Math.log(SHORTEST), Math.log(LONGEST))));
        double explained = 1 - unexplained.applyAsDouble(Math.log(period));
        if (!(explained >= EXPLAINED)) {
            throw new BadInputException(flight.place(), "A platform of " + Decimals.fixed(period, 0) + " s explains "
                    + (Double.isNaN(explained) ? "none" : "only " + Decimals.fixed(100 * explained, 0) + " %")
                    + " of what the horizontal accelerometers read, so its tilt is not to be trusted.",
                    "Check platform-tilt.period and damping, or use off-level.");
        }
        return period;
    }

    /** Without accelerometers, the meter's own readings must bear the correction out. Gives its error, as a part. */
    private static double checkedError(Flight flight, DampedPlatform platform, double[] correction, double period,
            boolean given) {
        double off = platform.shares(List.of(correction)).map(List::getFirst).filter(share -> share.differsFrom(1))
                .map(share -> share.value() - 1).orElse(0.0);
        if (Math.abs(off) > REFUTED) {
            throw new BadInputException(flight.place(), "The meter's readings show " + Decimals.fixed(1 + off, 2)
                    + " times the tilt of a platform of " + Decimals.fixed(period, 0) + " s.",
                    Cure.of("Give its own period with ", new Setting("platform-tilt", "period", "SECONDS"),
                    ": less tilt means a longer one. For a Schuler-tuned or strapdown meter, give ",
                    Setting.off("platform-tilt"), "."));
        }
        return Math.max(Math.abs(off), given ? OWN_ERROR : ASSUMED_ERROR);
    }

    /** A scan comes first, since the misfit has a second, shallow trough at long periods. */
    private static double least(DoubleUnaryOperator misfit, double low, double high) {
        double step = (high - low) / SCANNED;
        double[] scan = ChannelArithmetic.of(SCANNED + 1, i -> misfit.applyAsDouble(low + i * step));
        double best = low + step * IntStream.range(0, scan.length).boxed()
                .min(Comparator.comparingDouble(i -> scan[i])).orElseThrow();
        return new BrentOptimizer(1e-6, 1e-3).optimize(MaxEval.unlimited(),
                new UnivariateObjectiveFunction(misfit::applyAsDouble), GoalType.MINIMIZE, new SearchInterval(best
                - step, best + step, best)).getPoint();
    }
}
