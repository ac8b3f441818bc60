package org.plumbline.io.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.values.Units;

/**
 * Finds the numbers that programs write for a missing value, such as -9999, in a column of a table. Some of them can
 * be real too, as a sea floor at -999 m is, so the channel and the column's other values decide.
 *
 * <p>Marks are looked for before a unit is converted. One that the channel cannot have, such as a height of -9999 m, is
 * always missing. Otherwise -9999 and other long negative marks are real only if the row before or after is within 1 %.
 * -999 is real if the column has a value within 500 of it, or negative values on both sides. A positive mark is missing
 * only if it stands far from every other value, and never in a time or a code.
 */
public final class MissingValues {
    /** From this size up, nothing is a measurement: Geosoft's 1e32, netCDF's 9.97e36, the largest float. */
    private static final double HUGE = 1e30;
    /** The same for a channel with a fixed meaning. It takes in the 1e20 of climate models. */
    private static final double HUGE_IF_KNOWN = 1e19;
    /** The ends of 16-bit and 32-bit integers, the null of well logs, exactly 1e20, and eights in place of nines. */
    private static final double[] OTHER_MARKS = {-999.25, -32_768, -32_767, 32_767, -2_147_483_648.0,
        -2_147_483_647, 2_147_483_647, 1e20, -1e20, -8888, -88_888, -888_888, 88_888, 888_888};
    /** Marks under this size, of three nines, are met as real values far more often than the longer ones. */
    private static final double SHORT = 1000;
    private static final List<String> HEIGHTS = List.of(Names.H, Names.H_ORTHO, Names.GROUND_H, Names.GROUND_H_ORTHO);
    private static final List<String> ANOMALIES = List.of(Names.DISTURBANCE, Names.FREE_AIR, Names.BOUGUER,
            Names.GEOIDAL_FREE_AIR, Names.GEOIDAL_BOUGUER, Names.GRAVITY_SIGMA);

    private final String channel;
    private final NumberChannel values;
    private final double factor;
    private final boolean known;
    private final BitSet marks = new BitSet();
    private final Map<Double, Boolean> verdicts = new HashMap<>();

    private MissingValues(String channel, NumberChannel values, double factor) {
        this.channel = channel;
        this.values = values;
        this.factor = factor;
        this.known = Units.of(channel).isPresent();
        double least = channel.equals(Names.LAT) ? 99 : 999;
        for (int row = 0; row < values.size(); row++) {
            double value = values.get(row);
            if ((value == 0 || Math.abs(value) >= least) && isMark(value)) {
                marks.set(row);
            }
        }
    }

    /**
     * The column with NaN for its marks, which are reported.
     *
     * @param values as the file has them
     * @param factor what brings them to the channel's unit
     * @param declared whether the file declares a mark of its own for the column, so that -999 is a value
     */
    public static NumberChannel clear(String channel, NumberChannel values, double factor, boolean declared,
            IntFunction<Place> places, Problems problems) {
        MissingValues column = new MissingValues(channel, values, factor);
        int[] missing = column.marks.stream().filter(row -> column.isMissing(row, declared)).toArray();
        if (missing.length == 0) {
            return values;
        }
        problems.warn(places.apply(missing[0]), values.heading() + " is " + Decimals.plain(values.get(missing[0]))
                + ", which is taken for a missing value. It has such a mark in "
                + Spelling.count(missing.length, "row") + ". If one is a real value, give it another last digit.");
        double[] cleared = values.toArray();
        Arrays.stream(missing).forEach(row -> cleared[row] = Double.NaN);
        return NumberChannel.of(values.heading(), values.unit(), cleared).named(values.name());
    }

    private boolean isMark(double value) {
        if (value == 0) {
            return channel.equals(Names.GRAVITY);
        }
        double size = Math.abs(value);
        if (size >= (known ? HUGE_IF_KNOWN : HUGE)) {
            return true;
        }
        double fraction = size - Math.floor(size);
        if (fraction > 0.001 && fraction < 0.87 && fraction != 0.25) {
            // Most measurements leave here. The marks end in .0, .25 or nines, and a float's 999999.9 is 999999.875.
            return false;
        }
        for (double mark : OTHER_MARKS) {
            if (value == mark) {
                return true;
            }
        }
        double power = 100;
        while (power < size && power < 1e13) {
            power *= 10;
        }
        return isRoundedNines(value) || power - size <= 1 && isNines(size, power);
    }

    /** -10000, -100000 and so on are -9999.99 or -99999.99 after rounding. */
    private static boolean isRoundedNines(double value) {
        return value < -SHORT && value == Math.rint(value)
                && value == -Math.pow(10, Math.rint(Math.log10(-value)));
    }

    /** Whether a size is 9999, 9999.9, 9999.99 and so on, also after it has been stored as a float. */
    private static boolean isNines(double size, double power) {
        return size < power && IntStream.rangeClosed(0, 6).mapToDouble(decimals -> power - Math.pow(10, -decimals))
                .anyMatch(nines -> Math.abs(size - nines) < 1e-8 || Math.abs(size - (float) nines) < 1e-6);
    }

    private boolean isMissing(int row, boolean declared) {
        double mark = values.get(row);
        if (mark == 0) {
            // Relative gravity is 0 at its base station.
            return verdicts.computeIfAbsent(mark, _ -> hasOther(_ -> true)
                    && !hasOther(value -> !isPossible(value * factor)));
        }
        if (Math.abs(mark) >= HUGE_IF_KNOWN || !isPossible(mark * factor)) {
            return true;
        }
        if (!known && isRoundedNines(mark)) {
            // It may be a coordinate.
            return verdicts.computeIfAbsent(mark, this::standsApart);
        }
        if (mark < -SHORT) {
            return !isPassedThrough(row);
        }
        if (declared && Math.abs(mark) < SHORT) {
            return false;
        }
        return verdicts.computeIfAbsent(mark, _ -> mark < 0 ? isShortMark(mark) : isPositiveMark(mark));
    }

    /** Whether the channel can have that value on Earth, with a wide margin. */
    private boolean isPossible(double value) {
        if (HEIGHTS.contains(channel)) {
            return value > -9000 && value < 50_000;
        }
        if (ANOMALIES.contains(channel)) {
            return Math.abs(value) < 900;
        }
        return switch (channel) {
            case Names.LAT -> Math.abs(value) <= 90;
            case Names.LON, Names.ROLL, Names.PITCH, Names.HEADING, Names.GEOID_HEIGHT -> Math.abs(value) <= 360;
            case Names.GRAVITY, Names.NORMAL_GRAVITY, Names.MODEL_GRAVITY -> value > 9.6e5 && value < 9.9e5;
            case Names.TIME -> value >= 0;
            default -> true;
        };
    }

    /** A long negative mark is real only where the column runs through it, as a coordinate or a counter may. */
    private boolean isPassedThrough(int row) {
        double mark = values.get(row);
        return IntStream.of(row - 1, row + 1).filter(next -> next >= 0 && next < values.size() && !marks.get(next))
                .anyMatch(next -> Math.abs(values.get(next) - mark) < 0.01 * Math.abs(mark));
    }

    /** -999 is real among values of about its size, or between others below zero. */
    private boolean isShortMark(double mark) {
        boolean enclosed = hasOther(value -> value < mark) && hasOther(value -> value > mark && value < 0);
        return !enclosed && !hasOtherNear(mark);
    }

    /** A positive mark is a common height, count or number of a survey. It is missing only if it stands far apart. */
    private boolean isPositiveMark(double mark) {
        boolean counted = channel.equals(Names.TIME) || Units.of(channel).filter(Unit.CODE::equals).isPresent();
        if (counted || mark == 999 || mark < SHORT && HEIGHTS.contains(channel) || !hasOther(_ -> true)) {
            return false;
        }
        return known ? !hasOtherNear(mark) : standsApart(mark);
    }

    /** Whether a mark is three times the size of every other value, in a column of measurements and not of counts. */
    private boolean standsApart(double mark) {
        boolean measured = mark != Math.rint(mark) || hasOther(value -> value != Math.rint(value));
        return measured && !hasOther(value -> Math.abs(value) > Math.abs(mark) / 3);
    }

    private boolean hasOtherNear(double mark) {
        return hasOther(value -> Math.abs(value - mark) < Math.abs(mark) / 2);
    }

    private boolean hasOther(DoublePredicate test) {
        DoubleStream others = IntStream.range(0, values.size()).filter(row -> !marks.get(row)).mapToDouble(values::get);
        return others.filter(Double::isFinite).anyMatch(test);
    }
}
