package org.plumbline.core.gnss;

import org.plumbline.core.time.GpsTime;

/**
 * The seconds by which a clock is ahead, from a precise product.
 *
 * @param name a station's, or a satellite's as {@link Satellite} writes it
 */
public record ClockOffset(String name, boolean ofSatellite, GpsTime time, double seconds) {
}
