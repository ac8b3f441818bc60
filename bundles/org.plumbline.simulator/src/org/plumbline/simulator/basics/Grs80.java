package org.plumbline.simulator.basics;

/**
 * The shape and gravity of the Geodetic Reference System 1980, in Earth-fixed Cartesian coordinates and SI units.
 * A place is named by its unit normal, which unlike latitude and longitude is smooth over the poles.
 */
public final class Grs80 {
    public static final double MILLIGAL = 1e-5;
    public static final double GAL = 1e-2;
    public static final Vector ROTATION = new Vector(0, 0, 7.292115e-5);
    /** The semi-major axis in metres, and the mass times the constant of gravitation in m³/s². */
    public static final double A = 6378137;
    public static final double GM = 3.986005e14;

    private static final double J2 = 1.08263e-3;
    /** The first eccentricity squared, which follows from the four constants above. */
    private static final double E2 = 0.00669438002290;
    /** J12 is below 10^-16, so degree 10 leaves less than a nanogal. */
    private static final int DEGREE = 10;
    private static final double[] ZONAL = zonalCoefficients();

    private Grs80() {
    }

    /** The radius of curvature in the prime vertical. */
    public static double eastRadius(Vector up) {
        return A / Math.sqrt(1 - E2 * up.z() * up.z());
    }

    /** The radius of curvature in the meridian. */
    public static double northRadius(Vector up) {
        return eastRadius(up) * (1 - E2) / (1 - E2 * up.z() * up.z());
    }

    public static Vector position(Vector up, double h) {
        double n = eastRadius(up);
        return new Vector((n + h) * up.x(), (n + h) * up.y(), (n * (1 - E2) + h) * up.z());
    }

    /** The normal through a point near the surface. Each pass gains a factor of e², so six reach a nanometre. */
    public static Vector up(Vector position) {
        Vector up = new Vector(position.x(), position.y(), position.z() / (1 - E2)).unit();
        for (int pass = 0; pass < 6; pass++) {
            up = new Vector(position.x(), position.y(), position.z() + E2 * eastRadius(up) * up.z()).unit();
        }
        return up;
    }

    public static double height(Vector position, Vector up) {
        return position.dot(up) - A * A / eastRadius(up);
    }

    /**
     * The normal gravity vector: the gradient of the zonal series of the level ellipsoid, plus the centrifugal term.
     * The series is used because processing uses the closed form in ellipsoidal coordinates.
     */
    public static Vector gravity(Vector position) {
        double r = position.length();
        double sine = position.z() / r;
        double previous = 1;
        double legendre = sine;
        double slope = 1;
        double power = A / r;
        double radial = -1;
        double axial = 0;
        for (int n = 2; n <= DEGREE; n++) {
            double next = ((2 * n - 1) * sine * legendre - (n - 1) * previous) / n;
            slope = sine * slope + n * legendre;
            previous = legendre;
            legendre = next;
            power *= A / r;
            radial += ZONAL[n] * power * ((n + 1) * legendre + sine * slope);
            axial -= ZONAL[n] * power * slope;
        }
        double central = GM / (r * r);
        double equatorial = central * radial / r + ROTATION.dot(ROTATION);
        return new Vector(equatorial * position.x(), equatorial * position.y(), central * (radial * sine + axial));
    }

    /** The fully normalised coefficient C of a degree and of order 0, which is −J / √(2n + 1). */
    public static double zonalHarmonic(int degree) {
        if (degree == 0) {
            return 1;
        }
        return degree > DEGREE ? 0 : -ZONAL[degree] / Math.sqrt(2 * degree + 1);
    }

    private static double[] zonalCoefficients() {
        double[] zonal = new double[DEGREE + 1];
        for (int n = 1; 2 * n <= DEGREE; n++) {
            zonal[2 * n] = -3 * StrictMath.pow(-E2, n) * (1 - n + 5 * n * J2 / E2) / ((2 * n + 1) * (2 * n + 3));
        }
        return zonal;
    }
}
