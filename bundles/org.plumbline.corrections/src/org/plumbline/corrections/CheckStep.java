package org.plumbline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.time.GpsTime;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/**
 * Looks for stretches of a line where the meter and the trajectory disagree. Between periods of ten seconds and two
 * minutes gravity has next to no signal, so unfiltered gravity there is only their disagreement. After the filter, a
 * GNSS jump or a stuck beam looks like geology.
 */
public final class CheckStep implements Step {
    /** The band, as the σ of two Gaussians in seconds. */
    private static final double FASTEST = 2;
    private static final double SLOWEST = 20;
    /** A misfit under this part of the motion around it is what rough air does to any meter. */
    private static final double PART_OF_MOTION = 0.15;
    /** mGal. What a GNSS jump of 2.5 cm gives, which is worth half a mGal after the standard filter. */
    private static final double HARMLESS = 150;
    /** σ of a normal distribution whose median size is 1. */
    private static final double SIGMA_PER_MEDIAN = 1.4826;
    private static final int MOST_LISTED = 5;

    private static final Parameter<Double> THRESHOLD = Parameter.number("threshold", Unit.NONE, 8, 3, 1000,
            "How many times a line's usual misfit makes a stretch suspect.");
    private static final Declaration DECLARATION = Declaration.of("check", "Check",
            "Warns of jumps, spikes and stretches where the meter and the trajectory disagree. It changes nothing.")
            .taking(THRESHOLD).needing(Names.GRAVITY, Names.LINE, VerticalAccelerationStep.ACCELERATION)
            .preceding(FilterStep.UNFILTERED);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        Timeline time = Timeline.of(samples);
        double[] gravity = samples.values(Names.GRAVITY);
        double[] motion = samples.values(VerticalAccelerationStep.ACCELERATION);
        TextChannel line = samples.text(Names.LINE);
        Kernel fast = Kernel.gaussian(FASTEST / time.interval());
        Kernel slow = Kernel.gaussian(SLOWEST / time.interval());
        int edge = (int) (4 * FASTEST / time.interval());
        for (Run run : LinesStep.stretches(time, line, gravity)) {
            if (run.length() * time.interval() < 6 * SLOWEST) {
                continue;
            }
            Run inner = new Run(edge, run.length() - edge);
            double[] misfit = sizeInBand(inner.of(fast.apply(run.of(gravity))), slow);
            double[] around = slow.apply(sizeInBand(inner.of(fast.apply(run.of(motion))), slow));
            double usual = Columns.median(Arrays.stream(misfit));
            String name = line.get(run.from());
            if (usual > Math.max(HARMLESS, PART_OF_MOTION * Columns.median(Arrays.stream(around)))) {
                context.warn(flight.place(), "The meter and the trajectory disagree all along " + name + ", by "
                        + Decimals.fixed(usual, 0) + " mGal at periods under two minutes, so its gravity is not to be "
                        + "trusted. Look for a jump in either clock, a stuck beam or a wrong factor.");
                continue;
            }
            double limit = Math.max(HARMLESS, context.get(THRESHOLD) * SIGMA_PER_MEDIAN * usual);
            report(flight, name, IntStream.range(0, misfit.length)
                    .filter(i -> misfit[i] > Math.max(limit, PART_OF_MOTION * around[i]))
                    .mapToDouble(i -> time.at(run.from() + edge + i)).toArray(), context);
        }
        return flight;
    }

    private static double[] sizeInBand(double[] smooth, Kernel slow) {
        double[] trend = slow.apply(smooth);
        return Columns.of(smooth.length, i -> Math.abs(smooth[i] - trend[i]));
    }

    private static void report(Flight flight, String line, double[] times, Problems problems) {
        List<Run> events = Run.where(times.length, _ -> true, i -> times[i] - times[i - 1] > 3 * SLOWEST);
        if (events.isEmpty()) {
            return;
        }
        problems.warn(flight.place(), "The meter and the trajectory disagree on " + line + " at "
                + new GpsTime(times[0]).toUtcClock() + (events.size() > 1 ? " and " + Spelling.count(events.size() - 1,
                        "more place") : "") + ": a GNSS jump, a spike or a stuck beam, which the filter turns into a "
                + "false anomaly. To cut it out, give " + flight.name() + " an [[edit]] in plumbline.toml with cuts = ["
                + events.stream().limit(MOST_LISTED).map(event -> "{ start = "
                        + new GpsTime(Math.floor(times[event.from()] - FASTEST)) + ", end = "
                        + new GpsTime(Math.ceil(times[event.to() - 1] + FASTEST)) + " }")
                        .collect(Collectors.joining(", ")) + "].");
    }
}
