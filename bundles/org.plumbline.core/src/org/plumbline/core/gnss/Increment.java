package org.plumbline.core.gnss;

import org.plumbline.core.time.GpsTime;

/** One sample of an IMU, in its own counts and axes: the changes of velocity and of angle since the last. */
public record Increment(GpsTime time, double velocityX, double velocityY, double velocityZ, double angleX,
        double angleY, double angleZ) {
}
