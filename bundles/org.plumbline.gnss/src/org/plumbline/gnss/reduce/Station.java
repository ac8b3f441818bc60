package org.plumbline.gnss.reduce;

import java.util.Optional;
import org.plumbline.core.gnss.Antenna;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/**
 * What is known of one receiver's place.
 *
 * @param marker a base's coordinates; empty for a rover
 * @param mast metres east, north and up from the marker to the antenna's reference point
 * @param antenna its model, if one is to be applied
 */
public record Station(Optional<Vector> marker, Vector mast, Optional<Antenna> antenna) {
    /** From the marker to the antenna, in Earth-fixed metres. */
    public Vector mastIn(LocalFrame frame) {
        return frame.east().times(mast.x()).plus(mast.y(), frame.north()).plus(mast.z(), frame.up());
    }
}
