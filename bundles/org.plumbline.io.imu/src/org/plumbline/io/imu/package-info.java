/**
 * Readers of an IMU's samples: Waypoint's IMR, iMAR's XCOM, the text of PSINS, and plain tables. NovAtel's SPAN is read
 * in {@code io.novatel}.
 */
@NullMarked
package org.plumbline.io.imu;

import org.jspecify.annotations.NullMarked;
