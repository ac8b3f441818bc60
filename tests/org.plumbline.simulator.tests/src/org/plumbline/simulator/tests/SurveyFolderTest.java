package org.plumbline.simulator.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.simulator.tests.WrittenFlight.calm;
import static org.plumbline.simulator.tests.WrittenFlight.number;
import static org.plumbline.simulator.tests.WrittenFlight.rows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Simulation;

/** Checks which files are written, and that they can be made again. */
class SurveyFolderTest {
    @TempDir
    Path out;

    @Test
    void surveyHasDataLinesAReflightAndCrossLines() throws IOException {
        List<String> progress = new ArrayList<>();
        Path survey = Simulation.write(calm().flights(2).linesPerFlight(3).build(), out, progress::add);
        assertEquals(out.resolve("XX26-1"), survey);
        assertEquals(2, progress.size());
        assertEquals(List.of("XX26-1/XX26-1_meta.txt", "XX26-1/f01/TAGS.txt", "XX26-1/f01/f01.dat",
                "XX26-1/f01/f01.env", "XX26-1/f01/meta_f01.txt", "XX26-1/f02/TAGS.txt", "XX26-1/f02/f02.dat",
                "XX26-1/f02/f02.env", "XX26-1/f02/meta_f02.txt", "flights.csv", "truth.csv"), files(out));
        List<String[]> truth = rows(out.resolve("truth.csv"));
        assertEquals(List.of("line", "XX01101", "XX01102", "XX01201", "XX01501", "XX01502", "XX01503"),
                truth.stream().map(row -> row[0]).distinct().toList());
        assertEquals(meanDisturbance(truth, "XX01101"), meanDisturbance(truth, "XX01201"), 0.1);
    }

    @Test
    void sameScenarioGivesSameBytesAndAnotherSeedDoesNot() throws IOException {
        Scenario.Builder scenario = calm().flights(3).turbulence(1).noise(1).gzip(true);
        Path first = write(scenario, "first");
        Path again = write(scenario, "again");
        Path other = write(scenario.seed(2), "other");
        assertEquals(files(first), files(again));
        for (String file : files(first)) {
            assertEquals(-1, Files.mismatch(first.resolve(file), again.resolve(file)), file);
        }
        assertNotEquals(-1, Files.mismatch(first.resolve("truth.csv"), other.resolve("truth.csv")));
    }

    @Test
    void instrumentsLeaveTheTruthAlone() throws IOException {
        Path plain = write(calm().turbulence(1), "plain");
        Path refitted = write(calm().turbulence(1).noise(3).meterRate(20).trajectory(Scenario.Trajectory.SBET), "new");
        assertEquals(-1, Files.mismatch(plain.resolve("truth.csv"), refitted.resolve("truth.csv")));
    }

    @Test
    void gzipHoldsTheSameRecords() throws IOException {
        byte[] plain = Files.readAllBytes(write(calm(), "plain").resolve("XX26-1/f01/f01.dat"));
        Path packed = write(calm().gzip(true), "packed").resolve("XX26-1/f01/f01.dat.gz");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            assertArrayEquals(plain, in.readAllBytes());
        }
    }

    @Test
    void statusFollowsThePhasesOfFlight() throws IOException {
        List<String> changes = new ArrayList<>();
        for (String[] row : new WrittenFlight(calm(), out).meter) {
            if (changes.isEmpty() || !changes.getLast().equals(row[WrittenFlight.STATUS])) {
                changes.add(row[WrittenFlight.STATUS]);
            }
        }
        assertEquals(List.of("4", "2", "44", "4", "5", "4", "44", "2", "4"), changes);
    }

    @Test
    void flightPassesMidnightAndTheEndOfTheWeek() throws IOException {
        WrittenFlight flight = new WrittenFlight(calm().start(Instant.parse("2022-12-31T23:40:00Z")), out);
        assertEquals(List.of("2022/12/31", "23:40:05.00", "365"), List.of(flight.meter.getFirst()).subList(1, 4));
        assertEquals(List.of("2023/01/01", "00:00:00.00", "001"), List.of(flight.meter.get(1195)).subList(1, 4));
        List<String[]> track = rows(flight.folder.resolve("TAGS.txt"));
        assertEquals(List.of("2242", "604799.00"), List.of(track.get(1181)).subList(0, 2));
        assertEquals(List.of("2243", "0.00"), List.of(track.get(1182)).subList(0, 2));
    }

    @Test
    void failureInAFlightReachesTheCaller() throws IOException {
        Files.createFile(Files.createDirectories(out.resolve("XX26-1")).resolve("f02"));
        IOException failure =
                assertThrows(IOException.class, () -> Simulation.write(calm().flights(2).build(), out, _ -> { }));
        assertTrue(failure.getMessage().contains("f02"), failure.getMessage());
    }

    private Path write(Scenario.Builder scenario, String name) throws IOException {
        return Simulation.write(scenario.build(), out.resolve(name), _ -> { }).getParent();
    }

    private static double meanDisturbance(List<String[]> truth, String line) {
        return truth.stream().filter(row -> row[0].equals(line))
                .mapToDouble(row -> number(row, WrittenFlight.DISTURBANCE)).average().orElseThrow();
    }

    private static List<String> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted().toList();
        }
    }
}
