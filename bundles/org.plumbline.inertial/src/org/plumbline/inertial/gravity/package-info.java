/**
 * The flight steps of strapdown gravimetry. They turn an IMU's record into a gravimeter's readings, which the ordinary
 * steps then process.
 */
@NullMarked
package org.plumbline.inertial.gravity;

import org.jspecify.annotations.NullMarked;
