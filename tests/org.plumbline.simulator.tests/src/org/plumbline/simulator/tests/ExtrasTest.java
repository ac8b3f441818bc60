package org.plumbline.simulator.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.simulator.tests.WrittenFlight.calm;
import static org.plumbline.simulator.tests.WrittenFlight.number;
import static org.plumbline.simulator.tests.WrittenFlight.time;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.simulator.Extras;
import org.plumbline.simulator.Imu;
import org.plumbline.simulator.Simulation;

/** The tare and the contractor's file, read back with no help from the product. */
class ExtrasTest {
    /** Columns of {@code truth.csv} and of {@code delivery.xyz}. */
    private static final int FILTERED = 7;
    private static final int FTIME = 3;
    private static final int ALT = 6;
    private static final int FINAL = 11;

    @TempDir
    Path out;

    @Test
    void aTareStartsInTheMiddleOfTheFirstLineAndStays() throws IOException {
        WrittenFlight sound = new WrittenFlight(calm(), out.resolve("sound"));
        WrittenFlight faulty = new WrittenFlight(calm().extras(new Extras(-25, Optional.empty(), false)), out);
        double middle = time(sound.truth.get(sound.truth.size() / 2));
        double before = faulty.tied(middle - 4) - sound.tied(middle - 4);
        double after = faulty.tied(middle + 4) - sound.tied(middle + 4);
        // Tying spreads the tare over the flight as drift, of which these eight seconds have 0.1 mGal.
        assertEquals(-25, after - before, 0.2);
        assertEquals(0, number(faulty.notes.get(0), 1) - number(sound.notes.get(0), 1), 0.01);
        assertEquals(-25, number(faulty.notes.get(1), 1) - number(sound.notes.get(1), 1), 0.011);
    }

    /** The flaw is the free-air gradient of 0.3086 mGal/m times the 6.3 m between the two kinds of height. */
    @ParameterizedTest
    @CsvSource({"SOUND, 0", "FLAWED, 1.944"})
    void theContractorsResultIsTheFilteredTruthPlusItsFlaw(Extras.Delivery delivery, double flaw) throws IOException {
        WrittenFlight flight = new WrittenFlight(calm().turbulence(1).azimuth(50).clockRate(5)
                .extras(new Extras(0, Optional.of(delivery), false)), out);
        List<String[]> rows = WrittenFlight.rows(out.resolve(Simulation.DELIVERY)).stream()
                .filter(row -> row[0].equals("1")).toList();
        assertEquals(2 * flight.truth.size() - 1, rows.size());
        for (int i = 0; i < flight.truth.size(); i++) {
            String[] truth = flight.truth.get(i);
            assertEquals(time(truth), number(rows.get(2 * i), FTIME));
            assertEquals(number(truth, WrittenFlight.HEIGHT), number(rows.get(2 * i), ALT), 0.001);
            assertEquals(number(truth, FILTERED) + flaw, number(rows.get(2 * i), FINAL), 0.05);
        }
    }

    @Test
    void whatCannotBeSimulatedIsRefused() {
        Extras geoid = new Extras(0, Optional.empty(), true);
        assertTrue(assertThrows(IllegalArgumentException.class, calm().extras(geoid)::build).getMessage()
                .startsWith("geoid needs terrain"));
        Extras tare = new Extras(10, Optional.empty(), false);
        assertTrue(assertThrows(IllegalArgumentException.class, calm().imu(Imu.STRAPDOWN).extras(tare)::build)
                .getMessage().startsWith("tare"));
        assertThrows(IllegalArgumentException.class, () -> new Extras(Double.NaN, Optional.empty(), false));
    }
}
