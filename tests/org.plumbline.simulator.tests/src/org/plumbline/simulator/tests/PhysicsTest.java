package org.plumbline.simulator.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.simulator.tests.WrittenFlight.ALONG;
import static org.plumbline.simulator.tests.WrittenFlight.CROSS;
import static org.plumbline.simulator.tests.WrittenFlight.DISTURBANCE;
import static org.plumbline.simulator.tests.WrittenFlight.EOTVOS;
import static org.plumbline.simulator.tests.WrittenFlight.GRAVITY;
import static org.plumbline.simulator.tests.WrittenFlight.HEIGHT;
import static org.plumbline.simulator.tests.WrittenFlight.LATITUDE;
import static org.plumbline.simulator.tests.WrittenFlight.LONGITUDE;
import static org.plumbline.simulator.tests.WrittenFlight.calm;
import static org.plumbline.simulator.tests.WrittenFlight.number;
import static org.plumbline.simulator.tests.WrittenFlight.seconds;
import static org.plumbline.simulator.tests.WrittenFlight.time;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.simulator.Scenario;

/** Compares the written files with closed forms, none of which the simulator contains. */
class PhysicsTest {
    private static final double A = 6378137;
    private static final double E2 = 0.00669438002290;
    private static final double OMEGA = 7.292115e-5;
    private static final double SPEED = 130;
    /** The standard start is on a Friday, when GPS time led UTC by 18 s. */
    private static final double WEEK_TO_DAY = 5 * 86400 + 18;

    @TempDir
    Path out;

    @Test
    void parkedMeterReadsTheTieBeforeAndAfter() throws IOException {
        WrittenFlight flight = new WrittenFlight(calm(), out);
        double tie = number(flight.surveyNotes.getFirst(), 0);
        double before = seconds(flight.notes.get(0)[0]);
        double after = seconds(flight.notes.get(1)[0]);
        for (double time : new double[] {before - 200, before, before + 200, after - 200, after, after + 200}) {
            assertEquals(tie, flight.tied(time), 0.02);
        }
        assertEquals(flight.drift * (after - before) / 86400,
                number(flight.notes.get(1), 1) - number(flight.notes.get(0), 1), 0.011);
    }

    @Test
    void levelFlightEastOrWestDiffersByEotvos() throws IOException {
        for (double latitude : new double[] {0, 44, -70}) {
            for (int east : new int[] {1, -1}) {
                double phi = Math.toRadians(latitude);
                double eotvos = 2 * OMEGA * east * SPEED * Math.cos(phi) + SPEED * SPEED / (eastRadius(phi) + 1000);
                checkEotvos(calm().latitude(latitude).azimuth(90 * east), 1e5 * eotvos);
            }
        }
    }

    @Test
    void flightOverThePoleFeelsOnlyTheCurvature() throws IOException {
        checkEotvos(calm().latitude(90).meterRate(20), 1e5 * SPEED * SPEED / (eastRadius(Math.PI / 2) + 1000));
    }

    @Test
    void truthRestsOnSomiglianaWithTheHeightSeries() throws IOException {
        WrittenFlight flight = new WrittenFlight(calm().altitude(200).azimuth(0), out);
        for (String[] row : flight.truth) {
            double s2 = Math.pow(Math.sin(Math.toRadians(number(row, LATITUDE))), 2);
            double h = number(row, HEIGHT);
            double f = 1 / 298.257222101;
            double surface = 978032.67715 * (1 + 0.001931851353 * s2) / Math.sqrt(1 - E2 * s2);
            double aloft = surface * (1 - 2 * (1 + f + 0.00344978600308 - 2 * f * s2) * h / A + 3 * h * h / (A * A));
            assertEquals(aloft, number(row, GRAVITY) - number(row, DISTURBANCE), 0.005);
        }
    }

    @Test
    void beamFollowsTheAircraftAtTheStatedClockOffset() throws IOException {
        WrittenFlight flight = new WrittenFlight(calm().turbulence(1).meterRate(20), out);
        double misfit = 0;
        double signal = 0;
        for (int i = 1; i < flight.truth.size() - 1; i++) {
            String[] row = flight.truth.get(i);
            double climbing = 1e5 * (number(flight.truth.get(i - 1), HEIGHT) - 2 * number(row, HEIGHT)
                    + number(flight.truth.get(i + 1), HEIGHT));
            // A second difference is the acceleration under a triangle two seconds wide.
            double felt = 0;
            for (int k = -19; k < 20; k++) {
                felt += (20 - Math.abs(k)) / 400.0 * flight.tied(time(row) + k / 20.0);
            }
            misfit += Math.pow(felt + flight.logged(time(row), EOTVOS) - climbing - number(row, GRAVITY), 2);
            signal += climbing * climbing;
        }
        assertEquals(13000, Math.sqrt(signal / flight.truth.size()), 3000);
        // Heights are rounded to a millimetre, which alone is 70 mGal; a clock 0.01 s out would add 100.
        assertEquals(70, Math.sqrt(misfit / flight.truth.size()), 15);
    }

    @Test
    void sbetIsAtTheImuInItsWanderFrame() throws IOException {
        WrittenFlight flight = new WrittenFlight(
                calm().turbulence(2).longitude(180).trajectory(Scenario.Trajectory.SBET), out);
        double[][] sbet = flight.sbet();
        double[] arm = flight.leverArm(2);
        for (String[] row : flight.truth) {
            double[] imu = sbet[(int) (time(row) + WEEK_TO_DAY - sbet[0][0])];
            double wander = imu[10];
            double heading = imu[9] - wander;
            double right = arm[1] * Math.cos(imu[7]) - arm[2] * Math.sin(imu[7]);
            double below = arm[1] * Math.sin(imu[7]) + arm[2] * Math.cos(imu[7]);
            double ahead = arm[0] * Math.cos(imu[8]) + below * Math.sin(imu[8]);
            double east = Math.IEEEremainder(imu[2] - Math.toRadians(number(row, LONGITUDE)), 2 * Math.PI)
                    * (eastRadius(imu[1]) + imu[3]) * Math.cos(imu[1]);
            assertEquals(arm[0] * Math.sin(imu[8]) - below * Math.cos(imu[8]), imu[3] - number(row, HEIGHT), 0.001);
            assertEquals(ahead * Math.sin(heading) + right * Math.cos(heading), east, 0.001);
            assertEquals(SPEED, -imu[4] * Math.sin(wander) - imu[5] * Math.cos(wander), 3);
            assertEquals(0, imu[4] * Math.cos(wander) - imu[5] * Math.sin(wander), 3);
            assertTrue(Math.abs(wander) > 0.5);
        }
    }

    @Test
    void antennaIsAboveTheParkedMeter() throws IOException {
        WrittenFlight flight = new WrittenFlight(calm(), out);
        String[] first = WrittenFlight.rows(flight.folder.resolve("TAGS.txt")).getFirst();
        assertEquals(2421, number(first, 0));
        assertEquals(WEEK_TO_DAY + seconds("18:30:00"), number(first, 1));
        assertEquals(250 - flight.leverArm(3)[2], number(first, 4), 1e-4);
    }

    @Test
    void fastClockStretchesTheRecordAboutMidFlight() throws IOException {
        WrittenFlight steady = new WrittenFlight(calm().meterRate(20), out.resolve("steady"));
        WrittenFlight fast = new WrittenFlight(calm().meterRate(20).clockRate(10), out.resolve("fast"));
        double middle = (seconds(steady.notes.get(0)[0]) + seconds(steady.notes.get(1)[0])) / 2;
        double lineStart = seconds(steady.notes.get(2)[1]);
        assertEquals((lineStart - middle) * 10 / 3600, (firstOnLine(fast) - firstOnLine(steady)) / 20.0, 0.06);
    }

    private static int firstOnLine(WrittenFlight flight) {
        int index = 0;
        while (number(flight.meter.get(index), WrittenFlight.STATUS) != 5) {
            index++;
        }
        return index;
    }

    private void checkEotvos(Scenario.Builder scenario, double eotvos) throws IOException {
        WrittenFlight flight = new WrittenFlight(scenario, out);
        String[] row = flight.middleOfLine();
        double time = time(row);
        // The platform has swung to the Coriolis force, so the meter weighs that too and the accelerometers are idle.
        double coriolis = 1e5 * 2 * OMEGA * SPEED * Math.sin(Math.toRadians(number(row, LATITUDE)));
        assertEquals(Math.hypot(number(row, GRAVITY) - eotvos, coriolis), flight.tied(time), 0.12);
        assertEquals(eotvos, flight.logged(time, EOTVOS), 0.05);
        assertEquals(0, Math.hypot(flight.logged(time, CROSS), flight.logged(time, ALONG)), 0.02);
    }

    private static double eastRadius(double latitude) {
        return A / Math.sqrt(1 - E2 * Math.pow(Math.sin(latitude), 2));
    }
}
