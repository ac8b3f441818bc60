package org.plumbline.gnss.orbit;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.geodesy.Vector;

/** The satellites' states. Times are seconds since an origin near the data, since GPS seconds resolve only 0.2 µs. */
public interface Orbits {
    /** The Earth's rate of rotation in both systems' specifications, in radians a second. */
    double SPIN = 7.2921151467e-5;

    /** Null where the satellite is unhealthy, or the products do not reach. */
    @Nullable State at(Satellite satellite, double time);

    /** The Earth-fixed coordinates that a point fixed in space has so many seconds later. */
    static Vector turned(Vector position, double seconds) {
        double cosine = Math.cos(SPIN * seconds);
        double sine = Math.sin(SPIN * seconds);
        return new Vector(cosine * position.x() + sine * position.y(), cosine * position.y() - sine * position.x(),
                position.z());
    }
}
