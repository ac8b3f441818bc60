package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Timeline;

/**
 * Flags what is wrong with a flight's lines, for the user to accept or reject. It looks at unfiltered gravity: after
 * the filter, a GNSS jump or a stuck beam looks like geology.
 */
public final class CheckStep implements Step {
    /** Seconds of steady flight beside a line that a smoother may draw on. */
    private static final double RUN_IN = 90;
    /** Seconds. In less, there is no telling what is usual. */
    private static final double SHORTEST = 120;
    private static final Parameter<Double> THRESHOLD = Parameter.number("threshold", Unit.NONE, 8, 3, 1000,
            "How many times a line's usual misfit makes a jump, a spike or a tare.");
    private static final Parameter<Double> TURBULENCE = Parameter.number("turbulence", Unit.NONE, 3, 1.5, 1000,
            "How many times the flight's usual vertical acceleration makes a stretch turbulent.");
    private static final Parameter<Double> REFLY_LOST = Parameter.number("refly_lost", new Unit("%"), 15, 0, 100,
            "A line is to be reflown if more of it than this is cut or missing.");
    private static final Parameter<Double> REFLY_SIGMA = Parameter.number("refly_sigma", Unit.MGAL, 2, 0, 1000,
            "Or if its median gravity_noise is over this.");
    private static final Parameter<OptionalDouble> REFLY_TURBULENCE = Parameter.optionalNumber("refly_turbulence",
            Unit.MGAL, 0, 10_000_000, "Or if its RMS vertical acceleration is over this; auto is 100000 for a beam "
            + "meter and 200000 for any other.");
    private static final Parameter<Double> REFLY_REPEATS = Parameter.number("refly_repeats", Unit.MGAL, 2.5, 0, 1000,
            "Or if it differs by over this RMS, less a constant, from repeats that agree with each other.");
    private static final Declaration DECLARATION = Declaration.of("check", "Check",
            "Flags turbulence, a saturated beam, GNSS jumps, spikes and tares, and holds the limits for reflying a "
                    + "line. A flag changes nothing until it is accepted.")
            .taking(THRESHOLD, TURBULENCE, REFLY_LOST, REFLY_SIGMA, REFLY_TURBULENCE, REFLY_REPEATS)
            .needing(Names.GRAVITY, Names.LINE, VerticalAccelerationStep.ACCELERATION, Names.FORCE, Names.LAT,
                    Names.LON, Names.H)
            .preceding(FilterStep.UNFILTERED);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        Motion motion = new Motion(samples, Derivative.CENTRAL);
        Timeline time = motion.time();
        NumberChannel gravity = samples.numbers(Names.GRAVITY);
        NumberChannel height = samples.numbers(Names.H);
        double[] level = Columns.of(time.size(), i -> gravity.get(i) + Columns.FREE_AIR * height.get(i));
        List<Stretch> stretches = Stretch.all(flight, motion, level, 0, RUN_IN)
                .stream().filter(stretch -> stretch.rows().length() * time.interval() >= SHORTEST).toList();
        Tares tares = new Tares(flight, time, stretches.stream().map(Stretch::used).toList(), level);
        List<Flag> flags = new ArrayList<>(tares.find(context.get(THRESHOLD)));
        double[] untared = tares.remainder();
        List<Misfit> misfits = stretches.stream().map(stretch -> new Misfit(flight, stretch, untared)).toList();
        misfits.forEach(misfit -> flags.addAll(misfit.flags(context.get(THRESHOLD))));
        flags.addAll(RoughAir.flags(samples, stretches, context.get(TURBULENCE)));
        Flight flagged = flight;
        for (Flag flag : flags) {
            flagged = flagged.withFlag(flag);
        }
        return flagged;
    }
}
