package org.plumbline.io.table;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;

/** Looks in a table that has been read for signs that a column is not what its heading was taken for. */
record Plausibility(Table table, IntFunction<Place> places, Problems problems) {
    /** What other programs write for a missing value, besides numbers of 1e30 and more. The highest is first. */
    private static final double[] DUMMIES = {-9999, -9999.9, -9999.99, -99999, -99999.9, -99999.99, -999999};

    private static final Pattern TOTAL = Pattern.compile("(?i)(?:(?:grand )?totals?|sum|mean|average):?");

    void check(ReadOptions options, Place heading) {
        checkSwapped();
        checkRange(Names.LAT, 90);
        checkRange(Names.LON, 360);
        Stream.of(Names.H, Names.H_ORTHO, Names.FORCE, Names.GRAVITY, Names.DISTURBANCE).filter(table::has)
                .forEach(this::checkDummies);
        if (table.has(Names.GRAVITY)) {
            checkSize(table.numbers(Names.GRAVITY));
        }
        // Among headings that are all in capitals, the case of one says nothing.
        if (table.has(Names.H) && table.channel(Names.H).heading().matches("H(?:\\W.*)?")
                && options.columns().stream().noneMatch(mapping -> mapping.name().equals(Names.H))
                && table.channels().stream().anyMatch(channel -> channel.heading().matches("[^(\\[]*\\p{Ll}.*"))) {
            problems.warn(heading, "H is taken for the height above the ellipsoid, but often means that above the "
                    + "geoid. Say which with --column h=H or --column h_ortho=H.");
        }
    }

    /** The table without the sums and means that a spreadsheet has under its rows. */
    static Table withoutTotals(Table table, IntFunction<Place> places, Problems problems) {
        int size = table.size();
        while (size > 1 && table.channels().getFirst() instanceof TextChannel names
                && TOTAL.matcher(names.get(size - 1)).matches()) {
            size--;
            problems.warn(places.apply(size), "The row " + Spelling.quote(names.get(size)) + " is taken for a summary "
                    + "of those above it, and left out. If it is data, rename it.");
        }
        return size == table.size() ? table : table.select(IntStream.range(0, size).toArray());
    }

    private void checkSwapped() {
        if (!table.has(Names.LAT, Names.LON)) {
            return;
        }
        NumberChannel lat = table.numbers(Names.LAT);
        NumberChannel lon = table.numbers(Names.LON);
        first(lat, value -> Math.abs(value) > 90).ifPresent(row -> {
            if (Math.abs(lat.get(row)) <= 360 && Math.abs(lon.get(row)) <= 90) {
                throw new BadInputException(places.apply(row), lat.heading() + " is " + Decimals.plain(lat.get(row))
                        + ", which lat in degrees cannot be, and " + lon.heading() + " is "
                        + Decimals.plain(lon.get(row)) + ": the two seem swapped.", "Mend the row, or if all are so, "
                        + "give --column 'lat=" + lon.heading() + "' --column 'lon=" + lat.heading() + "'.");
            }
        });
    }

    private void checkSize(NumberChannel gravity) {
        first(gravity, value -> value > 9.6e6 && value < 9.9e6).ifPresent(row -> problems.note(places.apply(row),
                gravity.heading() + " is " + Decimals.plain(gravity.get(row)) + ", ten times the Earth's gravity in "
                + "mGal. If it is in um/s2, give --column 'gravity=" + gravity.heading() + ":um/s2'."));
    }

    private void checkRange(String name, double limit) {
        if (table.has(name)) {
            NumberChannel channel = table.numbers(name);
            first(channel, value -> Math.abs(value) > limit).ifPresent(row -> {
                throw new BadInputException(places.apply(row), channel.heading() + " is "
                        + Decimals.plain(channel.get(row)) + ", which " + name + " in degrees cannot be.",
                        "Mend it, or name the right columns with --column lat=SOURCE --column lon=SOURCE.");
            });
        }
    }

    private void checkDummies(String name) {
        NumberChannel channel = table.numbers(name);
        first(channel, value -> Math.abs(value) >= 1e30 || value <= DUMMIES[0] && Arrays.stream(DUMMIES)
                .anyMatch(dummy -> dummy == value)).ifPresent(row -> problems.warn(places.apply(row), channel.heading()
                        + " is " + Decimals.plain(channel.get(row)) + ", and is read as that number. If it marks a "
                        + "missing value, replace it with NaN."));
    }

    private static OptionalInt first(NumberChannel channel, DoublePredicate test) {
        for (int row = 0; row < channel.size(); row++) {
            if (test.test(channel.get(row))) {
                return OptionalInt.of(row);
            }
        }
        return OptionalInt.empty();
    }
}
