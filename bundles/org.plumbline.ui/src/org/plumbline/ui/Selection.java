package org.plumbline.ui;

import java.util.List;
import org.plumbline.core.table.Names;

/**
 * What the user is looking at. The explorer, the map, the profiles and the rest all show the same.
 *
 * @param flight a flight's name; empty for the first
 * @param line a line of that flight; empty for all of it
 * @param step the index of a step of the recipe, whose input and output are then shown; -1 for the channels
 */
public record Selection(String flight, String line, List<String> channels, int step) {
    /** The first flight's result. */
    public static final Selection START =
            new Selection("", "", List.of(Names.DISTURBANCE, "eotvos", Names.H), -1);

    /** This selection at another flight and line. */
    public Selection at(String otherFlight, String otherLine) {
        return new Selection(otherFlight, otherLine, channels, step);
    }

    /** This selection with channels in the place of any step. */
    public Selection showing(List<String> others) {
        return new Selection(flight, line, List.copyOf(others), -1);
    }

    /** This selection at a step. */
    public Selection atStep(int index) {
        return new Selection(flight, line, channels, index);
    }

    /** This selection at the same step, after the recipe has changed from one list of ids to another. */
    Selection followingStep(List<String> before, List<String> after) {
        boolean mayHaveMoved = !before.equals(after) && step >= 0 && step < before.size();
        return mayHaveMoved ? atStep(after.indexOf(before.get(step))) : this;
    }
}
