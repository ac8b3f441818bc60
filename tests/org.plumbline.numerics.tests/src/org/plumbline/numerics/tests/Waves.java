package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Series whose derivatives, shifts and filtered forms are known in closed form. */
final class Waves {
    /** A real time, so that the tests meet the rounding of GPS seconds. */
    static final double START = 1.46e9;

    private Waves() {
    }

    static double[] times(int count, double interval) {
        return IntStream.range(0, count).mapToDouble(i -> START + i * interval).toArray();
    }

    static double[] at(double[] times, DoubleUnaryOperator wave) {
        return Arrays.stream(times).map(time -> wave.applyAsDouble(time - START)).toArray();
    }

    static DoubleUnaryOperator sine(double period) {
        return t -> Math.sin(2 * Math.PI * t / period);
    }

    /** Thirty sines with periods from 5 to 50 s. */
    static DoubleUnaryOperator turbulence(long seed) {
        Random random = new Random(seed);
        double[] periods = random.doubles(30, 5, 50).toArray();
        double[] phases = random.doubles(30, 0, 2 * Math.PI).toArray();
        return t -> IntStream.range(0, 30).mapToDouble(k -> Math.sin(2 * Math.PI * t / periods[k] + phases[k])).sum();
    }

    /** The largest difference over the rows where there is a value, of which there must be at least half. */
    static double worst(double[] found, double[] expected) {
        double[] errors = IntStream.range(0, found.length).filter(i -> !Double.isNaN(found[i]))
                .mapToDouble(i -> Math.abs(found[i] - expected[i])).toArray();
        assertTrue(2 * errors.length >= found.length);
        return Arrays.stream(errors).max().orElseThrow();
    }
}
