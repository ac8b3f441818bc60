/**
 * Finds what an IMU needs before it can navigate: its axes, clock offset and noise, the times when it is parked, and
 * its first attitude.
 */
@NullMarked
package org.plumbline.inertial.align;

import org.jspecify.annotations.NullMarked;
