package org.plumbline.io.novatel;

import static org.plumbline.core.gnss.Fix.Field.GEOID_HEIGHT;
import static org.plumbline.core.gnss.Fix.Field.H;
import static org.plumbline.core.gnss.Fix.Field.HEADING;
import static org.plumbline.core.gnss.Fix.Field.INS_STATUS;
import static org.plumbline.core.gnss.Fix.Field.LAT;
import static org.plumbline.core.gnss.Fix.Field.LON;
import static org.plumbline.core.gnss.Fix.Field.PDOP;
import static org.plumbline.core.gnss.Fix.Field.PITCH;
import static org.plumbline.core.gnss.Fix.Field.ROLL;
import static org.plumbline.core.gnss.Fix.Field.SATELLITES;
import static org.plumbline.core.gnss.Fix.Field.SIGMA_EAST;
import static org.plumbline.core.gnss.Fix.Field.SIGMA_HEADING;
import static org.plumbline.core.gnss.Fix.Field.SIGMA_NORTH;
import static org.plumbline.core.gnss.Fix.Field.SIGMA_PITCH;
import static org.plumbline.core.gnss.Fix.Field.SIGMA_ROLL;
import static org.plumbline.core.gnss.Fix.Field.SIGMA_UP;
import static org.plumbline.core.gnss.Fix.Field.V_EAST;
import static org.plumbline.core.gnss.Fix.Field.V_NORTH;
import static org.plumbline.core.gnss.Fix.Field.V_UP;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.gnss.Solution;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/**
 * The positions that the receiver found, and their quality. An epoch with no valid position has no values at all.
 *
 * <p>Left out are INS records before alignment, a solution status other than SOL_COMPUTED, the types NONE, PROPAGATED
 * and OUT_OF_BOUNDS, and a position or height that is held with FIX. After a BESTPOS in another datum than WGS84, all
 * positions are left out until one is in WGS84 again. INS records with a high variance or without GNSS are kept.
 */
final class Positions {
    static final int COMPUTED = 0;
    static final int WGS84 = 61;

    private static final Fix.Series INSPVA = new Fix.Series("inspva", true, "imu");
    private static final Fix.Series INSPVAX = new Fix.Series("inspvax", true, "imu");
    private static final Fix.Series BESTPOS = new Fix.Series("bestpos", false, "antenna");
    private static final Fix.Series BESTGNSSPOS = new Fix.Series("bestgnsspos", false, "antenna");
    private static final Fix.Series BESTXYZ = new Fix.Series("bestxyz", false, "antenna");
    /** A "best" log changes source from epoch to epoch. Mixed, the steps between the two would be accelerations. */
    private static final Fix.Series BESTPOS_INS = new Fix.Series("bestpos-ins", true, "");
    private static final Fix.Series BESTXYZ_INS = new Fix.Series("bestxyz-ins", true, "");
    private static final Fix.Series PSRDOP = new Fix.Series("psrdop", false, "");
    /** What PSRDOP has while there is no solution. */
    private static final double NO_DOP = 9999;
    /** A float as a double has digits that mean nothing. */
    private static final int DECIMALS = 6;

    private final Map<Log, Repeats> repeats = new EnumMap<>(Log.class);
    /** Whether the last log that names the receiver's datum named another than WGS84. */
    private boolean inForeignDatum;
    private long foreign;
    private long held;
    private long doubtful;

    /** The record of a log of positions or of PSRDOP, unless that log has had this time before. */
    Optional<Fix> decode(Message message, long nanos) {
        if (!repeats.computeIfAbsent(message.log(), _ -> new Repeats()).isNew(nanos)) {
            return Optional.empty();
        }
        GpsTime time = Weeks.time(nanos);
        return Optional.of(switch (message.log()) {
            case INSPVA -> inspva(message, time);
            case INSPVAX -> inspvax(message, time);
            case BESTXYZ -> bestxyz(message, time);
            case PSRDOP -> new Fix(PSRDOP, time, Solution.UNKNOWN).set(PDOP,
                    message.f32(4) > 0 && message.f32(4) < NO_DOP ? Decimals.round(message.f32(4), DECIMALS)
                            : Double.NaN);
            default -> bestpos(message, time);
        });
    }

    private Fix inspva(Message message, GpsTime time) {
        int status = message.i32(84);
        Fix fix = new Fix(INSPVA, time, status == InsStatus.FREE ? Solution.INERTIAL : Solution.UNKNOWN);
        return navigates(status) ? doubles(fix, message, 12, LAT, LON, H, V_NORTH, V_EAST, V_UP, ROLL, PITCH, HEADING)
                .set(INS_STATUS, status) : fix;
    }

    private Fix inspvax(Message message, GpsTime time) {
        int status = message.i32(0);
        if (!navigates(status)) {
            return new Fix(INSPVAX, time, Solution.UNKNOWN);
        }
        Fix fix = geodetic(new Fix(INSPVAX, time, status == InsStatus.FREE ? Solution.INERTIAL
                : PositionType.of(message.i32(4)).solution), message).set(INS_STATUS, status);
        doubles(fix, message, 36, V_NORTH, V_EAST, V_UP, ROLL, PITCH, HEADING);
        floats(fix, message, 84, SIGMA_NORTH, SIGMA_EAST, SIGMA_UP);
        return floats(fix, message, 108, SIGMA_ROLL, SIGMA_PITCH, SIGMA_HEADING);
    }

    private Fix bestpos(Message message, GpsTime time) {
        PositionType type = PositionType.of(message.i32(4));
        Fix.Series series = message.log() == Log.BESTGNSSPOS ? BESTGNSSPOS : type.isCoupled() ? BESTPOS_INS : BESTPOS;
        boolean measured = isMeasured(message, type);
        if (measured) {
            inForeignDatum = message.i32(36) != WGS84;
        }
        if (!measured || !isInWgs84()) {
            return new Fix(series, time, Solution.UNKNOWN);
        }
        return floats(geodetic(new Fix(series, time, type.solution), message), message, 40, SIGMA_NORTH, SIGMA_EAST,
                SIGMA_UP).set(SATELLITES, message.u8(65));
    }

    /** It has no sigmas: those along the Earth's axes cannot be turned to the vertical without their covariances. */
    private Fix bestxyz(Message message, GpsTime time) {
        PositionType type = PositionType.of(message.i32(4));
        Fix.Series series = type.isCoupled() ? BESTXYZ_INS : BESTXYZ;
        if (!isMeasured(message, type) || !isInWgs84()) {
            return new Fix(series, time, Solution.UNKNOWN);
        }
        Vector position = vector(message, 8);
        LocalFrame frame = LocalFrame.at(position);
        Fix fix = new Fix(series, time, type.solution).set(LAT, LocalFrame.latitudeOf(frame.up()))
                .set(LON, LocalFrame.longitudeOf(frame.up())).set(H, frame.heightOf(position))
                .set(SATELLITES, message.u8(105));
        // A velocity with a latency belongs to an earlier moment.
        if (message.i32(44) == COMPUTED && message.f32(92) == 0) {
            Vector velocity = vector(message, 52);
            fix.set(V_EAST, velocity.dot(frame.east())).set(V_NORTH, velocity.dot(frame.north()))
                    .set(V_UP, velocity.dot(frame.up()));
        }
        return fix;
    }

    private boolean navigates(int status) {
        doubtful += status == InsStatus.HIGH_VARIANCE || status == InsStatus.FREE ? 1 : 0;
        return InsStatus.navigates(status) && isInWgs84();
    }

    /** The datum is a setting of the receiver, so it may hold for the logs that do not name it too. */
    private boolean isInWgs84() {
        foreign += inForeignDatum ? 1 : 0;
        return !inForeignDatum;
    }

    private boolean isMeasured(Message message, PositionType type) {
        held += type == PositionType.FIXEDPOS || type == PositionType.FIXEDHEIGHT ? 1 : 0;
        return message.i32(0) == COMPUTED && type.measured;
    }

    /** These heights are above sea level. An undulation of 0 means that the user has switched the geoid off. */
    private static Fix geodetic(Fix fix, Message message) {
        double undulation = message.f32(32);
        return doubles(fix, message, 8, LAT, LON).set(H, message.f64(24) + undulation)
                .set(GEOID_HEIGHT, undulation == 0 ? Double.NaN : Decimals.round(undulation, DECIMALS));
    }

    private static Vector vector(Message message, int at) {
        return new Vector(message.f64(at), message.f64(at + 8), message.f64(at + 16));
    }

    private static Fix doubles(Fix fix, Message message, int at, Fix.Field... fields) {
        for (int i = 0; i < fields.length; i++) {
            fix.set(fields[i], message.f64(at + Double.BYTES * i));
        }
        return fix;
    }

    private static Fix floats(Fix fix, Message message, int at, Fix.Field... fields) {
        for (int i = 0; i < fields.length; i++) {
            fix.set(fields[i], Decimals.round(message.f32(at + Float.BYTES * i), DECIMALS));
        }
        return fix;
    }

    void report(Place place, Problems problems) {
        if (foreign > 0) {
            problems.warn(place, "Left out " + Spelling.count(foreign, "position")
                    + " in a datum other than WGS84. Set the receiver to WGS84, or compute positions from the "
                    + "observations.");
        }
        if (held > 0) {
            problems.note(place, "Left out " + Spelling.count(held, "position") + " that the receiver was told to "
                    + "hold with its FIX command, and did not measure.");
        }
        if (doubtful > 0) {
            problems.warn(place, "The inertial solution is uncertain or runs without GNSS in "
                    + Spelling.count(doubtful, "record") + ". They are kept, with an ins_status of 2 or 6. Those "
                    + "without GNSS are called 'inertial', and give no gravity.");
        }
    }
}
