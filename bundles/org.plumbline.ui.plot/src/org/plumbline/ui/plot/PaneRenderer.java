package org.plumbline.ui.plot;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/**
 * Draws the curves of a pane; contributed to {@code org.plumbline.ui.plot.renderers}. Axes, legend and interaction
 * belong to the {@link PlotStack}, so that they are the same with every library. An instance serves one stack.
 */
public interface PaneRenderer {
    /**
     * Draws the curves in order, over the grid that is already there, and leaves the GC's transform as it was.
     *
     * @param host the stack. Widgets that the library needs can be hidden children of it, and are disposed with it
     * @param gc on the screen or on an image, and clipped to the area
     * @param area the pane, in the same coordinates as the curves
     */
    void paint(Composite host, GC gc, Rectangle area, List<Curve> curves);

    /**
     * Draws the error bands of a pane, before its curves are painted over them, and leaves the GC's transform and alpha
     * as they were. The parameters are as for {@link #paint}. By default they are filled on the GC itself, so a
     * renderer need not know of them.
     */
    default void paintRibbons(Composite host, GC gc, Rectangle area, List<Ribbon> ribbons) {
        int alpha = gc.getAlpha();
        for (Ribbon ribbon : ribbons) {
            Path path = new Path(gc.getDevice());
            try {
                // Whole coordinates are the centres of pixels.
                for (double[] outline : ribbon.outlines()) {
                    path.moveTo((float) outline[0] + 0.5f, (float) outline[1] + 0.5f);
                    for (int i = 2; i < outline.length; i += 2) {
                        path.lineTo((float) outline[i] + 0.5f, (float) outline[i + 1] + 0.5f);
                    }
                    path.close();
                }
                gc.setBackground(new Color(ribbon.rgb() >> 16 & 255, ribbon.rgb() >> 8 & 255, ribbon.rgb() & 255));
                gc.setAlpha((int) Math.round(255 * ribbon.opacity()));
                gc.fillPath(path);
            } finally {
                gc.setAlpha(alpha);
                path.dispose();
            }
        }
    }
}
