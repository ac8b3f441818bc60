/** The reader of NovAtel's logs, binary or ASCII: positions, observations, ephemerides and SPAN's IMU samples. */
@NullMarked
package org.plumbline.io.novatel;

import org.jspecify.annotations.NullMarked;
