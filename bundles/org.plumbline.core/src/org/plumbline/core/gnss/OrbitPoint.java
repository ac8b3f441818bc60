package org.plumbline.core.gnss;

import org.plumbline.core.time.GpsTime;

/**
 * A satellite's centre of mass in a precise orbit: Earth-fixed metres, NaN where it is missing.
 *
 * @param clock seconds by which its clock is ahead; NaN where that is missing
 */
public record OrbitPoint(Satellite satellite, GpsTime time, double x, double y, double z, double clock) {
}
