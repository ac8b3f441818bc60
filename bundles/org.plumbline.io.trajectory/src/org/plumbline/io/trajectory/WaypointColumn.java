package org.plumbline.io.trajectory;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.text.Fields;
import org.plumbline.io.values.Dates;
import org.plumbline.io.values.Units;

/**
 * One column of a Waypoint export while it is being read. Angles, dates and times may take several fields.
 *
 * <p>An unknown unit is refused. A missing one is taken as metres, m/s or degrees, with a warning: heights that are
 * really in feet then disagree with the meter, and give no gravity.
 */
final class WaypointColumn {
    private enum Kind {
        NUMBER, ANGLE, CLOCK, DATE, TEXT,
        /** Numbers, until a value is none. */
        UNKNOWN
    }

    private static final Pattern ANGLE_MARKS = Pattern.compile("[\\s°'\":dm]+|(?<=\\d)-");
    private static final Pattern DATE_MARKS = Pattern.compile("[-/. ]+");
    private static final String HEMISPHERES = "NSEW";

    private final Heading heading;
    private final String channel;
    private final Units.Scale scale;
    /** What a value is made of: dms, dm, hms, or the order of a date, such as ymd. */
    private final String parts;
    private final List<String> texts = new ArrayList<>();
    private final NumberChannel.Builder numbers = new NumberChannel.Builder();
    private Kind kind;
    private String last = "";
    private double lastDay = Double.NaN;

    /**
     * A column with no rows.
     *
     * @param channel empty if it has no fixed meaning
     */
    WaypointColumn(Heading heading, String channel, Place place) {
        this.heading = heading;
        this.channel = channel;
        this.parts = heading.plainUnit().replaceAll("deg(rees)?|day", "d").replaceAll("min(utes)?|month", "m")
                .replaceAll("sec(onds)?", "s").replace("year", "y").replace("/", "").replaceAll("(.)\\1+", "$1");
        Optional<Unit> held = Variables.unitOf(channel);
        boolean angle = parts.matches("dms?") && held.orElse(Unit.DEGREE).equals(Unit.DEGREE);
        boolean clock = parts.equals("hms") && Variables.TIMES.contains(channel);
        this.kind = channel.equals(Variables.DATE) ? Kind.DATE : angle ? Kind.ANGLE : clock ? Kind.CLOCK
                : held.isPresent() ? Kind.NUMBER
                : isName() || Units.isText(channel) || channel.equals(Names.SOLUTION) ? Kind.TEXT : Kind.UNKNOWN;
        Unit unit = held.orElse(angle ? Unit.DEGREE : new Unit(heading.unit()));
        this.scale = kind != Kind.NUMBER || heading.unit().isEmpty() || List.of(Unit.CODE, Unit.NONE).contains(unit)
                ? new Units.Scale(unit, 1) : measured(unit, place);
    }

    private Units.Scale measured(Unit unit, Place place) {
        if (unit.equals(Unit.SECOND) && heading.plainUnit().matches("ho(u|ur)?|mi(nute|nutes)?|weeks?")) {
            return new Units.Scale(unit, parts.startsWith("h") ? 3600 : parts.startsWith("w") ? GpsTime.WEEK : 60);
        }
        return Variables.scaleOf(heading).filter(found -> found.unit().equals(unit)).orElseThrow(
                () -> new BadInputException(place, heading.name() + " is in " + Spelling.quote(heading.unit())
                        + ", which is not known as a unit of " + channel + ".", Cure.of("Export it in " + unit
                        + ", or give its unit with ", Setting.column(channel, heading.name() + ":UNIT"), ".")));
    }

    Heading heading() {
        return heading;
    }

    String channel() {
        return channel;
    }

    /** Whether its values are times of day. */
    boolean isClock() {
        return kind == Kind.CLOCK;
    }

    /** The seconds in one of its units, if it is a time. */
    double factor() {
        return scale.factor();
    }

    /** Whether a value is a name that a person gave, and so may be empty or hold blanks. */
    boolean isName() {
        return heading.name().matches("(?i)Station|Description|Remarks");
    }

    /** Whether it is a measure whose unit the file does not give. */
    boolean lacksUnit() {
        return kind == Kind.NUMBER && heading.unit().isEmpty()
                && !List.of(Unit.CODE, Unit.NONE, Unit.SECOND).contains(scale.unit());
    }

    /** How many fields the value takes that starts at this one. */
    int width(Fields fields, int at) {
        if (kind == Kind.NUMBER && scale.unit().equals(Unit.DEGREE)) {
            return isHemisphere(fields, at) || isHemisphere(fields, at + 1) && !fields.text(at).startsWith("-")
                    && List.of(Names.LAT, Names.LON).contains(channel) ? 2 : 1;
        }
        if (at >= fields.count() || kind != Kind.ANGLE && kind != Kind.CLOCK && kind != Kind.DATE) {
            return 1;
        }
        if (kind != Kind.ANGLE) {
            String text = fields.text(at);
            return text.length() <= 4 && fields.areNumbers(at, at + 1) ? 3 : 1;
        }
        if (isHemisphere(fields, at)) {
            return 1 + parts.length();
        }
        int width = angleParts(fields.text(at)).size() == 1 && !fields.isMissing(at) ? parts.length() : 1;
        return width + (isHemisphere(fields, at + width) && heading.unit().indexOf('+') < 0 ? 1 : 0);
    }

    private boolean isHemisphere(Fields fields, int at) {
        return at < fields.count() && (channel.equals(Names.LAT) ? fields.is(at, "N") || fields.is(at, "S")
                : channel.equals(Names.LON) && (fields.is(at, "E") || fields.is(at, "W")));
    }

    void add(Fields fields, int at, int width) {
        if (kind == Kind.UNKNOWN && (fields.isIdentifier(at) || !fields.areNumbers(at, at + 1)
                && !fields.isMissing(at))) {
            Arrays.stream(numbers.finish("", Unit.NONE).toArray())
                    .forEach(value -> texts.add(Double.isNaN(value) ? "" : Decimals.plain(value)));
            kind = Kind.TEXT;
        }
        if (kind == Kind.TEXT) {
            last = width == 1 ? fields.text(at, last) : joined(fields, at, width);
            texts.add(last);
        } else if (width == 1 && (kind == Kind.UNKNOWN || kind == Kind.NUMBER && (fields.areNumbers(at, at + 1)
                || !scale.unit().equals(Unit.DEGREE)))) {
            numbers.add(fields.number(at, heading.name()));
        } else {
            String text = joined(fields, at, width);
            double value = kind == Kind.DATE ? day(text) : kind == Kind.CLOCK ? clock(text) : angle(text);
            if (Double.isNaN(value) && !fields.isMissing(at)) {
                throw fields.error(heading.name() + " is " + Spelling.quote(text) + ", which cannot be read as "
                        + (heading.unit().isEmpty() ? "it has no unit" : heading.unit()) + ".",
                        "Mend or remove the line.");
            }
            numbers.add(value);
        }
    }

    private static String joined(Fields fields, int at, int width) {
        return width == 1 ? fields.text(at)
                : IntStream.range(at, at + width).mapToObj(fields::text).collect(Collectors.joining(" "));
    }

    private static List<String> angleParts(String text) {
        return List.of(ANGLE_MARKS.split(text));
    }

    private double angle(String text) {
        if (text.isEmpty()) {
            return Double.NaN;
        }
        int end = text.length() - 1;
        int letter = HEMISPHERES.indexOf(text.charAt(0)) >= 0 ? 0 : HEMISPHERES.indexOf(text.charAt(end)) >= 0 ? end
                : -1;
        List<String> each = angleParts((letter == 0 ? text.substring(1) : letter > 0 ? text.substring(0, end) : text)
                .strip());
        double degrees = each.size() == (kind == Kind.ANGLE ? parts.length() : 1) ? Positions.sexagesimal(each)
                : Double.NaN;
        return letter >= 0 && "SW".indexOf(text.charAt(letter)) >= 0 ? -Math.abs(degrees) : degrees;
    }

    private static double clock(String text) {
        return text.indexOf(':') > 0 ? Dates.clock(text) : text.indexOf(' ') > 0
                ? Decimals.round(3600 * Positions.sexagesimal(List.of(text.split(" +"))), 7)
                : Dates.clock(text.replaceFirst("^(\\d?\\d)(\\d\\d)(\\d\\d)(?!\\d)", "$1:$2:$3"));
    }

    /** Days since 1980-01-06. The unit tells the order of day and month. */
    private double day(String text) {
        if (!text.equals(last)) {
            last = text;
            String[] each = DATE_MARKS.split(text);
            String written = text;
            if (each.length == 3 && parts.matches("ymd|mdy|dmy") && text.matches("[-/. \\d]+")
                    && (each[0].length() < 4 || parts.equals("ymd"))) {
                String year = each[parts.indexOf('y')];
                written = (year.length() != 2 ? "" : year.compareTo("80") < 0 ? "20" : "19") + year + "-"
                        + each[parts.indexOf('m')] + "-" + each[parts.indexOf('d')];
            }
            List<LocalDate> days = Dates.readings(written);
            lastDay = days.size() == 1 ? days.getFirst().toEpochDay() - Positions.GPS_EPOCH.toEpochDay() : Double.NaN;
        }
        return lastDay;
    }

    /** The values, under the file's heading. It can be called once. */
    Channel finish() {
        return kind == Kind.TEXT ? TextChannel.of(heading.name(), texts)
                : scale.convert(numbers.finish(heading.name(), scale.unit()));
    }
}
