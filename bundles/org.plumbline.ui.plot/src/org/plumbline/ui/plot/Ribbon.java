package org.plumbline.ui.plot;

import java.util.List;

/**
 * The error band about a curve, ready to draw: reduced to its extremes in each pixel column, and cut off at the pane's
 * sides.
 *
 * @param rgb the colour, as 0xRRGGBB
 * @param opacity from 0 to 1
 * @param runs the stretches between gaps, each as x0, top0, bottom0, x1, top1, bottom1 ... in pixels. Each has at least
 *     two places, and x never falls
 */
public record Ribbon(int rgb, double opacity, List<double[]> runs) {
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
