package org.plumbline.crossover.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;

/**
 * A stretch of one line along which another runs.
 *
 * @param from metres along {@code a}
 * @param separation the median distance between them, in metres
 */
public record Overlap(SurveyLine a, SurveyLine b, double from, double to, double separation) {
    private static final int MOST_PROBES = 1500;
    /** Metres between probes. */
    private static final double FINEST = 20;
    /** Radians. Lines whose offset changes faster than this, on the whole, are crossing. */
    private static final double PARALLEL = 0.01;
    /** Lines whose offset scatters by more than this part of the stretch only come near each other by chance. */
    private static final double STEADY = 0.01;
    /** Metres; or half of the shorter line. */
    private static final double SHORTEST = 3000;

    /** The stretches along which two lines stay within reach of each other, and neither close in nor part. */
    public static List<Overlap> find(SurveyLine a, SurveyLine b, double reach) {
        int[] near = a.stretchNear(b, reach);
        double shortest = Math.min(SHORTEST, Math.min(a.length(), b.length()) / 2);
        if (near.length == 0 || shortest < SurveyLine.SPOT
                || a.distanceAt(near[1]) - a.distanceAt(near[0]) < shortest) {
            return List.of();
        }
        double start = a.distanceAt(near[0]);
        double span = a.distanceAt(near[1]) - start;
        int probes = Math.clamp((long) (span / Math.max(FINEST, shortest / 10)), 12, MOST_PROBES);
        double step = span / probes;
        double[] offsets = new double[probes + 1];
        Arrays.setAll(offsets, i -> b.abeam(a.pointAt(a.stationAt(start + i * step)), reach)
                .map(SurveyLine.Foot::offset).orElse(Double.NaN));
        List<Overlap> found = new ArrayList<>();
        for (Run run : Run.where(offsets.length, i -> !Double.isNaN(offsets[i]))) {
            int third = run.length() / 3;
            if (third > 0 && run.length() * step >= shortest) {
                double change = Statistics.median(new Run(run.to() - third, run.to()).of(offsets))
                        - Statistics.median(new Run(run.from(), run.from() + third).of(offsets));
                if (Math.abs(change) < PARALLEL * (run.length() - third) * step
                        && Statistics.robustDeviation(run.of(offsets)) < STEADY * run.length() * step) {
                    found.add(new Overlap(a, b, Math.max(0, start + (run.from() - 1) * step),
                            Math.min(a.length(), start + run.to() * step),
                            Statistics.median(Arrays.stream(run.of(offsets)).map(Math::abs).toArray())));
                }
            }
        }
        return found;
    }

    /** In metres. */
    public double length() {
        return to - from;
    }

    /** Whether a meeting of the same two lines, in the same order, is inside. */
    public boolean holds(Meeting meeting) {
        double distance = a.distanceAt(meeting.onA());
        return distance >= from && distance <= to;
    }
}
