package org.plumbline.core.extension;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.time.GpsTime;

/** What the user has said about a file that the file does not say itself. Immutable. */
public final class ReadOptions {
    /** Nothing said. */
    public static final ReadOptions NONE = new ReadOptions("", List.of(), Optional.empty(), OptionalInt.empty(), "",
            Optional.empty(), Optional.empty(), OptionalInt.empty(), List.of(), "");

    private final String reader;
    private final List<ColumnMapping> columns;
    private final Optional<LocalDate> date;
    private final OptionalInt week;
    private final String part;
    private final Optional<DateOrder> dateOrder;
    private final Optional<DecimalMark> decimalMark;
    private final OptionalInt crs;
    private final List<String> formulas;
    private final String imuType;

    private ReadOptions(String reader, List<ColumnMapping> columns, Optional<LocalDate> date, OptionalInt week,
            String part, Optional<DateOrder> dateOrder, Optional<DecimalMark> decimalMark, OptionalInt crs,
            List<String> formulas, String imuType) {
        this.reader = reader;
        this.columns = List.copyOf(columns);
        this.date = date;
        this.week = week;
        this.part = part;
        this.dateOrder = dateOrder;
        this.decimalMark = decimalMark;
        this.crs = crs;
        this.formulas = List.copyOf(formulas);
        this.imuType = imuType;
    }

    /** The id of the reader to use, whatever the bids. */
    public Optional<String> reader() {
        return reader.isEmpty() ? Optional.empty() : Optional.of(reader);
    }

    /** Which columns are which channels. See {@link TableReader#appliesColumns()}. */
    public List<ColumnMapping> columns() {
        return columns;
    }

    /** The UTC day on which the file starts. */
    public Optional<LocalDate> date() {
        return date;
    }

    /** The GPS week in which the file starts. */
    public OptionalInt week() {
        return week;
    }

    /**
     * Which of its records to take from a file that has several kinds, such as {@code observations}, or which sheet.
     */
    public Optional<String> part() {
        return part.isEmpty() ? Optional.empty() : Optional.of(part);
    }

    /** The order of day, month and year in dates that are all numbers. */
    public Optional<DateOrder> dateOrder() {
        return dateOrder;
    }

    /** The decimal mark, which settles whether 1,234 and 1.234 are over a thousand. */
    public Optional<DecimalMark> decimalMark() {
        return decimalMark;
    }

    /** The EPSG code of the system that the table's {@code easting} and {@code northing} are in. */
    public OptionalInt crs() {
        return crs;
    }

    /** New columns to compute from the others once the file is read, in order, each as {@code NAME=FORMULA}. */
    public List<String> formulas() {
        return formulas;
    }

    /** The model of an IMU whose log does not name it, and holds counts whose size depends on it. */
    public Optional<String> imuType() {
        return imuType.isEmpty() ? Optional.empty() : Optional.of(imuType);
    }

    /**
     * When the GPS week began in which a file's first time lies: the week that was given, or else the one that brings
     * that time nearest to the date that was given.
     */
    public Optional<GpsTime> startOfWeek(double firstSecondsOfWeek) {
        if (week.isPresent()) {
            return Optional.of(GpsTime.ofWeek(week.getAsInt(), 0));
        }
        return date.map(day -> GpsTime.fromUtc(day, GpsTime.DAY / 2.0).seconds() - firstSecondsOfWeek)
                .map(start -> GpsTime.ofWeek((int) Math.round(start / GpsTime.WEEK), 0));
    }

    /** These options with a reader chosen; the empty id leaves it to the bids. */
    public ReadOptions withReader(String id) {
        return new ReadOptions(id, columns, date, week, part, dateOrder, decimalMark, crs, formulas, imuType);
    }

    /** These options with other columns. */
    public ReadOptions withColumns(List<ColumnMapping> mappings) {
        return new ReadOptions(reader, mappings, date, week, part, dateOrder, decimalMark, crs, formulas, imuType);
    }

    /** These options with a date. */
    public ReadOptions withDate(LocalDate day) {
        return new ReadOptions(reader, columns, Optional.of(day), week, part, dateOrder, decimalMark, crs, formulas,
                imuType);
    }

    /** These options with no date. */
    public ReadOptions withoutDate() {
        return new ReadOptions(reader, columns, Optional.empty(), week, part, dateOrder, decimalMark, crs, formulas,
                imuType);
    }

    /** These options with a GPS week. */
    public ReadOptions withWeek(int number) {
        return new ReadOptions(reader, columns, date, OptionalInt.of(number), part, dateOrder, decimalMark, crs,
                formulas, imuType);
    }

    /** These options with no GPS week. */
    public ReadOptions withoutWeek() {
        return new ReadOptions(reader, columns, date, OptionalInt.empty(), part, dateOrder, decimalMark, crs, formulas,
                imuType);
    }

    /** These options with a part chosen; the empty name leaves it to the reader. */
    public ReadOptions withPart(String name) {
        return new ReadOptions(reader, columns, date, week, name, dateOrder, decimalMark, crs, formulas, imuType);
    }

    /** These options with an order of dates. */
    public ReadOptions withDateOrder(DateOrder order) {
        return new ReadOptions(reader, columns, date, week, part, Optional.of(order), decimalMark, crs, formulas,
                imuType);
    }

    /** These options with a decimal mark. */
    public ReadOptions withDecimalMark(DecimalMark mark) {
        return new ReadOptions(reader, columns, date, week, part, dateOrder, Optional.of(mark), crs, formulas, imuType);
    }

    /** These options with the EPSG code of a coordinate system. */
    public ReadOptions withCrs(int code) {
        return new ReadOptions(reader, columns, date, week, part, dateOrder, decimalMark, OptionalInt.of(code),
                formulas, imuType);
    }

    /** These options with no coordinate system. */
    public ReadOptions withoutCrs() {
        return new ReadOptions(reader, columns, date, week, part, dateOrder, decimalMark, OptionalInt.empty(),
                formulas, imuType);
    }

    /** These options with other formulas. */
    public ReadOptions withFormulas(List<String> texts) {
        return new ReadOptions(reader, columns, date, week, part, dateOrder, decimalMark, crs, texts, imuType);
    }

    /** These options with the model of an IMU; the empty name leaves it to the file. */
    public ReadOptions withImuType(String name) {
        return new ReadOptions(reader, columns, date, week, part, dateOrder, decimalMark, crs, formulas, name);
    }

    private List<Object> values() {
        return List.of(reader, columns, date, week, part, dateOrder, decimalMark, crs, formulas, imuType);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions options && options.values().equals(values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
