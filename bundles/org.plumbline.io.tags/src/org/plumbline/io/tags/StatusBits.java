package org.plumbline.io.tags;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;

/** The meaning of a record's status byte, which changed between versions 4.1 and 4.2 of the meter's software. */
final class StatusBits {
    private static final int ON_LINE = 1;
    /** Always 0 in version 4.1. */
    private static final int CLAMPED = 1 << 1;
    private static final int IN_TURN = 1 << 5;
    /** "Time is synchronised with GPS" in 4.1, but "moving between clamped and unclamped" in 4.2. */
    private static final int BIT_7 = 1 << 7;
    private static final double NEWER = 4.2;

    private StatusBits() {
    }

    /** The table with a channel for each bit that processing uses. */
    static Table decode(Table table, NumberChannel status, OptionalDouble version, Place place, Problems problems) {
        Table decoded = table.with(flag(Names.ON_LINE, status, ON_LINE)).with(flag(Names.IN_TURN, status, IN_TURN));
        if (version.isEmpty()) {
            if (Arrays.stream(status.toArray()).anyMatch(bits -> ((int) bits & BIT_7) != 0)) {
                problems.warn(place, "Status bit 7 is set, but no .env names the software version that says what it "
                        + "means, so it is ignored. Add the .env, or cut out the times when the clamp moves.");
            }
            return decoded.with(flag(Names.CLAMPED, status, CLAMPED));
        }
        if (version.getAsDouble() >= NEWER) {
            return decoded.with(flag(Names.CLAMPED, status, CLAMPED | BIT_7));
        }
        return decoded.with(flag(Names.CLAMPED, status, 0)).with(flag("gps_synchronised", status, BIT_7));
    }

    private static NumberChannel flag(String name, NumberChannel status, int mask) {
        return NumberChannel.of(name, Unit.CODE, status.size(), row -> ((int) status.get(row) & mask) == 0 ? 0 : 1);
    }
}
