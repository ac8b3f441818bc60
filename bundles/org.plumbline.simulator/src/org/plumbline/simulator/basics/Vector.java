package org.plumbline.simulator.basics;

/**
 * Three Cartesian components. Commons Math's {@code Vector3D} sums its products in extended precision, which a loop
 * over every meter sample has no need to pay for.
 */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector plus(double factor, Vector other) {
        return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector unit() {
        return times(1 / length());
    }

    /** This vector turned anticlockwise, seen from the tip of a unit axis that is square to it. */
    public Vector turned(Vector axis, double angle) {
        return times(StrictMath.cos(angle)).plus(StrictMath.sin(angle), axis.cross(this));
    }
}
