package org.plumbline.gnss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.gnss.tests.Solved.assertUnder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.gnss.Solution;
import org.plumbline.core.problem.Place;
import org.plumbline.gnss.position.PositionChoices;

/**
 * A simulated flight whose satellites are not all on the same signals. Each other signal has the receiver's own delay
 * of some metres in its code, and a quarter of a cycle in its phase. Limits are in metres.
 */
@Tag("slow")
class MixedSignalsTest {
    private static final PositionChoices GPS = PositionChoices.DEFAULT.withSystems(List.of("gps"), Place.NOWHERE);

    private static Flown flown;
    private static Solved plainPpp;
    private static Solved plain;

    @BeforeAll
    static void fly(@TempDir Path folder) throws IOException {
        flown = Flown.of(Flown.low().slips(0), folder).withRover(rover -> rover.every(5))
                .withBase(base -> base.every(5));
        plainPpp = flown.solve(flown.alone(), GPS);
        plain = flown.solve(GPS);
    }

    /** The observation as it is on another signal of its band, if it is a GPS satellite's on that band. */
    private static Observation on(String name, Observation one) {
        Signal signal = Signal.of(name);
        return one.satellite().system() != Constellation.GPS || one.signal().band() != signal.band() ? one
                : new Observation(one.satellite(), signal, one.code() + 3, one.phase() + 1000.25, one.doppler(),
                        one.strength(), one.flags());
    }

    /** About half of them. */
    private static Predicate<Satellite> drawn(int seed) {
        double[] draws = new Random(seed).doubles(Satellite.COUNT).toArray();
        return satellite -> draws[satellite.index()] < 0.5;
    }

    private static Logged mixed(Logged receiver, String signal, int seed) {
        Predicate<Satellite> moved = drawn(seed);
        return receiver.changed((_, one) -> moved.test(one.satellite()) ? on(signal, one) : one);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2L", "2X", "1W"})
    void pppUsesTheSignalThatEachSatelliteHas(String signal) {
        Flown mixed = flown.withRover(rover -> mixed(rover, signal, signal.hashCode()));
        Solved solved = mixed.solve(mixed.alone(), GPS);
        assertUnder(0.02, solved.apartFrom(plainPpp));
        solved.heard().assertNoWarnings();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aQuarterCycleBetweenRoverAndBaseIsNotFixedAsWhole(int seed) {
        Solved solved = flown.withRover(rover -> mixed(rover, "2L", seed))
                .withBase(base -> mixed(base, "2X", seed + 10)).solve();
        assertTrue(solved.share(Solution.FIXED) > 0.95);
        assertUnder(0.015, solved.rms());
        assertUnder(0.07, solved.worstFixed());
        solved.heard().assertNoWarnings();
    }

    @Test
    void satellitesMayChangeTheirSignalsInFlight() {
        Flown changing = flown.withRover(rover -> rover.changed((seconds, one) ->
                seconds > 600 + 60 * one.satellite().number() ? on("2L", one) : one));
        Solved solved = changing.solve(GPS);
        assertEquals(plain.share(Solution.FIXED), solved.share(Solution.FIXED), 0.05);
        assertUnder(0.03, solved.apartFrom(plain));
        solved.heard().assertNoWarnings();
        Solved ppp = changing.solve(changing.alone(), GPS);
        assertUnder(4, ppp.worstInSigmas());
        assertUnder(0.1, ppp.apartFrom(plainPpp));
        ppp.heard().assertNoWarnings();
    }
}
