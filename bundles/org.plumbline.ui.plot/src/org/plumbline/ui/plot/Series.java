package org.plumbline.ui.plot;

/**
 * One curve.
 *
 * @param x finite and ascending
 * @param y as long as {@code x}; NaN is a gap, which is never bridged
 * @param colour an index into a colour-blind-safe palette, which repeats after eight colours
 */
public record Series(String label, double[] x, double[] y, int colour, Style style) {
    /** How the samples are drawn. */
    public enum Style {
        LINE, DASHED, POINTS,
        /** A line of steps, tinted down to zero. A renderer gets it as a line. */
        BARS
    }

    /** Refuses arrays of different lengths here, where the caller is still on the stack, and not while painting. */
    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(label + " has " + x.length + " x and " + y.length + " y values.");
        }
    }
}
