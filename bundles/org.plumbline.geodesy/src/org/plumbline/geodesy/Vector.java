package org.plumbline.geodesy;

/** An Earth-fixed Cartesian vector: z to the north pole, x to longitude 0. */
public record Vector(double x, double y, double z) {
    /** This plus a multiple of the other. */
    public Vector plus(double factor, Vector other) {
        return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    /** A multiple of this. */
    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    /** The scalar product. */
    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** The vector product. */
    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    /** This less the other. */
    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    /** The length. */
    public double norm() {
        return Math.sqrt(dot(this));
    }
}
