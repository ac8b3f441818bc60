package org.plumbline.io.table;

import java.util.regex.Pattern;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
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
    private static final Pattern KNOWN_CLOCK =
            Pattern.compile("(?i)|z|gmt|utc|gpst?|iso.*|[ymdhstz:/.\\s-]+(?:utc|gps)?|utc[\\s,]+[ymdhstz:/.\\s-]+");

    /** This column, with the unit unless it has one. */
    Column orInUnit(String other) {
        return unit.isEmpty() ? new Column(heading, name, other) : this;
    }

    /** How to bring its numbers to the channel's unit. */
    Units.Scale scale(Place place) {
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
