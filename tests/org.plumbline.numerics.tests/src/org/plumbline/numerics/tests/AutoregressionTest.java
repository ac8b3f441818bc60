package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.signal.Autoregression;
import org.plumbline.signal.Statistics;

/** Against the first-order process, whose inverse covariance is known in closed form. */
class AutoregressionTest {
    private static final double MEMORY = 0.8;

    @Test
    void itsWeightsAreTheInverseCovarianceUpToBothEnds() {
        Random random = new Random(1);
        double[] series = new double[50_000];
        for (int i = 1; i < series.length; i++) {
            series[i] = MEMORY * series[i - 1] + random.nextGaussian();
        }
        Autoregression model = new Autoregression(series, 4);
        assertEquals(1, Statistics.rms(model.whitened(series)), 0.001);
        assertEquals(1, model.weight(0, 0, 20), 0.03);
        assertEquals(1 + MEMORY * MEMORY, model.weight(9, 9, 20), 0.03);
        assertEquals(1, model.weight(19, 19, 20), 0.03);
        assertEquals(-MEMORY, model.weight(1, 0, 20), 0.03);
        assertEquals(0, model.weight(9, 11, 20), 0.03);

        double[] pulse = new double[20];
        pulse[2] = 1;
        for (int row = 0; row < pulse.length; row++) {
            assertEquals(model.weight(row, 2, pulse.length), model.weighted(pulse)[row], 1e-12);
        }
    }
}
