package org.plumbline.project.flights;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.Sampling;
import org.plumbline.crossover.CrossoverStep;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.signal.filtering.FilterRecord;
import org.plumbline.survey.input.FinalValues;

/**
 * Puts the other columns of a file of lines beside the results that were made from its force.
 *
 * <p>They are not smoothed. Where a result falls between two rows, numbers are interpolated linearly. Text, whole
 * numbers and values that seldom change are those of the nearer row.
 */
final class CarriedColumns {
    /** The results have these, or nothing that follows has a use for them. */
    private static final List<String> REPLACED = List.of(Names.LINE, Names.FLIGHT, Names.TIME, Names.LAT, Names.LON,
            Names.H, FilterRecord.CHANNEL);
    /** Under these names a column would pass for a result or a measurement, whatever the recipe gives. */
    private static final List<String> RESERVED = Stream.concat(Names.GRAVITIES.stream(), Stream.of(Names.FORCE,
            Names.RAW_GRAVITY, Names.BEAM, Names.SPRING_TENSION, Names.GRAVITY_SIGMA, Names.GRAVITY_NOISE,
            Names.RESOLUTION, Names.NOISE_SCALE, Names.TOPO_EFFECT, Names.MODEL_GRAVITY, Names.GEOID_HEIGHT,
            Names.DISTURBANCE_FIELD, CrossoverStep.LEVELLING)).toList();
    /** Seconds within which two times are one. */
    private static final double SAME_TIME = 1e-4;
    private static final int DIGITS = 12;

    private final Table own;
    /** For each result, the file's nearest row, and the other one beside it with its weight; -1 in a gap. */
    private final int[] nearest;
    private final int[] other;
    private final double[] weight;

    private CarriedColumns(Table own, double[] times) {
        this.own = own;
        nearest = new int[times.length];
        other = new int[times.length];
        weight = new double[times.length];
        double[] ownTimes = own.values(Names.TIME);
        double longest = Sampling.GAP * Sampling.intervalOf(ownTimes);
        for (int row = 0; row < times.length; row++) {
            int found = Arrays.binarySearch(ownTimes, times[row]);
            int after = Math.clamp(found >= 0 ? found : -found - 1, 1, ownTimes.length - 1);
            boolean later = ownTimes[after] - times[row] < times[row] - ownTimes[after - 1];
            nearest[row] = later ? after : after - 1;
            other[row] = later ? after - 1 : after;
            double apart = Math.abs(times[row] - ownTimes[nearest[row]]);
            double step = ownTimes[after] - ownTimes[after - 1];
            if (apart > SAME_TIME && (step > longest || apart > step)) {
                nearest[row] = -1;
            } else if (apart > SAME_TIME) {
                weight[row] = apart / step;
            }
        }
    }

    /** A flight's results, followed by its file's columns at their times, if it is of a file of lines. */
    static Table added(Table lines, Flight flight, Recipe recipe) {
        return flight.curve(FinalValues.OWN_ROWS)
                .map(own -> new CarriedColumns(own, lines.values(Names.TIME)).addTo(lines, recipe)).orElse(lines);
    }

    private Table addTo(Table lines, Recipe recipe) {
        // A height above the geoid is a position, which serves the terrain correction as it is.
        Stream<String> ofSteps = recipe.steps().stream().flatMap(step -> step.declaration().gives().stream())
                .filter(name -> !name.equals(Names.H_ORTHO));
        Set<String> ours = Stream.of(RESERVED.stream(), lines.names().stream(), ofSteps).flatMap(names -> names)
                .map(CarriedColumns::keyOf).collect(Collectors.toSet());
        Table result = lines;
        for (Channel channel : own.without(REPLACED).channels()) {
            String name = channel.name();
            if (ours.contains(keyOf(name))) {
                name = otherName(channel, ours, Stream.concat(own.names().stream(), result.names().stream()).toList());
            }
            result = result.with(atResults(channel).named(name));
        }
        return result;
    }

    /** Its heading, if that would not be read as the same channel again. */
    private static String otherName(Channel channel, Set<String> ours, List<String> used) {
        String heading = keyOf(channel.heading());
        String stem = keyOf(channel.name()).substring(0, Math.min(4, keyOf(channel.name()).length()));
        boolean telling = heading.contains(stem) || ours.contains(heading) || !heading.matches("\\D.*");
        return telling || used.contains(channel.heading()) ? ColumnMappings.displaced(channel.name(), used)
                : channel.heading();
    }

    private static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s._-]", "");
    }

    private Channel atResults(Channel channel) {
        if (!(channel instanceof NumberChannel values) || Arrays.stream(weight).allMatch(part -> part == 0)
                || isCode(values)) {
            return channel.select(nearest);
        }
        return NumberChannel.of(values.name(), values.unit(), nearest.length, row -> between(values, row));
    }

    /** Counts, codes and constants that hold for a while are whole numbers, or seldom change. */
    private static boolean isCode(NumberChannel values) {
        long repeats = IntStream.range(1, values.size()).filter(row -> values.get(row) == values.get(row - 1)).count();
        return values.unit().equals(Unit.CODE) || 2 * repeats > values.size()
                || Arrays.stream(values.toArray()).allMatch(value -> Double.isNaN(value) || value == Math.rint(value));
    }

    private double between(NumberChannel values, int row) {
        if (nearest[row] < 0) {
            return Double.NaN;
        }
        double near = values.get(nearest[row]);
        double far = values.get(other[row]);
        // A heading or a longitude may wrap, and a clock at midnight.
        boolean wraps = Math.abs(far - near) > 180 && Math.abs(far - near) > Math.max(near, far) / 2;
        if (weight[row] == 0 || wraps || !Double.isFinite(near + far)) {
            return near;
        }
        return BigDecimal.valueOf(near + weight[row] * (far - near)).round(new MathContext(DIGITS)).doubleValue();
    }
}
