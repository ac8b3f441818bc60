package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.EarthTide;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/** Against Newton's law, with the Sun and Moon placed by the Astronomical Almanac's short series. */
class EarthTideTest {
    private static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    private static Vector earthFixed(double days, double longitude, double latitude, double distance) {
        double x = cos(latitude) * cos(longitude);
        double y = cos(23.439) * cos(latitude) * sin(longitude) - sin(23.439) * sin(latitude);
        double z = sin(23.439) * cos(latitude) * sin(longitude) + cos(23.439) * sin(latitude);
        double sidereal = 280.46061837 + 360.98564736629 * days;
        return new Vector(cos(sidereal) * x + sin(sidereal) * y, cos(sidereal) * y - sin(sidereal) * x, z)
                .times(distance);
    }

    private static double pull(double gm, Vector body, LocalFrame place) {
        Vector towards = body.plus(-1, place.position(0));
        return 1e5 * gm * (towards.dot(place.up()) / Math.pow(towards.norm(), 3)
                - body.dot(place.up()) / Math.pow(body.norm(), 3));
    }

    private static double tide(double days, LocalFrame place) {
        double t = days / 36_525;
        double g = 357.528 + 0.9856003 * days;
        Vector sun = earthFixed(days, 280.46 + 0.9856474 * days + 1.915 * sin(g) + 0.02 * sin(2 * g), 0,
                1.495979e11 * (1.00014 - 0.01671 * cos(g)));
        double[] a = {135 + 477_198.87 * t, 259.3 - 413_335.36 * t, 235.7 + 890_534.22 * t, 269.9 + 954_397.74 * t};
        Vector moon = earthFixed(days, 218.32 + 481_267.881 * t + 6.29 * sin(a[0]) - 1.27 * sin(a[1]) + 0.66 * sin(a[2])
                        + 0.21 * sin(a[3]) - 0.19 * sin(g) - 0.11 * sin(186.5 + 966_404.03 * t),
                5.13 * sin(93.3 + 483_202.02 * t) + 0.28 * sin(228.2 + 960_400.89 * t)
                        - 0.28 * sin(318.3 + 6003.15 * t) - 0.17 * sin(217.6 - 407_332.21 * t),
                6_378_140 / sin(0.9508 + 0.0518 * cos(a[0]) + 0.0095 * cos(a[1]) + 0.0078 * cos(a[2])
                        + 0.0028 * cos(a[3])));
        return pull(1.327124e20, sun, place) + pull(4.9028e12, moon, place);
    }

    @Test
    void agreesEverywhereForSixtyYears() {
        Random random = new Random(4);
        double largest = 0;
        for (int i = 0; i < 2000; i++) {
            long seconds = random.nextLong(-600_000_000L, 1_300_000_000L);
            double lat = random.nextDouble(-90, 90);
            double lon = random.nextDouble(-180, 360);
            double expected = tide(seconds / 86_400.0, LocalFrame.at(lat, lon));
            assertEquals(expected, EarthTide.upward(GpsTime.fromUtc(Instant.parse("2000-01-01T12:00:00Z")
                    .plusSeconds(seconds)), lat, lon, 0), 0.003);
            largest = Math.max(largest, expected);
        }
        assertTrue(largest > 0.13);
    }
}
