package org.plumbline.io.text;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.plumbline.core.extension.DecimalMark;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;

/**
 * What the numbers of one file show of its decimal mark. 1,234 and 1.234 show nothing, and wait until the whole file
 * has been seen.
 *
 * <p>Thousands may be marked by the other of point and comma, by a blank or by an apostrophe. If the file's other
 * numbers do not settle 1,234, the user must. 1.234 has decimals, unless the file has decimal commas elsewhere.
 */
public final class DecimalMarks {

    private final Optional<DecimalMark> told;
    private final boolean workbook;
    private final Set<DecimalMark> decimals = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> thousands = EnumSet.noneOf(DecimalMark.class);
    private final Set<DecimalMark> doubted = EnumSet.noneOf(DecimalMark.class);

    /** For a text file. */
    public DecimalMarks(ReadOptions options) {
        this(options, false);
    }

    /** In a workbook's sheet only the fields in quotes were typed as text. The others are numbers for certain. */
    public DecimalMarks(ReadOptions options, boolean workbook) {
        this.told = options.decimalMark();
        this.workbook = workbook;
    }

    boolean isTold() {
        return told.isPresent();
    }

    boolean isCertain(Fields fields, int index) {
        return workbook && !fields.isQuoted(index);
    }

    void sawDecimals(DecimalMark mark) {
        decimals.add(mark);
    }

    void sawThousands(DecimalMark mark) {
        thousands.add(mark);
    }

    void sawEither(DecimalMark mark) {
        doubted.add(mark);
    }

    /**
     * Whether a mark before three last digits groups thousands.
     *
     * @param shown whether another number of the column has that mark before its decimals
     * @param doubt the start of the message, if it cannot be told
     */
    boolean groupsThousands(DecimalMark mark, boolean shown, String doubt, Place place) {
        DecimalMark other = mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
        boolean grouping = thousands.contains(mark);
        boolean rival = grouping || decimals.contains(other);
        if (told.equals(Optional.of(mark)) || shown && (!grouping || mark == DecimalMark.POINT)) {
            return false;
        }
        if (decimals.contains(mark) ? !rival && !(isTold() && doubted.contains(other))
                : mark == DecimalMark.POINT && !rival && !isTold()) {
            return false;
        }
        if (!decimals.contains(mark) && (grouping || isTold())) {
            return true;
        }
        throw new BadInputException(place, doubt + ", whose " + mark + " can mark decimals or thousands.", isTold()
                ? Cure.of("The file has both decimal marks, so ", Setting.DECIMAL.to(other.toString()),
                " does not settle it. Save it with one.")
                : Cure.of("Give ", Setting.DECIMAL.to(mark.toString()), " for decimals, or ",
                Setting.DECIMAL.to(other.toString()), " for thousands."));
    }
}
