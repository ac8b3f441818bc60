package org.plumbline.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.core.files.ColumnMappings;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Units;

/**
 * One value of an ASEG-GDF2 record. An array has one of these for each element.
 *
 * @param gap how many blanks stand before it
 * @param decimals how many its format gives it
 * @param missing what stands for a missing value; empty if nothing is declared
 * @param label what NAME= calls it, which real files get wrong
 */
record AsegField(String name, boolean numeric, int gap, int width, int decimals, String unit, String missing,
        String label) {
    /** The channel that it is, where this format says more or less than a heading of that name would. */
    Optional<String> hint(List<String> names) {
        String guess = Headings.guess(name).name();
        // The standard fixes no time zone, and its own examples are in local time.
        if (guess.equals(Names.TIME) && !(name + " " + unit).toLowerCase(Locale.ROOT).matches(".*(utc|gps).*")) {
            return Optional.of(ColumnMappings.displaced(name, names));
        }
        if (Headings.isKnownHeading(name) || Units.parse(unit).filter(s -> s.unit().equals(Unit.DEGREE)).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(name.matches("(?i)north(ing)?") ? Names.LAT : name.matches("(?i)east(ing)?") ? Names.LON
                : Headings.guess(label).name()).filter(List.of(Names.LAT, Names.LON)::contains);
    }
}
