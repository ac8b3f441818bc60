package org.plumbline.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Band-limited interpolation and decimation with a windowed sinc, cut at half the slower rate. It passes up to a
 * quarter of that rate unchanged, and stops by 100 dB whatever could fold below a quarter of it. A target whose kernel
 * would reach into a gap gets NaN.
 */
public final class Resampler {
    /** The kernel's reach, in samples of the slower rate. */
    public static final int REACH = 8;

    /** Times closer than this are the same: GPS seconds in a double are rounded to a quarter of it. */
    private static final double SAME_TIME = 1e-6;
    private static final int STEPS = 1024;
    private static final double[] SINC = IntStream.rangeClosed(0, REACH * STEPS + 1)
            .mapToDouble(i -> Window.BLACKMAN_HARRIS.sinc((double) i / STEPS, REACH)).toArray();

    private final Timeline source;
    private final double[] targets;
    private final double spacing;
    private final int reach;
    private final int[] runOfRow;
    private final double[] offsets;
    private final double[] weights;

    /** From the source's times to the targets, which are {@code targetInterval} seconds apart. */
    public Resampler(Timeline source, double[] targets, double targetInterval) {
        this.source = source;
        this.targets = targets.clone();
        this.spacing = Math.max(source.interval(), targetInterval);
        this.reach = (int) Math.ceil(REACH * spacing / source.interval() - 1e-3);
        this.runOfRow = new int[source.size()];
        for (int row = 1; row < runOfRow.length; row++) {
            runOfRow[row] = runOfRow[row - 1] + (source.isAfterGap(row) ? 1 : 0);
        }
        this.offsets = Timeline.missing(2 * reach);
        this.weights = new double[2 * reach];
    }

    /** Each series at the targets. They go together because the weights cost more to find than to apply. */
    public double[][] apply(double[]... series) {
        double[][] results = new double[series.length][];
        Arrays.setAll(results, _ -> Timeline.missing(targets.length));
        for (int t = 0; t < targets.length; t++) {
            int next = source.firstAtOrAfter(targets[t] - SAME_TIME);
            boolean copy = reach == REACH && next < source.size() && source.at(next) < targets[t] + SAME_TIME;
            int from = next - reach;
            if (!copy && (from < 0 || next + reach > source.size() || runOfRow[from] != runOfRow[next + reach - 1])) {
                continue;
            }
            if (!copy && !haveWeightsFor(from, targets[t])) {
                findWeights(from, targets[t]);
            }
            int s = 0;
            for (; !copy && s + 3 <= series.length; s += 3) {
                weighThree(series, results, s, from, t);
            }
            for (; s < series.length; s++) {
                results[s][t] = copy ? series[s][next] : weigh(series[s], from);
            }
        }
        return results;
    }

    /** For values that cannot be averaged: the source row nearest to each target, or -1 in a gap. */
    public int[] nearestRows() {
        return Arrays.stream(targets).mapToInt(target -> {
            int row = source.firstAtOrAfter(target - source.interval() / 2 - SAME_TIME);
            return row < source.size() && source.at(row) <= target + source.interval() ? row : -1;
        }).toArray();
    }

    private double weigh(double[] values, int from) {
        double even = 0;
        double odd = 0;
        for (int k = 0; k < weights.length; k += 2) {
            even += weights[k] * values[from + k];
            odd += weights[k + 1] * values[from + k + 1];
        }
        return even + odd;
    }

    /** The sums of {@link #weigh}, to the bit. Each addition waits for the last, so three series cost little more. */
    private void weighThree(double[][] series, double[][] results, int first, int from, int target) {
        double[] a = series[first];
        double[] b = series[first + 1];
        double[] c = series[first + 2];
        double evenA = 0;
        double oddA = 0;
        double evenB = 0;
        double oddB = 0;
        double evenC = 0;
        double oddC = 0;
        for (int k = 0; k < weights.length; k += 2) {
            double even = weights[k];
            double odd = weights[k + 1];
            evenA += even * a[from + k];
            oddA += odd * a[from + k + 1];
            evenB += even * b[from + k];
            oddB += odd * b[from + k + 1];
            evenC += even * c[from + k];
            oddC += odd * c[from + k + 1];
        }
        results[first][target] = evenA + oddA;
        results[first + 1][target] = evenB + oddB;
        results[first + 2][target] = evenC + oddC;
    }

    private boolean haveWeightsFor(int from, double target) {
        for (int k = 0; k < offsets.length; k++) {
            if (!(Math.abs(source.at(from + k) - target - offsets[k]) < SAME_TIME)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The sinc, nudged so that it reproduces any parabola exactly at the samples' true times. Otherwise its ripple, or
     * a logger's jitter, would turn 100 m/s of steady flight into centimetres of noise.
     */
    private void findWeights(int from, double target) {
        double[] moments = new double[3];
        double[] taper = new double[5];
        for (int k = 0; k < offsets.length; k++) {
            offsets[k] = source.at(from + k) - target;
            double x = offsets[k] / spacing;
            double position = Math.min(Math.abs(x), REACH) * STEPS;
            int step = (int) position;
            weights[k] = (SINC[step] + (position - step) * (SINC[step + 1] - SINC[step])) * source.interval() / spacing;
            double power = 1;
            for (int n = 0; n < taper.length; n++) {
                taper[n] += bump(x) * power;
                if (n < moments.length) {
                    moments[n] += weights[k] * power;
                }
                power *= x;
            }
        }
        double[] nudge = solve(taper, 1 - moments[0], -moments[1], -moments[2]);
        for (int k = 0; k < offsets.length; k++) {
            double x = offsets[k] / spacing;
            weights[k] += bump(x) * (nudge[0] + x * (nudge[1] + x * nudge[2]));
        }
    }

    private static double bump(double x) {
        double inside = Math.max(0, 1 - x * x / (REACH * REACH));
        return inside * inside;
    }

    /** Solves the 3 × 3 system whose entry (i, j) is m[i + j], by its cofactors. */
    private static double[] solve(double[] m, double b0, double b1, double b2) {
        double c00 = m[2] * m[4] - m[3] * m[3];
        double c01 = m[2] * m[3] - m[1] * m[4];
        double c02 = m[1] * m[3] - m[2] * m[2];
        double c11 = m[0] * m[4] - m[2] * m[2];
        double c12 = m[1] * m[2] - m[0] * m[3];
        double c22 = m[0] * m[2] - m[1] * m[1];
        double determinant = m[0] * c00 + m[1] * c01 + m[2] * c02;
        return new double[] {(c00 * b0 + c01 * b1 + c02 * b2) / determinant,
            (c01 * b0 + c11 * b1 + c12 * b2) / determinant, (c02 * b0 + c12 * b1 + c22 * b2) / determinant};
    }
}
