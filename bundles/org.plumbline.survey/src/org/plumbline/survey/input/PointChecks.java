package org.plumbline.survey.input;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.Units;
import org.plumbline.geodesy.Earth;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.signal.Statistics;

/** Holds a table's gravity against normal gravity, which shows up a wrong unit, column or height. */
record PointChecks(Table table, Place place, Problems problems) {
    /** mGal. Half of the points of a survey are further than this from normal gravity only on a few volcanoes. */
    private static final double ODD = 250;
    /** mGal. No single point is further. */
    private static final double UNEARTHLY = 1000;
    /** Metres. */
    private static final double HIGHEST_GEOID = 115;
    private static final int SAMPLE = 2000;
    private static final NormalGravity NORMAL = new NormalGravity(Earth.SHAPE);

    void run(ReadOptions options) {
        String height = table.has(Names.H) ? Names.H : Names.H_ORTHO;
        if (table.has(Names.GRAVITY)) {
            checkUnit(table.numbers(Names.GRAVITY));
            checkPlace(table.numbers(height), options.columns().stream().anyMatch(m -> m.name().equals(Names.LAT)));
        } else {
            explainNoGravity();
        }
        int[] apart = !table.has(Names.H, Names.H_ORTHO) ? new int[0]
                : rows(row -> Math.abs(table.numbers(Names.H).get(row)
                - table.numbers(Names.H_ORTHO).get(row)) > HIGHEST_GEOID);
        if (apart.length > 0) {
            problems.warn(place, "h and h_ortho differ by more than any geoid's height in "
                    + Spelling.count(apart.length, "row")
                    + ", first in row " + (apart[0] + 1) + ". Check the columns and their units.");
        }
    }

    private int[] rows(IntPredicate test) {
        return IntStream.range(0, table.size()).filter(test).toArray();
    }

    private void checkUnit(NumberChannel gravity) {
        double median = Statistics.median(gravity.toArray());
        if (Double.isNaN(median)) {
            throw new BadInputException(place, gravity.heading() + " is empty in every row.",
                    "Name another column with --column gravity=SOURCE.");
        }
        if (!Contents.isLikeGravity(median)) {
            throw new BadInputException(place, gravity.heading() + " is about " + Decimals.fixed(median, 1)
                    + ", but full-field gravity is about 980000 mGal.",
                    Contents.unitCure(gravity, Names.GRAVITY, median)
                            .orElse("If it is an anomaly or a meter's reading, name the column of observed gravity "
                                    + "with --column gravity=SOURCE."));
        }
    }

    private void explainNoGravity() {
        for (Channel channel : table.channels()) {
            if (channel instanceof NumberChannel numbers && Units.of(channel.name()).isEmpty()) {
                double median = Statistics.median(numbers.toArray());
                if (Contents.isLikeGravity(median) || median > 100
                        && Contents.unitCure(numbers, "", median).isPresent()) {
                    throw new BadInputException(place, "No column is known to be gravity.", "If it is "
                            + channel.heading() + ", say so. " + Contents.unitCure(numbers, Names.GRAVITY, median)
                                    .orElse("Give --column gravity=" + channel.heading() + "."));
                }
            }
        }
        problems.warn(place, "No column is known to be gravity, so only the reference fields are given. If one is, say "
                + "which with --column gravity=SOURCE; " + Contents.listColumns(table));
    }

    private void checkPlace(NumberChannel height, boolean told) {
        NumberChannel lat = table.numbers(Names.LAT);
        NumberChannel gravity = table.numbers(Names.GRAVITY);
        double misfit = misfit(lat, height, 1);
        if (misfit > ODD && table.has(Names.LON) && rows(row -> Math.abs(table.numbers(Names.LON).get(row)) > 90)
                .length == 0 && misfit(table.numbers(Names.LON), height, 1) < Math.min(ODD, misfit / 4)) {
            String matter = "Latitude and longitude seem swapped: gravity is " + Decimals.fixed(misfit, 0) + " mGal "
                    + "from normal gravity at " + lat.heading() + ", but fits if " + table.channel(Names.LON).heading()
                    + " is the latitude.";
            // One value, or one that is filled in everywhere, can fit the longitude by chance.
            if (!told && Arrays.stream(gravity.toArray()).filter(Double::isFinite).distinct().limit(2).count() > 1) {
                throw new BadInputException(place, matter, "Say which is which with --column lat=SOURCE --column "
                        + "lon=SOURCE.");
            }
            problems.warn(place, matter + " Check them.");
        } else if (misfit > ODD) {
            problems.warn(place, "Gravity is typically " + Decimals.fixed(misfit, 0) + " mGal from normal gravity, "
                    + "which is rare on Earth. " + (misfit(lat, height, 0.3048) < misfit / 4
                            ? "It fits if the heights are in feet: give --column " + height.name() + "="
                                    + height.heading() + ":ft."
                            : "Check the latitudes, the heights and their unit."));
        } else {
            int[] wild = rows(row -> Math.abs(gravity.get(row) - NORMAL.at(lat.get(row), height.get(row))) > UNEARTHLY);
            if (wild.length > 0) {
                problems.warn(place, "Gravity is further from normal gravity than anywhere on Earth in "
                        + Spelling.count(wild.length, "row") + ", first in row " + (wild[0] + 1) + ". Check them for "
                        + "another unit, or a number that marks a missing value.");
            }
        }
    }

    /** The median distance of gravity from normal gravity. */
    private double misfit(NumberChannel lat, NumberChannel height, double metres) {
        NumberChannel gravity = table.numbers(Names.GRAVITY);
        int stride = 1 + table.size() / SAMPLE;
        return Statistics.median(IntStream.iterate(0, row -> row < table.size(), row -> row + stride)
                .mapToDouble(row -> Math.abs(gravity.get(row) - NORMAL.at(lat.get(row), metres * height.get(row))))
                .toArray());
    }
}
