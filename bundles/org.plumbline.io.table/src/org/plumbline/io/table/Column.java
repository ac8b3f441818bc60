package org.plumbline.io.table;

import org.plumbline.core.table.Names;
import org.plumbline.core.text.Units;

/**
 * What one column of a file is.
 *
 * @param heading as the file has it, made unique
 * @param name the channel that it becomes
 * @param unit as the heading or the user spells it; empty if neither does
 */
record Column(String heading, String name, String unit) {
    /** Whether it is text whatever it holds. */
    boolean isText() {
        return name.equals(Names.LINE) || name.equals(Names.FLIGHT) || Headings.isDate(name);
    }

    /** Whether anything but a number in it is an error. */
    boolean isNumeric() {
        return !name.equals(Names.TIME) && Units.of(name).isPresent() || Headings.isCalendarNumber(name);
    }
}
