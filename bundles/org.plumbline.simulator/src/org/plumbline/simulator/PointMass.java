package org.plumbline.simulator;

import org.plumbline.simulator.basics.Vector;

/**
 * A mass at one place.
 *
 * @param position Earth-fixed, in metres
 * @param gm the mass times the constant of gravitation, in m³/s²
 */
record PointMass(Vector position, double gm) {
}
