package org.plumbline.ui.plot.renderer;

import java.util.List;

/**
 * A series that is ready to draw: reduced to a few points for each pixel column, and cut off at the pane's sides. Whole
 * coordinates are the centres of pixels, and y grows downwards.
 */
public final class Curve {
    /** How the points are drawn. More may be added: draw one that you do not know as a {@link #LINE}. */
    public enum Style {
        /** Joined by a solid line. */
        LINE,
        /** Joined by a dashed line. */
        DASHED,
        /** Each as a filled circle, not joined. */
        POINTS
    }

    private final Style style;
    private final int rgb;
    private final double width;
    private final List<double[]> runs;

    private Curve(Style style, int rgb, double width, List<double[]> runs) {
        this.style = style;
        this.rgb = rgb;
        this.width = width;
        this.runs = List.copyOf(runs);
    }

    /** A curve whose methods of the same names give these values. The arrays are shared, not copied. */
    public static Curve of(Style style, int rgb, double width, List<double[]> runs) {
        return new Curve(style, rgb, width, runs);
    }

    /** How the points are drawn. */
    public Style style() {
        return style;
    }

    /** The colour, as 0xRRGGBB. It suits the theme already. */
    public int rgb() {
        return rgb;
    }

    /** The width of the line, or the diameter of a point, in pixels. */
    public double width() {
        return width;
    }

    /**
     * The stretches between gaps, each as x0, y0, x1, y1 ... in pixels, all finite. Two runs must never be joined. A
     * line's run of one point is drawn as a dot, twice as wide as the line. Do not change the arrays.
     */
    public List<double[]> runs() {
        return runs;
    }
}
