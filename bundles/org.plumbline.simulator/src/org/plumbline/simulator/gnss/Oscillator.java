package org.plumbline.simulator.gnss;

import java.util.Random;

/** A clock's lead on GPS time, in seconds: an offset, a steady drift and a random walk. */
final class Oscillator {
    private static final int STEP = 5;

    private final double offset;
    private final double drift;
    private final int first;
    private final double[] walk;

    /** The instability is the Allan deviation over a second. */
    Oscillator(double offset, double drift, double instability, int first, int last, Random random) {
        this.offset = offset;
        this.drift = drift;
        this.first = first;
        walk = new double[(last - first) / STEP + 2];
        for (int i = 1; i < walk.length; i++) {
            walk[i] = walk[i - 1] + instability * Math.sqrt(STEP) * random.nextGaussian();
        }
    }

    double lead(double time) {
        int i = (int) ((time - first) / STEP);
        return offset + drift * time + walk[i] + ((time - first) / STEP - i) * (walk[i + 1] - walk[i]);
    }

    double rate(double time) {
        return lead(time + 0.5) - lead(time - 0.5);
    }
}
