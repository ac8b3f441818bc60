package org.plumbline.core.text;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.time.GpsTime;

/** Dates and times of day as people and instruments write them. */
public final class Dates {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4})");
    private static final Pattern DAY_NAME = Pattern.compile("(\\d{1,2})\\.?[-/ ]?(\\p{Alpha}{3,9})\\.?[-/ ]?(\\d{4})");
    private static final Pattern NAME_DAY = Pattern.compile("(\\p{Alpha}{3,9})\\.? (\\d{1,2}),? (\\d{4})");

    private Dates() {
    }

    /** Every date that the text can mean: none, one, or two where day and month could change places. */
    public static List<LocalDate> readings(String text) {
        Matcher m = YEAR_FIRST.matcher(text);
        if (m.matches()) {
            return date(number(m, 1), number(m, 3), number(m, 4));
        }
        if (m.usePattern(COMPACT).matches()) {
            return date(number(m, 1), number(m, 2), number(m, 3));
        }
        if (m.usePattern(DAY_NAME).matches()) {
            return date(number(m, 3), month(m.group(2)), number(m, 1));
        }
        if (m.usePattern(NAME_DAY).matches()) {
            return date(number(m, 3), month(m.group(1)), number(m, 2));
        }
        if (!m.usePattern(YEAR_LAST).matches()) {
            return List.of();
        }
        List<LocalDate> dayFirst = date(number(m, 4), number(m, 3), number(m, 1));
        // Nobody who writes dates with dots puts the month first.
        List<LocalDate> monthFirst =
                m.group(2).equals(".") ? List.of() : date(number(m, 4), number(m, 1), number(m, 3));
        return Stream.concat(dayFirst.stream(), monthFirst.stream()).distinct().toList();
    }

    /** A year and a day of it, counted from 1; empty if there is no such day between 1900 and 2200. */
    public static Optional<LocalDate> ofYearDay(double year, double day) {
        boolean valid = year >= 1900 && year <= 2200 && year == Math.rint(year) && day == Math.rint(day)
                && day >= 1 && day <= Year.of((int) year).length();
        return valid ? Optional.of(LocalDate.ofYearDay((int) year, (int) day)) : Optional.empty();
    }

    /** {@code H:MM}, {@code H:MM:SS} or {@code H:MM:SS.ss}, perhaps with AM, PM or Z, as seconds; otherwise NaN. */
    public static double clock(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return clock(bytes, 0, bytes.length);
    }

    static double clock(byte[] bytes, int from, int to) {
        int part = 0;
        int digits = 0;
        int parts = 0;
        int whole = 0;
        int i = from;
        for (; i < to; i++) {
            if (bytes[i] >= '0' && bytes[i] <= '9' && digits < 2) {
                part = 10 * part + bytes[i] - '0';
                digits++;
            } else if (bytes[i] == ':' && digits > 0 && parts < 2 && part < (parts == 0 ? 48 : 60)) {
                whole = 60 * (whole + part);
                parts++;
                part = 0;
                digits = 0;
            } else {
                break;
            }
        }
        if (parts == 0 || digits < 2 || part > (parts == 2 ? 60 : 59)) {
            return Double.NaN;
        }
        double seconds = parts == 2 ? whole + part : 60 * (whole + part);
        if (parts == 2 && i < to && (bytes[i] == '.' || bytes[i] == ',')) {
            double fraction = 0;
            double scale = 1;
            for (i++; i < to && bytes[i] >= '0' && bytes[i] <= '9'; i++) {
                fraction = 10 * fraction + (bytes[i] - '0');
                scale *= 10;
            }
            seconds += fraction / scale;
        }
        return i == to ? seconds : withSuffix(seconds, new String(bytes, i, to - i, StandardCharsets.UTF_8));
    }

    private static double withSuffix(double seconds, String suffix) {
        double half = GpsTime.DAY / 2.0;
        boolean twelveHour = seconds >= 3600 && seconds < half + 3600;
        return switch (suffix.strip().toLowerCase(Locale.ROOT)) {
            case "z", "utc" -> seconds;
            case "am" -> twelveHour ? seconds % half : Double.NaN;
            case "pm" -> twelveHour ? seconds % half + half : Double.NaN;
            default -> Double.NaN;
        };
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static int month(String name) {
        return Stream.of(Month.values()).filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue).findFirst().orElse(0);
    }

    private static List<LocalDate> date(int year, int month, int day) {
        boolean valid = month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return valid ? List.of(LocalDate.of(year, month, day)) : List.of();
    }
}
