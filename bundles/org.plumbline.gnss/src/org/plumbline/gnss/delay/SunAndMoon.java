package org.plumbline.gnss.delay;

import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.Vector;
import org.plumbline.gnss.orbit.Orbits;

/**
 * Their Earth-fixed positions in metres, to a few minutes of arc, by the short series in Montenbruck and Gill,
 * Satellite Orbits, section 3.3.2.
 *
 * @param sidereal Greenwich mean sidereal time in radians
 */
public record SunAndMoon(Vector sun, Vector moon, double sidereal) {
    /** 2000-01-01 12:00 in GPS seconds, by the calendar. */
    private static final double J2000 = 7300.5 * GpsTime.DAY;
    private static final double TT_AHEAD = 51.184;
    /** Since 2017. Each second that is wrong turns the tide by 15 seconds of arc, or 0.05 mm. */
    private static final double UT_BEHIND = 18;
    /** Multiples of l, l', F and D, then seconds of arc in longitude and kilometres in distance. */
    private static final double[][] MOON = {{1, 0, 0, 0, 22_640, -20_905}, {2, 0, 0, 0, 769, -570},
        {1, 0, 0, -2, -4586, -3699}, {0, 0, 0, 2, 2370, -2956}, {0, 1, 0, 0, -668, 0}, {0, 0, 2, 0, -412, 0},
        {2, 0, 0, -2, -212, 246}, {1, 1, 0, -2, -206, -205}, {1, 0, 0, 2, 192, -171}, {0, 1, 0, -2, -165, -152},
        {1, -1, 0, 0, 148, 0}, {0, 0, 0, 1, -125, 0}, {1, 1, 0, 0, -110, 0}};
    private static final double ARC_SECOND = Math.toRadians(1.0 / 3600);
    private static final double SUN_MASS = 332_946.0;
    private static final double MOON_MASS = 0.0123000371;
    private static final double RADIUS = 6_378_136.6;

    /** At so many GPS seconds. */
    public static SunAndMoon at(double time) {
        double centuries = (time + TT_AHEAD - J2000) / GpsTime.DAY / 36_525;
        double anomaly = Math.toRadians(134.96292 + 477_198.86753 * centuries);
        double solar = Math.toRadians(357.52543 + 35_999.04944 * centuries);
        double node = Math.toRadians(93.27283 + 483_202.01873 * centuries);
        double apart = Math.toRadians(297.85027 + 445_267.11135 * centuries);
        double ahead = 0;
        double kilometres = 385_000;
        for (double[] term : MOON) {
            double angle = term[0] * anomaly + term[1] * solar + term[2] * node + term[3] * apart;
            ahead += term[4] * ARC_SECOND * Math.sin(angle);
            kilometres += term[5] * Math.cos(angle);
        }
        double latitude = ARC_SECOND * (18_520 * Math.sin(node + ahead + ARC_SECOND * (412 * Math.sin(2 * node)
                + 541 * Math.sin(solar))) - 526 * Math.sin(node - 2 * apart));
        double sidereal = Math.toRadians(280.46061837 + 360.98564736629 * (time - UT_BEHIND - J2000) / GpsTime.DAY);
        double obliquity = Math.toRadians(23.43929 - 0.013 * centuries);
        return new SunAndMoon(fixed(Math.toRadians(282.94 + 1.72 * centuries) + solar + ARC_SECOND * (6892
                * Math.sin(solar) + 72 * Math.sin(2 * solar)), 0, 1e9 * (149.619 - 2.499 * Math.cos(solar)), obliquity,
                sidereal), fixed(Math.toRadians(218.31617 + 481_267.88088 * centuries) + ahead, latitude,
                        1000 * kilometres, obliquity, sidereal), sidereal);
    }

    private static Vector fixed(double longitude, double latitude, double distance, double obliquity,
            double sidereal) {
        double y = Math.sin(longitude) * Math.cos(latitude);
        double z = Math.sin(latitude);
        return Orbits.turned(new Vector(Math.cos(longitude) * Math.cos(latitude), y * Math.cos(obliquity)
                - z * Math.sin(obliquity), y * Math.sin(obliquity) + z * Math.cos(obliquity)), sidereal / Orbits.SPIN)
                .times(distance);
    }

    /**
     * How far the solid-earth tide moves the ground at a position, the permanent part included, to 5 mm. Source: IERS
     * Conventions (2010), equations 7.2, 7.5 and 7.6, and the K1 term of table 7.3a.
     */
    public Vector tide(Vector position) {
        Vector up = position.times(1 / position.norm());
        double k1 = -0.012 * 2 * up.z() * (Math.sin(sidereal) * up.x() + Math.cos(sidereal) * up.y());
        return pull(up, sun, SUN_MASS).plus(1, pull(up, moon, MOON_MASS)).plus(k1, up);
    }

    private static Vector pull(Vector up, Vector body, double mass) {
        double ratio = RADIUS / body.norm();
        Vector towards = body.times(1 / body.norm());
        double cosine = towards.dot(up);
        double flattening = 1.5 * up.z() * up.z() - 0.5;
        double radial = (0.6078 - 0.0006 * flattening) * (1.5 * cosine * cosine - 0.5)
                + ratio * 0.292 * (2.5 * cosine * cosine - 1.5) * cosine;
        double level = 3 * (0.0847 + 0.0002 * flattening) * cosine + ratio * 0.015 * (7.5 * cosine * cosine - 1.5);
        return up.times(radial).plus(level, towards.plus(-cosine, up)).times(mass * RADIUS * ratio * ratio * ratio);
    }
}
