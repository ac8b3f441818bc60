package org.plumbline.corrections;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/** Says whose fault a misfit is: the meter's or the trajectory's, whichever broke from its own course. */
final class Culprit {
    /** The kind of a misfit that cannot be laid on either. */
    static final String UNKNOWN = "disagreement";
    /** A series holds an event if its {@link Surprise} is over the first, and the second times the other's. */
    private static final double SURPRISING = 5;
    private static final double CLEARLY = 2;
    /** Seconds added to each side of an event. */
    private static final double MARGIN = 3;
    /** Seconds on each side from which a jump's height is measured. */
    private static final double FLANK = 15;
    /** A jump explains a misfit if it leaves under this part of its own size. */
    private static final double FITTING = 0.1;
    /** The flight's curve of the trajectory's quality. */
    private static final String QUALITY = "gnss";
    private static final List<String> COUNTS = List.of(Names.SATELLITES, Names.QUALITY, Names.FIXED_WAYS);
    private static final List<String> MEASURES = List.of(Names.SIGMA_UP, Names.PDOP);
    /** A beam stands still while it moves at under this part of its usual speed. Resampling leaves a ripple. */
    private static final double STILL = 0.15;
    /** Seconds of standing still that make a beam stuck. At the end of its travel, one does. */
    private static final double STUCK = 4;
    /** The part of the beam's range that is the end of its travel. */
    private static final double AT_STOP = 0.03;

    private final Flight flight;
    private final Timeline time;
    private final Run used;
    private final double[] gravity;
    private final Surprise meter;
    private final Surprise trajectory;

    /** An error in height, and whether it alone explains the misfit. A pulse in the meter would change its slope. */
    private record Jump(double metres, boolean lasts, boolean fits) {
    }

    /** The gravity and the events are by the rows of the stretch, run-in included. */
    Culprit(Flight flight, Stretch stretch, double[] gravity, List<Run> events) {
        this.flight = flight;
        this.time = stretch.time();
        this.used = stretch.used();
        this.gravity = gravity;
        int reach = (int) (FLANK / time.interval());
        Run sound = Run.where(gravity.length, i -> events.stream()
                .noneMatch(event -> i >= event.from() - reach && i < event.to() + reach)).stream()
                .max(Comparator.comparingInt(Run::length)).orElse(new Run(0, gravity.length));
        meter = new Surprise(channel(Names.FORCE), sound);
        trajectory = new Surprise(channel(VerticalAccelerationStep.ACCELERATION), sound);
    }

    private double[] channel(String name) {
        return used.of(flight.samples().values(name));
    }

    /** The flag of an event whose misfit is so many mGal. */
    Flag of(Run event, double misfit) {
        int margin = (int) Math.round(MARGIN / time.interval());
        Run rows = new Run(event.from() - margin, event.to() + margin);
        TimeSpan span = time.span(new Run(used.from() + rows.from(), used.from() + rows.to()));
        // A cut is made before the clocks are matched, so it has to cover the event by the meter's clock too.
        double ahead = SynchroniseStep.aheadAt(flight.samples(), used.from() + rows.from());
        TimeSpan cut = TimeSpan.of(Math.floor(span.start().seconds() + Math.min(0, Math.rint(ahead))),
                Math.ceil(span.end().seconds() + Math.max(0, Math.rint(ahead))));
        String by = "The meter and the trajectory disagree by " + Decimals.fixed(misfit, 0) + " mGal";
        double own = meter.in(rows);
        double other = trajectory.in(rows);
        boolean clear = other > SURPRISING && other > CLEARLY * own;
        Optional<String> saturation = clear ? Optional.empty() : saturation(rows);
        if (saturation.isPresent()) {
            return new Flag("saturation", cut, Math.rint(misfit), Unit.MGAL, saturation.get() + " " + by + ".");
        }
        if (own > SURPRISING && own > CLEARLY * other) {
            return new Flag("meter-spike", cut, Math.rint(misfit), Unit.MGAL,
                    by + ". The meter breaks from its course, "
                    + "and the trajectory does not.");
        }
        String said = qualityChanges(span);
        // Vibration blurs a step, and smoothing flattens a peak.
        Jump smoothed = jump(Kernel.gaussian(1 / time.interval()).apply(gravity), event);
        Jump jump = smoothed.lasts() ? smoothed : jump(gravity, event);
        // Rough air can hide a jump from the trajectory's own course, but the meter would still have shown it.
        boolean unfelt = smoothed.fits() && meter.of(jump.metres() * Columns.MGAL) > SURPRISING;
        if (clear || own <= SURPRISING && (unfelt || !said.isEmpty())) {
            return new Flag("gnss-jump", cut, Decimals.round(jump.metres(), 3), Unit.METRE, "The height jumps by about "
                    + Decimals.fixed(jump.metres(), 2) + " m, and the meter feels nothing of it." + said);
        }
        return new Flag(UNKNOWN, cut, Math.rint(misfit), Unit.MGAL, by + ", and neither clearly holds the fault."
                + said);
    }

    private Optional<String> saturation(Run rows) {
        boolean beam = flight.samples().has(Names.BEAM, Names.SPRING_TENSION);
        double[] position = channel(beam ? Names.BEAM : Names.FORCE);
        double[] speed = Columns.of(position.length, i -> i == 0 ? Double.NaN : Math.abs(position[i] - position[i
                - 1]));
        double still = STILL * Statistics.median(speed);
        DoubleSummaryStatistics travel = Arrays.stream(position).summaryStatistics();
        double near = AT_STOP * (travel.getMax() - travel.getMin());
        IntPredicate atStop = i -> position[i] > travel.getMax() - near || position[i] < travel.getMin() + near;
        List<Run> rests = Run.where(rows.to(), i -> i >= rows.from() && speed[i] <= still).stream()
                .filter(rest -> rest.length() * time.interval() >= (atStop.test(rest.from()) ? 1 : STUCK))
                .toList();
        return rests.stream().findFirst().map(first -> (beam ? "The beam " : "The meter's reading ")
                + (atStop.test(first.from()) ? "rests at the end of its range" : "is stuck")
                + " while the aircraft moves.");
    }

    /**
     * Integrated twice, the misfit is the error in height, on a parabola of gravity's own. This is the error's lasting
     * step in metres, or else its peak.
     */
    private Jump jump(double[] misfit, Run event) {
        int flank = (int) (FLANK / time.interval());
        Run rows = new Run(Math.max(0, event.from() - flank), Math.min(gravity.length, event.to() + flank));
        double[] error = Statistics.centred(rows.of(misfit));
        Arrays.parallelPrefix(error, Double::sum);
        Arrays.parallelPrefix(error, Double::sum);
        Arrays.setAll(error, i -> -error[i] * time.interval() * time.interval() / Columns.MGAL);
        int from = event.from() - rows.from() - 1;
        int to = event.to() - rows.from() + 1;
        int[] beside = IntStream.range(0, error.length).filter(i -> i < from || i >= to).toArray();
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.newSampleData(Arrays.stream(beside).mapToDouble(i -> error[i]).toArray(), Arrays.stream(beside)
                .mapToObj(i -> new double[] {i, (double) i * i, i < from ? 0 : 1}).toArray(double[][]::new));
        double[] terms = fit.estimateRegressionParameters();
        double peak = IntStream.range(from, to).mapToObj(i -> error[i] - terms[0] - terms[1] * i - terms[2] * i * i)
                .max(Comparator.comparingDouble(Math::abs)).orElseThrow();
        boolean lasts = Math.abs(terms[3]) > Math.abs(peak) / 2;
        double metres = lasts ? terms[3] : peak;
        return new Jump(metres, lasts, fit.estimateRegressionStandardError() < FITTING * Math.abs(metres));
    }

    /** What the trajectory's own columns say of that time, as a sentence after a space; empty if nothing. */
    private String qualityChanges(TimeSpan span) {
        Table then = flight.curve(QUALITY).map(curve -> curve.where(row -> span.contains(curve.numbers(Names.TIME)
                .get(row)))).orElse(Table.EMPTY);
        String changes = Stream.concat(COUNTS.stream(), MEASURES.stream()).filter(then::has)
                .flatMap(name -> change(then.numbers(name)).stream()).collect(Collectors.joining(", and "));
        return changes.isEmpty() ? "" : " In the trajectory, " + changes + ".";
    }

    /** A count that changes at all, or a measure that does by half. */
    private static Optional<String> change(NumberChannel channel) {
        double factor = COUNTS.contains(channel.name()) ? 1 : 1.5;
        return Arrays.stream(channel.toArray()).boxed()
                .filter(value -> value > factor * channel.get(0) || channel.get(0) > factor * value).findFirst()
                .map(value -> channel.name() + " goes from " + Decimals.plain(Decimals.round(channel.get(0), 3))
                        + " to " + Decimals.plain(Decimals.round(value, 3)));
    }
}
