/**
 * Writes surveys whose gravity is known: the files of a TAGS meter or an IMU, trajectories or raw GNSS, terrain and
 * ground stations.
 *
 * <p>The meter's readings come from Newton's law applied to Earth-fixed Cartesian positions. Nothing here may use the
 * processing bundles or their formulas: a mistake made on both sides would cancel and never be seen.
 *
 * <p>No TAGS file is public. So the separators, the use of the beam scale factor and the form of the cross-coupling
 * monitors are assumptions. A TAGS has no vibration or gyro drift here, and an SBET has no errors of attitude.
 *
 * <p>Two things can bias an off-level correction of these files in rough air. {@code TAGS.txt} has no attitude, so the
 * antenna's swing about the gravimeter stays in its level accelerations. And at 1 Hz the accelerometers give averages
 * over a second, so the trajectory's accelerations must be averaged likewise before both are squared.
 */
@NullMarked
package org.plumbline.simulator;

import org.jspecify.annotations.NullMarked;
