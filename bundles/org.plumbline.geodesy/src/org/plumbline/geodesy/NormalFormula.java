package org.plumbline.geodesy;

import org.plumbline.core.extension.Ellipsoid;

/** Normal gravity in the traditional two steps: on the ellipsoid, less a free-air correction. All is in mGal. */
public final class NormalFormula {
    /** Gravity on the ellipsoid. */
    public enum Surface {
        /** The level ellipsoid's own, exactly. */
        SOMIGLIANA,
        /** The series of GRS67, with terms in sin²φ and sin⁴φ. */
        IGF_1967,
        /** The series of the International ellipsoid, on the Potsdam datum. */
        IGF_1930
    }

    /** Its decrease with height. The equations are those of the GRAV-D manual, version 2.1. */
    public enum FreeAir {
        /** Exact. With {@link Surface#SOMIGLIANA} this is {@link NormalGravity}. */
        CLOSED,
        /**
         * Second order, from gravity at the latitude: equation 15. Version 1 of the manual prints it with gravity at
         * the equator instead, which is 10 mGal off at 6 km above a pole. That form is not offered.
         */
        FEATHERSTONE,
        /** Second order, from gravity at the equator: equation 19. */
        HEISKANEN_MORITZ,
        /** 0.3086 mGal/m: equation 20. */
        LINEAR
    }

    private final Ellipsoid ellipsoid;
    private final Surface surface;
    private final FreeAir freeAir;
    private final NormalGravity closed;
    private final double equator;

    /** A series goes with its own ellipsoid, which is the caller's to give. */
    public NormalFormula(Ellipsoid ellipsoid, Surface surface, FreeAir freeAir) {
        this.ellipsoid = ellipsoid;
        this.surface = surface;
        this.freeAir = freeAir;
        this.closed = new NormalGravity(ellipsoid);
        this.equator = closed.at(0, 0);
    }

    /** The 1967 series at a geodetic latitude in degrees. */
    public static double series1967(double latitude) {
        double sin2 = sinSquared(latitude);
        return 978_031.8456 * (1 + 0.005278895 * sin2 + 0.000023462 * sin2 * sin2);
    }

    /** The 1930 series at a geodetic latitude in degrees. */
    public static double series1930(double latitude) {
        return 978_049 * (1 + 0.0052884 * sinSquared(latitude) - 0.0000059 * sinSquared(2 * latitude));
    }

    /** sin²φ. */
    public static double sinSquared(double degrees) {
        double sin = Math.sin(Math.toRadians(degrees));
        return sin * sin;
    }

    /** At a height in metres. */
    public double at(double latitude, double height) {
        return surface == Surface.SOMIGLIANA && freeAir == FreeAir.CLOSED ? closed.at(latitude, height)
                : onEllipsoid(latitude) - freeAirCorrection(latitude, height);
    }

    /** At height zero. */
    public double onEllipsoid(double latitude) {
        return switch (surface) {
            case SOMIGLIANA -> closed.at(latitude, 0);
            case IGF_1967 -> series1967(latitude);
            case IGF_1930 -> series1930(latitude);
        };
    }

    /** What is added to observed gravity to bring it down from a height. */
    public double freeAirCorrection(double latitude, double height) {
        double a = ellipsoid.semiMajorAxis();
        double f = ellipsoid.flattening();
        double m = Math.pow(ellipsoid.angularVelocity() * a, 2) * ellipsoid.semiMinorAxis() / ellipsoid.gm();
        double sin2 = sinSquared(latitude);
        double x = height / a;
        return switch (freeAir) {
            case CLOSED -> closed.at(latitude, 0) - closed.at(latitude, height);
            case FEATHERSTONE -> closed.at(latitude, 0) * x * (2 * (1 + f + m - 2 * f * sin2) - 3 * x);
            case HEISKANEN_MORITZ -> equator * x * (2 * (1 + f + m + (2.5 * m - 3 * f) * sin2) - 3 * x);
            case LINEAR -> 0.3086 * height;
        };
    }

    /** The ellipsoid's name. */
    public String ellipsoidName() {
        return ellipsoid.declaration().label();
    }

    /** The formula, in words that can follow "by". */
    public String describe() {
        if (surface == Surface.SOMIGLIANA && freeAir == FreeAir.CLOSED) {
            return "the closed form in ellipsoidal-harmonic coordinates";
        }
        return switch (surface) {
            case SOMIGLIANA -> "Somigliana's formula";
            case IGF_1967 -> "the 1967 International Gravity Formula";
            case IGF_1930 -> "the 1930 International Gravity Formula";
        } + " with " + switch (freeAir) {
            case CLOSED -> "the closed-form free-air correction";
            case FEATHERSTONE -> "the second-order free-air correction of Featherstone (1995)";
            case HEISKANEN_MORITZ -> "the second-order free-air correction of Heiskanen and Moritz";
            case LINEAR -> "a free-air gradient of 0.3086 mGal/m";
        };
    }
}
