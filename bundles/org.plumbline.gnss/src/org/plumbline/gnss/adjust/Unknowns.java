package org.plumbline.gnss.adjust;

/**
 * The numbering of what outlasts an epoch: the ambiguities in cycles, then two parked positions, then the troposphere's
 * values at each end of each block.
 *
 * @param groups for each ambiguity, twice its system plus its frequency. Only within a group are differences whole
 */
public record Unknowns(int[] groups) {
    static final int PARKED = 2;
    /** Cycles and metres. It is loose enough to do nothing but choose the datum. */
    private static final double LOOSE = 100;

    boolean isAmbiguity(int id) {
        return id < groups.length;
    }

    int parked(int place, int axis) {
        return groups.length + 3 * place + axis;
    }

    int air(int knot, int process) {
        return parked(PARKED, 0) + knot * Air.PROCESSES + process;
    }

    /** The weight with which an unknown is held to zero. It is added once, where the unknown is eliminated. */
    double prior(int id) {
        return id < air(0, 0) ? 1 / (LOOSE * LOOSE) : 1;
    }
}
