package org.plumbline.io.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.files.ColumnMappings;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.DateColumn;
import org.plumbline.core.text.Dates;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.GpsWeeks;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.Typography;
import org.plumbline.core.time.GpsTime;

/** Makes a table's {@code time} channel from whichever columns its file has for it. */
record Times(Table table, ReadOptions options, IntFunction<Place> places, Problems problems) {
    /** More seconds than this are not of a day, even one that is flown far past midnight. */
    static final double LONGEST_DAY = 3 * GpsTime.DAY;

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
            return new Times(replace(source, aside), options, places, problems).assemble();
        }
        Optional<double[]> times = switch (source) {
            case NumberChannel numbers -> fromNumbers(numbers);
            case TextChannel text -> fromText(text);
        };
        String undated = table.has(Names.TIME_OF_DAY) ? ColumnMappings.displaced(Names.TIME_OF_DAY, table.names())
                : Names.TIME_OF_DAY;
        Table result = replace(source, times.<Channel>map(values -> NumberChannel.of(source.heading(), Unit.GPS_TIME,
                values).named(Names.TIME)).orElse(source.name().equals(Names.TIME) ? source.named(undated) : source));
        return times.isPresent() ? result : result.withFact(Names.UNDATED,
                "Give --date YYYY-MM-DD if they are of a day, or --week N if they are seconds of a GPS week.");
    }

    private Table replace(Channel old, Channel replacement) {
        return table.withChannels(table.channels().stream().map(c -> c == old ? replacement : c).toList());
    }

    private Optional<double[]> fromNumbers(NumberChannel seconds) {
        double[] values = seconds.toArray();
        refusePackedClock(seconds);
        int first = IntStream.range(0, values.length).filter(row -> !Double.isNaN(values[row])).findFirst().orElse(0);
        if (values[first] > 0 && Arrays.stream(values).noneMatch(value -> value >= 1)) {
            problems.warn(places.apply(first), seconds.heading()
                    + " is always under 1, and is read as seconds. If it is "
                    + "a spreadsheet's fraction of a day, format the column as times there.");
        }
        boolean onlyOfWeek = seconds.name().equals(Headings.SECONDS_OF_WEEK);
        Optional<LocalDate> day = onlyOfWeek && table.has(Headings.WEEK) ? Optional.empty()
                : days(_ -> { }).flatMap(days -> days.apply(first));
        boolean ofWeek = onlyOfWeek || isOfWeek(seconds, values[first], day);
        double limit = ofWeek ? 2 * GpsTime.WEEK : LONGEST_DAY;
        if (ofWeek && table.has(Headings.WEEK)) {
            NumberChannel weeks = table.numbers(Headings.WEEK);
            return Optional.of(GpsWeeks.unroll(NumberChannel.of(Names.TIME, Unit.GPS_TIME, values.length,
                    row -> GpsWeeks.toTime(weeks.get(row), values[row], places.apply(row))), options,
                    places.apply(first), problems).toArray());
        }
        Optional<double[]> times = ofWeek ? inWeek(values, first, day.map(options::withDate).orElse(options))
                : inDays(values, isGps(seconds));
        IntStream.range(0, values.length).filter(row -> seconds.get(row) < 0 || seconds.get(row) > limit).findFirst()
                .ifPresent(row -> times.ifPresent(_ -> {
                    throw new BadInputException(places.apply(row), seconds.heading() + " is "
                            + Decimals.plain(seconds.get(row)) + ", which is not seconds of a "
                            + (ofWeek ? "week." : "day."),
                            "Give --week N if it is seconds of a GPS week, or write the times in ISO 8601.");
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
                    + ", so it seems to be HHMMSS and not seconds.", "Write the times as HH:MM:SS.");
        }
    }

    private Optional<double[]> inWeek(double[] seconds, int first, ReadOptions told) {
        double at = Double.isNaN(seconds[first]) ? 0 : seconds[first];
        return GpsWeeks.startOfWeek(at, told, places.apply(first), problems).map(start -> {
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
        return Stream.of(Headings.UTC_DATE, Headings.DATE).filter(table::has).findFirst().map(name -> new DateColumn(
                table.text(name).toList().stream().map(String::strip).toList(), options, places, heard)::get);
    }

    private Optional<double[]> inDays(double[] seconds, boolean gps) {
        Optional<IntFunction<Optional<LocalDate>>> days = days(problems);
        if (days.isEmpty()) {
            return options.date().map(_ -> Arrays.stream(unwrap(seconds, GpsTime.DAY, "midnight"))
                    .map(running -> at(options.date(), running, gps)).toArray());
        }
        double[] times = new double[seconds.length];
        for (int row = 0; row < times.length; row++) {
            Optional<LocalDate> day = days.get().apply(row);
            times[row] = at(day, seconds[row], gps);
            // Some exports turn the date at midnight and let the seconds run on too, which would count the day twice.
            if (row > 0 && seconds[row] >= GpsTime.DAY && Math.abs(seconds[row] - seconds[row - 1]) < 3600
                    && Math.abs(times[row] - times[row - 1] - GpsTime.DAY) < 3600) {
                times[row] = at(day.map(date -> date.minusDays(1)), seconds[row], gps);
            }
        }
        return Optional.of(times);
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

    private static boolean isGps(Channel source) {
        return isGps(source.heading());
    }

    static boolean isGps(String heading) {
        return heading.toLowerCase(Locale.ROOT).contains("gps");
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
