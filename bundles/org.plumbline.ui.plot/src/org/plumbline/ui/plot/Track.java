package org.plumbline.ui.plot;

/**
 * A path on the map.
 *
 * @param label written beside the track where there is room; may be empty
 * @param lat degrees; NaN here or in {@code lon} is a gap
 * @param value what the colour shows; where it is NaN the track is a thin neutral line
 */
public record Track(String id, String label, double[] lat, double[] lon, double[] value) {
    /** Refuses arrays of different lengths here, where the caller is still on the stack, and not while painting. */
    public Track {
        if (lon.length != lat.length || value.length != lat.length) {
            throw new IllegalArgumentException("The arrays of track " + id + " differ in length.");
        }
    }
}
