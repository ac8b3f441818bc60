package org.plumbline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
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
    private static final Parameter<Double> BAND = Parameter.number("band", Unit.SECOND, 30, 4, 120,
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
        Timeline time = motion.time();
        List<Vector> level = motion.levelForce();
        NumberChannel across = samples.numbers(Names.CROSS_ACCELERATION);
        NumberChannel along = samples.numbers(Names.LONG_ACCELERATION);
        NumberChannel force = samples.numbers(Names.FORCE);
        // Both sets get the same gaps, so that the filter treats their ends alike.
        double[] gaps = Columns.of(time.size(), i -> 0 * (across.get(i) + along.get(i) + level.get(i).x()));
        double period = context.get(BAND) / time.interval();
        Kernel kernel = Kernel.lowPass(period, SPAN * period, Window.BLACKMAN);
        UnaryOperator<double[]> inBand =
                values -> time.eachRun(Columns.of(values.length, i -> values[i] + gaps[i]), kernel::apply);
        double[] x = inBand.apply(across.toArray());
        double[] y = inBand.apply(along.toArray());
        List<Vector> gnss = Motion.eachComponent(level, inBand);
        double g = Columns.median(Arrays.stream(force.toArray()));
        double[] correction = Columns.of(time.size(), i -> Double.isNaN(force.get(i)) ? Double.NaN
                : Math.sqrt(g * g + x[i] * x[i] + y[i] * y[i] - gnss.get(i).dot(gnss.get(i))) - g);
        double median = context.get(REMOVE_MEDIAN) ? Columns.median(Arrays.stream(correction)) : 0;
        return flight.withSamples(Columns.corrected(samples, Names.FORCE, 1, OFF_LEVEL,
                Columns.of(correction.length, i -> correction[i] - median)));
    }
}
