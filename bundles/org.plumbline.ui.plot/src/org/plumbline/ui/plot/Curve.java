package org.plumbline.ui.plot;

import java.util.List;

/**
 * A series that is ready to draw: reduced to a few points for each pixel column, and cut off at the pane's edges.
 *
 * @param rgb the colour, as 0xRRGGBB
 * @param width of the line, or the diameter of a point, in pixels
 * @param runs the stretches between gaps, each as x0, y0, x1, y1 ... in pixels. A run of one point is a dot
 */
public record Curve(Series.Style style, int rgb, double width, List<double[]> runs) {
}
