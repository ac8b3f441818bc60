package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Timeline;

class DerivativeTest {
    @ParameterizedTest
    @CsvSource({"CENTRAL, 2", "LAGRANGE, 6"})
    void isExactForPolynomialsOfItsOrder(Derivative operator, int degree) {
        double[] times = Waves.times(20, 0.25);
        Timeline line = new Timeline(times);
        double[] values = Waves.at(times, t -> Math.pow(t, degree));
        assertEquals(0, Waves.worst(operator.first(values, line),
                Waves.at(times, t -> degree * Math.pow(t, degree - 1))), 1e-8);
        assertEquals(0, Waves.worst(operator.second(values, line),
                Waves.at(times, t -> degree * (degree - 1) * Math.pow(t, degree - 2))), 1e-8);
    }

    @Test
    void neverReachesAcrossAGapInTimeOrInValues() {
        double[] times = IntStream.range(0, 30).mapToDouble(i -> i < 10 ? i : i + 5).toArray();
        double[] values = Arrays.stream(times).map(t -> t == 25 ? Double.NaN : 2 * t).toArray();
        double[] slope = Derivative.CENTRAL.first(values, new Timeline(times));
        assertArrayEquals(new int[] {0, 9, 10, 19, 20, 21, 29},
                IntStream.range(0, 30).filter(i -> slope[i] != 2).toArray());
    }
}
