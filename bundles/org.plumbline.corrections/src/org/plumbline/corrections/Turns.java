package org.plumbline.corrections;

import java.util.function.IntPredicate;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;

/** Finds where the platform is upset by a turn. */
final class Turns {
    /** Seconds over which turning and climbing are judged: long enough that turbulence is neither. */
    static final double STEADY = 60;
    /** Degrees a second. Straight survey lines wander by a third of this, and the gentlest turns are twice as fast. */
    static final double TURNING = 0.2;
    /** The channel that is 1 where the platform's tilt spoils gravity. */
    static final String TILTED = "tilted";

    /** Metres a second. */
    private static final double CLIMBING = 2.5;

    private Turns() {
    }

    /**
     * For each row: whether the aircraft turns, or has turned within {@code settle} seconds before.
     *
     * @param limit degrees a second, over a minute. What the meter's status calls a turn is one too
     */
    static boolean[] unsettled(Table samples, AircraftMotion motion, double limit, double settle) {
        double[] rate = motion.turnRate(STEADY);
        double[] flagged = samples.has(Names.IN_TURN) ? samples.values(Names.IN_TURN) : new double[rate.length];
        boolean[] unsettled = new boolean[rate.length];
        double lastTurn = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < rate.length; row++) {
            // A parked or hovering aircraft's track is noise, and points anywhere.
            if (rate[row] > limit && motion.groundSpeed(row) > 1 || flagged[row] > 0) {
                lastTurn = motion.time().at(row);
            }
            unsettled[row] = motion.time().at(row) - lastTurn <= settle;
        }
        return unsettled;
    }

    /**
     * The rows that are flown straight and level, with no turn in the {@code settle} seconds before. A strapdown IMU
     * has nothing to settle, and may climb.
     */
    static IntPredicate steady(Table samples, AircraftMotion motion, double settle) {
        boolean strapdown = GravimeterKind.isStrapdown(samples);
        boolean[] unsettled = unsettled(samples, motion, TURNING, strapdown ? 0 : settle);
        double[] climb = strapdown ? new double[samples.size()] : motion.climbRate(STEADY);
        double[] tilted = samples.has(TILTED) ? samples.values(TILTED) : new double[climb.length];
        return row -> !unsettled[row] && motion.groundSpeed(row) > AircraftMotion.FLYING && climb[row] <= CLIMBING
                && tilted[row] == 0;
    }
}
