package org.plumbline.io.tags;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.plumbline.core.problem.Place;
import org.plumbline.core.text.Delimiter;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.TextLines;

/** The lines of a file that a person typed, where each line may separate its fields in its own way. */
final class TypedLines implements AutoCloseable {
    /** Blanks come before the comma, so that "14:10:00 11003,22" has a decimal comma. */
    private static final List<Delimiter> DELIMITERS =
            List.of(Delimiter.SEMICOLON, Delimiter.BAR, Delimiter.BLANKS, Delimiter.TAB, Delimiter.COMMA);

    private final TextLines lines;
    private final Fields fields;

    TypedLines(TextLines lines) {
        this.lines = lines;
        this.fields = new Fields(lines);
    }

    /** Moves to the next line that is not a comment or a spreadsheet's empty row. */
    boolean next() throws IOException {
        while (lines.next()) {
            if (lines.first() != '#' && !lines.text().matches("[\\s,;|\"]*")) {
                return true;
            }
        }
        return false;
    }

    /** Whether the line splits into that many fields that pass the test. If so, {@link #fields()} has them. */
    boolean splitsInto(int count, Predicate<Fields> test) {
        return DELIMITERS.stream().anyMatch(delimiter -> fields.split(delimiter).used() == count && test.test(fields));
    }

    /**
     * Refuses a last line that has no ending and whose last word is shorter than its like. Typed files often lack the
     * ending, and 00:14:41 cut to 00:14 is still a time.
     */
    void refuseIfCut(boolean shorter) {
        if (lines.isKnownToBeCut() || shorter && !lines.isTerminated()) {
            throw fields.error(Spelling.quote(text()) + " seems cut off.",
                    "Complete the line, or put a line ending after it if it is whole.");
        }
    }

    Fields fields() {
        return fields;
    }

    String text() {
        return lines.text().strip();
    }

    Place place() {
        return lines.place();
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
