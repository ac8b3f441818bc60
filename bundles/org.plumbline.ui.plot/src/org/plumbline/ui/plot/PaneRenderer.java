package org.plumbline.ui.plot;

import java.util.List;
import org.eclipse.swt.graphics.GC;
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
}
