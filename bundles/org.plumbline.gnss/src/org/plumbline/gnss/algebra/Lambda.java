package org.plumbline.gnss.algebra;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Integer least squares by decorrelation and search: Teunissen (1995), J. Geodesy 70, with the search order of Schnorr
 * and Euchner. The covariance is held as L D Lᵀ, so D has each unknown's variance given those before it.
 */
public final class Lambda {
    private static final int MOST_NODES = 200_000;

    /**
     * The two nearest integer vectors.
     *
     * @param distance the best one's, squared and in units of the covariance
     * @param ratio the second's over that; 0 if the search was given up
     */
    public record Nearest(double[] best, double[] second, double distance, double ratio) {
    }

    private final int size;
    private final double[][] lower;
    private final double[] variance;
    private final double[] floats;
    /** Takes the decorrelated unknowns back to the given ones. Its rows are the columns. */
    private final double[][] back;
    private final double[] trial;
    private final double[] left;
    private final double[][] found;
    private final double[] distances = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    private int nodes;

    /** Decorrelates real values with a positive definite covariance. */
    public Lambda(double[] values, double[][] covariance) {
        size = values.length;
        floats = values.clone();
        lower = new double[size][size];
        variance = new double[size];
        back = new double[size][size];
        trial = new double[size];
        left = new double[size];
        found = new double[2][size];
        for (int i = 0; i < size; i++) {
            back[i][i] = 1;
            for (int j = 0; j <= i; j++) {
                double sum = covariance[i][j];
                for (int k = 0; k < j; k++) {
                    sum -= lower[i][k] * lower[j][k] * variance[k];
                }
                variance[i] = j == i ? sum : variance[i];
                lower[i][j] = sum / variance[j];
            }
        }
        int k = 1;
        while (k < size) {
            reduce(k, k - 1);
            double swapped = variance[k] + lower[k][k - 1] * lower[k][k - 1] * variance[k - 1];
            if (swapped > 0 && swapped < 0.999 * variance[k - 1]) {
                swap(k, swapped);
                k = Math.max(1, k - 1);
            } else {
                for (int j = k - 2; j >= 0; j--) {
                    reduce(k, j);
                }
                k++;
            }
        }
    }

    private void reduce(int i, int j) {
        double times = Math.rint(lower[i][j]);
        if (times != 0) {
            for (int k = 0; k < size; k++) {
                lower[i][k] -= times * lower[j][k];
                back[j][k] += times * back[i][k];
            }
            floats[i] -= times * floats[j];
        }
    }

    private void swap(int k, double first) {
        double before = lower[k][k - 1];
        double after = before * variance[k - 1] / first;
        variance[k] *= variance[k - 1] / first;
        variance[k - 1] = first;
        lower[k][k - 1] = after;
        for (int j = 0; j < k - 1; j++) {
            double kept = lower[k][j];
            lower[k][j] = lower[k - 1][j];
            lower[k - 1][j] = kept;
        }
        for (int i = k + 1; i < size; i++) {
            double a = lower[i][k - 1];
            lower[i][k - 1] = a * after + lower[i][k] * (1 - before * after);
            lower[i][k] = a - lower[i][k] * before;
        }
        double value = floats[k];
        floats[k] = floats[k - 1];
        floats[k - 1] = value;
        Collections.swap(Arrays.asList(back), k, k - 1);
    }

    /**
     * The chance that rounding one after the other is right, which the search's is at least (Teunissen 1998).
     *
     * @param factor on the covariance
     */
    public double successRate(double factor) {
        return Arrays.stream(variance).map(own -> own > 0 ? Erf.erf(1 / Math.sqrt(8 * factor * own)) : 0)
                .reduce(1, (a, b) -> a * b);
    }

    /** Searches. */
    public Nearest nearest() {
        search(0, 0);
        return new Nearest(original(found[0]), original(found[1]), distances[0],
                nodes > MOST_NODES ? 0 : distances[1] / distances[0]);
    }

    private void search(int level, double distance) {
        if (level == size) {
            int rank = distance < distances[0] ? 0 : 1;
            distances[1] = distances[0];
            found[1] = found[0];
            distances[rank] = distance;
            found[rank] = trial.clone();
            return;
        }
        double centre = floats[level];
        for (int j = 0; j < level; j++) {
            centre -= lower[level][j] * left[j];
        }
        trial[level] = Math.rint(centre);
        int step = centre < trial[level] ? -1 : 1;
        while (nodes++ <= MOST_NODES) {
            left[level] = centre - trial[level];
            double further = distance + left[level] * left[level] / variance[level];
            if (!(further < distances[1])) {
                return;
            }
            search(level + 1, further);
            trial[level] += step;
            step = -step - Integer.signum(step);
        }
    }

    private double[] original(double[] integers) {
        return IntStream.range(0, size).mapToDouble(
                i -> IntStream.range(0, size).mapToDouble(j -> back[j][i] * integers[j]).sum() + 0.0).toArray();
    }
}
