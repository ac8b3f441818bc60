package org.plumbline.simulator.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.simulator.AntennaArm;
import org.plumbline.simulator.Extras;
import org.plumbline.simulator.Imu;
import org.plumbline.simulator.Scenario;

/** Checks the builder, and that a bad value is refused by the name of its option. */
class ScenarioTest {
    @Test
    void builderSetsEachComponent() {
        Instant start = Instant.parse("2011-02-03T04:05:06Z");
        assertEquals(Scenario.standard(), standard().build());
        assertEquals(new Scenario(9, 70, 170, start, 2, 5, 100, 7, 30, 4000, 110, 20, Scenario.Trajectory.RINEX, 50,
                3, 0.5, 0.25, true, true, 300, 8, true, 200, new AntennaArm(1, 2, 3), Optional.of(Imu.SPAN),
                new Extras(5, Optional.empty(), true)),
                standard().seed(9).latitude(70).longitude(170).start(start).flights(2).linesPerFlight(5)
                        .lineLength(100).lineSpacing(7).azimuth(30).altitude(4000).speed(110).meterRate(20)
                        .trajectory(Scenario.Trajectory.RINEX).trajectoryRate(50).turbulence(3).noise(0.5)
                        .clockRate(0.25).gzip(true).terrain(true).baseline(300).slips(8).precise(true)
                        .drape(200).antenna(1, 2, 3).imu(Imu.SPAN).extras(new Extras(5, Optional.empty(), true))
                        .build());
    }

    @Test
    void valueOutOfRangeIsNamedWithItsRange() {
        refused(standard().latitude(90.5), "latitude must be from -90 to 90 degrees, not 90.5.");
        refused(standard().longitude(Double.NaN), "longitude must be from -180 to 360 degrees, not NaN.");
        refused(standard().flights(0), "flights must be from 1 to 99, not 0.");
        refused(standard().linesPerFlight(21), "lines-per-flight must be from 1 to 20");
        refused(standard().lineLength(Double.POSITIVE_INFINITY), "line-length must be from 10 to 1000 km");
        refused(standard().lineSpacing(0), "line-spacing must be from 0.1 to 100 km");
        refused(standard().azimuth(400), "azimuth must be from -360 to 360");
        refused(standard().altitude(-1), "altitude must be from 200 to 15000 m");
        refused(standard().speed(0), "speed must be from 30 to 250 m/s");
        refused(standard().meterRate(10), "meter-rate must be 1 or 20 Hz");
        refused(standard().trajectoryRate(201), "trajectory-rate must be from 1 to 200 Hz");
        refused(standard().turbulence(6), "turbulence must be from 0 to 5");
        refused(standard().noise(-1), "noise must be from 0 to 100");
        refused(standard().clockRate(11), "clock-rate must be from -10 to 10");
        refused(standard().baseline(-1), "baseline must be from 0 to 2000 km");
        refused(standard().slips(1001), "slips must be from 0 to 1000");
        refused(standard().precise(true), "trajectory must be RINEX, not GNSS.");
        refused(standard().start(Instant.EPOCH), "start must be a whole second from 1981");
        refused(standard().start(Instant.parse("2020-01-01T00:00:00.5Z")), "start must be a whole second");
    }

    @Test
    void badImuArmOrDrapeIsNamed() {
        refused(() -> Imu.SPAN.withRate(10), "imu-rate must be from 20 to 2000 Hz, not 10.");
        refused(() -> Imu.SPAN.withMounting(0, Double.NaN, 0), "imu-mounting must be from -360 to 360");
        refused(() -> Imu.SPAN.withClockAhead(61), "imu-clock must be from -60 to 60 s");
        refused(() -> Imu.SPAN.withVibration(-1), "vibration must be from 0 to 10");
        refused(() -> Imu.SPAN.withWarming(51), "warming must be from -50 to 50 K");
        refused(() -> standard().antenna(0, 0, -31), "lever-arm must be from -30 to 30 m");
        refused(standard().drape(-1), "drape must be from 0 to 1000 m");
        refused(standard().imu(Imu.STRAPDOWN).meterRate(20), "a strapdown survey has none");
    }

    @Test
    void surveyThatCannotBeFlownIsRefused() {
        refused(standard().flights(30), "115 data lines");
        refused(standard().flights(5).lineSpacing(100), "1400 km wide");
        refused(standard().lineLength(1000).speed(50), "a flight can last up to 20");
        refused(standard().start(Instant.parse("2016-12-31T23:00:00Z")), "leap second inside f01");
    }

    @Test
    void terrainNeedsRoomAboveItAndNoPole() {
        refused(standard().terrain(true).altitude(3499), "altitude must be at least 3500 m, not 3499.");
        refused(standard().terrain(true).latitude(-78), "latitude must be from -77 to 77 degrees, not -78.");
    }

    private static Scenario.Builder standard() {
        return Scenario.standard().toBuilder();
    }

    private static void refused(Scenario.Builder builder, String expected) {
        refused(builder::build, expected);
    }

    private static void refused(Executable making, String expected) {
        String message = assertThrows(IllegalArgumentException.class, making).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
