package org.plumbline.core.text;

import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/**
 * Tells a last record that was cut off from one that merely lacks its line ending. A number that has lost digits still
 * reads as a number, so the line is compared with those before it.
 */
public final class CutOff {
    private static final int UNSEEN = -2;
    private static final int VARIES = -1;

    private int length = UNSEEN;
    private int decimals = UNSEEN;
    private int seen;

    /** Whether the current line is such a record. If so it is reported, and the caller leaves it out. */
    public boolean test(TextLines lines, Fields fields, int expectedFields, Problems problems) {
        if (lines.isTerminated()) {
            length = length == UNSEEN || length == lines.length() ? lines.length() : VARIES;
            if (seen++ < 100 && fields.count() >= expectedFields) {
                int here = decimals(fields.text(expectedFields - 1));
                decimals = decimals == UNSEEN || decimals == here ? here : VARIES;
            }
            return false;
        }
        boolean cut = fields.count() < expectedFields || seen >= 3 && (lines.length() < length
                || !fields.isMissing(expectedFields - 1) && decimals(fields.text(expectedFields - 1)) < decimals);
        if (cut) {
            report(lines.place(), problems);
        }
        return cut;
    }

    /** Reports one cut-off record. */
    public static void report(Place place, Problems problems) {
        problems.warn(place, "The last record is cut off, so 1 record was left out.");
    }

    private static int decimals(String number) {
        int mark = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        return mark < 0 ? 0 : number.length() - mark - 1;
    }
}
