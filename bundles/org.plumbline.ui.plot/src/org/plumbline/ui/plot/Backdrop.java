package org.plumbline.ui.plot;

import org.plumbline.ui.plot.internal.Shading;

/** A surface that is ready to lie under a map. Making one takes a moment, and needs no UI thread. */
public final class Backdrop {
    private final Shading shading;

    private Backdrop(Shading shading) {
        this.shading = shading;
    }

    /** Heights in metres at a frame's samples, tinted and lit from the top left. NaN is blank. */
    public static Backdrop relief(MapFrame frame, double[] heights) {
        return new Backdrop(Shading.relief(frame.view(), heights));
    }

    /** Values at a frame's samples, with labelled contours. The colours span a range, whatever is in sight. */
    public static Backdrop contoured(MapFrame frame, double[] values, double least, double greatest) {
        return new Backdrop(Shading.contoured(frame.view(), values, least, greatest));
    }

    Shading shading() {
        return shading;
    }
}
