package org.plumbline.signal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;

/** A table's {@code gravity_sigma}, made fit to weigh its rows by. */
public final class Sigmas {
    /** Gravity, and the channels that differ from it by something that is computed and so share its error. */
    private static final Set<String> CHANNELS = Set.of(Names.GRAVITY, Names.DISTURBANCE, Names.FREE_AIR, Names.RESIDUAL,
            Names.BOUGUER, "complete_bouguer", Names.GEOIDAL_FREE_AIR, Names.GEOIDAL_BOUGUER, "free_air_residual",
            "gravity_nominal");
    /** No row outweighs the median one by more than the square of this, nor the other way: the fits would fail. */
    private static final double CONTRAST = 100;

    private final NumberChannel column;
    private final double median;

    private Sigmas(NumberChannel column, double median) {
        this.column = column;
        this.median = median;
    }

    /** Whether {@code gravity_sigma} is the error of the channel of this name. */
    public static boolean describe(String channel) {
        return CHANNELS.contains(channel);
    }

    /** The column of a channel's errors as it is, if the table has one. A fitted field has its own. */
    public static Optional<NumberChannel> column(Table table, String channel) {
        String ofField = channel.endsWith("_field") ? channel + Names.SIGMA_ENDING : "";
        String name = describe(channel) ? Names.GRAVITY_SIGMA : ofField;
        return table.has(name) && table.channel(name) instanceof NumberChannel sigma ? Optional.of(sigma)
                : Optional.empty();
    }

    /**
     * Those of a channel; empty if it has none. Whatever cannot be used, in rows that have a value, is reported.
     *
     * @param unweighted the setting by which the caller does without weights, which a cure names
     */
    public static Optional<Sigmas> of(Table table, String channel, Setting unweighted, Place place,
            Problems problems) {
        if (!describe(channel) || !table.has(channel, Names.GRAVITY_SIGMA)) {
            return Optional.empty();
        }
        NumberChannel values = table.numbers(channel);
        int[] rows = IntStream.range(0, table.size()).filter(row -> Double.isFinite(values.get(row))).toArray();
        double[] all = column(table, channel).map(sigma -> sigma.select(rows).toArray()).orElse(new double[0]);
        double median = Statistics.median(Arrays.stream(all).filter(Sigmas::isUsable).toArray());
        if (Double.isNaN(median)) {
            problems.warn(place, "gravity_sigma " + (all.length < rows.length ? "holds text" : "has no number above "
                    + "zero") + ", so all rows count alike. Correct the column, or remove it.");
            return Optional.empty();
        }
        Function<DoublePredicate, Optional<String>> where = test -> {
            int[] found = IntStream.range(0, all.length).filter(i -> test.test(all[i])).toArray();
            return found.length == 0 ? Optional.empty() : Optional.of("In " + Spelling.count(found.length, "row")
                    + ", first in row " + (rows[found[0]] + 1) + ", gravity_sigma is ");
        };
        where.apply(sigma -> !isUsable(sigma)).ifPresent(start -> problems.warn(place, start + "empty, zero or "
                + "negative. Such a row is weighted as the median one, of " + Decimals.fixed(median, 3) + " mGal.",
                Cure.of("Correct the column, or give ", unweighted, ".")));
        where.apply(sigma -> isUsable(sigma) && (sigma < median / CONTRAST || sigma > median * CONTRAST))
                .ifPresent(start -> problems.warn(place, start + "over " + Decimals.plain(CONTRAST) + " times smaller "
                        + "or larger than the median. Its weight is held at that limit."));
        return Optional.of(new Sigmas(table.numbers(Names.GRAVITY_SIGMA), median));
    }

    private static boolean isUsable(double sigma) {
        return sigma > 0 && Double.isFinite(sigma);
    }

    /** The median standard error, in mGal. */
    public double median() {
        return median;
    }

    /** A row's standard error in mGal; NaN if it has none that can be used. */
    public double stated(int row) {
        return isUsable(column.get(row)) ? column.get(row) : Double.NaN;
    }

    /** The error by which a row is weighted, as a multiple of the median one. It is always above zero. */
    public double relative(int row) {
        return isUsable(column.get(row)) ? Math.clamp(column.get(row) / median, 1 / CONTRAST, CONTRAST) : 1;
    }
}
