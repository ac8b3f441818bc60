/** Turns the records of a receiver's log, a GNSS product or an IMU's file into tables. */
@NullMarked
package org.plumbline.core.receiver;

import org.jspecify.annotations.NullMarked;
