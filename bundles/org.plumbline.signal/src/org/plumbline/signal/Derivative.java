package org.plumbline.signal;

/** Symmetric difference operators, which shift nothing in time. Where one would reach past a gap or an end: NaN. */
public enum Derivative {
    /** Three points. The first derivative reads 6.5 % low at a tenth of the sample rate. */
    CENTRAL(new double[] {1.0 / 2}, new double[] {1}),
    /** The seven-point Lagrange operator. The first derivative reads 0.04 % low at a tenth of the sample rate. */
    LAGRANGE(new double[] {3.0 / 4, -3.0 / 20, 1.0 / 60}, new double[] {3.0 / 2, -3.0 / 20, 1.0 / 90});

    private final double[] odd;
    private final double[] even;

    Derivative(double[] odd, double[] even) {
        this.odd = odd;
        this.even = even;
    }

    /** The change per second. */
    public double[] first(double[] values, Timeline time) {
        return time.eachRun(values, run -> first(run, time.interval()));
    }

    /** The change per second, per second. */
    public double[] second(double[] values, Timeline time) {
        return time.eachRun(values, run -> second(run, time.interval()));
    }

    double[] first(double[] values, double interval) {
        double[] result = Timeline.missing(values.length);
        for (int i = odd.length; i < values.length - odd.length; i++) {
            double sum = 0;
            for (int k = 1; k <= odd.length; k++) {
                sum += odd[k - 1] * (values[i + k] - values[i - k]);
            }
            result[i] = sum / interval;
        }
        return result;
    }

    private double[] second(double[] values, double interval) {
        double[] result = Timeline.missing(values.length);
        for (int i = even.length; i < values.length - even.length; i++) {
            double sum = 0;
            for (int k = 1; k <= even.length; k++) {
                sum += even[k - 1] * (values[i + k] - values[i] + (values[i - k] - values[i]));
            }
            result[i] = sum / (interval * interval);
        }
        return result;
    }
}
