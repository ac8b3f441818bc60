package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.problem.Place;
import org.plumbline.signal.Response;
import org.plumbline.signal.SoftEnds;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class FiltersTest {
    private static Filter filter(String id) {
        return Tables.EXTENSIONS.filters().get(id, Place.NOWHERE);
    }

    private static Settings settings(String id, String... pairs) {
        Settings settings = Settings.defaults(filter(id).declaration(), Tables.EXTENSIONS);
        for (int i = 0; i < pairs.length; i += 2) {
            settings = settings.with(pairs[i], pairs[i + 1], Place.NOWHERE);
        }
        return settings;
    }

    private static List<String> ids() {
        return Tables.EXTENSIONS.filters().ids();
    }

    /** Fails unless a sine comes out with that gain and no shift, away from the ends. */
    private static void assertGain(String id, double interval, double period, double gain, double tolerance,
            String... changes) {
        double[] wave = Waves.at(Waves.times((int) (6000 / interval), interval), Waves.sine(period));
        double[] result = filter(id).apply(wave, interval, settings(id, changes));
        for (int i = wave.length / 3; i < 2 * wave.length / 3; i++) {
            assertEquals(gain * wave[i], result[i], tolerance, id);
        }
    }

    @ParameterizedTest
    @MethodSource("ids")
    void keepsAConstantOfAnyLengthAndLeavesItsInputAlone(String id) {
        for (int length : new int[] {1, 2, 7, 500}) {
            double[] values = new double[length];
            Arrays.fill(values, 980_000);
            assertArrayEquals(values, filter(id).apply(values, 1, settings(id)), 1e-6);
        }
        double[] noise = new Random(8).doubles(300).toArray();
        double[] copy = noise.clone();
        filter(id).apply(noise, 1, settings(id));
        assertArrayEquals(copy, noise);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 0.2})
    void gainsAreTheClosedFormsAtAnyRate(double dt) {
        for (double period : new double[] {60, 150, 400}) {
            double w = 2 * Math.PI / period;
            assertGain("gaussian", dt, period, Math.exp(-w * w * 1200 / 2), 1e-5);
            double keep = 30 / (30 + dt);
            assertGain("rc", dt, period, Math.pow((1 - keep) * (1 - keep)
                    / (1 + keep * keep - 2 * keep * Math.cos(w * dt)), 3), 1e-5);
            assertGain("mean", dt, period, Math.pow(Math.sin(w * 35) / (w * 35), 3), 1e-3);
            assertGain("butterworth", dt, period,
                    1 / (1 + Math.pow(Math.tan(w * dt / 2) / Math.tan(Math.PI * dt / 150), 6)), 1e-5);
        }
        assertGain("fir", dt, 600, 1, 1e-3, "span", "8");
        assertGain("fir", dt, 150, 0.5, 1e-3, "span", "8");
        assertGain("fir", dt, 40, 0, 1e-3);
    }

    @Test
    void oneForwardRcStageIsThePapersRecurrence() {
        assertArrayEquals(new double[] {0, 1, 30 / 31.0, 900 / 961.0},
                filter("rc").apply(new double[] {0, 31, 0, 0}, 1, settings("rc", "forward", "1", "backward", "0")),
                        1e-12);
    }

    @Test
    void theMedianIsTheMiddleOfTheSortedWindow() {
        double[] values = new Random(9).ints(400, 0, 20).asDoubleStream().toArray();
        double[] result = filter("median").apply(values, 0.5, settings("median", "length", "10"));
        for (int i = 0; i < values.length; i++) {
            int half = Math.min(10, Math.min(i, values.length - 1 - i));
            assertEquals(Arrays.stream(values, i - half, i + half + 1).sorted().toArray()[half], result[i]);
        }
    }

    @ParameterizedTest
    @CsvSource({"gaussian, 184.86", "butterworth, 150", "median, 49.7"})
    void resolutionIsHalfTheWavelengthThatIsHalved(String id, double period) {
        for (double interval : new double[] {1, 0.25}) {
            assertEquals(period / 2 * 0.1, Response.of(filter(id), settings(id), interval).resolution(100), 0.05);
        }
    }

    @Test
    void aCutOffBelowTwoSamplesIsRefused() {
        Heard.assertRefused(() -> filter("fir").apply(new double[9], 1, settings("fir", "length", "2")), "Lengthen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "rc", "butterworth", "fir", "mean"})
    void gnssNoiseDoesNotLeakInAtTheEnds(String id) {
        SoftEnds soft = SoftEnds.of(filter(id), settings(id), 1);
        int edge = (int) soft.edge();
        for (int seed = 0; seed < 10; seed++) {
            double[] heights = new Random(seed).doubles(1502, -0.005, 0.005).toArray();
            double[] result = soft.apply(IntStream.range(0, 1500)
                    .mapToDouble(i -> 20 + 1e5 * (heights[i] - 2 * heights[i + 1] + heights[i + 2])).toArray());
            assertEquals(20, result[edge], 0.2);
            assertEquals(20, result[1499 - edge], 0.2);
        }
    }
}
