package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.signal.Resampler;
import org.plumbline.signal.Timeline;

class ResamplerTest {
    private static double[] resample(double[] from, DoubleUnaryOperator wave, double[] to) {
        return new Resampler(new Timeline(from), to, 1).apply(Waves.at(from, wave))[0];
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 0.99, 1.003, 2.001, 4.99, 9})
    void stopsWhatWouldFoldIntoTheBandOfGravity(double hertz) {
        double[] to = Waves.times(300, 1);
        double limit = hertz < 0.75 ? 1e-3 : 1e-5;
        assertEquals(0, Waves.worst(resample(Waves.times(6000, 0.05), Waves.sine(1 / hertz), to), new double[300]),
                limit);
    }

    @Test
    void shiftsByAnyFractionOfASample() {
        Random random = new Random(5);
        DoubleUnaryOperator wave = Waves.turbulence(5);
        for (int i = 0; i < 20; i++) {
            double shift = random.nextDouble(-3, 3);
            double[] to = Arrays.stream(Waves.times(200, 1)).map(t -> t + shift).toArray();
            assertEquals(0, Waves.worst(resample(Waves.times(200, 1), wave, to), Waves.at(to, wave)), 5e-4);
        }
    }

    @Test
    void steadyFlightStaysSteadyUnderAJitteringClock() {
        Random random = new Random(6);
        double[] from = Arrays.stream(Waves.times(20_000, 0.005001)).map(t -> t + random.nextDouble(1e-3)).toArray();
        DoubleUnaryOperator flight = t -> 6e6 + 130 * t + 0.1 * t * t;
        double[] to = Waves.times(100, 1);
        assertEquals(0, Waves.worst(resample(from, flight, to), Waves.at(to, flight)), 1e-5);
    }

    @Test
    void leavesAGapAsAGap() {
        double[] from = Arrays.stream(Waves.times(1000, 0.1)).filter(t -> Math.abs(t - Waves.START - 50) > 0.25)
                .toArray();
        double[] result = resample(from, _ -> 1, Waves.times(100, 1));
        assertTrue(IntStream.rangeClosed(43, 57).allMatch(i -> Double.isNaN(result[i])));
        assertEquals(1, result[41], 1e-12);
        assertEquals(1, result[59], 1e-12);
    }
}
