package org.plumbline.io.headings;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.io.text.MissingValues;
import org.plumbline.io.values.Units;

/**
 * Applies the nulls, units and offshore conventions of the Australian National Gravity Database.
 *
 * <p>Gravity and anomalies are in µm/s², unless a row's own field of units or the user says otherwise. Where
 * GNDELEVTYPE, or else STATIONTYPE, says marine, offshore, ocean or sea, GNDELEV of either sign is a depth of water,
 * and both heights of the ground are missing. Without either field all stations are on land, and a meter that is within
 * 20 m of sea level but not of its ground is refused.
 *
 * @param fields the database's fields by their headings; none for any other table
 * @param written the file's columns as they stand in it, named by their headings
 */
record DatabaseStations(Map<String, DatabaseField> fields, Table written, Place heading, IntFunction<Place> places) {
    private static final String MICROMETRES = "um/s2";
    /** Metres. No meter on a ship is higher above the sea, and none on land is further from the ground. */
    private static final double DECK = 20;
    /** 31-DEC-9999, also as a spreadsheet writes it again. */
    private static final Pattern NO_DATE =
            Pattern.compile("(?i)(?:31\\W(?:dec|12)\\W|12/31/)9999.*|9999\\W?12\\W?31.*");
    private static final Pattern SEA =
            Pattern.compile("(?i)marine|off[- ]?shore|ocean|(?<![a-z])sea(?:bed|floor)?(?![a-z]|.?level)");

    /** A column of text without its nulls. */
    TextChannel text(ColumnMeaning column) {
        DatabaseField field = Objects.requireNonNull(fields.get(column.heading()));
        return TextChannel.of(column.heading(), written.text(column.heading()).toList().stream()
                .map(cell -> cell.equalsIgnoreCase("null") || field.hasNines() && cell.equals("9999")
                        || field.isDate() && NO_DATE.matcher(cell).matches() ? "" : cell).toList());
    }

    /** A column of numbers without its nulls, and in its channel's unit. */
    NumberChannel numbers(ColumnMeaning column, boolean declaresNull, Problems problems) {
        DatabaseField field = Objects.requireNonNull(fields.get(column.heading()));
        NumberChannel numbers = written.numbers(column.heading());
        if (field.hasNines()) {
            numbers = numbers.map(Unit.NONE, value -> value == 9999 ? Double.NaN : value);
        }
        double factor = Units.parse(column.unitOr(field.unit())).map(Units.Scale::factor).orElse(1.0);
        NumberChannel values = MissingValues.clear(column.name(), numbers, factor, declaresNull, places, problems);
        boolean setAside = field.channel().isPresent() && !column.isNumeric();
        if (column.told() || column.stated().sign() != 0 || field.unit().isEmpty() || setAside && isDoubtful()) {
            return column.convert(values, heading, places);
        }
        return column.isNumeric() ? inChannelUnit(column, field, values) : labelled(column, field, values);
    }

    /** Whether gravity is not in the unit of the notes, and no field says so. Then theirs holds for no anomaly. */
    private boolean isDoubtful() {
        return headingOf("GRAVUNITS").isEmpty() && headingOf("GRAV").stream()
                .anyMatch(name -> Arrays.stream(written.values(name)).anyMatch(value -> value > 9e5 && value < 1e6));
    }

    /** What a field says in each row; nothing where it is null, or the table lacks it. */
    private IntFunction<String> cells(String name) {
        if (!(headingOf(name).isPresent() && written.channel(headingOf(name).get()) instanceof TextChannel text)) {
            return _ -> "";
        }
        return row -> text.get(row).equalsIgnoreCase("null") || text.get(row).equalsIgnoreCase("n/a") ? ""
                : text.get(row);
    }

    private Optional<String> headingOf(String name) {
        return fields.entrySet().stream().filter(entry -> entry.getValue().name().equals(name)).map(Map.Entry::getKey)
                .findFirst();
    }

    private NumberChannel inChannelUnit(ColumnMeaning column, DatabaseField field, NumberChannel values) {
        IntFunction<String> stated = cells(field.unitField());
        String usual = column.unitOr(field.unit());
        Map<String, Units.Scale> scales = new HashMap<>();
        double[] converted = values.toArray();
        for (int row = 0; row < converted.length; row++) {
            double value = converted[row];
            if (Double.isNaN(value)) {
                continue;
            }
            String unit = stated.apply(row).isEmpty() ? usual : stated.apply(row);
            if (!scales.containsKey(unit)) {
                scales.put(unit, new ColumnMeaning(column.heading(), column.name(), unit).scale(places.apply(row)));
            }
            converted[row] = Objects.requireNonNull(scales.get(unit)).convert(value);
            if (field.name().equals("GRAV") && converted[row] > 9.6e4 && converted[row] < 9.9e4) {
                throw new BadInputException(places.apply(row), column.heading() + " is " + Decimals.plain(value)
                        + ", a tenth of the Earth's gravity in " + unit
                        + ", which the Australian database gives it in.",
                        Cure.of("If it is in mGal, give ", Setting.column(column.name(), column.heading() + ":mGal"),
                        "."));
            }
        }
        return NumberChannel.of(column.heading(), Units.of(column.name()).orElse(Unit.NONE), converted);
    }

    /** A field that is kept keeps its numbers too, so that the field of its unit stays true. */
    private NumberChannel labelled(ColumnMeaning column, DatabaseField field, NumberChannel values) {
        IntFunction<String> stated = cells(field.unitField());
        String usual = column.unitOr(field.unit());
        List<String> units = IntStream.range(0, values.size()).filter(row -> !Double.isNaN(values.get(row)))
                .mapToObj(stated).distinct().map(unit -> unit.isEmpty()
                        || Units.parse(unit).isPresent() && Units.parse(unit).equals(Units.parse(usual)) ? usual : unit)
                .distinct().toList();
        return values.map(units.size() > 1 ? Unit.NONE : new Unit(units.isEmpty() ? usual : units.getFirst()),
                value -> value);
    }

    /** Says which columns were scaled on the word of the notes alone. */
    void reportUnits(List<ColumnMeaning> columns, Problems problems) {
        List<String> assumed = columns.stream().filter(column -> {
            DatabaseField field = fields.get(column.heading());
            return field != null && column.isNumeric() && field.unit().equals(MICROMETRES) && column.unit().isEmpty()
                    && headingOf(field.unitField()).isEmpty();
        }).map(ColumnMeaning::heading).toList();
        if (!assumed.isEmpty()) {
            problems.note(heading,
                    "These are fields of the Australian National Gravity Database, so um/s2 is taken for the unit of "
                    + String.join(", ", assumed) + ".", Cure.of(Setting.column("NAME", "SOURCE:UNIT"),
                    " overrules that."));
        }
    }

    /** The table with the depth of each offshore station, which the database has in the place of the ground. */
    Table withSea(Table table, Problems problems) {
        Optional<NumberChannel> ground = channelOf("GNDELEV", table);
        if (headingOf("GNDELEVTYPE").or(() -> headingOf("STATIONTYPE")).isEmpty()) {
            return ground.map(channel -> withoutDepths(table, channel, problems)).orElse(table);
        }
        Map<String, Boolean> kinds = new HashMap<>();
        BitSet sea = new BitSet();
        IntFunction<String> surface = cells("GNDELEVTYPE");
        IntFunction<String> station = cells("STATIONTYPE");
        IntStream.range(0, table.size()).filter(row -> kinds.computeIfAbsent(
                (surface.apply(row).isEmpty() ? station : surface).apply(row), text -> SEA.matcher(text).find()))
                .forEach(sea::set);
        Table result = table;
        for (NumberChannel channel : Stream.concat(ground.stream(), channelOf("ELLIPSOIDHGT", table).stream())
                .filter(channel -> !channel.name().equals(Names.WATER_DEPTH)).toList()) {
            result = result.with(NumberChannel.of(channel.heading(), channel.unit(), table.size(),
                    row -> sea.get(row) ? Double.NaN : channel.get(row)).named(channel.name()));
        }
        return ground.isEmpty() || table.has(Names.WATER_DEPTH) ? result
                : result.with(NumberChannel.of(Names.WATER_DEPTH, ground.get().unit(), table.size(),
                        row -> sea.get(row) ? Math.abs(ground.get().get(row)) : Double.NaN));
    }

    /** Where no field tells land from sea, a meter at sea level and far from its ground may be over a depth. */
    private Table withoutDepths(Table table, NumberChannel ground, Problems problems) {
        Optional<NumberChannel> meter = channelOf("METERHGT", table);
        IntPredicate doubtful = row -> meter.isPresent() && Math.abs(meter.get().get(row)) < DECK
                && Math.abs(meter.get().get(row) - ground.get(row)) > DECK;
        int[] rows = IntStream.range(0, table.size()).filter(doubtful).toArray();
        if (rows.length == 0 || ground.name().equals(Names.WATER_DEPTH)) {
            problems.note(heading, "Without GNDELEVTYPE or STATIONTYPE every station is taken to be on land.");
            return table;
        }
        throw new BadInputException(places.apply(rows[0]), "The meter is at sea level and " + ground.heading()
                + " is not, so that may be the depth of the water. No field says which stations are offshore.",
                Cure.of("Export the table with GNDELEVTYPE, or if all are offshore give ",
                Setting.column("water_depth", ground.heading()), "."));
    }

    private Optional<NumberChannel> channelOf(String name, Table table) {
        return headingOf(name).flatMap(text -> table.channels().stream().filter(c -> c.heading().equals(text))
                .filter(NumberChannel.class::isInstance).map(NumberChannel.class::cast).findFirst());
    }
}
