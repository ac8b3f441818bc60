package org.plumbline.io.trimble;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.gnss.Fix.Field;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Solution;
import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.io.binary.WeekCount;

/**
 * The records of one GSOF message, which all tell of one epoch. Offsets count from a record's type byte. Source of the
 * flags: Trimble's open driver, trimble_driver_ros.
 *
 * <p>Record 1 has the time, 2 or else 3 the position, 8 the velocity, 9 PDOP, 12 the sigmas and 16 the week. Records 49
 * and 50 have the inertial solution and its sigmas. Heights are taken as ellipsoidal. A position is left out if it is
 * not flagged as new, or if its height is held. Record 1 does not tell RTX from RTK.
 */
final class Gsof {
    private static final int TIME = 1;
    private static final int GEODETIC = 2;
    private static final int EARTH_FIXED = 3;
    private static final int VELOCITY = 8;
    private static final int DOP = 9;
    private static final int SIGMAS = 12;
    private static final int CLOCK = 16;
    private static final int INS = 49;
    private static final int INS_RMS = 50;
    private static final Map<Integer, Integer> LENGTHS = Map.of(TIME, 11, GEODETIC, 26, EARTH_FIXED, 26, VELOCITY, 15,
            DOP, 6, SIGMAS, 22, CLOCK, 11, INS, 74, INS_RMS, 46);
    private static final int NEW_POSITION = 1;
    private static final int ALL_COMPUTED = 4 | 8;
    private static final Fix.Series POSITIONS = new Fix.Series("gsof", false, "antenna");
    private static final Fix.Series COUPLED = new Fix.Series("gsof-ins", true, "");
    private static final Fix.Series UNALIGNED = new Fix.Series("gsof-unaligned", false, "");
    private static final Fix.Series ACCURACIES = new Fix.Series("gsof-ins-rms", true, "");

    private final Map<Integer, ByteBuffer> records;

    private Gsof(Map<Integer, ByteBuffer> records) {
        this.records = records;
    }

    /** Empty if the records do not fill the message exactly, or one is too short for its type. */
    static Optional<Gsof> parse(ByteBuffer message) {
        Map<Integer, ByteBuffer> records = new HashMap<>();
        int at = 0;
        while (at + 2 <= message.limit()) {
            int type = message.get(at) & 0xff;
            int length = 2 + (message.get(at + 1) & 0xff);
            if (at + length > message.limit() || length < LENGTHS.getOrDefault(type, 0)) {
                return Optional.empty();
            }
            records.put(type, message.slice(at, length));
            at += length;
        }
        return at == message.limit() ? Optional.of(new Gsof(records)) : Optional.empty();
    }

    private Optional<ByteBuffer> record(int type) {
        return Optional.ofNullable(records.get(type));
    }

    /** A time that the receiver is sure of. Before its first fix, it sends the one that it remembers. */
    Optional<GpsTime> sureTime() {
        return record(CLOCK).filter(clock -> (clock.get(10) & 1) != 0).flatMap(clock -> time(clock, 6, 2))
                .or(() -> record(TIME).filter(Gsof::isNew).flatMap(head -> time(head, 6, 2)))
                .or(() -> record(INS).filter(ins -> ins.get(9) != 0).flatMap(ins -> time(ins, 2, 4)));
    }

    private static Optional<GpsTime> time(ByteBuffer record, int weekAt, int millisecondsAt) {
        int week = record.getShort(weekAt);
        double seconds = record.getInt(millisecondsAt) / 1e3;
        return WeekCount.isWeek(week) && seconds >= 0 && seconds <= GpsTime.WEEK
                ? Optional.of(GpsTime.ofWeek(week, seconds)) : Optional.empty();
    }

    private static boolean isNew(ByteBuffer head) {
        return (head.get(9) & NEW_POSITION) != 0;
    }

    /** Whether the receiver had too few satellites, and kept the height or more from an earlier position. */
    boolean isPartlyHeld() {
        return hasCoordinates() && record(TIME).filter(Gsof::isNew)
                .filter(head -> (head.get(9) & ALL_COMPUTED) != ALL_COMPUTED).isPresent();
    }

    private boolean hasCoordinates() {
        return records.containsKey(GEODETIC) || records.containsKey(EARTH_FIXED);
    }

    /** Hands on its positions and accuracies, and returns how many positions it left out for want of a time. */
    int fixes(UnaryOperator<GpsTime> unroll, GnssSink sink) {
        // Record 16 is stamped some milliseconds after the position, so it cannot stand in for record 1.
        Optional<Fix> gnss = record(TIME).flatMap(head -> time(head, 6, 2).map(unroll).map(time -> gnss(head, time)));
        Optional<Fix> coupled = record(INS).flatMap(ins -> time(ins, 2, 4).map(unroll).map(time -> ins(ins, time)));
        gnss.ifPresent(sink::fix);
        coupled.ifPresent(sink::fix);
        record(INS_RMS).ifPresent(rms -> time(rms, 2, 4).map(unroll).ifPresent(time -> sink.fix(
                new Fix(ACCURACIES, time, Solution.UNKNOWN).set(Field.SIGMA_NORTH, rms.getFloat(10))
                        .set(Field.SIGMA_EAST, rms.getFloat(14)).set(Field.SIGMA_UP, rms.getFloat(18))
                        .set(Field.SIGMA_ROLL, rms.getFloat(34)).set(Field.SIGMA_PITCH, rms.getFloat(38))
                        .set(Field.SIGMA_HEADING, rms.getFloat(42)))));
        return (hasCoordinates() && gnss.isEmpty() ? 1 : 0) + (records.containsKey(INS) && coupled.isEmpty() ? 1 : 0);
    }

    private Fix gnss(ByteBuffer head, GpsTime time) {
        if (!isNew(head) || isPartlyHeld()) {
            return new Fix(POSITIONS, time, Solution.UNKNOWN);
        }
        Fix fix = new Fix(POSITIONS, time, solution(head.get(10))).set(Field.SATELLITES, head.get(8) & 0xff);
        record(GEODETIC).ifPresentOrElse(position -> fix.set(Field.LAT, Math.toDegrees(position.getDouble(2)))
                .set(Field.LON, Math.toDegrees(position.getDouble(10))).set(Field.H, position.getDouble(18)),
                () -> record(EARTH_FIXED).ifPresent(position -> earthFixed(position, fix)));
        record(VELOCITY).filter(velocity -> (velocity.get(2) & 1) != 0).ifPresent(velocity -> fix
                .set(Field.V_EAST, velocity.getFloat(3) * Math.sin(velocity.getFloat(7)))
                .set(Field.V_NORTH, velocity.getFloat(3) * Math.cos(velocity.getFloat(7)))
                .set(Field.V_UP, velocity.getFloat(11)));
        record(DOP).ifPresent(dop -> fix.set(Field.PDOP, dop.getFloat(2)));
        record(SIGMAS).ifPresent(sigmas -> fix.set(Field.SIGMA_EAST, sigmas.getFloat(6))
                .set(Field.SIGMA_NORTH, sigmas.getFloat(10)).set(Field.SIGMA_UP, sigmas.getFloat(18)));
        return fix;
    }

    private static void earthFixed(ByteBuffer record, Fix fix) {
        Vector position = new Vector(record.getDouble(2), record.getDouble(10), record.getDouble(18));
        LocalFrame frame = LocalFrame.at(position);
        fix.set(Field.LAT, LocalFrame.latitudeOf(frame.up())).set(Field.LON, LocalFrame.longitudeOf(frame.up()))
                .set(Field.H, frame.heightOf(position));
    }

    /** Bit 0 is differential, 1 phase, 2 integer ambiguities (SBAS if not differential), 3 OmniSTAR. */
    private static Solution solution(int flags) {
        if ((flags & 1) == 0) {
            return (flags & 4) == 0 ? Solution.SINGLE : Solution.DGPS;
        }
        if ((flags & 2) == 0) {
            return Solution.DGPS;
        }
        return (flags & 8) != 0 ? Solution.PPP : (flags & 4) != 0 ? Solution.FIXED : Solution.FLOAT;
    }

    /** Alignment 0 is GNSS alone, 1 is levelling, and from 2 on there is an inertial solution. */
    private static Fix ins(ByteBuffer record, GpsTime time) {
        int alignment = record.get(8) & 0xff;
        Solution solution = switch (record.get(9)) {
            case 0, 6 -> Solution.INERTIAL;
            case 1, 3 -> Solution.SINGLE;
            case 2 -> Solution.DGPS;
            case 4 -> Solution.FIXED;
            case 5 -> Solution.FLOAT;
            default -> Solution.UNKNOWN;
        };
        Fix fix = new Fix(alignment < 2 ? UNALIGNED : COUPLED, time, solution);
        if (alignment < 2 && solution == Solution.INERTIAL) {
            return fix;
        }
        fix.set(Field.LAT, record.getDouble(10)).set(Field.LON, record.getDouble(18)).set(Field.H, record.getDouble(26))
                .set(Field.V_NORTH, record.getFloat(34)).set(Field.V_EAST, record.getFloat(38))
                .set(Field.V_UP, -record.getFloat(42)).set(Field.INS_STATUS, alignment);
        return alignment < 2 ? fix : fix.set(Field.ROLL, record.getDouble(50)).set(Field.PITCH, record.getDouble(58))
                .set(Field.HEADING, (record.getDouble(66) + 360) % 360);
    }
}
