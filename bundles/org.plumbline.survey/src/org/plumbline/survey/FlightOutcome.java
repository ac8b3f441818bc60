package org.plumbline.survey;

import java.util.List;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Table;

/** How one flight ended. */
public sealed interface FlightOutcome {
    /** The flight's name. */
    String name();

    /** Its notes and warnings, and last its error if it failed. */
    List<Problem> problems();

    /**
     * A flight with results.
     *
     * @param lines its rows of {@code lines.csv}
     * @param figures its row of {@code flights.csv}
     * @param leftOut each step that did not apply, with the reason
     */
    record Done(String name, List<Problem> problems, Table lines, Table figures, List<String> leftOut)
            implements FlightOutcome {
    }

    /**
     * A flight without results.
     *
     * @param cause a {@link BadInputException}, or else a fault of ours or of a plug-in
     */
    record Failed(String name, List<Problem> problems, Throwable cause) implements FlightOutcome {
    }
}
