package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.Ellipsoid;
import org.plumbline.core.problem.Place;
import org.plumbline.geodesy.Atmosphere;
import org.plumbline.geodesy.NormalFormula;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.geodesy.SphericalCap;
import org.plumbline.tests.support.Tables;

class NormalFormulaTest {
    private static Ellipsoid ellipsoid(String id) {
        return Tables.EXTENSIONS.ellipsoids().get(id, Place.NOWHERE);
    }

    private static NormalFormula formula(String id, NormalFormula.Surface surface, NormalFormula.FreeAir freeAir) {
        return new NormalFormula(ellipsoid(id), surface, freeAir);
    }

    @ParameterizedTest
    @CsvSource({"grs67, IGF_1967, 298.247167, 0.01", "international-1924, IGF_1930, 297, 0.03"})
    void eachSeriesIsItsEllipsoidsOwnGravity(String id, NormalFormula.Surface series, double inverse, double bound) {
        assertEquals(inverse, 1 / ellipsoid(id).flattening(), 1e-6);
        for (int latitude = -90; latitude <= 90; latitude += 3) {
            assertEquals(new NormalGravity(ellipsoid(id)).at(latitude, 0),
                    formula(id, series, NormalFormula.FreeAir.LINEAR).at(latitude, 0), latitude == 0 ? 1e-4 : bound);
        }
    }

    /** The bounds are those that the GRAV-D manual, version 2.1, gives. */
    @ParameterizedTest
    @CsvSource({"FEATHERSTONE, 0.01, 0.11", "HEISKANEN_MORITZ, 0.01, 0.13", "LINEAR, 5, 11"})
    void theFreeAirCorrectionsErrAsMuchAsIsKnown(NormalFormula.FreeAir freeAir, double least, double most) {
        NormalFormula formula = formula("grs80", NormalFormula.Surface.SOMIGLIANA, freeAir);
        NormalGravity closed = new NormalGravity(ellipsoid("grs80"));
        double worst = IntStream.rangeClosed(0, 90).mapToDouble(lat -> Math.abs(formula.at(lat, 10_000)
                - closed.at(lat, 10_000))).max().orElseThrow();
        assertTrue(worst > least && worst < most, () -> "" + worst);
    }

    @Test
    void theSecondOrderFormHasTheAustralianNotesConstants() {
        NormalFormula formula =
                formula("grs80", NormalFormula.Surface.SOMIGLIANA, NormalFormula.FreeAir.HEISKANEN_MORITZ);
        assertEquals((0.3087691 - 0.0004398 * 0.25) * 2000 - 7.2125e-8 * 4e6, formula.freeAirCorrection(30, 2000),
                2e-4);
    }

    @Test
    void thePotentialIsThePublishedOneAndItsSlopeIsGravity() {
        NormalGravity field = new NormalGravity(ellipsoid("wgs84"));
        for (int latitude = -90; latitude <= 90; latitude += 15) {
            assertEquals(62_636_851.7146, field.potential(latitude, 0), 1e-3);
            assertEquals(field.at(latitude, -300), 1e3 * (field.potential(latitude, -350)
                    - field.potential(latitude, -250)), 0.01);
        }
    }

    /** Against a sum of thin shells, each of which has a closed form. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 1000", "0, 8000", "-4000, 0", "-3000, 30"})
    void theCapIsTheSumOfItsShells(double bottom, double top) {
        double r = SphericalCap.EARTH_RADIUS + top;
        double cos = Math.cos(SphericalCap.REACH / SphericalCap.EARTH_RADIUS);
        double step = (top - bottom) / 2000;
        double sum = IntStream.range(0, 2000).mapToDouble(i -> r - (i + 0.5) * step)
                .map(s -> s * s / (r * r) * (1 + (s - r * cos) / Math.sqrt(r * r + s * s - 2 * r * s * cos))).sum();
        assertEquals(sum * step, SphericalCap.equivalentSlab(bottom, top), 1e-4);
    }

    @Test
    void theAtmosphereThinsSmoothlyAtEveryHeight() {
        assertEquals(0.874, Atmosphere.correction(0));
        for (int height = 0; height < 40_000; height += 100) {
            double fall = Atmosphere.correction(height) - Atmosphere.correction(height + 100);
            assertTrue(fall > 0 && fall < 0.01);
        }
    }
}
