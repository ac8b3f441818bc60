package org.plumbline.corrections;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;

/**
 * How far each value of a series is from what its own past predicts, in units of the usual distance. The predictor is
 * an autoregression, fitted by Burg's method.
 */
final class Surprise {
    private static final int ORDER = 8;

    private final double[] errors;
    private final double usual;

    /** The predictor is fitted to the sound rows. */
    Surprise(double[] series, Run sound) {
        double level = Statistics.mean(sound.of(series));
        double[] filter = whitening(Statistics.centred(sound.of(series)));
        errors = Columns.of(series.length, i -> i < ORDER ? Double.NaN
                : IntStream.rangeClosed(0, ORDER).mapToDouble(k -> filter[k] * (series[i - k] - level)).sum());
        usual = Statistics.robustDeviation(errors);
    }

    /** The greatest in these rows. */
    double in(Run rows) {
        return Arrays.stream(rows.of(errors)).filter(Double::isFinite).map(Math::abs).max().orElse(0) / usual;
    }

    /** What a sudden change of this size would be, at the least. */
    double of(double change) {
        return Math.abs(change) / usual;
    }

    private static double[] whitening(double[] values) {
        double[] forward = values.clone();
        double[] backward = values.clone();
        double[] filter = new double[ORDER + 1];
        filter[0] = 1;
        for (int order = 1; order <= ORDER; order++) {
            double cross = 0;
            double power = 0;
            for (int i = order; i < values.length; i++) {
                cross += forward[i] * backward[i - 1];
                power += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
            }
            double reflection = power > 0 ? -2 * cross / power : 0;
            for (int i = values.length - 1; i >= order; i--) {
                backward[i] = backward[i - 1] + reflection * forward[i];
                forward[i] += reflection * backward[i - 1];
            }
            double[] before = filter.clone();
            for (int k = 1; k <= order; k++) {
                filter[k] += reflection * before[order - k];
            }
        }
        return filter;
    }
}
