package org.plumbline.core.gnss;

import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.time.GpsTime;

/** One broadcast orbit and clock, as the numbers of its record in RINEX 3 or 4, in that order and those units. */
public final class Ephemeris {
    /**
     * The numbers of a GPS record, in order: seconds, metres and radians. Galileo, BeiDou, QZSS and NavIC have the same
     * up to {@link #IDOT}, and their own meanings after it.
     */
    public enum Term {
        /** The clock's bias, in s. */
        AF0,
        /** Its drift, in s/s. */
        AF1,
        /** Its drift rate, in s/s². */
        AF2,
        /** The issue of data of the orbit. */
        IODE,
        /** The sine correction to the radius, in m. */
        CRS,
        /** The correction to the mean motion, in rad/s. */
        DELTA_N,
        /** The mean anomaly at toe. */
        M0,
        /** The cosine correction to the argument of latitude. */
        CUC,
        /** The eccentricity. */
        E,
        /** The sine correction to the argument of latitude. */
        CUS,
        /** The root of the semi-major axis in m. */
        SQRT_A,
        /** The orbit's reference time, in seconds of the week. */
        TOE,
        /** The cosine correction to the inclination. */
        CIC,
        /** The longitude of the ascending node at the start of the week. */
        OMEGA0,
        /** The sine correction to the inclination. */
        CIS,
        /** The inclination at toe. */
        I0,
        /** The cosine correction to the radius, in m. */
        CRC,
        /** The argument of perigee. */
        OMEGA,
        /** The rate of right ascension, in rad/s. */
        OMEGA_DOT,
        /** The rate of inclination, in rad/s. */
        IDOT,
        /** The codes on L2. */
        CODES,
        /** The full week of toe. */
        WEEK,
        /** The data flag of L2 P. */
        L2P_FLAG,
        /** The accuracy of a range, in m. */
        ACCURACY,
        /** The health bits; 0 is healthy. */
        HEALTH,
        /** The group delay, in s. */
        TGD,
        /** The issue of data of the clock. */
        IODC,
        /** When the message was sent, in seconds of the week. */
        TRANSMISSION,
        /** The fit interval, in hours. */
        FIT
    }

    /** The value of pi with which IS-GPS-200 turns semicircles into radians. */
    public static final double SEMICIRCLE = 3.1415926535898;

    private final Satellite satellite;
    private final String message;
    private final GpsTime epoch;
    private final double[] values;

    private Ephemeris(Satellite satellite, String message, GpsTime epoch, double[] values) {
        this.satellite = satellite;
        this.message = message;
        this.epoch = epoch;
        this.values = values;
    }

    /**
     * A record of any system.
     *
     * @param message as RINEX 4 names it: LNAV, INAV, FNAV, D1, D2, FDMA, SBAS, CNAV ...
     * @param epoch the clock's reference time, brought to GPS time from the system's own
     */
    public static Ephemeris of(Satellite satellite, String message, GpsTime epoch, double[] values) {
        return new Ephemeris(satellite, message, epoch, values.clone());
    }

    /** A record of GPS's legacy message. A term that is not given is 0. {@link Term#WEEK} is the full one of toe. */
    public static Ephemeris ofGps(Satellite satellite, GpsTime epoch, Map<Term, Double> terms) {
        return new Ephemeris(satellite, "LNAV", epoch,
                Stream.of(Term.values()).mapToDouble(term -> terms.getOrDefault(term, 0.0)).toArray());
    }

    /** The nominal accuracy in metres of a GPS URA index, from 0 to 15. Source: IS-GPS-200, 20.3.3.3.1.3. */
    public static double accuracyOf(int index) {
        return index <= 6 ? Math.round(10 * Math.pow(2, 1 + index / 2.0)) / 10.0 : Math.pow(2, Math.min(index, 15) - 2);
    }

    /** Whose it is. */
    public Satellite satellite() {
        return satellite;
    }

    /** See {@link #of}. */
    public String message() {
        return message;
    }

    /** The clock's reference time. */
    public GpsTime epoch() {
        return epoch;
    }

    /** One number; NaN where the record has none in that place. */
    public double get(Term term) {
        return term.ordinal() < values.length ? values[term.ordinal()] : Double.NaN;
    }

    /** A copy of all the numbers. */
    public double[] values() {
        return values.clone();
    }
}
