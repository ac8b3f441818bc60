package org.plumbline.gnss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.gnss.tests.Solved.assertUnder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.gnss.Solution;
import org.plumbline.gnss.position.PositionChoices;

/** A simulated flight at 6300 m, 300 km from its base and with a dozen slips. Limits are in metres and mGal. */
@Tag("slow")
class FarFlightTest {
    private static Flown flown;

    @BeforeAll
    static void fly(@TempDir Path folder) throws IOException {
        flown = Flown.of(Flown.far(), folder);
    }

    @Test
    void twoFrequenciesReachCentimetresWithBroadcastOrbits() {
        Solved solved = flown.solve();
        assertTrue(solved.share(Solution.FIXED) > 0.9);
        assertUnder(0.04, solved.rms());
        assertUnder(0.12, solved.worstFixed());
        assertUnder(4, solved.worstInSigmas());
        assertUnder(0.3, solved.falseGravity());
        solved.heard().assertNoWarnings();
    }

    @Test
    void oneFrequencyIsNotFixedAndSaysHowPoorItIs() {
        Solved solved = flown.withRover(rover -> rover.every(5)).solve(PositionChoices.DEFAULT.withDual(false));
        assertEquals(1, solved.share(Solution.FLOAT));
        assertUnder(4, solved.worstInSigmas());
        solved.heard().assertSaid("only one frequency", "decimetres");
    }

    @Test
    void pppIsGoodFromItsFirstEpoch() {
        Solved solved = flown.ppp();
        assertEquals(1, solved.share(Solution.PPP));
        assertUnder(0.03, solved.rms());
        assertUnder(0.04, Solved.rms(IntStream.range(0, 60).mapToDouble(solved::error)));
        assertUnder(4, solved.worstInSigmas());
        assertUnder(0.25, solved.falseGravity());
        solved.heard().assertNoWarnings();
    }
}
