package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.geodesy.Eotvos;

class EotvosTest {
    @Test
    void flyingEastIsLikeStandingOnAFasterEarth() {
        double radius = 6_378_137 + 6000;
        double spin = 7.292115e-5;
        double expected = (Math.pow(spin + 130 / radius, 2) - spin * spin) * radius * 1e5;
        assertEquals(expected, Eotvos.EXACT.correction(0, 6000, 130, 0), 1e-9);
    }

    @Test
    void overThePoleOnlyTheCurvatureIsLeft() {
        double polarRadius = 6_399_593.6258;
        assertEquals(1e5 * 130 * 130 / (polarRadius + 6000), Eotvos.EXACT.correction(90, 6000, 78, 104), 1e-6);
    }

    @Test
    void harlanIsWithinHundredthsOfTheExactExpression() {
        Random random = new Random(4);
        for (int i = 0; i < 2000; i++) {
            double latitude = random.nextDouble(-90, 90);
            double height = random.nextDouble(6500);
            double azimuth = random.nextDouble(2 * Math.PI);
            double east = 129 * Math.sin(azimuth);
            double north = 129 * Math.cos(azimuth);
            assertEquals(Eotvos.EXACT.correction(latitude, height, east, north),
                    Eotvos.HARLAN.correction(latitude, height, east, north), 0.0125);
        }
    }
}
