package org.plumbline.simulator.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.simulator.tests.WrittenFlight.DISTURBANCE;
import static org.plumbline.simulator.tests.WrittenFlight.HEIGHT;
import static org.plumbline.simulator.tests.WrittenFlight.LATITUDE;
import static org.plumbline.simulator.tests.WrittenFlight.LONGITUDE;
import static org.plumbline.simulator.tests.WrittenFlight.calm;
import static org.plumbline.simulator.tests.WrittenFlight.number;
import static org.plumbline.simulator.tests.WrittenFlight.seconds;
import static org.plumbline.simulator.tests.WrittenFlight.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Simulation;

/** Flies one line as low as terrain allows, across the antimeridian, with the terrain and without. */
class TerrainTest {
    private static final double RADIUS = 6371008.7714;
    private static final double REACH = 166_735;
    private static final int TOPO_EFFECT = 8;
    private static final int BOUGUER = 10;

    @TempDir
    static Path out;

    private static WrittenFlight flight;
    private static WrittenFlight bare;
    private static WrittenModel fine;
    private static WrittenModel coarse;

    @BeforeAll
    static void fly() throws IOException {
        Scenario.Builder scenario = calm().seed(7).latitude(-58).longitude(179.9).azimuth(60).altitude(3500)
                .trajectory(Scenario.Trajectory.SBET);
        bare = new WrittenFlight(scenario, out.resolve("bare"));
        flight = new WrittenFlight(scenario.terrain(true), out);
        fine = WrittenModel.read(out.resolve(Simulation.FINE_MODEL));
        coarse = WrittenModel.read(out.resolve(Simulation.COARSE_MODEL));
    }

    @Test
    void terrainAddsItsEffectAndLeavesTheGeology() {
        assertFalse(Files.exists(out.resolve("bare").resolve(Simulation.GROUND)));
        for (int i = 0; i < flight.truth.size(); i++) {
            String[] row = flight.truth.get(i);
            assertEquals(number(bare.truth.get(i), DISTURBANCE), number(row, BOUGUER), 0.02);
            assertEquals(number(row, DISTURBANCE) - number(row, BOUGUER), number(row, TOPO_EFFECT), 0.002);
        }
    }

    @Test
    void tiedMeterFeelsTheEffectAloftAndTheTieWhenParked() {
        for (String[] row : flight.truth) {
            assertEquals(number(row, TOPO_EFFECT), flight.tied(time(row)) - bare.tied(time(row)), 0.1);
        }
        double tie = number(flight.surveyNotes.getFirst(), 0);
        assertEquals(tie, flight.tied(seconds(flight.notes.get(0)[0])), 0.02);
        assertEquals(tie, flight.tied(seconds(flight.notes.get(1)[0])), 0.02);
        // A slab as thick as the airfield is high. The plain's ends and the distant hills make up the rest.
        assertEquals(0.11197 * 348, tie - number(bare.surveyNotes.getFirst(), 0), 3);
    }

    @Test
    void effectOnTheLineIsThatOfTheWrittenCells() {
        for (int i = 3; i < flight.truth.size(); i += 151) {
            String[] row = flight.truth.get(i);
            assertEquals(effect(number(row, LATITUDE), number(row, LONGITUDE), number(row, HEIGHT)),
                    number(row, TOPO_EFFECT), 0.1);
        }
    }

    @Test
    void stationsStandOnTheCellsAndFeelThem() throws IOException {
        List<String[]> rows = WrittenFlight.rows(out.resolve(Simulation.GROUND));
        assertEquals("station,lat,lon,h,gravity,bouguer", String.join(",", rows.getFirst()));
        assertTrue(rows.size() > 200);
        for (int i = 1; i < rows.size(); i++) {
            String[] row = rows.get(i);
            double h = number(row, 3);
            assertEquals(fine.heightAt(number(row, 1), number(row, 2)), h);
            if (i % 100 == 50) {
                double s2 = Math.pow(Math.sin(Math.toRadians(number(row, 1))), 2);
                double normal = 978032.67715 * (1 + 0.001931851353 * s2) / Math.sqrt(1 - 0.0066943800229 * s2)
                        - (0.3087691 - 0.0004398 * s2) * h + 7.2125e-8 * h * h;
                assertEquals(number(row, 4) - normal - effect(number(row, 1), number(row, 2), h), number(row, 5), 0.1);
            }
        }
    }

    @Test
    void aircraftStaysAboveTheGround() throws IOException {
        double highest = 0;
        for (double[] record : flight.sbet()) {
            double ground = fine.heightAt(Math.toDegrees(record[1]), Math.toDegrees(record[2]));
            if (Double.isNaN(ground)) {
                ground = coarse.heightAt(Math.toDegrees(record[1]), Math.toDegrees(record[2]));
            }
            assertTrue(record[3] - ground > 1 + 0.2 * (record[3] - 351), record[3] + " over " + ground);
            highest = Math.max(highest, ground);
        }
        assertTrue(highest > 1500 && highest < 2500, "The highest ground is at " + highest);
    }

    /** In mGal: every cell within the reach, as point masses. */
    private static double effect(double lat, double lon, double h) {
        double[] point = {Math.toRadians(lat), Math.toRadians(lon), RADIUS + h};
        double sum = 0;
        for (WrittenModel model : List.of(fine, coarse)) {
            for (int i = 0; i < model.heights().length; i++) {
                double cellLat = model.lat()[i / model.lon().length];
                double cellLon = model.lon()[i % model.lon().length];
                if (model == fine || Double.isNaN(fine.heightAt(cellLat, cellLon))) {
                    double height = model.heights()[i];
                    sum += pull(point, Math.toRadians(cellLat), Math.toRadians(cellLon), RADIUS + height / 2,
                            new double[] {Math.toRadians(model.latStep()), Math.toRadians(model.lonStep()), height});
                }
            }
        }
        return 1e5 * 6.6743e-11 * 2670 * sum;
    }

    /** A piece is halved along its longest side until that is small beside its distance, or a centimetre. */
    private static double pull(double[] point, double lat, double lon, double r, double[] size) {
        double haversine = Math.pow(Math.sin((lat - point[0]) / 2), 2)
                + Math.cos(lat) * Math.cos(point[0]) * Math.pow(Math.sin((lon - point[1]) / 2), 2);
        double distance = Math.sqrt((r - point[2]) * (r - point[2]) + 4 * r * point[2] * haversine);
        double[] sides = {r * size[0], r * Math.cos(lat) * size[1], size[2]};
        int longest = sides[0] > Math.max(sides[1], sides[2]) ? 0 : sides[1] > sides[2] ? 1 : 2;
        if (sides[longest] < Math.max(0.01, distance / 20)) {
            return 2 * RADIUS * Math.asin(Math.sqrt(haversine)) > REACH ? 0 : sides[0] * sides[1] * sides[2]
                    * (point[2] - r + 2 * r * haversine) / (distance * distance * distance);
        }
        double[] half = size.clone();
        half[longest] /= 2;
        double[] shift = new double[3];
        shift[longest] = half[longest] / 2;
        return pull(point, lat - shift[0], lon - shift[1], r - shift[2], half)
                + pull(point, lat + shift[0], lon + shift[1], r + shift[2], half);
    }
}
