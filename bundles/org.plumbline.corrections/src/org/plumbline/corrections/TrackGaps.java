package org.plumbline.corrections;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** Gives a place to rows that have a result but no position, since the trajectory has a gap or a cut there. */
final class TrackGaps {
    private TrackGaps() {
    }

    /**
     * The table with those rows on the straight line between their neighbours. That is not quite where the aircraft
     * was, but normal gravity goes along with it, so the gravity is right for the place that is given.
     */
    static Table filled(Table samples, IntPredicate wanted) {
        NumberChannel lat = samples.numbers(Names.LAT);
        NumberChannel height = samples.numbers(Names.H);
        List<Run> gaps = Run.where(samples.size(), row -> Double.isNaN(lat.get(row) + height.get(row))).stream()
                .filter(gap -> gap.from() > 0 && gap.to() < samples.size() && wanted.test(gap.from())).toList();
        if (gaps.isEmpty()) {
            return samples;
        }
        Timeline time = Timeline.of(samples);
        Table place = samples.only(List.of(Names.TIME, Names.LAT, Names.LON, Names.H, Names.H_ORTHO,
                Names.NORMAL_GRAVITY));
        Table joined = Interpolation.to(place, place.values(Names.TIME), IntStream.range(0, place.size()).toArray(),
                series -> Stream.of(series).map(values -> joined(values, gaps, time)).toArray(double[][]::new));
        Table result = samples;
        for (String name : place.without(List.of(Names.TIME)).names()) {
            double[] values = samples.values(name);
            NumberChannel between = joined.numbers(name);
            gaps.forEach(gap -> IntStream.range(gap.from(), gap.to()).forEach(row -> values[row] = between.get(row)));
            result = result.with(name, between.unit(), values);
        }
        return result;
    }

    private static double[] joined(double[] values, List<Run> gaps, Timeline time) {
        double[] result = values.clone();
        for (Run gap : gaps) {
            int before = gap.from() - 1;
            double rate = (values[gap.to()] - values[before]) / (time.at(gap.to()) - time.at(before));
            for (int row = gap.from(); row < gap.to(); row++) {
                result[row] = values[before] + rate * (time.at(row) - time.at(before));
            }
        }
        return result;
    }
}
