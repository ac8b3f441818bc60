package org.plumbline.io.headings;

import java.io.IOException;
import java.nio.file.Files;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.io.input.ResultFacts;
import org.plumbline.io.text.Angles;
import org.plumbline.io.text.MissingValues;
import org.plumbline.io.text.StatedDatum;
import org.plumbline.io.text.TableDescription;

/**
 * The columns of one file, on their way to channels. The headings give their first meaning. Once the rows are read,
 * {@link #settle}, {@link #convert} and {@link #finish} follow in that order.
 *
 * <p>A unit may follow a heading, stand in a row or comment next to the headings, or fill a column such as
 * {@code h_units}. Statements that disagree are refused, and so is an unknown word in the brackets of a known channel.
 * Sentences in titles are not read. What the user says overrules all of these.
 */
public final class HeadedColumns {
    private final Map<String, DatabaseField> databaseFields;
    private final ReadOptions options;
    private final Place heading;
    private List<ColumnMeaning> columns;
    private List<String> assumed = List.of();

    private HeadedColumns(List<ColumnMeaning> columns, Map<String, DatabaseField> databaseFields, ReadOptions options,
            Place heading) {
        this.columns = columns;
        this.databaseFields = databaseFields;
        this.options = options;
        this.heading = heading;
    }

    /**
     * The columns under some headings.
     *
     * @param units those that the file states apart from its headings: one for each, or none at all
     * @param hints the channels that the format shows some headings to be
     */
    public static HeadedColumns of(List<String> written, List<String> units, Map<String, String> hints,
            ReadOptions options, Place place) {
        List<String> headings = Headings.unique(written, options.columns(), place);
        Map<String, DatabaseField> fields = DatabaseField.among(headings);
        Map<String, String> shown = new HashMap<>(SplitAngles.hints(headings));
        shown.putAll(hints);
        fields.forEach((text, field) -> shown.put(text, field.channel().orElse(hints.getOrDefault(text, text))));
        return new HeadedColumns(Headings.interpret(headings, units, shown, options.columns(), place), fields, options,
                place);
    }

    public int size() {
        return columns.size();
    }

    public ColumnMeaning get(int index) {
        return columns.get(index);
    }

    /** Whether a column is text, although it may look like numbers. */
    public boolean isText(int index) {
        ColumnMeaning column = columns.get(index);
        DatabaseField field = databaseFields.get(column.heading());
        return column.canBeText() && (column.isText() || field != null && field.isText());
    }

    /** Whether a column's times may be read as GPS seconds at once, if they are plain ISO 8601. */
    public boolean takesStamps(int index) {
        ColumnMeaning column = columns.get(index);
        // Beside a column of zones, only the text of a time shows whether it has its own offset.
        return column.name().equals(Names.TIME) && !databaseFields.containsKey(column.heading())
                && columns.stream().map(ColumnMeaning::name).noneMatch(ZoneColumn::is);
    }

    /** Takes in what the rows say of the columns' units and datums. The table has them under their headings. */
    public void settle(Table written, Source source, IntFunction<Place> places, Problems problems) throws IOException {
        if (databaseFields.isEmpty()) {
            columns = UnitColumns.apply(columns, written, heading);
        }
        boolean placed = PositionDatum.isOverruled(options);
        columns.stream().filter(column -> !placed || Angles.of(column.name()).isEmpty())
                .forEach(column -> column.checkReference(heading));
        if (!placed) {
            PositionDatum.check(columns, written, source, places);
        }
        boolean unitsInRows = databaseFields.values().stream().anyMatch(field -> field.name().equals("GRAVUNITS"));
        GravityUnit unit = new GravityUnit(written, heading, problems);
        Predicate<ColumnMeaning> ofDatabase = column -> databaseFields.containsKey(column.heading());
        // Plumbline's own results are in mGal, whatever columns of their source follow them.
        boolean ours = Files.exists(TableDescription.beside(source.path()));
        Predicate<ColumnMeaning> known = ofDatabase.or(column -> ours && column.heading().equals(column.name()));
        columns = unit.settleAnomalies(unit.settle(columns, ofDatabase, unitsInRows), known, options);
        assumed = columns.stream().filter(GravityUnit::isBareAnomaly).filter(known.negate()).map(ColumnMeaning::name)
                .toList();
    }

    /**
     * The columns under their channels' names, and in their units.
     *
     * @param withNull the columns for which the file declares its own mark of a missing value
     */
    public Table convert(Table written, BitSet withNull, IntFunction<Place> places, Problems problems) {
        DatabaseStations database = new DatabaseStations(databaseFields, written, heading, places);
        List<Channel> channels = IntStream.range(0, columns.size()).mapToObj(i -> channel(columns.get(i), written,
                withNull.get(i), database, places, problems).named(columns.get(i).name())).toList();
        database.reportUnits(columns, problems);
        return withGravityDatum(database.withSea(Table.of(channels), problems));
    }

    /** The converted table with what takes several columns: its positions, the kinds of its lines, and its times. */
    public Table finish(Table converted, IntFunction<Place> places, Problems problems) {
        Table table = new SplitAngles(columns, places, problems).join(converted);
        table = Plausibility.withoutTotals(table, places, problems);
        new Plausibility(table, places, problems).check(heading);
        table = LineKinds.settle(table, heading, problems);
        boolean dated = table.has(Names.TIME) && isDated(table.channel(Names.TIME));
        table = dated ? table : new Times(table, columns, options, places, problems).assemble();
        return assumed.isEmpty() ? table : table.withFact(ResultFacts.ASSUMED_MGAL, String.join(" ", assumed));
    }

    private static boolean isDated(Channel channel) {
        return channel instanceof NumberChannel numbers && numbers.unit().equals(Unit.GPS_TIME);
    }

    /** A column without its marks of missing values, and in its channel's unit. */
    private Channel channel(ColumnMeaning column, Table written, boolean withNull, DatabaseStations database,
            IntFunction<Place> places, Problems problems) {
        boolean field = databaseFields.containsKey(column.heading());
        if (!(written.channel(column.heading()) instanceof NumberChannel values)) {
            return field ? database.text(column) : written.channel(column.heading());
        }
        if (isDated(values)) {
            return values;
        }
        if (field) {
            return database.numbers(column, withNull, problems);
        }
        return column.convert(MissingValues.clear(column.heldAs(), values, column.scale(heading).factor(), withNull,
                places, problems), heading, places);
    }

    /** Gravity that is said to be on ISOGAL84 needs a column that says so, for the step that converts it. */
    private Table withGravityDatum(Table table) {
        boolean stated = columns.stream().anyMatch(column -> column.name().equals(Names.GRAVITY)
                && StatedDatum.ISOGAL84.isIn(column.unit()));
        return !stated || table.has(Names.GRAVITY_DATUM) ? table
                : table.with(TextChannel.of(Names.GRAVITY_DATUM, Collections.nCopies(table.size(), "ISOGAL84")));
    }
}
