package org.plumbline.crossover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.crossover.track.SurveyLine;
import org.plumbline.geodesy.Vector;
import org.plumbline.signal.Statistics;

/**
 * Lines side by side: each one's values abeam of the same places on the first.
 *
 * @param distance metres along the first line
 * @param values for each line; NaN where it has none abeam
 */
public record Profiles(List<SurveyLine> lines, double[] distance, List<double[]> values) {
    /** A line's value at a station, as it is compared. */
    public interface Reading {
        /** NaN where there is none. */
        double at(SurveyLine line, double station);
    }

    /** At the first line's own samples, or at as many of them, evenly picked, as are allowed. */
    static Profiles of(List<SurveyLine> lines, double reach, int most, Reading reading) {
        SurveyLine first = lines.getFirst();
        int stride = Math.ceilDiv(first.end() + 1, most);
        int count = first.end() / stride + 1;
        double[] distance = new double[count];
        List<double[]> values = Stream.generate(() -> new double[count]).limit(lines.size()).toList();
        for (int i = 0; i < count; i++) {
            distance[i] = first.distanceAt(i * stride);
            values.getFirst()[i] = reading.at(first, i * stride);
            Vector point = first.pointAt(i * stride);
            for (int k = 1; k < lines.size(); k++) {
                Optional<SurveyLine.Foot> foot = lines.get(k).abeam(point, reach);
                values.get(k)[i] = foot.isPresent() ? reading.at(lines.get(k), foot.get().station()) : Double.NaN;
            }
        }
        return new Profiles(lines, distance, values);
    }

    /** The mean of all the lines, wherever two or more have a value. */
    public double[] mean() {
        double[] mean = new double[distance.length];
        Arrays.setAll(mean, i -> {
            double[] known = values.stream().mapToDouble(line -> line[i]).filter(Double::isFinite).toArray();
            return known.length < 2 ? Double.NaN : Statistics.mean(known);
        });
        return mean;
    }
}
