package org.plumbline.io.table;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Angles;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.Units;

/**
 * What one column of a file is.
 *
 * @param heading as the file has it, made unique
 * @param name the channel that it becomes
 * @param unit as the heading or the user spells it; empty if neither does
 */
record Column(String heading, String name, String unit) {
    /** The unit of an angle that is counted one way: W, °N, degrees_east. */
    static final Pattern HEMISPHERE =
            Pattern.compile("(?i)(?:deg(?:rees?)?|dd|[°º])?[ _.,]*(north|south|east|west|[nsew])");
    private static final Pattern PARTS = Pattern.compile("(?i)d+(?:eg)?[ :°º]+m+(?:in|\\.m+)?[ "
            + ":']*(?:s+(?:ec|\\.s+)?\"?)?"
            + "|[°º] ?['′] ?[\"″]?");
    private static final Pattern KNOWN_CLOCK =
            Pattern.compile("(?i)|z|gmt|utc|gpst?|iso.*|[ymdhstz:/.\\s-]+(?:utc|gps)?|utc[\\s,]+[ymdhstz:/.\\s-]+");

    /** This column, with the unit unless it has one. */
    Column orInUnit(String other) {
        return unit.isEmpty() ? new Column(heading, name, other) : this;
    }

    /** Its numbers in the channel's unit. Under a heading such as "Longitude (°W)" they change their sign. */
    NumberChannel convert(NumberChannel values, Place place, IntFunction<Place> places) {
        Optional<Angles> axis = Angles.of(name);
        Matcher side = HEMISPHERE.matcher(unit);
        int sign = axis.isPresent() && side.matches() ? axis.get().sign(side.group(1)) : 0;
        if (sign == 0) {
            return scale(place).convert(values);
        }
        IntStream.range(0, values.size()).filter(row -> sign < 0 && values.get(row) < 0).findFirst().ifPresent(row -> {
            throw new BadInputException(places.apply(row), heading + " has a sign or a hemisphere, as its heading has.",
                    "If the values are whole by themselves, give --column '" + name + "=" + heading + ":deg'.");
        });
        return values.map(Unit.DEGREE, value -> sign * value);
    }

    /** How to bring its numbers to the channel's unit. */
    Units.Scale scale(Place place) {
        if (Angles.of(name).isPresent() && PARTS.matcher(unit).matches()) {
            return new Units.Scale(Unit.DEGREE, 1);
        }
        boolean seconds = Headings.isSeconds(name);
        return Units.toChannel(seconds ? Names.TIME : name, seconds && unit.matches("(?i)utc|gpst?") ? "" : unit,
                place);
    }

    /** Refuses times that are marked as something other than UTC or GPS time, as in "Time (local)". */
    void checkZone(Place place) {
        if (Times.isClock(name) && Units.parse(unit).isEmpty() && !KNOWN_CLOCK.matcher(unit).matches()) {
            throw new BadInputException(place, "The times in " + Spelling.quote(heading) + " are in "
                    + Spelling.quote(unit) + ", which is not known to be UTC.", "Write them in UTC or with their "
                    + "offset, and give --column 'time=" + heading + ":UTC'.");
        }
    }

    /** Whether it is text whatever it holds. */
    boolean isText() {
        return Units.isText(name) || Headings.isDate(name);
    }

    /** Whether anything but a number in it is an error. */
    boolean isNumeric() {
        return !name.equals(Names.TIME) && Units.of(name).isPresent() || Headings.isCalendarNumber(name);
    }
}
