package org.plumbline.gnss.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.gnss.delay.Attitude;
import org.plumbline.gnss.delay.Ionosphere;
import org.plumbline.gnss.delay.SunAndMoon;
import org.plumbline.gnss.delay.Troposphere;

/** The range's models against other programs' values. Times that are bare numbers are GPS seconds. */
class DelayTest {
    /** Millimetres east, north and up from PySolid 0.3.4, which wraps the IERS's routine with all its small terms. */
    @ParameterizedTest
    @CsvSource({"55.5, 8.5, 2020-06-25T03:00:00Z, -0.1, -25.9, -126.2",
        "55.5, 8.5, 2020-06-25T14:00:00Z, 7.1, -55.4, 97.8", "-33, 151, 2021-09-22T06:00:00Z, -50.6, 20.2, -32.6",
        "0, -75, 2024-04-08T18:00:00Z, -36.7, 20.2, 322.6", "78, 15, 2018-01-31T13:00:00Z, 7.5, 15.8, -175.6",
        "-45, -170, 2022-11-08T21:00:00Z, 54.4, 34.1, 121.3"})
    void theTideIsThatOfTheIers(double lat, double lon, String utc, double east, double north, double up) {
        LocalFrame frame = LocalFrame.at(lat, lon);
        Vector tide = SunAndMoon.at(GpsTime.fromUtc(Instant.parse(utc)).seconds()).tide(frame.position(0)).times(1000);
        assertArrayEquals(new double[] {east, north, up},
                new double[] {tide.dot(frame.east()), tide.dot(frame.north()), tide.dot(frame.up())}, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-03-20T03:50:00Z", "2024-09-22T12:44:00Z"})
    void theSunIsOverTheEquatorAtAnEquinox(String utc) {
        Vector sun = SunAndMoon.at(GpsTime.fromUtc(Instant.parse(utc)).seconds()).sun();
        assertEquals(0, Math.toDegrees(sun.z() / sun.norm()), 0.01);
    }

    /** Niell's two mappings and the dry zenith delay, from RTKLIB 2.4.2's tropmapf and tropmodel. */
    @ParameterizedTest
    @CsvSource({"45, 0, 1264204800, 5, 10.15176, 10.75088, 2.3070", "45, 0, 1279972800, 5, 10.10566, 10.75088, 2.3070",
        "35.3, 50, 1316327400, 10, 5.54800, 5.65866, 2.2954", "-62, 6300, 1264204800, 7, 7.70872, 7.91315, 1.0309",
        "8, 3000, 1395964800, 15, 3.80242, 3.83333, 1.6016", "82, 9500, 1277078400, 30, 1.99410, 1.99634, 0.6494"})
    void theTroposphereIsRtklibs(double lat, double height, double time, double elevation, double dry, double wet,
            double zenith) {
        Troposphere air = new Troposphere(lat, height, time);
        double sine = Math.sin(Math.toRadians(elevation));
        double vapour = 0.12 * Math.exp(-height / Troposphere.WET_HEIGHT);
        assertEquals(zenith, air.delay(1) - vapour, 0.0003);
        assertEquals(wet, air.wetMapping(sine), 1e-5);
        assertEquals(dry, (air.delay(sine) - vapour * wet) / (air.delay(1) - vapour), 2e-4);
        assertEquals(new Troposphere(lat, height + 0.5, time).delay(sine)
                - new Troposphere(lat, height - 0.5, time).delay(sine), air.gradient(sine), 1e-5);
    }

    /** Metres from RTKLIB 2.4.2's ionmodel, which has a series where ours has the cosine. */
    @ParameterizedTest
    @CsvSource({"35, 140, 30, 40, 18000, 6.126", "35, 140, 200, 10, 60000, 4.060", "-20, -60, 290, 20, 66000, 10.669",
        "70, 10, 0, 15, 47000, 8.289"})
    void theBroadcastIonosphereIsRtklibs(double lat, double lon, double azimuth, double elevation, double seconds,
            double metres) {
        Klobuchar model = new Klobuchar(List.of(0.1118e-7, -0.7451e-8, -0.5961e-7, 0.1192e-6),
                List.of(0.1167e6, -0.2294e6, -0.1311e6, 0.1049e7));
        LocalFrame frame = LocalFrame.at(lat, lon);
        Vector sight = frame.towards(azimuth).times(Math.cos(Math.toRadians(elevation)))
                .plus(Math.sin(Math.toRadians(elevation)), frame.up());
        assertEquals(metres, Ionosphere.delay(model, frame, sight, GpsTime.ofWeek(2176, seconds).seconds()), 0.01);
    }

    /**
     * Cycles from RTKLIB 2.4.2's windupcorr, for a satellite 20,200 km above the second place. They are of the year
     * 2000, since its Sun and ours part by the precession from then on.
     */
    @ParameterizedTest
    @CsvSource({"55.5, 8.5, 40, 20, 645926400, -0.0300", "55.5, 8.5, 20, -30, 645956400, -0.2623",
        "-33, 151, -50, 110, 645976400, 0.3922", "5, -75, 45, -100, 645996400, 0.3961",
        "78, 15, 50, 150, 645936400, -0.1946"})
    void theWindUpIsRtklibs(double lat, double lon, double belowLat, double belowLon, double time, double cycles) {
        LocalFrame frame = LocalFrame.at(lat, lon);
        Vector satellite = LocalFrame.at(belowLat, belowLon).position(20_200_000);
        Vector line = satellite.minus(frame.position(0));
        assertEquals(cycles, Attitude.of(satellite, SunAndMoon.at(time).sun()).windUp(frame,
                line.times(1 / line.norm())), 0.001);
    }
}
