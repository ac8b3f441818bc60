package org.plumbline.core.contract;

import org.plumbline.core.extension.Ellipsoid;

/** What every {@link Ellipsoid} must be. */
public final class EllipsoidContract {
    private EllipsoidContract() {
    }

    /**
     * Checks that an ellipsoid has a citation, and that its constants are the Earth's, in SI units: a semi-major axis
     * in kilometres would give gravity that is wrong everywhere.
     *
     * @param ellipsoid which
     */
    public static void check(Ellipsoid ellipsoid) {
        Rules rules = new Rules(ellipsoid);
        rules.require(!ellipsoid.declaration().help().isBlank(), "has no citation.");
        near(rules, "semi-major axis in m", ellipsoid.semiMajorAxis(), 6.378e6, 0.001);
        near(rules, "GM in m³/s²", ellipsoid.gm(), 3.986e14, 0.001);
        near(rules, "angular velocity in rad/s", ellipsoid.angularVelocity(), 7.292e-5, 0.001);
        near(rules, "inverse flattening", 1 / ellipsoid.flattening(), 298, 0.05);
    }

    private static void near(Rules rules, String what, double value, double earths, double part) {
        rules.require(Math.abs(value / earths - 1) <= part, "has " + value + " for its " + what
                + ", and the Earth's is "
                + "about " + earths + ".");
    }
}
