package org.plumbline.grid;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/**
 * The surroundings of one piece of work.
 *
 * @param place the input, for messages
 * @param progress told the part that is done, from 0 to 1, from any thread
 * @param cancelled asked often, from any thread; once it is true, the work throws {@link CancellationException}
 */
public record GridTask(Place place, Problems problems, DoubleConsumer progress, BooleanSupplier cancelled) {
    /** Work that nobody watches or stops. */
    public static GridTask of(Place place, Problems problems) {
        return new GridTask(place, problems, _ -> { }, () -> false);
    }

    /** The progress of a stage that fills this part of the whole. */
    DoubleConsumer stage(double from, double to) {
        return part -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            progress.accept(from + part * (to - from));
        };
    }

    GridTask part(double from, double to) {
        return new GridTask(place, problems, stage(from, to), cancelled);
    }

    void warn(String message) {
        problems.warn(place, message);
    }

    void note(String message) {
        problems.note(place, message);
    }

    BadInputException refusal(String matter, String cure) {
        return new BadInputException(place, matter, cure);
    }
}
