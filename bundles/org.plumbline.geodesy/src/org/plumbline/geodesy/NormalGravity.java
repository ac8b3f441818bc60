package org.plumbline.geodesy;

import org.plumbline.core.extension.Ellipsoid;

/**
 * The gravity of a level ellipsoid in closed form, at any height: the gradient of its potential in ellipsoidal-harmonic
 * coordinates (u, β). It needs no free-air series, and is good to 0.0001 mGal.
 */
public final class NormalGravity {
    private static final double MGAL = 1e5;

    private final Ellipsoid ellipsoid;
    /** E, the linear eccentricity. */
    private final double focus;
    private final double q0;

    /** The field of one ellipsoid. */
    public NormalGravity(Ellipsoid ellipsoid) {
        this.ellipsoid = ellipsoid;
        this.focus = ellipsoid.semiMajorAxis() * Math.sqrt(ellipsoid.eccentricitySquared());
        double ratio = ellipsoid.semiMinorAxis() / focus;
        this.q0 = q(ratio, Math.atan(1 / ratio));
    }

    /** The magnitude in mGal, at a geodetic latitude in degrees and a height above the ellipsoid in metres. */
    public double at(double latitude, double height) {
        double a = ellipsoid.semiMajorAxis();
        double e2 = ellipsoid.eccentricitySquared();
        double sin = Math.sin(Math.toRadians(latitude));
        double normal = a / Math.sqrt(1 - e2 * sin * sin);
        double p = (normal + height) * Math.cos(Math.toRadians(latitude));
        double z = (normal * (1 - e2) + height) * sin;

        double focus2 = focus * focus;
        double d = p * p + z * z - focus2;
        double u2 = (d + Math.sqrt(d * d + 4 * focus2 * z * z)) / 2;
        double u = Math.sqrt(u2);
        double v = Math.sqrt(u2 + focus2);
        double sinBeta = z / u;
        double cosBeta = p / v;

        double ratio = u / focus;
        double angle = Math.atan(1 / ratio);
        double qPrime = 3 * (1 + ratio * ratio) * (1 - ratio * angle) - 1;
        double omega2 = ellipsoid.angularVelocity() * ellipsoid.angularVelocity();
        double alongU = (ellipsoid.gm() + omega2 * a * a * focus * qPrime / q0 * (sinBeta * sinBeta / 2 - 1.0 / 6))
                / (v * v) - omega2 * u * cosBeta * cosBeta;
        double alongBeta = omega2 * (v - a * a / v * q(ratio, angle) / q0) * sinBeta * cosBeta;
        return MGAL * Math.sqrt((alongU * alongU + alongBeta * alongBeta) / (u2 + focus2 * sinBeta * sinBeta)) * v;
    }

    private static double q(double ratio, double angle) {
        return ((1 + 3 * ratio * ratio) * angle - 3 * ratio) / 2;
    }
}
