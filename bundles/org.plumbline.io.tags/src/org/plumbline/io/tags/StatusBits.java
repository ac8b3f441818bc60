package org.plumbline.io.tags;

import java.util.OptionalDouble;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;

/**
 * The meaning of a record's status byte, which changed between versions 4.1 and 4.2 of the meter's software.
 *
 * <p>In both, bit 0 is {@code on_line} and bit 5 is {@code in_turn}. In 4.1, bit 7 is {@code gps_synchronised}. In 4.2,
 * bits 1 and 7 both mean {@code clamped}.
 */
final class StatusBits {
    private static final int ON_LINE = 1;
    /** Always 0 in version 4.1. */
    private static final int CLAMPED = 1 << 1;
    private static final int IN_TURN = 1 << 5;
    /** "Time is synchronised with GPS" in 4.1, but "moving between clamped and unclamped" in 4.2. */
    private static final int BIT_7 = 1 << 7;
    private static final double NEWER = 4.2;
    /** Seconds. A clamp has stopped moving long before, while a clock stays synchronised for longer. */
    private static final double LONGEST_MOVE = 120;

    private StatusBits() {
    }

    /** The table with a channel for each bit that processing uses. Without a version, the bits themselves tell it. */
    static Table decode(Table table, NumberChannel status, OptionalDouble version) {
        Table decoded = table.with(flag(Names.ON_LINE, status, ON_LINE)).with(flag(Names.IN_TURN, status, IN_TURN));
        boolean newer = version.isPresent() ? version.getAsDouble() >= NEWER
                : looksNewer(status, table.numbers(Names.TIME));
        if (newer) {
            return decoded.with(flag(Names.CLAMPED, status, CLAMPED | BIT_7));
        }
        return decoded.with(flag(Names.CLAMPED, status, 0)).with(flag("gps_synchronised", status, BIT_7));
    }

    /** Whether bit 1 is ever set, or bit 7 is set only briefly. */
    private static boolean looksNewer(NumberChannel status, NumberChannel time) {
        double longest = 0;
        int lastClear = -1;
        for (int row = 0; row < status.size(); row++) {
            int bits = (int) status.get(row);
            if ((bits & CLAMPED) != 0) {
                return true;
            }
            if ((bits & BIT_7) == 0) {
                lastClear = row;
            } else {
                longest = Math.max(longest, time.get(row) - time.get(lastClear + 1));
            }
        }
        return lastClear >= 0 && longest <= LONGEST_MOVE;
    }

    private static NumberChannel flag(String name, NumberChannel status, int mask) {
        return NumberChannel.of(name, Unit.CODE, status.size(), row -> ((int) status.get(row) & mask) == 0 ? 0 : 1);
    }
}
