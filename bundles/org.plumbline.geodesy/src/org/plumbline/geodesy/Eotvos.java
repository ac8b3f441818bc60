package org.plumbline.geodesy;

/** The weight that a meter loses by moving over the curved, turning Earth. It is added to the meter's reading. */
public enum Eotvos {
    /** The vertical part of the Coriolis and centripetal accelerations, with both radii of curvature. */
    EXACT {
        @Override
        double acceleration(double sin, double cos, double height, double east, double north) {
            return 2 * Earth.SHAPE.angularVelocity() * east * cos + east * east / (Earth.normalRadius(sin) + height)
                    + north * north / (Earth.meridianRadius(sin) + height);
        }
    },
    /**
     * Harlan (1968), as Klingelé and others (1995) give it: first order in flattening and height. It is within
     * 0.013 mGal of the exact expression up to 130 m/s and 6500 m.
     */
    HARLAN {
        @Override
        double acceleration(double sin, double cos, double height, double east, double north) {
            // Harlan's speed is that of the aircraft's footprint on the ellipsoid.
            double e = east / (1 + height / Earth.normalRadius(sin));
            double n = north / (1 + height / Earth.meridianRadius(sin));
            double a = Earth.SHAPE.semiMajorAxis();
            double v2 = e * e + n * n;
            return (1 + height / a) * (2 * Earth.SHAPE.angularVelocity() * e * cos + v2 / a)
                    - Earth.SHAPE.flattening() / a * (v2 - cos * cos * (3 * v2 - 2 * e * e));
        }
    };

    /** In mGal, from the geodetic latitude in degrees, the height in metres, and the aircraft's velocity in m/s. */
    public double correction(double latitude, double height, double east, double north) {
        double radians = Math.toRadians(latitude);
        return 1e5 * acceleration(Math.sin(radians), Math.cos(radians), height, east, north);
    }

    abstract double acceleration(double sin, double cos, double height, double east, double north);
}
