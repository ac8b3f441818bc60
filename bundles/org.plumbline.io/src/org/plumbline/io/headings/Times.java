package org.plumbline.io.headings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Undated;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.text.DateColumn;
import org.plumbline.io.values.Dates;
import org.plumbline.io.values.GpsWeeks;
import org.plumbline.io.values.Typography;

/**
 * Makes a table's {@code time} channel from whichever columns its file has for it.
 *
 * <p>Times are UTC, unless the heading or unit says GPS or they are seconds of a week. A row's seconds count from the
 * day that it states, so 91064 s on day 120 is 01:17:44 on day 121. Seconds under {@code gps_time} are of the week if
 * that puts them on the known day, and otherwise of the day.
 *
 * <p>A number without a unit is taken as seconds. It is refused if it is always under 1, like a spreadsheet's fraction
 * of a day, or if it leaps from 59 to 100, like HHMMSS.
 */
public record Times(Table table, List<ColumnMeaning> columns, ReadOptions options, IntFunction<Place> places,
        Problems problems) {
    /** More seconds than this are not of a day, even one that is flown far past midnight. */
    public static final double LONGEST_DAY = 3 * GpsTime.DAY;

    /** Seconds. A row's day may be local, or that of the flight's start, but its time is no further from that noon. */
    private static final double NEAR_THE_DAY = 36 * 3600;
    /** Seconds between two rows, within which they are of one recording, and within which of one flight. */
    private static final double RECORDING_STEP = 60;
    private static final double FLIGHT_STEP = 3600;
    /** The satellites broadcast the week in ten bits. */
    private static final int WEEKS_OF_AN_ERA = 1024;

    private static final Pattern STAMP = Pattern.compile(
            "(.+?),?[T ]\\s*(\\d{1,2}:[\\d:.,]+(?: "
            + "?[AaPp][Mm])?)\\s*(?:Z|UTC|GMT|(?:UTC|GMT)?([-+])(\\d\\d):?(\\d\\d)?)?");

    static boolean isClock(String name) {
        return name.equals(Names.TIME) || name.equals(Headings.GPS_CLOCK);
    }

    /** The table with GPS seconds in the place of its column of times, or with the fact that they cannot be dated. */
    Table assemble() {
        Optional<String> name = Stream.of(Names.TIME, Headings.SECONDS_OF_WEEK, Headings.GPS_CLOCK).filter(table::has)
                .findFirst();
        if (name.isEmpty()) {
            return table;
        }
        Channel source = table.channel(name.get());
        // The week belongs with the seconds of the week, and a plain count of seconds beside them can be anything.
        if (source instanceof NumberChannel && table.has(Names.TIME, Headings.WEEK)
                && (table.has(Headings.SECONDS_OF_WEEK) || table.has(Headings.GPS_CLOCK))
                && options.columns().stream().noneMatch(mapping -> mapping.name().equals(Names.TIME))) {
            Channel aside = source.named(ColumnMappings.displaced(Names.TIME, table.names()));
            return new Times(replace(source, aside), columns, options, places, problems).assemble();
        }
        Optional<double[]> times = switch (source) {
            case NumberChannel numbers -> fromNumbers(numbers);
            case TextChannel text -> fromText(text);
        };
        if (times.isPresent() && source.name().equals(Names.TIME) && !isGps(source)) {
            table.names().stream().filter(ZoneColumn::is)
                    .forEach(zones -> ZoneColumn.check(TextChannel.of(zones, cells(zones)), source, places));
        }
        String undated = table.has(Names.TIME_OF_DAY) ? ColumnMappings.displaced(Names.TIME_OF_DAY, table.names())
                : Names.TIME_OF_DAY;
        Table result = replace(source, times.<Channel>map(values -> NumberChannel.of(source.heading(), Unit.GPS_TIME,
                values).named(Names.TIME)).orElse(source.name().equals(Names.TIME) ? source.named(undated) : source));
        Undated lack = table.has(Headings.WEEK) ? Undated.ROLLED_OVER : Undated.NO_DATE_OR_WEEK;
        return times.isPresent() ? result : lack.markOn(result);
    }

    private Table replace(Channel old, Channel replacement) {
        return table.withChannels(table.channels().stream().map(c -> c == old ? replacement : c).toList());
    }

    private Optional<double[]> fromNumbers(NumberChannel seconds) {
        double[] values = seconds.toArray();
        ColumnMeaning column = columnOf(seconds);
        boolean unitStated = !column.stated().unit().isEmpty();
        if (!unitStated) {
            refusePackedClock(seconds);
        }
        int first = IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).findFirst().orElse(0);
        boolean onlyOfWeek = seconds.name().equals(Headings.SECONDS_OF_WEEK);
        boolean weekStated = table.has(Headings.WEEK) && table.numbers(Headings.WEEK).get(first) >= WEEKS_OF_AN_ERA;
        Optional<IntFunction<Optional<LocalDate>>> days = onlyOfWeek && weekStated ? Optional.empty() : days(_ -> { });
        Optional<LocalDate> day = days.flatMap(all -> all.apply(first));
        boolean ofWeek = onlyOfWeek || isOfWeek(seconds, values[first], day);
        if (ofWeek && table.has(Headings.WEEK)) {
            return inStatedWeeks(values, first, day.map(options::withDate).orElse(options));
        }
        Optional<double[]> times;
        if (!ofWeek) {
            times = inDays(values, isGps(seconds));
        } else if (days.isPresent()) {
            times = Optional.of(inWeeksOf(days.get(), values));
        } else {
            times = inWeek(values, first);
        }
        if (times.isPresent() && !unitStated && Arrays.stream(values).anyMatch(value -> value > 0)
                && Arrays.stream(values).noneMatch(value -> value >= 1)) {
            throw new BadInputException(places.apply(first), seconds.heading() + " is always under 1, so it may be a "
                    + "spreadsheet's fraction of a day.", Cure.of("Say which with ",
                    column.readAs(seconds.name(), "days"), " or ", column.readAs(seconds.name(), "s"), "."));
        }
        double limit = ofWeek ? 2 * GpsTime.WEEK : LONGEST_DAY;
        IntStream.range(0, values.length).filter(row -> seconds.get(row) < 0 || seconds.get(row) > limit).findFirst()
                .ifPresent(row -> times.ifPresent(_ -> {
                    throw new BadInputException(places.apply(row), seconds.heading() + " is "
                            + Decimals.plain(seconds.get(row)) + ", which is not seconds of a "
                            + (ofWeek ? "week." : "day."),
                            Cure.of("Give ", Setting.WEEK,
                            " if it is seconds of a GPS week, or write the times in ISO 8601."));
                }));
        return times;
    }

    /** Whether seconds are of the week. Where that could be so and the day is known, the weekday decides. */
    private boolean isOfWeek(NumberChannel seconds, double first, Optional<LocalDate> day) {
        boolean gps = seconds.name().equals(Headings.GPS_CLOCK) || isGps(seconds);
        if (day.isPresent()) {
            return (gps || table.has(Headings.WEEK)) && first >= GpsTime.DAY
                    && (int) (first / GpsTime.DAY) == day.get().getDayOfWeek().getValue();
        }
        return table.has(Headings.WEEK) || options.week().isPresent() || gps && (first > LONGEST_DAY
                || options.date().map(date -> GpsWeeks.isOnDay(first, date)).orElse(true));
    }

    /** 143359 and then 143400 are a clock without its colons. As seconds they would be the wrong day, with gaps. */
    private void refusePackedClock(NumberChannel seconds) {
        int leap = -1;
        for (int row = 0; row < seconds.size(); row++) {
            double value = seconds.get(row);
            if (value % 100 >= 60 || value % 10_000 >= 6000 || value >= 240_000) {
                return;
            }
            if (leap < 0 && row > 1) {
                double before = seconds.get(row - 1);
                double step = before - seconds.get(row - 2);
                leap = step > 0 && step <= 30 && Math.abs(value - before - 40 - step) < 1e-3 ? row : leap;
            }
        }
        if (leap >= 0) {
            throw new BadInputException(places.apply(leap), seconds.heading() + " goes from "
                    + Decimals.plain(seconds.get(leap - 1)) + " to " + Decimals.plain(seconds.get(leap))
                    + ", so it seems to be HHMMSS and not seconds.", Cure.of("Say which with ",
                    columnOf(seconds).readAs(seconds.name(), "hhmmss"), " or ",
                    columnOf(seconds).readAs(seconds.name(), "s"), "."));
        }
    }

    /** The times from a column of weeks; none if those may have rolled over and nothing tells their era. */
    private Optional<double[]> inStatedWeeks(double[] seconds, int first, ReadOptions told) {
        NumberChannel weeks = table.numbers(Headings.WEEK);
        NumberChannel times = NumberChannel.of(Names.TIME, Unit.GPS_TIME, seconds.length,
                row -> GpsWeeks.toTime(weeks.get(row), seconds[row], places.apply(row)));
        if (weeks.get(first) < WEEKS_OF_AN_ERA && told.week().isEmpty() && told.date().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(GpsWeeks.unroll(times, told, places.apply(first), problems).toArray());
    }

    /** Seconds of the week, each in the week of its own row's day. */
    private double[] inWeeksOf(IntFunction<Optional<LocalDate>> days, double[] seconds) {
        return IntStream.range(0, seconds.length).mapToDouble(row -> days.apply(row)
                .map(day -> near(day, seconds[row], row, Cure.of("Mend the row."))).orElse(Double.NaN)).toArray();
    }

    /** The time with that second of the week that is on the day, or in the hours around it. */
    private double near(LocalDate day, double second, int row, Cure cure) {
        double noon = GpsTime.fromUtc(day, GpsTime.DAY / 2.0).seconds();
        double time = second + GpsTime.WEEK * Math.rint((noon - second) / GpsTime.WEEK);
        if (Math.abs(time - noon) > NEAR_THE_DAY) {
            throw new BadInputException(places.apply(row), "Second " + Decimals.plain(second) + " of a GPS week is not "
                    + "on " + day + ", but on a day such as " + new GpsTime(time).utcDate() + ".", cure);
        }
        return time;
    }

    /** Seconds of the week that the user has given, or that of the user's day. */
    private Optional<double[]> inWeek(double[] seconds, int first) {
        double at = Double.isNaN(seconds[first]) ? 0 : seconds[first];
        options.date().filter(_ -> options.week().isEmpty())
                .ifPresent(day -> near(day, seconds[first], first, Cure.of("Correct ", Setting.DATE.itself(),
                ", or give ", Setting.WEEK, ".")));
        return options.startOfWeek(at).map(start -> {
            double[] running = unwrap(seconds, GpsTime.WEEK, "the end of the GPS week");
            Arrays.setAll(running, row -> start.seconds() + running[row]);
            return running;
        });
    }

    /** The day of each row, if the table has columns for it. */
    private Optional<IntFunction<Optional<LocalDate>>> days(Problems heard) {
        if (table.has(Headings.YEAR, Headings.DAY_OF_YEAR) && !table.has(Headings.UTC_DATE)) {
            return Optional.of(this::yearDay);
        }
        return Stream.of(Headings.UTC_DATE, Headings.DATE).filter(table::has).findFirst().map(this::cells)
                .or(this::joinedDates).map(dates -> new DateColumn(dates, options, places, heard)::get);
    }

    /** The dates of a table that has a column each for the year, the month and the day. */
    private Optional<List<String>> joinedDates() {
        List<List<String>> parts = Stream.of(Headings.YEAR, "month", "day").flatMap(key -> table.names().stream()
                .filter(name -> Headings.keyOf(name).equals(key)).limit(1)).map(this::cells).toList();
        if (parts.size() < 3) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, table.size())
                .mapToObj(row -> parts.stream().map(part -> part.get(row)).toList())
                .map(date -> date.contains("") ? "" : String.join("-", date)).toList());
    }

    private List<String> cells(String name) {
        return switch (table.channel(name)) {
            case TextChannel text -> text.toList().stream().map(String::strip).toList();
            case NumberChannel numbers -> numbers.stream()
                    .mapToObj(value -> Double.isNaN(value) ? "" : Decimals.plain(value)).toList();
        };
    }

    private Optional<double[]> inDays(double[] seconds, boolean gps) {
        Optional<IntFunction<Optional<LocalDate>>> days = days(problems);
        if (days.isEmpty()) {
            return options.date().map(_ -> Arrays.stream(unwrap(seconds, GpsTime.DAY, "midnight"))
                    .map(running -> at(options.date(), running, gps)).toArray());
        }
        IntFunction<Optional<LocalDate>> day = days.get();
        Set<List<Object>> turned = IntStream.range(1, seconds.length).filter(row -> turnsAtMidnight(day, seconds, row))
                .mapToObj(row -> flightAndDay(day, row)).collect(Collectors.toSet());
        return Optional.of(IntStream.range(0, seconds.length).mapToDouble(row -> {
            boolean countedTwice = !turned.isEmpty() && seconds[row] >= GpsTime.DAY
                    && turned.contains(flightAndDay(day, row));
            return at(day.apply(row), countedTwice ? seconds[row] - GpsTime.DAY : seconds[row], gps);
        }).toArray());
    }

    /**
     * Some exports turn the date at midnight and let the seconds run on too. Only a recording that does both between
     * two of its rows shows that, and then its times are on the day that it states.
     */
    private boolean turnsAtMidnight(IntFunction<Optional<LocalDate>> day, double[] seconds, int row) {
        if (!(seconds[row - 1] < GpsTime.DAY && seconds[row] >= GpsTime.DAY) || day.apply(row).isEmpty()
                || !day.apply(row).equals(day.apply(row - 1).map(before -> before.plusDays(1)))) {
            return false;
        }
        double step = seconds[row] - seconds[row - 1];
        String flight = cell(Names.FLIGHT, row);
        if (!flight.equals(cell(Names.FLIGHT, row - 1))) {
            return false;
        }
        return flight.isEmpty() ? step <= RECORDING_STEP && cell(Names.LINE, row).equals(cell(Names.LINE, row - 1))
                : step <= FLIGHT_STEP;
    }

    private List<Object> flightAndDay(IntFunction<Optional<LocalDate>> day, int row) {
        return List.of(cell(Names.FLIGHT, row), day.apply(row));
    }

    private String cell(String name, int row) {
        return table.has(name) ? table.text(name).get(row) : "";
    }

    private Optional<LocalDate> yearDay(int row) {
        double year = table.numbers(Headings.YEAR).get(row);
        double day = table.numbers(Headings.DAY_OF_YEAR).get(row);
        Optional<LocalDate> date = Dates.ofYearDay(year, day);
        if (date.isEmpty() && !Double.isNaN(year + day)) {
            throw new BadInputException(places.apply(row), "Year " + Decimals.plain(year) + " has no day "
                    + Decimals.plain(day) + ".", "Write the year in four digits, and count its days from 1.");
        }
        return date;
    }

    private Optional<double[]> fromText(TextChannel column) {
        TextChannel text = TextChannel.of(column.heading(), column.toList().stream().map(Typography::plain).toList());
        double[] clocks = new double[text.size()];
        List<String> dates = new ArrayList<>();
        boolean stamped = text.toList().stream().filter(value -> !isMissing(value)).findFirst()
                .filter(value -> STAMP.matcher(value).matches()).isPresent();
        double[] zones = new double[text.size()];
        for (int row = 0; row < clocks.length; row++) {
            Matcher stamp = STAMP.matcher(text.get(row));
            boolean whole = stamped && stamp.matches();
            clocks[row] = whole ? Dates.clock(stamp.group(2)) : stamped ? Double.NaN : Dates.clock(text.get(row));
            if (Double.isNaN(clocks[row]) && !isMissing(text.get(row))) {
                throw new BadInputException(places.apply(row), text.heading() + " is " + Spelling.quote(text.get(row))
                        + ", which is not a time like the others.",
                        "Write it in ISO 8601, as in 2026-05-07T14:33:24Z.");
            }
            dates.add(whole ? stamp.group(1) : "");
            zones[row] = whole ? zoneOf(stamp) : 0;
        }
        if (!stamped) {
            return inDays(clocks, isGps(text));
        }
        DateColumn days = new DateColumn(dates, options, places, problems);
        boolean gps = isGps(text);
        Arrays.setAll(clocks, row -> at(days.get(row), clocks[row] - zones[row], gps));
        return Optional.of(clocks);
    }

    private static boolean isMissing(String value) {
        return value.isEmpty() || value.length() <= 4 && value.matches("(?i)\\*|na[nt]?|#?n/a|null");
    }

    private static double zoneOf(Matcher stamp) {
        if (stamp.group(3) == null) {
            return 0;
        }
        int seconds = 3600 * Integer.parseInt(stamp.group(4))
                + 60 * Integer.parseInt(Objects.toString(stamp.group(5), "0"));
        return stamp.group(3).equals("-") ? -seconds : seconds;
    }

    private ColumnMeaning columnOf(Channel source) {
        return columns.stream().filter(column -> column.heading().equals(source.heading())).findFirst().orElseThrow();
    }

    private boolean isGps(Channel source) {
        return columnOf(source).isGps();
    }

    private static double at(Optional<LocalDate> day, double seconds, boolean gps) {
        if (day.isEmpty()) {
            return Double.NaN;
        }
        return (gps ? GpsTime.fromGpsCalendar(day.get(), seconds) : GpsTime.fromUtc(day.get(), seconds)).seconds();
    }

    /** Lets a count that falls back by nearly its whole period run on instead. */
    private double[] unwrap(double[] seconds, int period, String boundary) {
        double[] running = seconds.clone();
        double previous = Double.NaN;
        double added = 0;
        for (int row = 0; row < running.length; row++) {
            if (seconds[row] < previous - 0.75 * period) {
                added += period;
                problems.note(places.apply(row), "The times start again here, which is taken for " + boundary + ".");
            }
            previous = Double.isNaN(seconds[row]) ? previous : seconds[row];
            running[row] += added;
        }
        return running;
    }
}
