package org.plumbline.gnss.delay;

import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/**
 * A satellite's nominal axes in the IGS's convention: z to the Earth, y along the panels, x on the Sun's side.
 *
 * @param doubt from 0 to 1: how near it is to a noon or midnight turn, where it cannot yaw as fast as it should
 */
public record Attitude(Vector x, Vector y, Vector z, double doubt) {
    /** The sine of 14 degrees, which is the Earth's shadow at these heights. */
    private static final double TURNING = 0.24;

    /** From both Earth-fixed positions. */
    public static Attitude of(Vector satellite, Vector sun) {
        Vector z = satellite.times(-1 / satellite.norm());
        Vector light = sun.minus(satellite);
        Vector across = z.cross(light);
        Vector y = across.times(1 / across.norm());
        return new Attitude(y.cross(z), y, z, Math.max(0, 1 - across.norm() / light.norm() / TURNING));
    }

    /**
     * The cycles, from -0.5 to 0.5, that the two antennas' orientations add to the phase (Wu and others, 1993). The
     * receiver's is taken to face north; its turning adds the same to all satellites.
     *
     * @param sight the unit vector from the receiver
     */
    public double windUp(LocalFrame receiver, Vector sight) {
        Vector sent = x.plus(-sight.dot(x), sight).plus(1, sight.cross(y));
        Vector received = receiver.north().plus(-sight.dot(receiver.north()), sight)
                .plus(1, sight.cross(receiver.east()));
        return Math.atan2(-sight.dot(sent.cross(received)), sent.dot(received)) / (2 * Math.PI);
    }
}
