package org.plumbline.io.tags;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.io.values.Dates;

/**
 * A line of a flight's metadata. Its times of day show where its other fields are, whatever separates them.
 *
 * <p>It may have a label and a remark, as in "Pre-flight: 14h10 11003.22 mGal" or "CN91101: 14:33:24 to 14:54:07
 * bumpy". A zone other than UTC, a second number, another unit and a line with one time or three are refused.
 *
 * @param name empty for a still reading
 * @param times as written: one for a still reading, and two for a line
 * @param reading as written; empty for a line
 * @param days what the first date on it can mean; none if it has none
 */
record LogEntry(String name, List<String> times, String reading, List<LocalDate> days) {
    private static final String GAP = TypedLines.GAP;
    private static final Pattern DATE = Pattern.compile("(?<![\\w.:/-])(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?"
            + "|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4}|\\d\\d?\\.?[-/ ]?\\p{Alpha}{3,9}\\.?[-/ ]?\\d{4}"
            + "|\\p{Alpha}{3,9}\\.? \\d\\d?,? \\d{4})(?:T|(?![\\w.:]))");
    /** A comma starts decimals of a second only where another mark separates the fields. */
    private static final String ENDING = "(?: ?(?:[ap]\\.?m\\b\\.?|z\\b|utc\\b|gmt\\b))?";
    private static final Pattern TIME = Pattern.compile("(?i)(?<![\\w:.])\\d\\d?(?::\\d\\d(?::\\d\\d(?:\\.\\d+"
            + "|,\\d{1,3}(?=[\\s;|\"]|$))?)?|h\\d\\d(?:m\\d\\ds?|m)?)(?![\\d:])" + ENDING);
    /** As spreadsheets write them in Finland or Denmark. */
    private static final Pattern DOTTED = Pattern.compile("(?i)(?<![\\w.])\\d\\d?\\.\\d\\d\\.\\d\\d(?![\\d.])"
            + ENDING);
    private static final Pattern LABEL =
            Pattern.compile("(?i)((pre|post|before|after|still|reading|flight|base|start|end)[\\s:_-]*)*");
    private static final String REMARK = "(?:" + GAP + "+(?:[#(%]|//|\\p{L}{2}).*)?";
    private static final Pattern READING =
            Pattern.compile("([-+]?[\\d.,][\\d.,' \u2019]*?(?:[deDE][-+]?\\d+)?)(?i: ?mgal| ?cu)?" + REMARK);
    /** Words after a time or a reading that would change its meaning. */
    private static final Pattern OTHER_SCALE =
            Pattern.compile("[(\\[]?(?:[A-Z]{1,3}T|(?i:local|gps|[uµ]?gal|gu|[un]m/s2?"
            + "))\\b(?<!GMT).*");

    /** The entry that the text is, if it is one. */
    static Optional<LogEntry> parse(String text) {
        List<LocalDate> days = new ArrayList<>();
        String rest = DATE.matcher(text).replaceAll(date -> {
            List<LocalDate> readings = Dates.readings(date.group(1));
            // A spreadsheet puts a time that has no day in 1899 or 1900.
            days.addAll(days.isEmpty() ? readings.stream().filter(day -> day.getYear() > 1904).toList() : List.of());
            return readings.isEmpty() ? "$0" : " ";
        }).replaceFirst("\\s#\\s.*", "");
        List<MatchResult> times = (TIME.matcher(rest).find() ? TIME : DOTTED).matcher(rest).results().toList();
        if (times.isEmpty() || times.stream().limit(2).anyMatch(time -> Double.isNaN(seconds(time.group())))) {
            return Optional.empty();
        }
        String before = TypedLines.trim(rest.substring(0, times.getFirst().start()));
        if (times.size() > 1 && rest.substring(times.get(0).end(), times.get(1).start())
                .matches(GAP + "*(-|to)?" + GAP + "*")) {
            String after = rest.substring(times.get(1).end());
            String name = before.isEmpty() ? TypedLines.trim(after) : before.replaceFirst(":$", "");
            boolean sound = before.isEmpty() ? name.matches("\\p{L}\\S*\\d\\S*")
                    : TypedLines.trim(after).isEmpty() || after.matches(REMARK) && isHarmless(after);
            return Optional.of(new LogEntry(name, List.of(times.get(0).group(), times.get(1).group()), "", days))
                    .filter(_ -> sound && !name.matches(".*[,;|\t\"].*"));
        }
        String after = rest.substring(times.getFirst().end());
        Matcher reading = READING.matcher(TypedLines.trim(after));
        return after.matches(GAP + ".*") && LABEL.matcher(before).matches() && reading.matches()
                && !Double.isNaN(TypedLines.number(reading.group(1)))
                && isHarmless(TypedLines.trim(after).substring(reading.end(1)))
                ? Optional.of(new LogEntry("", List.of(times.getFirst().group()), reading.group(1), days))
                : Optional.empty();
    }

    private static boolean isHarmless(String remark) {
        return !OTHER_SCALE.matcher(TypedLines.trim(remark)).matches();
    }

    private static double seconds(String time) {
        return Dates.clock(time.toLowerCase(Locale.ROOT).replaceFirst("([ap])\\.?m\\.?", "$1m").replace("gmt", "utc")
                .replaceFirst("^(\\d+)[h.](\\d\\d)[m.](\\d\\d)s?", "$1:$2:$3").replaceFirst("^(\\d+)h(\\d\\d)m?",
                "$1:$2"));
    }

    boolean isLine() {
        return times.size() == 2;
    }

    /** Seconds of the day. */
    double start() {
        return seconds(times.getFirst());
    }

    /** Seconds of the day; NaN for a still reading. */
    double end() {
        return isLine() ? seconds(times.getLast()) : Double.NaN;
    }
}
