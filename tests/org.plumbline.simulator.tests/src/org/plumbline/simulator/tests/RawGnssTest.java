package org.plumbline.simulator.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.simulator.tests.WrittenFlight.calm;
import static org.plumbline.simulator.tests.WrittenFlight.number;
import static org.plumbline.simulator.tests.WrittenFlight.rows;
import static org.plumbline.simulator.tests.WrittenSky.LIGHT;
import static org.plumbline.simulator.tests.WrittenSky.SPIN;
import static org.plumbline.simulator.tests.WrittenSky.cartesian;
import static org.plumbline.simulator.tests.WrittenSky.distance;
import static org.plumbline.simulator.tests.WrittenSky.dot;
import static org.plumbline.simulator.tests.WrittenSky.field;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Simulation;
import org.plumbline.simulator.tests.WrittenSky.Seen;

/** Checks raw GNSS with the formulas of a receiver, which are Earth-fixed where the simulator's are inertial. */
class RawGnssTest {
    private static final int LEAP_SECONDS = 18;

    @TempDir
    static Path out;
    private static Path flight;
    private static WrittenSky sky;

    @BeforeAll
    static void fly() throws IOException {
        flight = Simulation.write(raw(), out, _ -> { }).resolve("f01");
        sky = new WrittenSky(flight);
    }

    private static Scenario raw() {
        return calm().lineLength(10).trajectory(Scenario.Trajectory.RINEX).baseline(300).slips(14).precise(true)
                .build();
    }

    @Test
    void sameScenarioGivesSameBytes(@TempDir Path again) throws IOException {
        Path other = Simulation.write(raw(), again, _ -> { }).resolve("f01");
        for (String file : List.of("rover.obs", "base.obs", "broadcast.nav", "orbits.sp3", "clocks.clk",
                "antennas.atx")) {
            assertEquals(-1, Files.mismatch(flight.resolve(file), other.resolve(file)), file);
        }
    }

    @Test
    void flightIsTheOneThatATrajectoryFileDescribes(@TempDir Path plain) throws IOException {
        Path other = new WrittenFlight(calm().lineLength(10), plain).folder;
        assertFalse(Files.exists(flight.resolve("TAGS.txt")));
        assertEquals(-1, Files.mismatch(flight.resolve("f01.dat"), other.resolve("f01.dat")));
        assertEquals(-1, Files.mismatch(out.resolve("truth.csv"), plain.resolve("truth.csv")));
        List<String[]> track = rows(other.resolve("TAGS.txt"));
        List<String[]> path = truth("antenna-f01.csv");
        assertEquals(track.size(), path.size());
        for (int i = 0; i < path.size(); i++) {
            String[] row = track.get(i);
            assertEquals(number(row, 1) % 86400, gps(path.get(i)[0]));
            double[] logged = cartesian(number(row, 2), number(row, 3), number(row, 4));
            assertEquals(0, distance(place(path.get(i)), logged), 1e-3);
        }
    }

    @Test
    void baseIsAsFarAsAsked() throws IOException {
        assertEquals(300e3, distance(sky.baseMarker(), cartesian(44, -103, 0)), 1e3);
    }

    /** What is left of the code is the receiver's clock, so it is the same for all satellites of a system. */
    @Test
    void codeIsTheRangeFromThePreciseFilesToTheTruePath() throws IOException {
        Map<String, Double> clocks = new HashMap<>();
        for (String line : sky.body("clocks.clk")) {
            clocks.put(line.substring(3, 6) + WrittenSky.time(line, 19), field(line, 40, 19));
        }
        List<String> antennas = sky.body("antennas.atx");
        List<String[]> epochs = truth("antenna-f01.csv").stream().filter(row -> gps(row[0]) % 120 == 0).toList();
        assertTrue(epochs.size() > 15);
        for (String[] row : epochs) {
            int time = gps(row[0]);
            Map<Character, DoubleSummaryStatistics> left = new HashMap<>();
            sky.receivers.get("rover").get(time).forEach((name, seen) -> {
                double code = seen.ionosphereFree(seen.code(0), seen.code(1)) + LIGHT * clocks.get(name + time);
                double[] place = place(row);
                double sent = time - code / LIGHT;
                double[] source = sky.orbit(name, sent);
                double range = distance(source, place);
                double sine = (dot(source, place) - dot(place, place)) / range / Math.sqrt(dot(place, place));
                double radialTerm = dot(source, sky.orbit(name, sent + 0.5)) - dot(source, sky.orbit(name, sent - 0.5));
                double model = range + SPIN * (source[0] * place[1] - source[1] * place[0]) / LIGHT
                        + 2 * radialTerm / LIGHT - depth(antennas, name, seen)
                        + 2.45 * Math.exp(-number(row, 3) / 7500) / sine;
                if (sine > 0.35) {
                    left.computeIfAbsent(name.charAt(0), _ -> new DoubleSummaryStatistics()).accept(code - model);
                }
            });
            for (char system : new char[] {'G', 'E'}) {
                assertTrue(left.get(system).getCount() >= 3, row[0]);
                assertEquals(left.get(system).getMin(), left.get(system).getMax(), 0.35, row[0]);
            }
        }
    }

    @Test
    void broadcastOrbitsAreWrongByAboutAMetre() throws IOException {
        List<String> lines = sky.body("broadcast.nav");
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int i = 0; i < lines.size(); i += 8) {
            String first = lines.get(i);
            double[] message = new double[20];
            int top = i;
            Arrays.setAll(message, k -> field(lines.get(top + 1 + k / 4), 4 + 19 * (k % 4), 19));
            double[] truth = sky.orbit(first.substring(0, 3), WrittenSky.time(first.substring(0, 23), 15) - 900);
            errors.accept(distance(truth, kepler(message, first.startsWith("G") ? 3.986005e14 : 3.986004418e14, -900)));
        }
        // The phase centre, to which they refer, accounts for a metre of it.
        assertEquals(1.2, errors.getAverage(), 0.3);
        assertTrue(errors.getMax() < 4, errors.toString());
    }

    /** Code less carrier changes only with the air, so a slip shows in it on each band. */
    @Test
    void carriersJumpWhereTheTruthSaysAndNowhereElse() throws IOException {
        Set<String> listed = new TreeSet<>();
        for (String[] row : truth("slips-f01.csv")) {
            listed.add(String.join(" ", row[0], "" + gps(row[1]), row[2], row[3], row[4], row[5], row[6]));
        }
        Set<String> found = new TreeSet<>();
        sky.receivers.forEach((receiver, epochs) -> {
            Map<String, Integer> lastSeen = new HashMap<>();
            epochs.forEach((time, epoch) -> epoch.forEach((name, now) -> {
                Integer last = lastSeen.put(name, time);
                if (last == null) {
                    return;
                }
                Seen before = epochs.get(last).get(name);
                long[] jumps = new long[2];
                Arrays.setAll(jumps, band -> Math.round(now.phase(band) - before.phase(band)
                        - (now.code(band) - before.code(band)) / now.wavelength(band)));
                // A satellite that comes out from behind the wing starts afresh, and is always flagged.
                boolean fresh = now.flagged() && time - last > 2 && Math.abs(jumps[0]) > 77
                        && Math.abs(jumps[0]) != 1_234_567;
                if (!fresh && (jumps[0] != 0 || jumps[1] != 0)) {
                    found.add(String.join(" ", receiver, "" + time, name, "" + jumps[0], "" + jumps[1],
                            "" + now.flagged(), "" + (time - last - 1)));
                }
            }));
        });
        assertEquals(14, listed.size());
        assertEquals(listed, found);
    }

    @Test
    void ionosphereDelaysTheCodeAsMuchAsItAdvancesTheCarrier() {
        Map<String, Seen> first = sky.receivers.get("base").firstEntry().getValue();
        Map<String, Seen> later = sky.receivers.get("base").get(sky.receivers.get("base").firstKey() + 110);
        List<Double> changes = new ArrayList<>();
        later.forEach((name, now) -> {
            Seen before = first.getOrDefault(name, now);
            double code = now.code(1) - before.code(1) - now.code(0) + before.code(0);
            assertEquals(-code, now.wavelength(1) * (now.phase(1) - before.phase(1))
                    - now.wavelength(0) * (now.phase(0) - before.phase(0)), 0.004, name);
            changes.add(Math.abs(code));
        });
        assertTrue(changes.stream().anyMatch(change -> change > 0.05), changes.toString());
    }

    @Test
    void dopplerIsTheFallOfThePhase() {
        int time = sky.receivers.get("rover").firstKey() + 1200;
        Map<Integer, Map<String, Seen>> rover = sky.receivers.get("rover");
        rover.get(time).forEach((name, now) -> {
            for (int band = 0; band < 2; band++) {
                double fall = rover.get(time - 1).get(name).phase(band) - rover.get(time + 1).get(name).phase(band);
                assertEquals(fall / 2, now.doppler(band), 0.05, name);
            }
        });
    }

    /** The algorithm of IS-GPS-200, on the numbers of a message's second to sixth lines. */
    private static double[] kepler(double[] m, double gm, double since) {
        double a = m[7] * m[7];
        double e = m[5];
        double mean = m[3] + (Math.sqrt(gm / (a * a * a)) + m[2]) * since;
        double anomaly = mean;
        for (int pass = 0; pass < 10; pass++) {
            anomaly = mean + e * Math.sin(anomaly);
        }
        double angle = m[14] + Math.atan2(Math.sqrt(1 - e * e) * Math.sin(anomaly), Math.cos(anomaly) - e);
        double cosine = Math.cos(2 * angle);
        double sine = Math.sin(2 * angle);
        double u = angle + m[4] * cosine + m[6] * sine;
        double r = a * (1 - e * Math.cos(anomaly)) + m[13] * cosine + m[1] * sine;
        double tilt = m[12] + m[16] * since + m[9] * cosine + m[11] * sine;
        double node = m[10] + (m[15] - SPIN) * since - SPIN * m[8];
        double x = r * Math.cos(u);
        double y = r * Math.sin(u);
        return new double[] {x * Math.cos(node) - y * Math.cos(tilt) * Math.sin(node),
            x * Math.sin(node) + y * Math.cos(tilt) * Math.cos(node), y * Math.sin(tilt)};
    }

    /** Metres from a satellite's centre of mass down to its phase centre. */
    private static double depth(List<String> antennas, String name, Seen seen) {
        double[] depths = antennas.stream().dropWhile(line -> !line.startsWith(name, 20))
                .filter(line -> line.endsWith("NORTH / EAST / UP")).limit(2).mapToDouble(line -> field(line, 20, 10))
                .toArray();
        return seen.ionosphereFree(depths[0], depths[1]) / 1000;
    }

    private static List<String[]> truth(String file) throws IOException {
        return rows(out.resolve(file)).stream().skip(1).toList();
    }

    private static double[] place(String[] row) {
        return cartesian(number(row, 1), number(row, 2), number(row, 3));
    }

    private static int gps(String utc) {
        return (int) (Instant.parse(utc).getEpochSecond() % 86400) + LEAP_SECONDS;
    }
}
