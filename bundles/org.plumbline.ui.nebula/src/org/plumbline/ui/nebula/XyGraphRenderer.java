package org.plumbline.ui.nebula;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.IAxesFactory;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.plumbline.ui.plot.renderer.Curve;
import org.plumbline.ui.plot.renderer.PaneRenderer;

/**
 * Draws with Nebula's XYGraph. The trace of a graph that is on no screen paints on the plot's GC. It does so once for
 * each run, since it would mark a gap with a square of its own.
 */
public final class XyGraphRenderer implements PaneRenderer {
    /** Draw2d has whole coordinates, which makes a gentle curve a staircase. So it draws larger, and is shrunk. */
    private static final int FINE = 8;
    /** The axes' range in pixels, to either side. It is beyond any pane, so that the clipping is left to the GC. */
    private static final int REACH = 1 << 20;

    private final RunData data = new RunData();
    private final Trace trace;

    /** A graph with one trace. */
    public XyGraphRenderer() {
        XYGraph graph = new XYGraph(new PixelAxes());
        trace = new Trace("run", graph.getPrimaryXAxis(), graph.getPrimaryYAxis(), data);
        trace.setAntiAliasing(true);
        graph.addTrace(trace);
    }

    @Override
    public void paint(Composite host, GC gc, Rectangle area, List<Curve> curves) {
        Graphics graphics = new BySegments(gc);
        Transform shrunk = new Transform(gc.getDevice());
        try {
            // The first drawing sets the clipping anew. After the transform it would cut through pixels, which is slow.
            graphics.fillRectangle(0, 0, 0, 0);
            // Graphics.scale would replace the GC's own transform, which a picture for export has.
            gc.getTransform(shrunk);
            // Whole coordinates are the centres of pixels.
            shrunk.translate(0.5f, 0.5f);
            shrunk.scale(1f / FINE, 1f / FINE);
            gc.setTransform(shrunk);
            // A mitre would draw a sharp peak higher than it is.
            graphics.setLineJoin(SWT.JOIN_BEVEL);
            curves.forEach(curve -> draw(graphics, curve));
        } finally {
            graphics.dispose();
            shrunk.dispose();
        }
    }

    private void draw(Graphics graphics, Curve curve) {
        int width = (int) Math.round(curve.width() * FINE);
        boolean points = curve.style() == Curve.Style.POINTS;
        boolean dashed = curve.style() == Curve.Style.DASHED;
        trace.setTraceColor(new Color(curve.rgb() >> 16 & 255, curve.rgb() >> 8 & 255, curve.rgb() & 255));
        trace.setLineWidth(width);
        trace.setPointSize(points ? width : 2 * width);
        graphics.setLineCap(dashed ? SWT.CAP_FLAT : SWT.CAP_SQUARE);
        for (double[] run : curve.runs()) {
            boolean dots = points || run.length == 2 || isOnePlace(run);
            trace.setPointStyle(dots ? Trace.PointStyle.POINT : Trace.PointStyle.NONE);
            trace.setTraceType(dots ? Trace.TraceType.POINT : dashed ? Trace.TraceType.DASH_LINE
                    : Trace.TraceType.SOLID_LINE);
            data.show(run);
            trace.paint(graphics);
        }
    }

    /** The trace draws no line through points that all round to one place, so the data would be lost from sight. */
    private static boolean isOnePlace(double[] run) {
        return IntStream.range(2, run.length).allMatch(i -> position(run[i]) == position(run[i % 2]));
    }

    private static int position(double pixel) {
        return (int) Math.round(pixel * FINE);
    }

    /** Cairo takes seconds over one line that crosses itself as noise does, and no time over its segments. */
    private static final class BySegments extends SWTGraphics {
        BySegments(GC gc) {
            super(gc);
        }

        @Override
        public void drawPolyline(@Nullable PointList line) {
            if (line == null || getLineStyle() != SWT.LINE_SOLID) {
                super.drawPolyline(line);
                return;
            }
            int[] points = line.toIntArray();
            for (int i = 2; i < points.length; i += 2) {
                drawLine(points[i - 2], points[i - 1], points[i], points[i + 1]);
            }
        }
    }

    /** Axes whose values are pixels already, and which so need no layout. */
    private static final class PixelAxes implements IAxesFactory {
        @Override
        public Axis createXAxis() {
            return create(false);
        }

        @Override
        public Axis createYAxis() {
            return create(true);
        }

        private static Axis create(boolean vertical) {
            Axis axis = new Axis("", vertical) {
                @Override
                public int getValuePosition(double value, boolean relative) {
                    return position(value);
                }
            };
            axis.setAutoScale(false);
            axis.setRange(-REACH, REACH);
            return axis;
        }
    }
}
