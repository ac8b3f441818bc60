package org.plumbline.survey.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.extension.ColumnMapping;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.io.values.Units;
import org.plumbline.signal.Statistics;

/**
 * Tells a table whose gravity somebody has processed already, and checks that its values are what they are called.
 *
 * <p>An anomaly without a unit is taken to be in mGal. That is refused if it is too large for mGal, or if another
 * column shows that the file is in µm/s².
 */
public final class FinalValues {
    /** The channels that can be delivered as final. */
    public static final List<String> KINDS = List.of(Names.GRAVITY, Names.DISTURBANCE, Names.FREE_AIR, Names.BOUGUER,
            Names.GEOIDAL_FREE_AIR, Names.GEOIDAL_BOUGUER, "complete_bouguer");
    /** The fact of a flight's samples that lists its final values. No step may change those. */
    public static final String DELIVERED = "delivered";
    /** The curve of a flight from a file of lines that holds the file's own rows, in order of time. */
    public static final String OWN_ROWS = "rows of the file";

    private static final List<String> MEASUREMENTS = List.of(Names.FORCE, Names.RAW_GRAVITY, Names.BEAM,
            Names.SPRING_TENSION);
    /** mGal. No free-air or Bouguer anomaly on Earth is larger. */
    private static final double LARGEST = 1000;

    private FinalValues() {
    }

    /**
     * Whether a table is to be taken as it is: it has final values, and either no measurement to make them from, or
     * the user has named a final column and no measurement.
     */
    public static boolean isDelivery(Table table, ReadOptions options) {
        if (in(table).isEmpty()) {
            return false;
        }
        Stream<String> computed = options.formulas().stream().map(formula -> formula.split("=", 2)[0].strip());
        List<String> named = Stream.concat(options.columns().stream().map(ColumnMapping::name), computed).toList();
        return TableContents.measurement(table).isEmpty()
                || named.stream().anyMatch(KINDS::contains) && named.stream().noneMatch(MEASUREMENTS::contains);
    }

    /** The final values that a flight came with; none if it is made from a meter's records, or is to be reduced. */
    public static List<String> of(Flight flight) {
        return listed(flight.samples().facts().getOrDefault(DELIVERED, ""));
    }

    /** The names in the text of {@link #DELIVERED}. */
    public static List<String> listed(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    private static List<String> in(Table table) {
        return table.only(KINDS).channels().stream().filter(NumberChannel.class::isInstance).map(Channel::name)
                .toList();
    }

    /** A delivery's table with the fact {@link #DELIVERED}, unless its values cannot be right. */
    static Table checked(Table given, ReadOptions options, Place place, Problems problems) {
        List<String> empty = Stream.concat(in(given).stream(), Stream.of(Names.H, Names.H_ORTHO))
                .filter(name -> given.has(name) && Arrays.stream(given.values(name)).allMatch(Double::isNaN)).toList();
        Table table = withoutMeasurement(given.without(empty));
        if (in(table).isEmpty()) {
            String name = empty.getFirst();
            throw new BadInputException(place, given.channel(name).heading() + " is empty in every row.",
                    Cure.of("Name another column with ", Setting.column(name), "."));
        }
        RequiredColumns.require(table, List.of(Names.LAT, Names.LON), place);
        for (String name : in(table)) {
            if (name.equals(Names.GRAVITY)) {
                checkFullField(table.numbers(name), place);
            } else {
                checkAnomaly(table.numbers(name), options, place);
            }
        }
        if (table.has(Names.GRAVITY) && (table.has(Names.H) || table.has(Names.H_ORTHO))) {
            table = new PointChecks(table, options, place, problems).checked();
        }
        return table.withFact(DELIVERED, String.join(" ", in(table)));
    }

    /** Read again, the results must not be taken for a meter's records. */
    private static Table withoutMeasurement(Table table) {
        return table.withChannels(table.channels().stream().map(channel -> MEASUREMENTS.contains(channel.name())
                ? channel.named(ColumnMappings.displaced(channel.name(), table.names())) : channel).toList());
    }

    private static void checkFullField(NumberChannel gravity, Place place) {
        double median = Statistics.median(gravity.toArray());
        if (Math.abs(median) < LARGEST && RequiredColumns.unitCure(gravity, Names.GRAVITY, median).isEmpty()) {
            String heading = gravity.heading();
            throw new BadInputException(place, heading + " is about " + Decimals.fixed(median, 1) + ", but full-field "
                    + "gravity is about 980000 mGal.", Cure.of("If it is an anomaly, say which: ",
                    Setting.column(Names.FREE_AIR, heading), ", ", Setting.column(Names.DISTURBANCE, heading), " or ",
                    Setting.column(Names.BOUGUER, heading), "."));
        }
        RequiredColumns.requireGravity(gravity, median, place);
    }

    private static void checkAnomaly(NumberChannel values, ReadOptions options, Place place) {
        double[] sizes = Arrays.stream(values.toArray()).filter(Double::isFinite).map(Math::abs).sorted().toArray();
        String heading = values.heading();
        if (RequiredColumns.isLikeGravity(sizes[sizes.length / 2])) {
            throw new BadInputException(place, heading + " is about 980000 mGal, which is full-field gravity and no "
                    + "anomaly.", Cure.of("Give ", Setting.column(Names.GRAVITY, heading), " instead."));
        }
        double large = sizes[(int) (0.9 * sizes.length)];
        if (large > LARGEST && !Units.isGiven(heading, options)) {
            throw new BadInputException(place, "A tenth of " + heading + " is " + Decimals.fixed(large, 0) + " mGal or "
                    + "more in size, which no anomaly on Earth is.", Cure.of("Give its unit, as in ",
                    Setting.column(values.name(), heading + ":um/s2"), ", or if it is unfiltered ",
                    Setting.column(values.name(), heading + ":mGal"), "."));
        }
    }
}
