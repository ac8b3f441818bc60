package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.signal.Spectrum;

class SpectrumTest {
    @Test
    void whiteNoiseOnASlopeIsFlatAtItsDensity() {
        Random random = new Random(10);
        double[] values = IntStream.range(0, 60_000).mapToDouble(i -> 980_000 + 0.5 * i + 3 * random.nextGaussian())
                .toArray();
        double[] density = Spectrum.of(List.of(values), 0.5).orElseThrow().density();
        assertEquals(3 * 3 * 2 * 0.5, Arrays.stream(density).map(d -> d * d).average().orElseThrow(), 0.3);
        assertEquals(0, density[0], 6);
    }

    @Test
    void aSinePeaksAtItsFrequencyAndTooLittleGivesNothing() {
        Spectrum spectrum = Spectrum.of(List.of(Waves.at(Waves.times(3000, 1), Waves.sine(16))), 1).orElseThrow();
        assertEquals(1 / 16.0, spectrum.frequency()[IntStream.range(0, spectrum.density().length).boxed()
                .max(Comparator.comparingDouble(k -> spectrum.density()[k])).orElseThrow()]);
        assertEquals(Optional.empty(), Spectrum.of(List.of(new double[20]), 1));
    }
}
