package org.plumbline.ui.tests;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.ui.plot.renderer.Curve;
import org.plumbline.ui.plot.renderer.PaneRenderer;

/** A plug-in's renderer, which draws nothing, leaves the GC in a mess, and fails on demand. */
public final class ProbeRenderer implements PaneRenderer {
    static final AtomicBoolean BROKEN = new AtomicBoolean();

    @Override
    public void paint(Composite host, GC gc, Rectangle area, List<Curve> curves) {
        Transform moved = new Transform(gc.getDevice(), 3, 0, 0, 3, 50, 50);
        gc.setTransform(moved);
        moved.dispose();
        gc.setClipping(0, 0, 1, 1);
        gc.setAlpha(9);
        if (BROKEN.get()) {
            throw new IllegalStateException("broken");
        }
    }
}
