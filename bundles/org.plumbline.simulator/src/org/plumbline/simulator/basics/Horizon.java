package org.plumbline.simulator.basics;

/** The local level axes at a geodetic latitude and longitude (radians). At a pole the longitude picks the axes. */
public record Horizon(double latitude, double longitude, Vector east, Vector north, Vector up) {
    public static Horizon at(double latitude, double longitude) {
        Vector east = new Vector(-StrictMath.sin(longitude), StrictMath.cos(longitude), 0);
        double cosine = StrictMath.cos(latitude);
        Vector up = new Vector(cosine * east.y(), -cosine * east.x(), StrictMath.sin(latitude));
        return new Horizon(latitude, longitude, east, up.cross(east), up);
    }

    public static Horizon under(Vector up) {
        double cosine = Math.sqrt(up.x() * up.x() + up.y() * up.y());
        Vector east = cosine == 0 ? new Vector(0, 1, 0) : new Vector(-up.y() / cosine, up.x() / cosine, 0);
        return new Horizon(StrictMath.atan2(up.z(), cosine), StrictMath.atan2(-east.x(), east.y()), east,
                up.cross(east), up);
    }

    /** Radians clockwise from north, from -π to π. */
    public double azimuth(Vector direction) {
        return StrictMath.atan2(direction.dot(east), direction.dot(north));
    }
}
