package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.plumbline.signal.CrossCorrelation;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

class CrossCorrelationTest {
    @Test
    void findsAnyLagToAMillisecondWhateverTheScale() {
        Random random = new Random(7);
        double[] times = Waves.times(900, 1);
        for (int trial = 0; trial < 12; trial++) {
            DoubleUnaryOperator wave = Waves.turbulence(trial);
            double lag = random.nextDouble(-40, 40);
            double scale = trial % 2 == 0 ? 0.7 : -1.3;
            CrossCorrelation correlation = new CrossCorrelation(new Timeline(times),
                    Waves.at(times, t -> scale * wave.applyAsDouble(t - lag)), Waves.at(times, wave));
            List<Run> windows = correlation.windows(300);
            CrossCorrelation.Match match =
                    correlation.refine(windows.get(1), correlation.search(windows, 0, 60)).orElseThrow();
            assertEquals(lag, match.lag(), 1e-3);
            assertEquals(Math.signum(scale), match.correlation(), 1e-6);
        }
    }
}
