package org.plumbline.gnss.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.gnss.tests.Solved.assertUnder;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;
import org.plumbline.core.gnss.OrbitPoint;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.time.GpsTime;
import org.plumbline.geodesy.Vector;
import org.plumbline.gnss.orbit.Orbits;
import org.plumbline.gnss.orbit.Products;
import org.plumbline.gnss.orbit.State;

/** Both kinds of orbit against an ellipse in closed form, which gives the time for a place and needs no iteration. */
class OrbitsTest {
    private static final Satellite SATELLITE = new Satellite(Constellation.GPS, 7);
    private static final GpsTime ORIGIN = GpsTime.ofWeek(2400, 0);
    private static final double AXIS = 26_560_000;
    private static final double ECCENTRICITY = 0.02;
    private static final double TILT = 0.96;
    private static final double MOTION = Math.sqrt(3.986005e14 / Math.pow(AXIS, 3));
    private static final double DRIFT = 1e-11;

    /** Perigee and node are on the x axis at the origin. */
    private static double timeAt(double anomaly) {
        return (anomaly - ECCENTRICITY * Math.sin(anomaly)) / MOTION;
    }

    private static Vector positionAt(double anomaly) {
        double x = AXIS * (Math.cos(anomaly) - ECCENTRICITY);
        double across = AXIS * Math.sqrt(1 - ECCENTRICITY * ECCENTRICITY) * Math.sin(anomaly);
        double longitude = Math.atan2(across * Math.cos(TILT), x) - 7.2921151467e-5 * timeAt(anomaly);
        double fromAxis = Math.hypot(x, across * Math.cos(TILT));
        return new Vector(fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), across * Math.sin(TILT));
    }

    private static Ephemeris ephemeris(double seconds, double metresAhead, double health) {
        return Ephemeris.ofGps(SATELLITE, ORIGIN.plus(seconds), Map.of(Term.SQRT_A, Math.sqrt(AXIS), Term.E,
                ECCENTRICITY, Term.I0, TILT, Term.TOE, seconds, Term.M0, MOTION * seconds + metresAhead / AXIS,
                Term.AF0, DRIFT * seconds, Term.AF1, DRIFT, Term.HEALTH, health));
    }

    private static Orbits broadcast(Ephemeris... all) {
        Products products = new Products();
        Stream.of(all).forEach(products::ephemeris);
        return products.orbits(ORIGIN.seconds());
    }

    /** Every 15 minutes for twelve hours either way, but for some. */
    private static Orbits precise(IntPredicate kept) {
        Products products = new Products();
        IntStream.rangeClosed(-48, 48).filter(kept).forEach(sample -> {
            double time = 900.0 * sample;
            Vector at = positionAt(DoubleStream.iterate(0, anomaly -> MOTION * time + ECCENTRICITY * Math.sin(anomaly))
                    .skip(20).findFirst().orElseThrow());
            products.orbit(new OrbitPoint(SATELLITE, ORIGIN.plus(time), at.x(), at.y(), at.z(), DRIFT * time));
        });
        return products.orbits(ORIGIN.seconds());
    }

    private static State at(Orbits orbits, double time) {
        return Objects.requireNonNull(orbits.at(SATELLITE, time));
    }

    @Test
    void bothFollowTheEllipseWithRelativityInTheClock() {
        for (Orbits orbits : List.of(broadcast(ephemeris(0, 0, 0)), precise(_ -> true))) {
            new Random(1).doubles(100, -1, 1).forEach(anomaly -> {
                State state = at(orbits, timeAt(anomaly));
                assertUnder(0.001, state.position().minus(positionAt(anomaly)).norm());
                assertEquals(DRIFT * timeAt(anomaly) - 4.442807633e-10 * ECCENTRICITY * Math.sqrt(AXIS)
                        * Math.sin(anomaly), state.clock(), 1e-13);
            });
        }
    }

    @Test
    void oneEphemerisFadesIntoTheNext() {
        Orbits both = broadcast(ephemeris(0, 0, 0), ephemeris(7200, 1, 0));
        Orbits first = broadcast(ephemeris(0, 0, 0));
        double[] apart = IntStream.range(0, 7200)
                .mapToDouble(time -> at(both, time).position().minus(at(first, time).position()).norm()).toArray();
        assertEquals(0, apart[3000], 1e-6);
        assertEquals(1, apart[4200], 0.03);
        assertTrue(IntStream.range(1, 7200).allMatch(time -> Math.abs(apart[time] - apart[time - 1]) < 0.003));
    }

    @Test
    void anOldOrUnhealthyEphemerisGivesNothing() {
        assertNull(broadcast(ephemeris(0, 0, 0)).at(SATELLITE, 7300));
        assertNull(broadcast(ephemeris(0, 0, 0)).at(SATELLITE, -7300));
        assertNull(broadcast(ephemeris(0, 0, 1)).at(SATELLITE, 0));
    }

    @Test
    void preciseOrbitsAreNeverExtrapolatedOrCarriedAcrossAGap() {
        Orbits orbits = precise(sample -> sample != 0 && sample != 20 && sample != 22);
        for (double time : new double[] {-43_201, -899, 0, 899, 20 * 900, 21 * 900, 22 * 900, 43_200.01}) {
            assertNull(orbits.at(SATELLITE, time), "At " + time);
        }
        for (double time : new double[] {-43_200, -900, 900, 19 * 900, 23 * 900, 43_200}) {
            assertNotNull(orbits.at(SATELLITE, time), "At " + time);
        }
    }
}
