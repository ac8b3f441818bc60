package org.plumbline.gnss.orbit;

import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.Vector;

/**
 * One ephemeris of GPS or Galileo. Sources: IS-GPS-200, table 20-IV, and the Galileo OS SIS ICD, section 5.1.
 *
 * @param toc the clock's reference time, in seconds since the origin
 * @param toe the orbit's, likewise
 */
record Kepler(Ephemeris terms, double toc, double toe, GroupDelays groupDelays) {
    private static final double GPS_GM = 3.986005e14;
    private static final double GALILEO_GM = 3.986004418e14;

    static Kepler of(Ephemeris terms, double origin) {
        double toc = terms.epoch().seconds();
        return new Kepler(terms, toc - origin,
                toc - origin + Math.IEEEremainder(terms.get(Term.TOE) - toc, GpsTime.WEEK), GroupDelays.of(terms));
    }

    /** Whether its numbers are all there, and describe an orbit such as these systems have. */
    boolean isSound() {
        return Math.abs(get(Term.SQRT_A) - 5300) < 300 && get(Term.E) >= 0 && get(Term.E) < 0.2
                && Double.isFinite(at(toe).position().norm() + at(toe).clock());
    }

    boolean isHealthy() {
        return get(Term.HEALTH) == 0;
    }

    private double get(Term term) {
        return terms.get(term);
    }

    State at(double time) {
        double gm = terms.satellite().system() == Constellation.GPS ? GPS_GM : GALILEO_GM;
        double axis = get(Term.SQRT_A) * get(Term.SQRT_A);
        double e = get(Term.E);
        double since = time - toe;
        double mean = get(Term.M0) + (Math.sqrt(gm / (axis * axis * axis)) + get(Term.DELTA_N)) * since;
        double eccentric = mean;
        double step = 1;
        // Newton's method squares the error, so the last step leaves under 1e-14.
        for (int i = 0; i < 10 && Math.abs(step) > 1e-7; i++) {
            step = (mean - eccentric + e * Math.sin(eccentric)) / (1 - e * Math.cos(eccentric));
            eccentric += step;
        }
        double sinE = Math.sin(eccentric);
        double cosE = Math.cos(eccentric);
        double latitude = Math.atan2(Math.sqrt(1 - e * e) * sinE, cosE - e) + get(Term.OMEGA);
        double sine = Math.sin(2 * latitude);
        double cosine = Math.cos(2 * latitude);
        latitude += get(Term.CUS) * sine + get(Term.CUC) * cosine;
        double radius = axis * (1 - e * cosE) + get(Term.CRS) * sine + get(Term.CRC) * cosine;
        double tilt = get(Term.I0) + get(Term.IDOT) * since + get(Term.CIS) * sine + get(Term.CIC) * cosine;
        double node = get(Term.OMEGA0) + get(Term.OMEGA_DOT) * since - Orbits.SPIN * (get(Term.TOE) + since);
        double across = radius * Math.sin(latitude);
        Vector fromNode = new Vector(radius * Math.cos(latitude), across * Math.cos(tilt), across * Math.sin(tilt));
        double clock = get(Term.AF0) + (time - toc) * (get(Term.AF1) + (time - toc) * get(Term.AF2))
                - 2 * Math.sqrt(gm * axis) * e * sinE / (Signal.LIGHT * Signal.LIGHT);
        return new State(Orbits.turned(fromNode, -node / Orbits.SPIN), clock, groupDelays);
    }
}
