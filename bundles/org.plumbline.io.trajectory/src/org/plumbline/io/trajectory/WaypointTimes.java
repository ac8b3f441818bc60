package org.plumbline.io.trajectory;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Undated;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.io.values.GpsWeeks;

/**
 * Makes one channel of times from an export's columns of time, week and date. Until the last step, times are seconds
 * since 1980-01-06 on the column's own scale.
 *
 * <p>Of several columns of time, a dated one is preferred, then seconds to a clock, then GPSTime to CorrTime to
 * UTCTime. A long count starts in 1970 for UTCTime and in 1980 for GPSTime, unless a week or date shows otherwise.
 *
 * @param values of each column that is a time, a week or a date, in the file's order
 * @param utcOffset what the header gives; NaN if it gives none
 */
record WaypointTimes(Map<WaypointColumn, NumberChannel> values, double utcOffset, ReadOptions options, Place place,
        Problems problems) {
    private static final double UNIX = 315_964_800;
    /** So near to midnight, a date or week may be on another scale than the time beside it. */
    private static final double NEAR_MIDNIGHT = 60;

    /** One way to tell the time that the file has. */
    private record Clock(WaypointColumn column, NumberChannel seconds, boolean ofDay) {
        double first() {
            return WaypointTimes.first(seconds.toArray());
        }

        boolean isAbsolute() {
            return first() >= 2 * GpsTime.WEEK;
        }
    }

    /** A table of the one channel. Where the file lacks its day, that is not {@code time}, and a fact says so. */
    Table assemble() {
        Clock clock = clocks().stream().min(Comparator.comparing((Clock one) -> !isChosen(one))
                .thenComparing(one -> !one.isAbsolute() && find(Variables.DATE).isEmpty()
                        && (one.ofDay() || find(Variables.WEEK).isEmpty()))
                .thenComparing(Clock::ofDay).thenComparing(one -> Variables.TIMES.indexOf(one.column().channel())))
                .orElseThrow(() -> new BadInputException(place, "It has no column of GPS time or UTC.",
                        Cure.of("Add GPS Time and Week Number to the export's profile, or give ",
                        Setting.column("time"), ".")));
        double[] seconds = clock.seconds().toArray();
        Optional<double[]> dated = Double.isNaN(clock.first()) ? Optional.of(seconds) : dated(clock, seconds);
        String heading = clock.column().heading().name();
        if (dated.isEmpty()) {
            Undated lack = clock.ofDay() ? Undated.NO_DATE : Undated.NO_WEEK;
            double[] running = unwrap(seconds, clock.ofDay() ? GpsTime.DAY : GpsTime.WEEK);
            return lack.markOn(Table.of(List.of(NumberChannel.of(heading, Unit.SECOND, running)
                    .named(clock.ofDay() ? Names.TIME_OF_DAY : "seconds_of_week"))));
        }
        NumberChannel time = NumberChannel.of(heading, Unit.GPS_TIME, dated.get()).named(Names.TIME);
        return Table.of(List.of(clock.column().channel().equals(Variables.UTC_TIME) ? fromUtc(time) : time));
    }

    private boolean isChosen(Clock clock) {
        return options.columns().stream().anyMatch(m -> m.source().equalsIgnoreCase(clock.column().heading().name()));
    }

    /** Hours, minutes and seconds in three columns are one clock. A count of weeks is too coarse to be one. */
    private List<Clock> clocks() {
        List<WaypointColumn> times = values.keySet().stream().filter(column ->
                Variables.TIMES.contains(column.channel()))
                .toList();
        List<Clock> clocks = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            WaypointColumn column = times.get(i);
            List<WaypointColumn> three = times.subList(i, Math.min(i + 3, times.size()));
            if (three.stream().map(WaypointColumn::factor).toList().equals(List.of(3600.0, 60.0, 1.0))) {
                List<NumberChannel> parts = three.stream().map(this::of).toList();
                clocks.add(new Clock(three.getLast(), NumberChannel.of("", Unit.SECOND, of(column).size(),
                        row -> parts.stream().mapToDouble(part -> part.get(row)).sum()), true));
                i += 2;
            } else if (column.factor() < GpsTime.WEEK) {
                clocks.add(new Clock(column, of(column), column.isClock()));
            }
        }
        return clocks;
    }

    private NumberChannel of(WaypointColumn column) {
        return Objects.requireNonNull(values.get(column));
    }

    private Optional<NumberChannel> find(String channel) {
        return values.keySet().stream().filter(column -> column.channel().equals(channel)).findFirst().map(this::of);
    }

    private Optional<double[]> dated(Clock clock, double[] seconds) {
        double first = clock.first();
        if (Arrays.stream(seconds).anyMatch(value -> value < 0
                || value > (clock.isAbsolute() ? GpsWeeks.LAST : 2.0) * GpsTime.WEEK)) {
            throw new BadInputException(place, clock.column().heading().name() + " has a value that is no time.",
                    "Mend or remove its line.");
        }
        Optional<NumberChannel> days = find(Variables.DATE);
        Optional<NumberChannel> weeks = find(Variables.WEEK).filter(_ -> !clock.ofDay());
        if (days.isPresent()) {
            double[] times = join(days.get(), seconds, GpsTime.DAY);
            if (!clock.isAbsolute() && first >= 2 * GpsTime.DAY
                    && Math.abs(Math.IEEEremainder(first(times) - first, GpsTime.WEEK)) > 1) {
                throw new BadInputException(place, "Its first date is not the weekday of second "
                        + Decimals.fixed(first, 0) + " of the week, so one of them is wrong.",
                        Cure.of("Check the order of day and month in the date's unit. To do without the date, give ",
                        Setting.column("day", "HEADING"), "."));
            }
            return Optional.of(times);
        }
        if (clock.isAbsolute()) {
            double epoch = isUnix(clock, weeks.map(column -> first(column.toArray()) * GpsTime.WEEK)) ? UNIX : 0;
            return Optional.of(Arrays.stream(seconds).map(value -> value - epoch).toArray());
        }
        if (weeks.isPresent()) {
            NumberChannel whole = weeks.get().map(Unit.CODE, week -> GpsWeeks.toTime(Math.floor(week), 0, place)
                    / GpsTime.WEEK);
            return Optional.of(GpsWeeks.unroll(NumberChannel.of(Names.TIME, Unit.GPS_TIME,
                    join(whole, seconds, GpsTime.WEEK)), options, place, problems).toArray());
        }
        Optional<LocalDate> day = options.date();
        if (clock.ofDay() || first < GpsTime.DAY && options.week().isEmpty() && day.isPresent()
                && !GpsWeeks.isOnDay(first, day.get())) {
            return day.map(date -> from(GpsTime.fromGpsCalendar(date, 0), unwrap(seconds, GpsTime.DAY)));
        }
        return GpsWeeks.startOfWeek(first, options, place, problems)
                .map(start -> from(start, unwrap(seconds, GpsTime.WEEK)));
    }

    /** Whether a long count of seconds starts in 1970 rather than in 1980. */
    private boolean isUnix(Clock clock, Optional<Double> week) {
        Optional<Double> near = week.or(() -> options.startOfWeek(0).map(GpsTime::seconds));
        if (near.isPresent()) {
            return clock.first() - near.get() > UNIX / 2;
        }
        boolean unix = clock.column().channel().equals(Variables.UTC_TIME);
        problems.note(place, clock.column().heading().name() + " is taken as seconds since " + (unix ? 1970 : 1980)
                + ".", Cure.of("If it counts from " + (unix ? 1980 : 1970) + ", give ", Setting.DATE, "."));
        return unix;
    }

    /** Each row's day or week with its seconds. Around midnight the rows further from it decide the day. */
    private static double[] join(NumberChannel counts, double[] seconds, int period) {
        double[] times = new double[seconds.length];
        Arrays.setAll(times, row -> counts.get(row) * period + seconds[row] % period);
        DoublePredicate sure = time -> Math.abs(Math.IEEEremainder(time, period)) > NEAR_MIDNIGHT;
        double anchor = Arrays.stream(times).filter(sure).findFirst().orElse(first(times));
        for (int row = 0; row < times.length; row++) {
            double step = Math.IEEEremainder(times[row] - anchor, period);
            // Some exports keep the week's number or its dates while their seconds run on past its end.
            boolean behind = Math.abs(times[row] + GpsTime.WEEK - anchor) < 3600;
            if (behind || !sure.test(times[row]) && Math.abs(step) < 3600) {
                times[row] += period * Math.rint((anchor - times[row]) / period);
            }
            anchor = Double.isNaN(times[row]) ? anchor : times[row];
        }
        return times;
    }

    private static double[] unwrap(double[] seconds, int period) {
        double[] running = seconds.clone();
        double previous = Double.NaN;
        for (int row = 0; row < running.length; row++) {
            if (running[row] < previous - 0.75 * period) {
                running[row] += period * Math.rint((previous - running[row]) / period);
            }
            previous = Double.isNaN(running[row]) ? previous : running[row];
        }
        return running;
    }

    private static double[] from(GpsTime start, double[] seconds) {
        return Arrays.stream(seconds).map(value -> start.seconds() + value).toArray();
    }

    private static double first(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    }

    /** The program's own offset undoes what it did, even if it had missed a leap second. */
    private NumberChannel fromUtc(NumberChannel time) {
        if (Double.isNaN(utcOffset)) {
            return time.map(Unit.GPS_TIME, Positions::fromUtc);
        }
        double first = first(time.toArray());
        double leaps = Math.rint(Positions.fromUtc(first) - first);
        if (Math.abs(leaps - utcOffset) > 0) {
            problems.warn(place, "Its UTC is " + Decimals.plain(utcOffset) + " s behind GPS time, where "
                    + Decimals.plain(leaps) + " s was right on that day. Its own offset is used to get GPS time back.");
        }
        return time.map(Unit.GPS_TIME, value -> value + utcOffset);
    }
}
