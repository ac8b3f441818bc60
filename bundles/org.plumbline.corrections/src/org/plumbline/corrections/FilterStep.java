package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Run;
import org.plumbline.signal.SoftEnds;
import org.plumbline.signal.Timeline;
import org.plumbline.signal.filtering.FilterPass;
import org.plumbline.signal.filtering.FilterRecord;
import org.plumbline.signal.filtering.InstalledFilter;

/**
 * Low-passes gravity along each line. Nothing across a gap enters the result. Nor does anything off the lines, but for
 * the straight flight of a strapdown IMU, which measures as well there.
 */
public final class FilterStep implements Step {
    static final String UNFILTERED = FilterRecord.UNFILTERED;

    /** Seconds. A line file's own ends cost this much in resampling and differencing, which is no gap. */
    private static final double MARGIN = 30;
    private static final Parameter<Filter> KIND =
            Parameter.filter("kind", "gaussian", "The filter. Its own parameters are set on this step.");
    private static final Parameter<OptionalDouble> EDGE = Parameter.optionalNumber("edge", Unit.SECOND, 0, 3600,
            "How much to drop at each end of a line and beside each gap; auto drops what the filter cannot support.");
    private static final Declaration DECLARATION = Declaration.of("filter", "Filter",
            "Low-passes gravity along each line. If normal gravity is known by then, it is subtracted before and "
                    + "added back after.")
            .taking(KIND, EDGE).needing(Names.GRAVITY, Names.LINE, Names.LAT, Names.LON, Names.H)
            .giving(Names.GRAVITY, UNFILTERED)
            .preceding(Names.GRAVITY_SIGMA, NominalAltitudeStep.GRAVITY_NOMINAL, Names.FREE_AIR, Names.RESIDUAL);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        AircraftMotion motion = new AircraftMotion(samples, Derivative.CENTRAL);
        Timeline time = motion.time();
        SoftEnds filter = SoftEnds.of(context.get(KIND), context.settings(), time.interval());
        int edge = (int) Math.round(context.get(EDGE).orElse(filter.edge()) / time.interval());
        boolean reduced = samples.has(Names.NORMAL_GRAVITY);
        double[] normal = reduced ? samples.values(Names.NORMAL_GRAVITY) : new double[time.size()];
        NumberChannel gravity = samples.numbers(Names.GRAVITY);
        TextChannel line = samples.text(Names.LINE);
        double[] input = ChannelArithmetic.of(time.size(), i -> gravity.get(i) - normal[i]);
        double[] output = Timeline.missing(time.size());
        // Where one line ends as the next begins, as after a split, the flight goes on and so does the filter.
        List<Run> runs = time.runs(row -> !line.get(row).isEmpty() && !Double.isNaN(input[row]));
        List<Stretch> stretches = reduced && GravimeterKind.isStrapdown(samples)
                ? Stretch.all(flight, motion, input, 0, edge * time.interval())
                : runs.stream().map(run -> new Stretch(time, run, run)).toList();
        List<FilterPass.Stretch> passed = new ArrayList<>();
        for (Stretch stretch : stretches) {
            Run used = stretch.used();
            context.progress((double) used.from() / time.size());
            Run kept = new Run(Math.max(stretch.rows().from(), used.from() + edge),
                    Math.min(stretch.rows().to(), used.to() - edge));
            if (kept.length() > 0) {
                System.arraycopy(filter.apply(used.of(input)), kept.from() - used.from(), output, kept.from(),
                        kept.length());
                passed.add(new FilterPass.Stretch(time.span(used), time.span(kept)));
            }
        }
        // An earlier filter has dropped the ends and reported the gaps already.
        boolean first = !flight.figures().has(Names.RESOLUTION);
        flight.log().lines().stream().filter(window -> !isCutOutWhole(flight, window))
                .forEach(window -> report(window, time, line, runs, output, first, context));
        double speed = ChannelArithmetic.median(IntStream.range(0, output.length).filter(i -> !Double.isNaN(output[i]))
                .mapToDouble(motion::groundSpeed));
        Table filtered = (first ? samples.with(gravity.named(UNFILTERED)) : samples)
                .with(Names.GRAVITY, Unit.MGAL, ChannelArithmetic.of(output.length, i -> output[i] + normal[i]));
        InstalledFilter applied = InstalledFilter.of(filter.filter(), context.settings());
        filtered = FilterRecord.add(filtered, List.of(FilterPass.of(applied, time, passed)));
        if (!reduced) {
            filtered = FilteredHeight.onDraped(filtered, runs, filter, edge, flight.place(), context);
        }
        // Widths of filters in turn add as squares: exactly for Gaussians, and nearly for the rest.
        return flight.withSamples(reduced ? filtered.with(Names.DISTURBANCE, Unit.MGAL, output) : filtered)
                .withFigure(Names.RESOLUTION, Unit.KILOMETRE, Math.hypot(filter.response().resolution(speed),
                        first ? 0 : flight.figures().numbers(Names.RESOLUTION).get(0)));
    }

    /** The flag has told of such a line, with the cause. */
    private static boolean isCutOutWhole(Flight flight, LineWindow window) {
        return flight.flags().stream().anyMatch(flag -> flag.remedy() == Flag.Remedy.CUT
                && flag.span().overlap(window.span()) > window.span().duration() - 2 * MARGIN);
    }

    private static void report(LineWindow window, Timeline time, TextChannel line, List<Run> runs, double[] output,
            boolean reportGaps, Problems problems) {
        TimeSpan span = window.span();
        int[] rows = IntStream.range(time.firstAtOrAfter(span.start().seconds()),
                time.firstAtOrAfter(span.end().seconds() + time.interval() / 2)).toArray();
        long kept = Arrays.stream(rows).filter(i -> !Double.isNaN(output[i])).count();
        long trimmed = Arrays.stream(rows).filter(i -> line.get(i).isEmpty()).count();
        List<TimeSpan> parts = runs.stream().map(time::span).filter(part -> part.overlap(span) > 0).toList();
        double lacking = span.duration() - trimmed * time.interval()
                - parts.stream().mapToDouble(TimeSpan::duration).sum();
        if (kept == 0) {
            problems.warn(window.place(), window.name() + " has no result: its longest stretch without a gap, clamp or "
                    + "turn is " + Math.round(parts.stream().mapToDouble(TimeSpan::duration).max().orElse(0))
                    + " s. Check its times, or shorten the filter.");
        } else if (reportGaps && (parts.size() > 1 || lacking > 2 * MARGIN)) {
            Place place = parts.size() > 1 ? window.place().at(parts.getFirst().end()) : window.place();
            problems.warn(place, window.name() + " is broken by a gap, clamp, cut or turn"
                    + (parts.size() > 1 ? " after " + parts.getFirst().end().toUtcClock() : " at one end")
                    + ". Nothing is filtered across it, so " + Math.round(kept * time.interval()) + " of its "
                    + Math.round(span.duration()) + " s have results.");
        }
    }
}
