package org.plumbline.signal.collocation;

/** Predicts each knot from those before it, by Levinson's recursion. What is left over gives the likelihood. */
final class Predictor {
    /** The most knots that a prediction looks back. */
    static final int ORDER = 120;

    private final double[][] coefficients = new double[ORDER + 1][];
    private final double[] deviations = new double[ORDER + 1];

    /** The covariances must reach past {@link #ORDER}. */
    Predictor(Covariances covariances, Model model) {
        double[] covariance = covariances.signal(model, 2);
        for (int lag = 0; lag <= Covariances.BAND; lag++) {
            covariance[lag] += covariances.noise(model, 0, lag, _ -> 1);
        }
        double variance = covariance[0] * (1 + Covariances.NUGGET);
        coefficients[0] = new double[0];
        deviations[0] = Math.sqrt(variance);
        for (int order = 1; order <= ORDER; order++) {
            double[] last = coefficients[order - 1];
            double unexplained = covariance[order];
            for (int i = 0; i < last.length; i++) {
                unexplained -= last[i] * covariance[order - 1 - i];
            }
            double reflection = unexplained / variance;
            double[] next = new double[order];
            for (int i = 0; i < last.length; i++) {
                next[i] = last[i] - reflection * last[last.length - 1 - i];
            }
            next[order - 1] = reflection;
            variance *= 1 - reflection * reflection;
            coefficients[order] = next;
            deviations[order] = Math.sqrt(variance);
        }
    }

    /** The errors of prediction in an unbroken run of knots about zero, each over its standard deviation. */
    double[] innovations(double[] run) {
        double[] errors = run.clone();
        for (int k = 1; k < Math.min(ORDER, run.length); k++) {
            for (int i = 0; i < k; i++) {
                errors[k] -= coefficients[k][i] * run[k - 1 - i];
            }
        }
        // Coefficient by coefficient, so that the inner loop has no running sum and vectorises.
        for (int i = 0; i < ORDER; i++) {
            double coefficient = coefficients[ORDER][i];
            for (int k = ORDER; k < run.length; k++) {
                errors[k] -= coefficient * run[k - 1 - i];
            }
        }
        for (int k = 0; k < run.length; k++) {
            errors[k] /= deviations[Math.min(k, ORDER)];
        }
        return errors;
    }

    /** The sum of the logarithms of those standard deviations. */
    double logDeviations(int length) {
        double sum = Math.max(0, length - ORDER) * Math.log(deviations[ORDER]);
        for (int k = 0; k < Math.min(length, ORDER); k++) {
            sum += Math.log(deviations[k]);
        }
        return sum;
    }
}
