package org.plumbline.ui.plot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.ui.plot.internal.SwtChartRenderer;
import org.plumbline.ui.plot.renderer.Curve;
import org.plumbline.ui.plot.renderer.PaneRenderer;
import org.plumbline.ui.plot.renderer.Ribbon;

/** One stack's way to whichever renderer is chosen. Nothing that a plug-in's renderer throws gets past it. */
final class ChosenRenderer implements PaneRenderer {
    private final Map<String, PaneRenderer> made = new HashMap<>();
    private final PaneRenderer standIn = new SwtChartRenderer();

    @Override
    public void paint(Composite host, GC gc, Rectangle area, List<Curve> curves) {
        draw(gc, renderer -> renderer.paint(host, gc, area, curves));
    }

    @Override
    public void paintRibbons(Composite host, GC gc, Rectangle area, List<Ribbon> ribbons) {
        draw(gc, renderer -> renderer.paintRibbons(host, gc, area, ribbons));
    }

    private void draw(GC gc, Consumer<PaneRenderer> drawing) {
        if (Renderers.chosen().filter(offer -> drew(offer, gc, drawing)).isEmpty()) {
            drawing.accept(standIn);
        }
    }

    private boolean drew(Renderers.Offer offer, GC gc, Consumer<PaneRenderer> drawing) {
        Transform transform = new Transform(gc.getDevice());
        gc.getTransform(transform);
        Rectangle clipping = gc.getClipping();
        LineAttributes line = gc.getLineAttributes();
        Font font = gc.getFont();
        try {
            if (!made.containsKey(offer.id())) {
                made.put(offer.id(), (PaneRenderer) offer.element().createExecutableExtension("class"));
            }
            drawing.accept(made.get(offer.id()));
            return true;
        } catch (CoreException | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            made.remove(offer.id());
            Renderers.failed(offer, e);
            return false;
        } finally {
            // A transform that was left behind would move the next pane's curves against their axes.
            gc.setTransform(transform);
            gc.setClipping(clipping);
            gc.setLineAttributes(line);
            gc.setFont(font);
            gc.setAlpha(255);
            gc.setAntialias(SWT.ON);
            transform.dispose();
        }
    }
}
