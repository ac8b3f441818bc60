package org.plumbline.core.text;

import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.time.GpsTime;

/** A time that is written as two neighbouring fields: the GPS week and the seconds of that week. */
public final class GpsWeeks {
    /** The last week that is believed, in 2171. */
    public static final int LAST = 9999;

    private GpsWeeks() {
    }

    /** Whether the field and the next can be such a time. Exports let the seconds run on past the week's end. */
    public static boolean looksRight(Fields fields, int index) {
        return isTime(fields.tryNumber(index), fields.tryNumber(index + 1));
    }

    /** The time in the field and the next, in GPS seconds. */
    public static double read(Fields fields, int index) {
        return toTime(fields.number(index, "The GPS week"), fields.number(index + 1, "The second of the week"),
                fields.place());
    }

    /** A week and its seconds as GPS seconds; NaN if either is missing. */
    public static double toTime(double week, double seconds, Place place) {
        if (Double.isNaN(week + seconds)) {
            return Double.NaN;
        }
        if (!isTime(week, seconds)) {
            throw new BadInputException(place, "Week " + Decimals.plain(week) + ", second " + Decimals.plain(seconds)
                    + " is no GPS time.", "Mend or remove the line.");
        }
        return GpsTime.ofWeek((int) week, seconds).seconds();
    }

    private static boolean isTime(double week, double seconds) {
        return week == Math.rint(week) && week >= 0 && week <= LAST && seconds >= 0 && seconds < 2 * GpsTime.WEEK;
    }
}
