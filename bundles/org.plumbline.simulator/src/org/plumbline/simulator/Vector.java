package org.plumbline.simulator;

/**
 * Three Cartesian components. Commons Math's {@code Vector3D} sums its products in extended precision, which a loop
 * over every meter sample has no need to pay for.
 */
record Vector(double x, double y, double z) {
    static final Vector ZERO = new Vector(0, 0, 0);

    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    Vector plus(double factor, Vector other) {
        return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Vector unit() {
        return times(1 / length());
    }

    /** This vector turned anticlockwise, seen from the tip of a unit axis that is square to it. */
    Vector turned(Vector axis, double angle) {
        return times(StrictMath.cos(angle)).plus(StrictMath.sin(angle), axis.cross(this));
    }
}
