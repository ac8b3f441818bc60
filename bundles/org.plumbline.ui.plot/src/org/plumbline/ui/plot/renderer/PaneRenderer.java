package org.plumbline.ui.plot.renderer;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/**
 * Draws the curves of a pane; contributed to {@code org.plumbline.ui.plot.renderers}. Axes, legend and interaction
 * belong to the workbench, so that they are the same with every library. An instance serves one plot, on the UI thread.
 * If it throws, that is reported under its plug-in's name, and SWTChart draws instead.
 */
public interface PaneRenderer {
    /**
     * Draws the curves in order, over the grid that is already there.
     *
     * @param host the plot. Widgets that the library needs can be hidden children of it, and are disposed with it
     * @param gc on the screen or on an image. It may have a transform, which must be added to and not replaced. Its
     *     transform, clipping, alpha, font and line attributes are put back afterwards
     * @param area the pane, or a key of its legend, in the same coordinates as the curves
     */
    void paint(Composite host, GC gc, Rectangle area, List<Curve> curves);

    /**
     * Draws the error bands of a pane, before its curves are painted over them. The parameters are as for
     * {@link #paint}. By default they are filled on the GC itself, so a renderer need not know of them.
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
