package org.plumbline.core.extension;

/** A level ellipsoid: four defining constants and a citation. Extension point {@code org.plumbline.core.ellipsoids}. */
public final class Ellipsoid implements Extension {
    private final Declaration declaration;
    private final double semiMajorAxis;
    private final double gm;
    private final double angularVelocity;
    private final double flattening;

    private Ellipsoid(Declaration declaration, double a, double gm, double omega, double flattening) {
        if (!(a > 0 && gm > 0 && omega >= 0 && flattening > 0 && flattening < 0.1)) {
            throw new IllegalArgumentException("The constants of " + declaration.id() + " give no oblate ellipsoid");
        }
        this.declaration = declaration;
        this.semiMajorAxis = a;
        this.gm = gm;
        this.angularVelocity = omega;
        this.flattening = flattening;
    }

    /** One defined by its shape, as WGS84 is. The declaration's help is the citation. Units are SI. */
    public static Ellipsoid ofFlattening(Declaration declaration, double a, double gm, double omega, double f) {
        return new Ellipsoid(declaration, a, gm, omega, f);
    }

    /** One defined by its dynamic form factor, as GRS80 is: e² = 3 J2 + (4/15) (ω²a³/GM) e³ / 2q₀, iterated. */
    public static Ellipsoid ofFormFactor(Declaration declaration, double a, double gm, double omega, double j2) {
        double e2 = 3 * j2;
        for (int i = 0; i < 20; i++) {
            double second2 = e2 / (1 - e2);
            // q₀ as its series in the second eccentricity: the closed form cancels away half its digits.
            double twoQ0 = 0;
            for (int n = 20; n >= 1; n--) {
                twoQ0 -= 4.0 * n / ((2 * n + 1) * (2 * n + 3)) * Math.pow(-second2, n) * Math.sqrt(second2);
            }
            e2 = 3 * j2 + 4.0 / 15 * omega * omega * a * a * a / gm * Math.pow(e2, 1.5) / twoQ0;
        }
        return new Ellipsoid(declaration, a, gm, omega, e2 / (1 + Math.sqrt(1 - e2)));
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    /** a, in metres. */
    public double semiMajorAxis() {
        return semiMajorAxis;
    }

    /** b, in metres. */
    public double semiMinorAxis() {
        return semiMajorAxis * (1 - flattening);
    }

    /** GM, in m³/s². */
    public double gm() {
        return gm;
    }

    /** ω, in rad/s. */
    public double angularVelocity() {
        return angularVelocity;
    }

    /** f = (a − b) / a. */
    public double flattening() {
        return flattening;
    }

    /** e², the first eccentricity squared. */
    public double eccentricitySquared() {
        return flattening * (2 - flattening);
    }
}
