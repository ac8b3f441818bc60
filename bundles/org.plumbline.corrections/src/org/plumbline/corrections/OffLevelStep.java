package org.plumbline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.geodesy.Vector;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Timeline;
import org.plumbline.signal.Window;

/**
 * The direct method of Peters and Brozena (1995), equation 8 of the GRAV-D manual, version 1. The length of the
 * specific force is the same in the tilted platform's frame as in the level one, which gives the lost vertical part.
 */
public final class OffLevelStep implements Step {
    static final String OFF_LEVEL = "off_level";

    /** The kernel's width in cut-off periods, which keeps the gain within 0.1 % of one up to five times the period. */
    private static final double SPAN = 3.5;
    /** The σ in seconds of a Gaussian that takes off what the platform follows. */
    private static final double PLATFORM = 15;
    /** What the two sets may differ by: this part of their size, or this many mGal in calm air. */
    private static final double MISMATCH = 0.2;
    private static final double NOISE = 50;
    private static final double USUAL_BAND = 30;
    private static final Parameter<Double> BAND = Parameter.number("band", Unit.SECOND, USUAL_BAND, 4, 120,
            "Both sets of accelerations are low-passed at this period before squaring, or noise would become a bias.");
    private static final Parameter<Boolean> REMOVE_MEDIAN = Parameter.flag("remove_median", false,
            "Whether to take off the correction's median, as the manual does. The mean is real, so this adds a bias.");
    private static final Declaration DECLARATION = Declaration.of("off-level", "Off-level",
            "Restores what a tilted platform misreads, from its horizontal accelerometers and the trajectory's.")
            .taking(BAND, REMOVE_MEDIAN)
            .needing(Names.FORCE, Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION, Names.LAT, Names.LON, Names.H)
            .giving(Names.FORCE, OFF_LEVEL).preceding(Names.GRAVITY, OFF_LEVEL);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        Motion motion = new Motion(samples, Derivative.LAGRANGE);
        Both both = Both.of(samples, motion, context.get(BAND));
        compare(flight, motion, both.platform, both.gnss, context);
        double[] correction = both.correction(samples);
        double median = context.get(REMOVE_MEDIAN) ? Columns.median(Arrays.stream(correction)) : 0;
        return flight.withSamples(Columns.corrected(samples, Names.FORCE, 1, OFF_LEVEL,
                Columns.of(correction.length, i -> correction[i] - median)));
    }

    /** The correction in mGal, at the default settings. */
    static double[] correction(Table samples, Motion motion) {
        return Both.of(samples, motion, USUAL_BAND).correction(samples);
    }

    /** The level accelerations by the platform and by the trajectory, in one band. */
    private record Both(List<Vector> platform, List<Vector> gnss) {
        static Both of(Table samples, Motion motion, double band) {
            Timeline time = motion.time();
            List<Vector> level = motion.levelForce();
            NumberChannel across = samples.numbers(Names.CROSS_ACCELERATION);
            NumberChannel along = samples.numbers(Names.LONG_ACCELERATION);
            // Both sets get the same gaps, so that the filter treats their ends alike.
            double[] gaps = Columns.of(time.size(), i -> 0 * (across.get(i) + along.get(i) + level.get(i).x()));
            double period = band / time.interval();
            Kernel kernel = Kernel.lowPass(period, SPAN * period, Window.BLACKMAN);
            UnaryOperator<double[]> inBand =
                    values -> time.eachRun(Columns.of(values.length, i -> values[i] + gaps[i]), kernel::apply);
            double[] x = inBand.apply(across.toArray());
            double[] y = inBand.apply(along.toArray());
            return new Both(IntStream.range(0, x.length).mapToObj(i -> new Vector(x[i], y[i], 0)).toList(),
                    Motion.eachComponent(level, inBand));
        }

        double[] correction(Table samples) {
            NumberChannel force = samples.numbers(Names.FORCE);
            double g = Columns.median(Arrays.stream(force.toArray()));
            return Columns.of(force.size(), i -> Double.isNaN(force.get(i)) ? Double.NaN
                    : Math.sqrt(g * g + platform.get(i).dot(platform.get(i)) - gnss.get(i).dot(gnss.get(i))) - g);
        }
    }

    /** Faster than the platform can follow, both sets should be of one size. If not, a unit or a column is wrong. */
    private static void compare(Flight flight, Motion motion, List<Vector> platform, List<Vector> gnss,
            Problems problems) {
        Kernel slow = Kernel.gaussian(PLATFORM / motion.time().interval());
        NumberChannel force = flight.samples().numbers(Names.FORCE);
        int[] rows = IntStream.range(0, force.size())
                .filter(i -> motion.groundSpeed(i) > Motion.FLYING && !Double.isNaN(force.get(i))).toArray();
        double[] sizes = Stream.of(platform, gnss).mapToDouble(set -> {
            List<Vector> trend = Motion.eachComponent(set, values -> motion.time().eachRun(values, slow::apply));
            return Columns.median(Arrays.stream(rows).mapToDouble(i -> set.get(i).plus(-1, trend.get(i)).norm()));
        }).toArray();
        if (Math.abs(sizes[0] - sizes[1]) > Math.max(NOISE, MISMATCH * sizes[1])) {
            problems.warn(flight.place(), "The platform's horizontal accelerations are "
                    + Decimals.fixed(sizes[0] / sizes[1], 2) + " times the trajectory's, so the off-level correction "
                    + "is wrong. Give their unit, as in --column cross_acceleration=SOURCE:Gal, or give --set "
                    + "off-level.enabled=false.");
        }
    }
}
