package org.plumbline.core.extension;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;

/**
 * The user's word that a column of the file is a certain channel.
 *
 * @param name the channel, such as {@code force}
 * @param source the column's heading in the file, in any case
 * @param unit the column's unit in the file; empty if the file states it or it is the channel's own
 */
public record ColumnMapping(String name, String source, String unit) {
    /** Reads {@code NAME=SOURCE[:UNIT]}. */
    public static ColumnMapping parse(String text, Place place) {
        Matcher parts = Pattern.compile("([^=]*[^=\\s][^=]*)=(.+?)(?::([^:]+))?").matcher(text);
        if (!parts.matches()) {
            throw new BadInputException(place, "'" + text + "' does not name a column.",
                    "Write NAME=SOURCE or NAME=SOURCE:UNIT, as in force=FZ or gravity=OBS:um/s2.");
        }
        return new ColumnMapping(parts.group(1).strip().toLowerCase(Locale.ROOT), parts.group(2).strip(),
                Objects.toString(parts.group(3), "").strip());
    }

    @Override
    public String toString() {
        return name + "=" + source + (unit.isEmpty() ? "" : ":" + unit);
    }
}
