package org.plumbline.signal;

/** Cosine-sum tapers. Each in turn leaks less than the one before, and widens a filter's transition more. */
public enum Window {
    HAMMING(0.54, 0.46), HANN(0.5, 0.5), BLACKMAN(0.42, 0.5, 0.08), BLACKMAN_HARRIS(0.35875, 0.48829, 0.14128, 0.01168);

    private final double[] terms;

    Window(double... terms) {
        this.terms = terms;
    }

    /** The weight at a position from -1 to 1; zero outside. */
    public double at(double position) {
        double sum = 0;
        for (int k = 0; k < terms.length && Math.abs(position) <= 1; k++) {
            sum += terms[k] * Math.cos(Math.PI * k * position);
        }
        return sum;
    }

    /** sin(πx)/πx under this window, which closes at {@code x = ±halfWidth}. */
    public double sinc(double x, double halfWidth) {
        return (x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x)) * at(x / halfWidth);
    }
}
