package org.plumbline.ui.view;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;

/** The flight and line that are selected in the Processing perspective, with their results. Immutable. */
public final class Focus {
    /** No survey is open, or the selected flight has not been computed yet, or could not be read. */
    public static final Focus NONE = new Focus(Optional.empty(), Optional.empty(), Table.EMPTY);

    private final Optional<Flight> flight;
    private final Optional<String> line;
    private final Table results;

    private Focus(Optional<Flight> flight, Optional<String> line, Table results) {
        this.flight = flight;
        this.line = line;
        this.results = results;
    }

    /** A whole flight and its results. A view's own tests can make one in this way. */
    public static Focus of(Flight flight, Table results) {
        return new Focus(Optional.of(flight), Optional.empty(), results);
    }

    /** This focus on one line, whose rows alone are then the {@link #results()}. */
    public Focus onLine(String name) {
        Table own = results.has(Names.LINE) ? results.where(rowsOf(results.text(Names.LINE), name)) : Table.EMPTY;
        return new Focus(flight, Optional.of(name), own);
    }

    private static IntPredicate rowsOf(TextChannel lines, String name) {
        return row -> lines.get(row).equals(name);
    }

    /**
     * The whole flight, turns included, with every channel that the recipe has given it. If a step failed, it is the
     * flight as it was before that step.
     */
    public Optional<Flight> flight() {
        return flight;
    }

    /** The selected line's name; empty if the whole flight is selected. */
    public Optional<String> line() {
        return line;
    }

    /**
     * The rows of {@code lines.csv} that belong to the selected line, or else to the flight. Their times are GPS
     * seconds, as in every table. If the flight has failed, there are no rows and no channels.
     */
    public Table results() {
        return results;
    }
}
