package org.plumbline.core.time;

import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;

/**
 * A moment on the GPS time scale, which has no leap seconds. Every {@code time} channel holds these seconds; a double
 * resolves them to 0.5 microseconds or better until 2116.
 *
 * @param seconds seconds since 1980-01-06T00:00:00 UTC
 */
public record GpsTime(double seconds) {
    /** Seconds in a day. */
    public static final int DAY = 86_400;
    /** Seconds in a GPS week. */
    public static final int WEEK = 7 * DAY;

    private static final long EPOCH_DAY = LocalDate.of(1980, 1, 6).toEpochDay();
    private static final long MICRO = 1_000_000;
    /** The days that began after a leap second, counted from the GPS epoch. Source: IERS Bulletin C. */
    private static final long[] LEAP_DAYS = Stream.of("1981-07", "1982-07", "1983-07", "1985-07", "1988-01", "1990-01",
            "1991-01", "1992-07", "1993-07", "1994-07", "1996-01", "1997-07", "1999-01", "2006-01", "2009-01",
            "2012-07", "2015-07", "2017-01")
            .mapToLong(month -> LocalDate.of(Integer.parseInt(month.substring(0, 4)),
                    Integer.parseInt(month.substring(5)), 1).toEpochDay() - EPOCH_DAY)
            .toArray();

    /** A full (not rolled-over) GPS week and the seconds since its start, which may pass the week's end. */
    public static GpsTime ofWeek(int week, double secondsOfWeek) {
        return new GpsTime((double) week * WEEK + secondsOfWeek);
    }

    /** The seconds elapsed since a UTC day began. They may pass the day's end, and 86,400 can be a leap second. */
    public static GpsTime fromUtc(LocalDate day, double secondsOfDay) {
        long days = day.toEpochDay() - EPOCH_DAY;
        int leaps = LEAP_DAYS.length;
        while (leaps > 0 && LEAP_DAYS[leaps - 1] > days) {
            leaps--;
        }
        return new GpsTime(days * DAY + leaps + secondsOfDay);
    }

    /** The same moment as a UTC instant. */
    public static GpsTime fromUtc(Instant instant) {
        long second = instant.getEpochSecond();
        return fromUtc(LocalDate.ofEpochDay(Math.floorDiv(second, DAY)),
                Math.floorMod(second, DAY) + instant.getNano() * 1e-9);
    }

    /** A calendar date and time of day that are already on the GPS scale. */
    public static GpsTime fromGpsCalendar(LocalDate day, double secondsOfDay) {
        return new GpsTime((day.toEpochDay() - EPOCH_DAY) * DAY + secondsOfDay);
    }

    /** This moment, some seconds later. */
    public GpsTime plus(double interval) {
        return new GpsTime(seconds + interval);
    }

    /** The seconds from the other moment to this one. */
    public double since(GpsTime other) {
        return seconds - other.seconds;
    }

    /** The UTC day in which this moment lies. */
    public LocalDate utcDate() {
        LocalDate day = LocalDate.ofEpochDay(EPOCH_DAY + (long) Math.floor(seconds / DAY));
        return since(fromUtc(day, 0)) < 0 ? day.minusDays(1) : day;
    }

    /** ISO 8601 UTC with {@code Z}, rounded to 0 to 6 decimals of a second. A leap second reads 23:59:60. */
    public String toUtc(int decimals) {
        long unit = (long) Math.pow(10, 6 - decimals);
        double whole = Math.floor(seconds);
        long micros = Math.round((seconds - whole) * MICRO / unit) * unit;
        GpsTime second = new GpsTime(whole + micros / MICRO);
        LocalDate day = second.utcDate();
        long ofDay = Math.round(second.since(fromUtc(day, 0)));
        long minutes = Math.min(ofDay / 60, 1439);
        StringBuilder text = new StringBuilder(28).append(day).append('T');
        twoDigits(text, minutes / 60).append(':');
        twoDigits(text, minutes % 60).append(':');
        twoDigits(text, ofDay - minutes * 60);
        if (decimals > 0) {
            text.append('.').append(Long.toString(MICRO + micros % MICRO), 1, 1 + decimals);
        }
        return text.append('Z').toString();
    }

    /** The UTC time of day as {@code HH:MM:SS}, for messages. */
    public String toUtcClock() {
        String text = toUtc(0);
        return text.substring(text.length() - 9, text.length() - 1);
    }

    @Override
    public String toString() {
        return toUtc(Math.abs(seconds - Math.rint(seconds)) < 5e-4 ? 0 : 3);
    }

    private static StringBuilder twoDigits(StringBuilder text, long value) {
        return text.append(value / 10).append(value % 10);
    }
}
