package org.plumbline.signal.collocation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.signal.Knots;

/** Turns a model's spectra into covariances between knots. */
final class Covariances {
    /** How many knots apart the noise of two can be correlated. */
    static final int BAND = 3;
    /** Of gravity's variance, as more noise. Rounding would otherwise spoil a solution where there is next to none. */
    static final double NUGGET = 1e-11;

    /** mGal². What a stretch's level may differ by from its own mean, so that nothing draws the result to that. */
    private static final double LEVEL = 1e3;
    /** The spectrum is summed in steps of 2π over this many seconds, after which the covariance repeats. */
    private static final double REPEAT = 8000;
    private static final double[][] DIFFERENCES = {{1}, {-1, 1}, {1, -2, 1}};

    private final double[] omega;
    private final double[] gains;
    private final double[][] cosines;
    private final double[][] overlaps = new double[DIFFERENCES.length][];

    /** For lags of fewer knots than {@code lags}. */
    Covariances(Knots knots, int lags) {
        omega = IntStream.range(0, (int) (REPEAT / (2 * knots.spacing()))).mapToDouble(i -> (i + 0.5) * 2 * Math.PI
                / REPEAT).toArray();
        gains = Arrays.stream(omega).map(knots::gain).toArray();
        cosines = new double[omega.length][lags];
        for (int i = 0; i < omega.length; i++) {
            double[] row = cosines[i];
            row[0] = 1;
            row[1] = Math.cos(omega[i] * knots.spacing());
            for (int lag = 2; lag < lags; lag++) {
                row[lag] = 2 * row[1] * row[lag - 1] - row[lag - 2];
            }
        }
        // The nth derivative of white noise, under the spline, is the nth difference of that noise under 4 − n means.
        for (int n = 0; n < overlaps.length; n++) {
            double[] twice = knots.means(2 * (4 - n));
            double scale = 1 / (knots.interval() * Math.pow(knots.spacing(), 2 * n));
            overlaps[n] = IntStream.rangeClosed(0, BAND + n).map(lag -> twice.length / 2 + lag * knots.step())
                    .mapToDouble(i -> i < twice.length ? scale * twice[i] : 0).toArray();
        }
    }

    /** Gravity's covariance at each lag, where none, one or both of the two values are under the spline. */
    double[] signal(Model model, int splines) {
        double[] covariance = new double[cosines[0].length];
        Arrays.fill(covariance, LEVEL);
        for (int i = 0; i < omega.length; i++) {
            double power = 2 / REPEAT * model.signal(omega[i]) * Math.pow(gains[i], splines);
            if (power < covariance[0] * 1e-18) {
                break;
            }
            double[] row = cosines[i];
            for (int lag = 0; lag < covariance.length; lag++) {
                covariance[lag] += power * row[lag];
            }
        }
        return covariance;
    }

    /**
     * The covariance of the noise in two knots that are within the band. The scale at each knot multiplies the errors
     * before they are differentiated, so that they still cancel at long periods.
     */
    double noise(Model model, int one, int other, IntToDoubleFunction scale) {
        double[] sizes = {model.force(), model.velocity(), model.height()};
        double sum = 0;
        for (int n = 0; n < sizes.length; n++) {
            for (int a = 0; a <= n; a++) {
                for (int b = 0; b <= n; b++) {
                    sum += sizes[n] * sizes[n] * DIFFERENCES[n][a] * DIFFERENCES[n][b] * overlaps[n][Math.abs(one + a
                            - other - b)] * scale.applyAsDouble(one + a - n / 2) * scale.applyAsDouble(other + b
                            - n / 2);
                }
            }
        }
        return sum;
    }
}
