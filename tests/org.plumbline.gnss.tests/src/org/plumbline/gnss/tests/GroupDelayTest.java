package org.plumbline.gnss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.time.GpsTime;
import org.plumbline.gnss.orbit.Products;
import org.plumbline.gnss.orbit.State;

/** A satellite delays each code by some nanoseconds. What it broadcasts is made from those, and must give them back. */
class GroupDelayTest {
    private static final GpsTime ORIGIN = GpsTime.ofWeek(2400, 0);

    /** In the specifications' multiples of 10.23 MHz. */
    private static double gamma(int band) {
        double multiple = switch (band) {
            case 1 -> 154;
            case 2 -> 120;
            case 5 -> 115;
            default -> 118;
        };
        return Math.pow(154 / multiple, 2);
    }

    /** The data sources are RINEX's. Without bit 8 or 9, the message says which pair the clock is for. */
    @ParameterizedTest
    @CsvSource({"GPS, LNAV, 1, 2, 1", "GPS, LNAV, 1, 2, 2", "GALILEO, FNAV, 258, 5, 1", "GALILEO, FNAV, 258, 5, 5",
        "GALILEO, INAV, 517, 7, 1", "GALILEO, INAV, 517, 7, 5", "GALILEO, INAV, 513, 7, 7", "GALILEO, INAV, 1, 7, 1",
        "GALILEO, INAV, 261, 5, 1", "GALILEO, INAV, 261, 5, 7"})
    void theClockLessTheDelayIsThatOfTheCode(Constellation system, String message, int sources, int pair, int band) {
        double[] delays = new Random(sources).doubles(8, -1e-8, 1e-8).toArray();
        int usual = system == Constellation.GPS ? 2 : 5;
        double[] values = new double[Term.values().length];
        values[Term.SQRT_A.ordinal()] = 5400;
        values[Term.CODES.ordinal()] = sources;
        values[Term.AF0.ordinal()] = -(gamma(pair) * delays[1] - delays[pair]) / (gamma(pair) - 1);
        values[Term.TGD.ordinal()] = (delays[1] - delays[usual]) / (1 - gamma(usual));
        values[Term.IODC.ordinal()] = message.equals("INAV") ? (delays[1] - delays[7]) / (1 - gamma(7)) : 44;
        Satellite satellite = new Satellite(system, 7);
        Products products = new Products();
        products.ephemeris(Ephemeris.of(satellite, message, ORIGIN, values));
        State state = Objects.requireNonNull(products.orbits(ORIGIN.seconds()).at(satellite, 0));
        assertEquals(-delays[band], state.clock() - state.groupDelays().seconds(band, gamma(band)), 1e-15);
    }
}
