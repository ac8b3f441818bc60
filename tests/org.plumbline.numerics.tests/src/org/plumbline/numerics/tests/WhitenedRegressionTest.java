package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.WhitenedRegression;

/** Known factors, under a drift and a differenced noise that are both far larger than what the factors explain. */
class WhitenedRegressionTest {
    private static double[][] stretch(Random random, int size) {
        double[][] set = new double[4][size];
        double rate = 0;
        double level = 1000 * random.nextGaussian();
        double last = 0;
        for (int i = 0; i < size; i++) {
            set[0][i] = random.nextGaussian();
            set[1][i] = (i == 0 ? 0 : 0.8 * set[1][i - 1]) + random.nextGaussian() + set[0][i];
            rate = 0.98 * rate + 0.05 * random.nextGaussian();
            level += rate;
            double white = 10 * random.nextGaussian() * (i > 100 && i < 160 ? 8 : 1);
            set[3][i] = 2 * set[0][i] - 0.5 * set[1][i] + level + white - last;
            last = white;
        }
        return set;
    }

    @Test
    void theErrorsOfManyFitsAreThoseStated() {
        Random random = new Random(5);
        DoubleStream.Builder errors = DoubleStream.builder();
        for (int trial = 0; trial < 40; trial++) {
            WhitenedRegression.Normals normals = WhitenedRegression.of(List.of(stretch(random, 400), stretch(random,
                    500)), 25).orElseThrow();
            double[] solution = normals.solve(_ -> true);
            double[][] covariance = normals.covariance(_ -> true);
            errors.add((solution[0] - 2) / Math.sqrt(covariance[0][0])).add((solution[1] + 0.5)
                    / Math.sqrt(covariance[1][1]));
            assertTrue(covariance[1][1] < 0.1, "Plain least squares is several times as uncertain");
            assertTrue(covariance[2][2] > 1e6, "A series of zeros determines nothing");
            assertEquals(0, normals.solve(i -> i != 1)[1]);
        }
        assertEquals(1, Statistics.rms(errors.build().toArray()), 0.25);
    }

    @Test
    void tooFewSamplesGiveNothing() {
        assertTrue(WhitenedRegression.of(List.<double[][]>of(stretch(new Random(1), 60)), 25).isEmpty());
    }
}
