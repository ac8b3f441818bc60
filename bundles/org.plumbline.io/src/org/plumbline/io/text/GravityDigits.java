package org.plumbline.io.text;

import java.util.Optional;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Spelling;

/**
 * Watches a column of full-field gravity for digits that a spreadsheet or a format has cut off, as in 9.80E+05.
 * Gravity starts with 97 or 98 in every unit, so its sixth digit is always 1 mGal.
 *
 * <p>Gravity is refused if it has six digits or fewer before an exponent, or five or fewer in most rows.
 */
final class GravityDigits {
    private static final int TO_ONE_MGAL = 6;
    /** Fewer values than this can be short by chance, because zeros at the end are often left off. */
    private static final int BY_CHANCE = 3;

    private record Cell(String text, Place place) {
    }

    private final int mostWithExponent;
    private Optional<Cell> shortWithExponent = Optional.empty();
    private Optional<Cell> shortPlain = Optional.empty();
    private boolean longWithExponent;
    private int shortPlains;
    private int cells;

    /** @param filtered whether the values are a force that is yet to be filtered, which 1 mGal does not harm */
    GravityDigits(boolean filtered) {
        mostWithExponent = filtered ? TO_ONE_MGAL - 1 : TO_ONE_MGAL;
    }

    void add(Fields fields, int index, double value) {
        if (!(value > 0)) {
            return;
        }
        cells++;
        boolean exponent = fields.hasExponent(index);
        if (!exponent && value >= 1e5) {
            // It has six digits before its decimal mark.
            return;
        }
        int digits = fields.significantDigits(index);
        if (digits > (exponent ? mostWithExponent : TO_ONE_MGAL - 1)) {
            longWithExponent |= exponent;
            return;
        }
        double leading = value / Math.pow(10, Math.floor(Math.log10(value)));
        if (leading < 9.6 || leading > 9.9) {
            return;
        }
        Optional<Cell> cell = Optional.of(new Cell(fields.text(index), fields.place()));
        if (exponent) {
            shortWithExponent = shortWithExponent.or(() -> cell);
        } else {
            shortPlain = shortPlain.or(() -> cell);
            shortPlains++;
        }
    }

    /** Fails if the digits are lost. One short value among long ones of its form has only dropped its zeros. */
    void require(String heading) {
        shortWithExponent.filter(_ -> !longWithExponent)
                .or(() -> shortPlain.filter(_ -> shortPlains >= BY_CHANCE && 2 * shortPlains > cells))
                .ifPresent(cell -> {
                    throw new BadInputException(cell.place(), heading + " is " + Spelling.quote(cell.text())
                            + ", so it has lost its last digits.", "Export it again from its source with all of them. "
                            + "In a spreadsheet, first format the column as a number with its decimals.");
                });
    }
}
