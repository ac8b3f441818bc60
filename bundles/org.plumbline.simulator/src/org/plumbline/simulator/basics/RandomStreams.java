package org.plumbline.simulator.basics;

import java.util.Random;

/**
 * The sources of chance. Each has its own stream, so that a change of one option (the meter's rate, say) leaves the
 * geology and the weather as they were. {@link Random} is used because its algorithm is fixed by its specification.
 */
public enum RandomStreams {
    GEOLOGY, METER, WEATHER, METER_STATE, SENSOR, READ_OUT, STILL_READING, POSITIONING, TERRAIN, STATIONS,
    SATELLITES, SKY, BROADCAST, ROVER, BASE, SLIPS, IMU, DELIVERY, BENCHMARKS;

    /** The stream for one flight, or for the whole survey when the flight is 0. */
    public Random stream(long seed, int flight) {
        return new Random(mix(mix(seed) + 1000L * ordinal() + flight));
    }

    public static double between(Random random, double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** SplitMix64. Without it, neighbouring seeds would start with nearly the same draw. */
    private static long mix(long seed) {
        long z = seed + 0x9E3779B97F4A7C15L;
        z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
