package org.plumbline.ui.plot.renderer;

import java.util.List;

/** The error band about a {@link Curve}, in the same coordinates: its extremes in each pixel column. */
public final class Ribbon {
    private final int rgb;
    private final double opacity;
    private final List<double[]> runs;

    private Ribbon(int rgb, double opacity, List<double[]> runs) {
        this.rgb = rgb;
        this.opacity = opacity;
        this.runs = List.copyOf(runs);
    }

    /** A band whose methods of the same names give these values. The arrays are shared, not copied. */
    public static Ribbon of(int rgb, double opacity, List<double[]> runs) {
        return new Ribbon(rgb, opacity, runs);
    }

    /** The colour, as 0xRRGGBB. */
    public int rgb() {
        return rgb;
    }

    /** From 0 to 1. */
    public double opacity() {
        return opacity;
    }

    /**
     * The stretches between gaps, each as x0, top0, bottom0, x1, top1, bottom1 ... in pixels. Each has at least two
     * places, and x never falls. Do not change the arrays.
     */
    public List<double[]> runs() {
        return runs;
    }

    /** Each run as a polygon, x0, y0, x1, y1 ...: along the top, and back along the bottom. */
    public List<double[]> outlines() {
        return runs.stream().map(run -> {
            int places = run.length / 3;
            double[] outline = new double[4 * places];
            for (int i = 0; i < places; i++) {
                int back = outline.length - 2 - 2 * i;
                outline[2 * i] = run[3 * i];
                outline[2 * i + 1] = run[3 * i + 1];
                outline[back] = run[3 * i];
                outline[back + 1] = run[3 * i + 2];
            }
            return outline;
        }).toList();
    }
}
