package org.plumbline.corrections;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;

/** Says whose fault a misfit is: the meter's or the trajectory's, whichever broke from its own course. */
final class FaultSource {
    static final String GNSS_JUMP = "gnss-jump";
    static final String METER_SPIKE = "meter-spike";
    static final String SATURATION = "saturation";
    /** Seconds that a flag reaches to each side of a fault of one record. */
    static final double MARGIN = 8;

    /** A series holds an event if its {@link PredictionErrors} are over the first, and the second times the other's. */
    private static final double UNUSUAL = 5;
    private static final double CLEARLY = 2;
    /** Seconds beside an event that do not count as sound. */
    private static final double FLANK = 15;
    /** A beam stands still while it moves at under this part of its usual speed. Resampling leaves a ripple. */
    private static final double STILL = 0.15;
    /** Seconds of standing still that make a beam stuck. At the end of its travel, one does. */
    private static final double STUCK = 4;
    /** The part of the beam's range that is the end of its travel. */
    private static final double AT_STOP = 0.03;
    /** The part of a misfit that the off-level correction must reach to be its source. */
    private static final double OFF_LEVEL = 0.5;

    private final Table samples;
    private final double interval;
    private final Run used;
    private final PredictionErrors meter;
    private final PredictionErrors trajectory;

    /** The events, like all rows here, are counted in the stretch with its run-in. */
    FaultSource(Table samples, Stretch stretch, List<Run> events) {
        this.samples = samples;
        this.interval = stretch.time().interval();
        this.used = stretch.used();
        int reach = (int) (FLANK / interval);
        Run sound = Run.where(used.length(), i -> events.stream()
                .noneMatch(event -> i >= event.from() - reach && i < event.to() + reach)).stream()
                .filter(run -> run.length() > 2 * reach).max(Comparator.comparingInt(Run::length))
                .orElse(new Run(0, used.length()));
        meter = new PredictionErrors(channel(Names.FORCE), sound);
        trajectory = new PredictionErrors(channel(VerticalAccelerationStep.ACCELERATION), sound);
    }

    private double[] channel(String name) {
        return used.of(samples.values(name));
    }

    /** The kind of flag, by which series breaks from its course in these rows. */
    String kind(Run rows) {
        double own = meter.in(rows);
        double other = trajectory.in(rows);
        if (other > UNUSUAL && other > CLEARLY * own) {
            return GNSS_JUMP;
        }
        return own > UNUSUAL && own > CLEARLY * other ? METER_SPIKE : Flag.DISAGREEMENT;
    }

    /** Whether the off-level correction is large enough in these rows to have made a misfit of so many mGal. */
    boolean isOffLevel(Run rows, double misfit) {
        if (!samples.has(OffLevelStep.OFF_LEVEL)) {
            return false;
        }
        double[] correction = channel(OffLevelStep.OFF_LEVEL);
        double usual = Statistics.median(correction);
        double least = Math.max(OFF_LEVEL * misfit, UNUSUAL * Statistics.robustDeviation(correction));
        return Arrays.stream(rows.of(correction)).anyMatch(value -> Math.abs(value - usual) > least);
    }

    /** A sentence, if the beam or the reading stands still in these rows. */
    Optional<String> saturation(Run rows) {
        if (kind(rows).equals(GNSS_JUMP)) {
            return Optional.empty();
        }
        boolean beam = samples.has(Names.BEAM, Names.SPRING_TENSION);
        double[] position = channel(beam ? Names.BEAM : Names.FORCE);
        double[] speed = ChannelArithmetic.of(position.length, i -> i == 0 ? Double.NaN
                : Math.abs(position[i] - position[i
                - 1]));
        double still = STILL * Statistics.median(speed);
        DoubleSummaryStatistics travel = Arrays.stream(position).summaryStatistics();
        double near = AT_STOP * (travel.getMax() - travel.getMin());
        IntPredicate atStop = i -> position[i] > travel.getMax() - near || position[i] < travel.getMin() + near;
        List<Run> rests = Run.where(rows.to(), i -> i >= rows.from() && speed[i] <= still).stream()
                .filter(rest -> rest.length() * interval >= (atStop.test(rest.from()) ? 1 : STUCK)).toList();
        String what = beam ? "The beam " : "The " + GravimeterKind.of(samples).sensor() + "'s reading ";
        return rests.stream().findFirst().map(first -> what
                + (atStop.test(first.from()) ? "rests at the end of its range" : "is stuck")
                + " while the aircraft moves.");
    }
}
