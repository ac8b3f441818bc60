package org.plumbline.corrections;

import java.util.Arrays;
import java.util.Optional;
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
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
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
    /**
     * Seconds. Both accelerations are low-passed at this period before squaring, or GNSS noise and the antenna's swing
     * would become a bias. A platform with a period of four minutes tilts only more slowly, so little tilt is lost.
     */
    private static final double USUAL_BAND = 30;
    /** What the correction may be off by: as a part of itself, and on an inertial platform of its running mean. */
    private static final double OWN_ERROR = 0.01;
    private static final double INERTIAL_ERROR = 0.02;
    /** What the scale of a damped platform's accelerometers may be off by. The flight cannot show it finer. */
    private static final double SCALE_ERROR = 0.002;
    private static final Parameter<Double> BAND = Parameter.number("band", Unit.SECOND, USUAL_BAND, 4, 120,
            "Both sets of accelerations are low-passed at this period before squaring, or noise would become a bias.");
    private static final Parameter<Boolean> REMOVE_MEDIAN = Parameter.flag("remove_median", false,
            "Whether to take off the correction's median, as the manual does. The mean is real, so this adds a bias.");
    private static final Declaration DECLARATION = Declaration.of("off-level", "Off-level",
            "Restores what a tilted platform misreads, from the trajectory and its horizontal accelerometers: "
                    + "force_x and force_y, or cross_acceleration and long_acceleration.")
            .taking(BAND, REMOVE_MEDIAN).needing(Names.FORCE, Names.LAT, Names.LON, Names.H)
            .giving(Names.FORCE, OFF_LEVEL).preceding(Names.GRAVITY, OFF_LEVEL).onlyFor(GravimeterKind.PLATFORM);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        AircraftMotion motion = new AircraftMotion(samples, Derivative.LAGRANGE);
        Optional<Accelerometers> found = Accelerometers.of(samples, motion);
        if (found.isEmpty()) {
            return context.leaveOut(flight, "no horizontal accelerometers");
        }
        Accelerometers accelerometers = found.get();
        accelerometers.fault().ifPresent(fault -> {
            throw new BadInputException(flight.place(), fault,
                    Cure.of("Check that both work, are the right columns and have one unit. To do without them, give ",
                    Setting.off("off-level"), ", and for a damped platform take the recipe optimal with ",
                    new Setting("platform-tilt", "enabled", "true"), "."));
        });
        if (accelerometers.scale() != 1) {
            context.note(flight.place(), "Multiplied " + accelerometers.names() + " by "
                    + Decimals.plain(significant(accelerometers.scale())) + ", which makes them agree with the "
                    + "trajectory in mGal.");
        }
        double[] correction = correction(samples, accelerometers.platform(), accelerometers.trajectory(),
                context.get(BAND));
        double median = context.get(REMOVE_MEDIAN) ? ChannelArithmetic.median(Arrays.stream(correction)) : 0;
        Table corrected = ChannelArithmetic.corrected(samples, Names.FORCE, 1, OFF_LEVEL,
                ChannelArithmetic.of(correction.length, i -> correction[i] - median));
        return flight.withSamples(TiltError.recorded(corrected, error(accelerometers, correction, motion.time()),
                accelerometers.isInertial()));
    }

    /** The correction in mGal at the default settings, from the two accelerations as they stand in the table. */
    static double[] correction(Table samples, AircraftMotion motion) {
        LevelAxes platform = new LevelAxes(samples.values(Names.LONG_ACCELERATION),
                samples.values(Names.CROSS_ACCELERATION));
        LevelAxes trajectory = LevelAxes.fixed(motion.levelForce(), motion);
        return correction(samples, platform.withGapsOf(trajectory), trajectory.withGapsOf(platform), USUAL_BAND);
    }

    /** The correction in mGal at the default settings. */
    static double[] correction(Table samples, LevelAxes platform, LevelAxes trajectory) {
        return correction(samples, platform, trajectory, USUAL_BAND);
    }

    private static double[] correction(Table samples, LevelAxes platform, LevelAxes trajectory, double band) {
        Timeline time = Timeline.of(samples);
        Kernel kernel = lowPass(band, time);
        LevelAxes read = platform.each(time, kernel::apply);
        LevelAxes seen = trajectory.each(time, kernel::apply);
        // The force itself stands for g: over a hill it differs from gravity by a tenth.
        double[] g = time.eachRun(samples.values(Names.FORCE), kernel::apply);
        return ChannelArithmetic.of(g.length, i -> Math.sqrt(g[i] * g[i] + read.square(i) - seen.square(i)) - g[i]);
    }

    /** What each row's correction may be off by, in mGal. An error ε of scale adds ε f²/g. */
    private static double[] error(Accelerometers accelerometers, double[] correction, Timeline time) {
        double[] unexplained = accelerometers.error();
        if (accelerometers.isInertial()) {
            double[] filtered = time.eachRun(correction, Kernel.gaussian(USUAL_BAND / time.interval())::apply);
            return ChannelArithmetic.of(correction.length, i -> unexplained[i]
                    + INERTIAL_ERROR * Math.abs(filtered[i]));
        }
        LevelAxes read = accelerometers.platform().each(time, lowPass(USUAL_BAND, time)::apply);
        return ChannelArithmetic.of(correction.length, i -> unexplained[i]
                + Math.hypot(OWN_ERROR * correction[i], SCALE_ERROR * read.square(i) / TiltError.GRAVITY));
    }

    private static Kernel lowPass(double band, Timeline time) {
        double period = band / time.interval();
        return Kernel.lowPass(period, SPAN * period, Window.BLACKMAN);
    }

    /** To five digits. */
    private static double significant(double value) {
        return Decimals.round(value, (int) Math.clamp(4 - Math.floor(Math.log10(value)), 0, 12));
    }
}
