package org.plumbline.simulator;

/** Gaussian smoothing of evenly spaced values. */
final class Gaussian {
    /** The weight five σ out is four millionths of the peak. */
    private static final double REACH = 5;

    private Gaussian() {
    }

    /** The σ is in samples. The end values are taken to go on, as they do for a parked aircraft. */
    static double[] smooth(double[] values, double sigma) {
        int half = (int) Math.ceil(REACH * sigma);
        double[] weights = new double[half + 1];
        double total = 0;
        for (int k = 0; k <= half; k++) {
            weights[k] = StrictMath.exp(-0.5 * k * k / (sigma * sigma));
            total += k == 0 ? weights[k] : 2 * weights[k];
        }
        int last = values.length - 1;
        double[] smooth = new double[values.length];
        for (int i = 0; i <= last; i++) {
            double sum = 0;
            for (int k = 1; k <= half; k++) {
                sum += weights[k] * (values[Math.max(i - k, 0)] + values[Math.min(i + k, last)] - 2 * values[i]);
            }
            smooth[i] = values[i] + sum / total;
        }
        return smooth;
    }
}
