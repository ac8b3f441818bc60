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
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Dates;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.GpsWeeks;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.time.GpsTime;

/** Makes a table's {@code time} channel from whichever columns its file has for it. */
record Times(Table table, ReadOptions options, IntFunction<Place> places, Problems problems) {
    private static final Pattern STAMP = Pattern.compile(
            "(.+?)[T ]\\s*(\\d{1,2}:[\\d:.,]+(?: ?[AaPp][Mm])?)\\s*(?:Z|UTC|([-+])(\\d\\d):?(\\d\\d)?)?");
    /** More seconds than this are not of a day, even one that is flown far past midnight. */
    private static final double LONGEST_DAY = 3 * GpsTime.DAY;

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
        Optional<double[]> times = switch (source) {
            case NumberChannel numbers -> fromNumbers(numbers);
            case TextChannel text -> fromText(text);
        };
        Channel made = times.<Channel>map(values -> NumberChannel.of(source.heading(), Unit.GPS_TIME, values)
                .named(Names.TIME)).orElse(source.name().equals(Names.TIME) ? source.named("time_of_day") : source);
        Table result = table.withChannels(table.channels().stream().map(c -> c == source ? made : c).toList());
        return times.isPresent() ? result : result.withFact(Names.UNDATED,
                "Give --date YYYY-MM-DD if they are of a day, or --week N if they are seconds of a GPS week.");
    }

    private Optional<double[]> fromNumbers(NumberChannel seconds) {
        boolean dated = table.has(Headings.YEAR, Headings.DAY_OF_YEAR) || table.has(Headings.DATE);
        boolean ofWeek = seconds.name().equals(Headings.SECONDS_OF_WEEK) || table.has(Headings.WEEK)
                || !dated && (options.week().isPresent() || seconds.name().equals(Headings.GPS_CLOCK));
        double[] values = seconds.toArray();
        double limit = ofWeek ? 2 * GpsTime.WEEK : LONGEST_DAY;
        if (ofWeek && table.has(Headings.WEEK)) {
            NumberChannel weeks = table.numbers(Headings.WEEK);
            Arrays.setAll(values, row -> GpsWeeks.toTime(weeks.get(row), values[row], places.apply(row)));
            return Optional.of(values);
        }
        Optional<double[]> times = ofWeek ? inWeek(values) : inDays(values, isGps(seconds));
        IntStream.range(0, values.length).filter(row -> seconds.get(row) < 0 || seconds.get(row) > limit).findFirst()
                .ifPresent(row -> times.ifPresent(_ -> {
                    throw new BadInputException(places.apply(row), seconds.heading() + " is "
                            + Decimals.plain(seconds.get(row)) + ", which is not seconds of a "
                            + (ofWeek ? "week." : "day."),
                            "Give --week N if it is seconds of a GPS week, or write the times in ISO 8601.");
                }));
        return times;
    }

    private Optional<double[]> inWeek(double[] seconds) {
        double first = Arrays.stream(seconds).filter(Double::isFinite).findFirst().orElse(0);
        return options.startOfWeek(first).map(start -> {
            double[] running = unwrap(seconds, GpsTime.WEEK, "the end of the GPS week");
            Arrays.setAll(running, row -> start.seconds() + running[row]);
            return running;
        });
    }

    private Optional<double[]> inDays(double[] seconds, boolean gps) {
        IntFunction<Optional<LocalDate>> days;
        double[] running = seconds;
        Optional<String> dates = Stream.of(Headings.UTC_DATE, Headings.DATE).filter(table::has).findFirst();
        if (table.has(Headings.YEAR, Headings.DAY_OF_YEAR) && !table.has(Headings.UTC_DATE)) {
            days = this::yearDay;
        } else if (dates.isPresent()) {
            days = new DateColumn(table.text(dates.get()).toList(), options, places)::get;
        } else if (options.date().isPresent()) {
            days = _ -> options.date();
            running = unwrap(seconds, GpsTime.DAY, "midnight");
        } else {
            return Optional.empty();
        }
        double[] times = new double[seconds.length];
        for (int row = 0; row < times.length; row++) {
            times[row] = at(days.apply(row), running[row], gps);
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

    private Optional<double[]> fromText(TextChannel text) {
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
        DateColumn days = new DateColumn(dates, options, places);
        boolean gps = isGps(text);
        Arrays.setAll(clocks, row -> at(days.get(row), clocks[row] - zones[row], gps));
        return Optional.of(clocks);
    }

    private static boolean isMissing(String value) {
        return value.isEmpty() || value.equals("*");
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
        return source.heading().toLowerCase(Locale.ROOT).contains("gps");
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
