package org.plumbline.core.extension;

import java.util.Optional;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.BadInputException;

/** One operation of a recipe. Extension point {@code org.plumbline.core.steps}. */
public interface Step extends Extension {
    /**
     * Works on one flight. It is called only where the samples have every channel that the declaration needs.
     *
     * @return the flight with the declared channels added or changed. It keeps every channel, and every row unless the
     *         step is {@link Declaration#resampling}
     * @throws BadInputException if this flight cannot be processed; the other flights go on
     */
    Flight apply(Flight flight, StepContext context);

    /**
     * For a step that gives {@code line}: the parameter whose value makes it ignore the lines in a flight's log, if one
     * does. The workbench then refuses to edit lines, and asks for that parameter's default.
     */
    default Optional<Parameter<?>> overrulesLoggedLines(Settings settings) {
        return Optional.empty();
    }
}
