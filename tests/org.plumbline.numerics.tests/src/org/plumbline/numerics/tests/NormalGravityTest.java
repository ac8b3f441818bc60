package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.Ellipsoid;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Table;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Tables;

class NormalGravityTest {
    private static Ellipsoid ellipsoid(String id) {
        return Tables.EXTENSIONS.ellipsoids().get(id, Place.NOWHERE);
    }

    /** Table 5 of the GRAV-D manual, version 1. */
    @ParameterizedTest
    @CsvSource({"grs80, 978032.67715, 983218.63685, 0.00335281068118",
            "wgs84, 978032.53359, 983218.49378, 0.003352810664747"})
    void fourConstantsGiveThePublishedValuesAndSomiglianasFormula(String id, double equator, double pole, double f) {
        Ellipsoid ellipsoid = ellipsoid(id);
        assertEquals(f, ellipsoid.flattening(), 1e-14);
        double a = ellipsoid.semiMajorAxis();
        double b = a * (1 - f);
        for (int latitude = -90; latitude <= 90; latitude += 5) {
            double sin2 = Math.pow(Math.sin(Math.toRadians(latitude)), 2);
            double somigliana =
                    (a * equator * (1 - sin2) + b * pole * sin2) / Math.sqrt(a * a * (1 - sin2) + b * b * sin2);
            assertEquals(somigliana, new NormalGravity(ellipsoid).at(latitude, 0), 1e-4);
        }
    }

    @Test
    void matchesTheReferenceAtEveryHeight() {
        Table expected = Tables.read(Checkout.shared("expected/normal-gravity-grs80.csv"));
        NormalGravity field = new NormalGravity(ellipsoid("grs80"));
        assertTrue(expected.size() > 40);
        for (int row = 0; row < expected.size(); row++) {
            assertEquals(expected.numbers("normal_gravity").get(row),
                    field.at(expected.numbers("lat").get(row), expected.numbers("h").get(row)), 3e-4);
        }
    }

    @Test
    void fallsByTheFreeAirGradient() {
        NormalGravity field = new NormalGravity(ellipsoid("grs80"));
        assertEquals(0.3086, (field.at(45, -10) - field.at(45, 10)) / 20, 1e-4);
    }
}
