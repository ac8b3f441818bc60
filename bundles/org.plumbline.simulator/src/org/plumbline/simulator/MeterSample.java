package org.plumbline.simulator;

import org.plumbline.simulator.basics.Vector;

/**
 * The measured fields of one {@code .dat} record, in the units of Table 6 of the GRAV-D manual. Position and motion
 * are Earth-fixed vectors, which unlike longitude and course can be averaged anywhere.
 *
 * @param monitors VCC, AL, AX, VE, AX2, XACC2 and LACC2
 */
record MeterSample(double qcGravity, double springTension, double beam, double[] monitors, double cross,
        double along, double eotvos, Vector up, Vector velocity) {
    static final MeterSample ZERO = new MeterSample(0, 0, 0, new double[7], 0, 0, 0, Vector.ZERO, Vector.ZERO);

    MeterSample plus(double weight, MeterSample other) {
        double[] sums = monitors.clone();
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * other.monitors[i];
        }
        return new MeterSample(qcGravity + weight * other.qcGravity, springTension + weight * other.springTension,
                beam + weight * other.beam, sums, cross + weight * other.cross, along + weight * other.along,
                eotvos + weight * other.eotvos, up.plus(weight, other.up), velocity.plus(weight, other.velocity));
    }
}
