package org.plumbline.geodesy;

/**
 * East, north and up at a point, as Earth-fixed unit vectors. Sums and differences of vectors have no seam at the
 * antimeridian and no singularity at the poles, which latitudes, longitudes and headings do.
 */
public record LocalFrame(Vector east, Vector north, Vector up) {
    /** The frame at a geodetic latitude and longitude in degrees. */
    public static LocalFrame at(double latitude, double longitude) {
        double sinLat = Math.sin(Math.toRadians(latitude));
        double cosLat = Math.cos(Math.toRadians(latitude));
        double sinLon = Math.sin(Math.toRadians(longitude));
        double cosLon = Math.cos(Math.toRadians(longitude));
        return new LocalFrame(new Vector(-sinLon, cosLon, 0), new Vector(-sinLat * cosLon, -sinLat * sinLon, cosLat),
                new Vector(cosLat * cosLon, cosLat * sinLon, sinLat));
    }

    /** The frame at an Earth-fixed position, by fixed-point iteration. Good to a micrometre up to the GNSS orbits. */
    public static LocalFrame at(Vector position) {
        double e2 = Earth.SHAPE.eccentricitySquared();
        double across = Math.sqrt(position.x() * position.x() + position.y() * position.y());
        double z = position.z() / (1 - e2);
        for (int i = 0; i < 5; i++) {
            double sine = z / Math.sqrt(across * across + z * z);
            z = position.z() + e2 * Earth.normalRadius(sine) * sine;
        }
        double length = Math.sqrt(across * across + z * z);
        Vector east = across == 0 ? new Vector(0, 1, 0) : new Vector(-position.y() / across, position.x() / across, 0);
        Vector up = new Vector(position.x() / length, position.y() / length, z / length);
        return new LocalFrame(east, up.cross(east), up);
    }

    /** The height above the ellipsoid, in metres, of a position that lies on this frame's vertical. */
    public double heightOf(Vector position) {
        return position.minus(position(0)).dot(up);
    }

    /** The geodetic latitude in degrees at which this vector, of any length, points up. */
    public static double latitudeOf(Vector up) {
        return Math.toDegrees(Math.atan2(up.z(), Math.sqrt(up.x() * up.x() + up.y() * up.y())));
    }

    /** The longitude, from -180 to 180 degrees, at which this vector points up. */
    public static double longitudeOf(Vector up) {
        return Math.toDegrees(Math.atan2(up.y(), up.x()));
    }

    /** The Earth-fixed position, in metres, of the point at a height above the ellipsoid here. */
    public Vector position(double height) {
        double normal = Earth.normalRadius(up.z());
        return new Vector((normal + height) * up.x(), (normal + height) * up.y(),
                (normal * (1 - Earth.SHAPE.eccentricitySquared()) + height) * up.z());
    }

    /** The up vector some metres away from the point at a height here. Good to a micrometre within 10 m. */
    public Vector upAfterMoving(double eastward, double northward, double height) {
        return up.plus(eastward / (Earth.normalRadius(up.z()) + height), east)
                .plus(northward / (Earth.meridianRadius(up.z()) + height), north);
    }

    /** The level unit vector at an azimuth, in degrees clockwise from north. */
    public Vector towards(double azimuth) {
        return north.times(Math.cos(Math.toRadians(azimuth))).plus(Math.sin(Math.toRadians(azimuth)), east);
    }

    /** A vector's azimuth, from 0 to 360 degrees. */
    public double azimuthOf(Vector direction) {
        double azimuth = Math.toDegrees(Math.atan2(direction.dot(east), direction.dot(north)));
        return azimuth < 0 ? azimuth + 360 : azimuth;
    }

    /** A vector without its vertical part. */
    public Vector level(Vector vector) {
        return vector.plus(-vector.dot(up), up);
    }
}
