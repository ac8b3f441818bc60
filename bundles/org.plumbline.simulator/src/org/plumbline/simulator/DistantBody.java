package org.plumbline.simulator;

import org.plumbline.simulator.basics.Vector;

/**
 * A body as it pulls from afar, by MacCullagh's formula.
 *
 * @param gm its mass times the constant of gravitation, in m³/s²
 * @param centre of its mass
 * @param xx with the five that follow, the covariance of its mass about that centre, in m²
 */
record DistantBody(double gm, Vector centre, double xx, double yy, double zz, double xy, double yz, double zx) {
    /** An even box with three edges. */
    static DistantBody box(double gm, Vector centre, Vector a, Vector b, Vector c) {
        Vector x = new Vector(a.x(), b.x(), c.x());
        Vector y = new Vector(a.y(), b.y(), c.y());
        Vector z = new Vector(a.z(), b.z(), c.z());
        return new DistantBody(gm, centre, x.dot(x) / 12, y.dot(y) / 12, z.dot(z) / 12, x.dot(y) / 12, y.dot(z) / 12,
                z.dot(x) / 12);
    }

    /** Both as one, by the parallel-axis theorem. */
    DistantBody plus(DistantBody other) {
        double theirs = other.gm / (gm + other.gm);
        double ours = 1 - theirs;
        Vector d = other.centre.minus(centre);
        return new DistantBody(gm + other.gm, centre.plus(theirs, d),
                ours * (xx + theirs * d.x() * d.x()) + theirs * other.xx,
                ours * (yy + theirs * d.y() * d.y()) + theirs * other.yy,
                ours * (zz + theirs * d.z() * d.z()) + theirs * other.zz,
                ours * (xy + theirs * d.x() * d.y()) + theirs * other.xy,
                ours * (yz + theirs * d.y() * d.z()) + theirs * other.yz,
                ours * (zx + theirs * d.z() * d.x()) + theirs * other.zx);
    }

    /** Half the diagonal of the even box that has this spread. */
    double radius() {
        return Math.sqrt(3 * (xx + yy + zz));
    }

    /** In m²/s². */
    double potential(Vector point) {
        Vector d = centre.minus(point);
        double inverse = 1 / d.dot(d);
        double quadrupole = 1.5 * inverse * spreadAlong(d).dot(d) - 0.5 * (xx + yy + zz);
        return gm * Math.sqrt(inverse) * (1 + inverse * quadrupole);
    }

    /** The covariance times a vector. */
    private Vector spreadAlong(Vector d) {
        return new Vector(xx * d.x() + xy * d.y() + zx * d.z(), xy * d.x() + yy * d.y() + yz * d.z(),
                zx * d.x() + yz * d.y() + zz * d.z());
    }

    /** In m/s². The error falls with the third power of the radius over the distance, or the fourth for a box. */
    Vector attraction(Vector point) {
        Vector d = centre.minus(point);
        Vector spread = spreadAlong(d);
        double inverse = 1 / d.dot(d);
        double factor = gm * inverse * Math.sqrt(inverse);
        return d.times(factor * (1 + inverse * (7.5 * inverse * spread.dot(d) - 1.5 * (xx + yy + zz))))
                .plus(-3 * factor * inverse, spread);
    }
}
