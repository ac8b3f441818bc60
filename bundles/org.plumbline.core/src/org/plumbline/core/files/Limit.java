package org.plumbline.core.files;

import java.util.Locale;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;

/** How much a file may ask of Plumbline. Each is stated in docs/limits.md, and a test keeps the two the same. */
public enum Limit {

    /** The bytes of a line of text. */
    LINE(1 << 20, Limit.BYTES),
    /** The fields of a table's row. */
    COLUMNS(10_000, "columns"),
    /** How deep the brackets of TOML and JSON, and the elements of XML, may lie within each other. */
    NESTING(64, "levels");

    private static final String BYTES = "bytes";

    private final long most;
    private final String unit;

    Limit(long most, String unit) {
        this.most = most;
        this.unit = unit;
    }

    /** The most that is taken. */
    public long most() {
        return most;
    }

    /** The same, for a limit that an {@code int} holds. */
    public int asInt() {
        return Math.toIntExact(most);
    }

    /**
     * The error for going past it.
     *
     * @param matter what the limit follows, such as "The line is longer than"
     */
    public BadInputException refusal(Place place, String matter, String cure) {
        return new BadInputException(place, matter + " " + this + ", which is the limit.", cure);
    }

    /** As messages and the manual give it: "1 MiB", "10,000 columns". */
    @Override
    public String toString() {
        if (unit.equals(BYTES)) {
            return most % (1 << 30) == 0 ? (most >> 30) + " GiB" : (most >> 20) + " MiB";
        }
        return String.format(Locale.ROOT, "%,d %s", most, unit);
    }
}
