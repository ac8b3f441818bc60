package org.plumbline.geodesy;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Ellipsoid;

/** The ellipsoid on which GNSS positions are given. WGS84 and GRS80 differ by 0.1 mm, so one serves for both. */
public final class Earth {
    /** For geometry and the Earth's rotation only. The ellipsoid of normal gravity is the user's to choose. */
    public static final Ellipsoid SHAPE = Ellipsoid.ofFlattening(Declaration.of("gnss", "GNSS", "WGS84."),
            6_378_137, 3.986004418e14, 7.292115e-5, 1 / 298.257223563);

    /** The ellipsoid of normal gravity where there is no choice of one. */
    public static final Ellipsoid GRS80 = Ellipsoid.ofFormFactor(Declaration.of("grs80", "GRS80", "Moritz (2000)."),
            6_378_137, 3.986005e14, 7.292115e-5, 108_263e-8);

    /** Gravity on the Earth's surface, and so any tie, lies well above this many mGal. */
    public static final double LEAST_GRAVITY = 970_000;
    /** It lies well below this many. */
    public static final double GREATEST_GRAVITY = 990_000;

    private Earth() {
    }

    /** N, the radius of curvature across the meridian, in metres. */
    public static double normalRadius(double sinLatitude) {
        return SHAPE.semiMajorAxis() / Math.sqrt(1 - SHAPE.eccentricitySquared() * sinLatitude * sinLatitude);
    }

    /** M, the radius of curvature of the meridian, in metres. */
    public static double meridianRadius(double sinLatitude) {
        double e2 = SHAPE.eccentricitySquared();
        return normalRadius(sinLatitude) * (1 - e2) / (1 - e2 * sinLatitude * sinLatitude);
    }
}
