package org.plumbline.geodesy;

import java.time.LocalDate;
import org.plumbline.core.time.GpsTime;

/**
 * Longman (1959), Formulas for computing the tidal accelerations due to the Moon and the Sun. It is good to about
 * 0.003 mGal on a rigid Earth, includes the permanent tide, and knows nothing of ocean loading.
 */
public final class EarthTide {
    private static final double MOON_GM = 4.9028e12;
    private static final double SUN_GM = 1.327124e20;
    private static final double MOON_DISTANCE = 3.84402e8;
    private static final double SUN_DISTANCE = 1.495979e11;
    /** Of the Moon's orbit. */
    private static final double ECCENTRICITY = 0.0549;
    private static final double INCLINATION = Math.toRadians(5.145);
    /** The Sun's mean motion over the Moon's. */
    private static final double MOTIONS = 0.074804;
    /** From Longman's epoch, noon on 1899-12-31, to 1970-01-01. */
    private static final double EPOCH_DAYS = 25_567.5;

    private EarthTide() {
    }

    /** The upward pull on a rigid Earth in mGal, at a geodetic position in degrees and metres. */
    public static double upward(GpsTime time, double latitude, double longitude, double height) {
        LocalDate date = time.utcDate();
        double dayPart = time.since(GpsTime.fromUtc(date, 0)) / GpsTime.DAY;
        double t = (date.toEpochDay() + EPOCH_DAYS + dayPart) / 36_525;
        // Mean longitudes, in Longman's letters: the Moon, its perigee, the Sun, the Moon's node, the Sun's perigee.
        double s = Math.toRadians(270.436589 + t * (481_267.890569 + t * 0.00198));
        double p = Math.toRadians(334.329561 + t * (4069.034031 - t * 0.010319));
        double h = Math.toRadians(279.696678 + t * (36_000.768925 + t * 0.000303));
        double node = Math.toRadians(259.183281 - t * (1934.142008 - t * 0.002078));
        double p1 = Math.toRadians(281.220833 + t * (1.719175 + t * 0.000453));
        double obliquity = Math.toRadians(23.452294 - t * 0.0130125);
        double meridian = 2 * Math.PI * (dayPart - 0.5) + Math.toRadians(longitude) + h;
        Vector position = LocalFrame.at(latitude, 0).position(height);
        double r = position.norm();
        double phi = Math.asin(position.z() / r);

        double tilt = Math.acos(Math.cos(obliquity) * Math.cos(INCLINATION)
                - Math.sin(obliquity) * Math.sin(INCLINATION) * Math.cos(node));
        double nu = Math.asin(Math.sin(INCLINATION) * Math.sin(node) / Math.sin(tilt));
        double xi = node - Math.atan2(Math.sin(obliquity) * Math.sin(node) / Math.sin(tilt),
                Math.cos(node) * Math.cos(nu) + Math.sin(node) * Math.sin(nu) * Math.cos(obliquity));
        double e = ECCENTRICITY;
        double l = s - xi + 2 * e * Math.sin(s - p) + 1.25 * e * e * Math.sin(2 * (s - p))
                + 3.75 * MOTIONS * e * Math.sin(s - 2 * h + p) + 1.375 * MOTIONS * MOTIONS * Math.sin(2 * (s - h));
        double near = (1 + (e * Math.cos(s - p) + e * e * Math.cos(2 * (s - p))
                + 1.875 * MOTIONS * e * Math.cos(s - 2 * h + p) + MOTIONS * MOTIONS * Math.cos(2 * (s - h)))
                / (1 - e * e)) / MOON_DISTANCE;
        double cos = cosZenith(phi, tilt, l, meridian - nu);
        double moon = MOON_GM * r * Math.pow(near, 3)
                * (3 * cos * cos - 1 + 1.5 * r * near * (5 * cos * cos - 3) * cos);

        double e1 = 0.01675104 - t * 0.0000418;
        double sunNear = (1 + e1 * Math.cos(h - p1) / (1 - e1 * e1)) / SUN_DISTANCE;
        double sunCos = cosZenith(phi, obliquity, h + 2 * e1 * Math.sin(h - p1), meridian);
        return 1e5 * (moon + SUN_GM * r * Math.pow(sunNear, 3) * (3 * sunCos * sunCos - 1));
    }

    /** Of a body at a longitude in its orbit. That and the meridian's are counted from the orbit's equatorial node. */
    private static double cosZenith(double latitude, double tilt, double longitude, double meridian) {
        return Math.sin(latitude) * Math.sin(tilt) * Math.sin(longitude) + Math.cos(latitude)
                * (Math.cos(longitude) * Math.cos(meridian) + Math.cos(tilt) * Math.sin(longitude)
                        * Math.sin(meridian));
    }
}
