package org.plumbline.io.applanix;

import java.nio.ByteBuffer;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.gnss.Fix.Field;
import org.plumbline.core.gnss.Solution;
import org.plumbline.core.time.GpsTime;

/**
 * Groups 1, 2 and 3: the inertial solution, its accuracy, and the state of the primary receiver.
 *
 * <p>Each row of group 1 takes the nearest of groups 2 and 3, within 1.1 s. {@code ins_status} is the alignment, from 0
 * (full navigation) to 7; at 8 there is no position. The altitude is taken as ellipsoidal, and the satellites are those
 * tracked, not those used.
 */
final class Navigation {
    static final int SOLUTION = 1;
    static final int ACCURACY = 2;
    static final int STATUS = 3;
    private static final int NO_SOLUTION = 8;
    /** The point is the reference that the operator set, which may be the IMU or a sensor. */
    private static final Fix.Series POSITIONS = new Fix.Series("pos", true, "");
    private static final Fix.Series ACCURACIES = new Fix.Series("pos-accuracy", true, "");
    private static final Fix.Series AIDING = new Fix.Series("pos-status", true, "");

    private Navigation() {
    }

    /** Whether one of these groups is long enough for all that is read of it. */
    static boolean isWhole(ByteBuffer record) {
        return switch (Groups.id(record)) {
            case SOLUTION -> Groups.reaches(record, 135);
            case ACCURACY -> Groups.reaches(record, 70);
            default -> Groups.reaches(record, 38) && Groups.reaches(record, afterChannels(record) + 34);
        };
    }

    private static int afterChannels(ByteBuffer status) {
        return 38 + Short.toUnsignedInt(status.getShort(36));
    }

    static int week(ByteBuffer status) {
        return status.getInt(afterChannels(status) + 14);
    }

    static boolean hasFix(ByteBuffer status) {
        return status.get(Groups.DATA) > 0;
    }

    static Fix fix(ByteBuffer record, GpsTime time) {
        return switch (Groups.id(record)) {
            case SOLUTION -> solution(record, new Fix(POSITIONS, time, Solution.UNKNOWN));
            case ACCURACY -> new Fix(ACCURACIES, time, Solution.UNKNOWN).set(Field.SIGMA_NORTH, record.getFloat(34))
                    .set(Field.SIGMA_EAST, record.getFloat(38)).set(Field.SIGMA_UP, record.getFloat(42))
                    .set(Field.SIGMA_ROLL, record.getFloat(58)).set(Field.SIGMA_PITCH, record.getFloat(62))
                    .set(Field.SIGMA_HEADING, record.getFloat(66));
            default -> status(record, time);
        };
    }

    private static Fix solution(ByteBuffer record, Fix fix) {
        int alignment = record.get(134) & 0xff;
        return alignment >= NO_SOLUTION ? fix : fix.set(Field.LAT, record.getDouble(34))
                .set(Field.LON, record.getDouble(42)).set(Field.H, record.getDouble(50))
                .set(Field.V_NORTH, record.getFloat(58)).set(Field.V_EAST, record.getFloat(62))
                .set(Field.V_UP, -record.getFloat(66)).set(Field.ROLL, record.getDouble(70))
                .set(Field.PITCH, record.getDouble(78)).set(Field.HEADING, record.getDouble(86))
                .set(Field.INS_STATUS, alignment);
    }

    private static Fix status(ByteBuffer record, GpsTime time) {
        Fix fix = new Fix(AIDING, time, switch (record.get(Groups.DATA)) {
            case 0 -> Solution.INERTIAL;
            case 1, 2, 8 -> Solution.SINGLE;
            case 3, 4, 11 -> Solution.DGPS;
            case 5 -> Solution.FLOAT;
            case 6, 7 -> Solution.FIXED;
            case 9, 10 -> Solution.PPP;
            default -> Solution.UNKNOWN;
        });
        fix.set(Field.SATELLITES, record.get(35) == -1 ? Double.NaN : record.get(35) & 0xff);
        int at = afterChannels(record);
        return !hasFix(record) ? fix : fix.set(Field.PDOP, Math.hypot(record.getFloat(at), record.getFloat(at + 4)))
                .set(Field.GEOID_HEIGHT, record.getFloat(at + 30));
    }
}
