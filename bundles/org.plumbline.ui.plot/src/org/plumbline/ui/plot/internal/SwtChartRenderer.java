package org.plumbline.ui.plot.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.eclipse.swtchart.model.DoubleArraySeriesModel;
import org.jspecify.annotations.Nullable;
import org.plumbline.ui.plot.renderer.Curve;
import org.plumbline.ui.plot.renderer.PaneRenderer;

/**
 * Draws with SWTChart. The plot area of a hidden chart paints on the stack's GC, as it does when a chart is printed. It
 * does so once for each run, since SWTChart knows no gaps.
 */
public final class SwtChartRenderer implements PaneRenderer {
    /** SWTChart rounds to whole pixels, which makes a gentle curve a staircase. So it draws larger, and is shrunk. */
    private static final int FINE = 8;
    /** The chart's size and axis ranges, so that one unit is one pixel. It draws beyond them as well. */
    private static final int SIZE = 64;

    private @Nullable Chart hidden;

    @Override
    public void paint(Composite host, GC gc, Rectangle area, List<Curve> curves) {
        Chart chart = hidden;
        if (chart == null) {
            chart = createChart(host);
            hidden = chart;
        }
        Transform before = new Transform(gc.getDevice());
        Transform shrunk = new Transform(gc.getDevice());
        try {
            gc.getTransform(before);
            gc.getTransform(shrunk);
            // Whole coordinates are the centres of pixels.
            shrunk.translate(0.5f, 0.5f);
            shrunk.scale(1f / FINE, 1f / FINE);
            gc.setTransform(shrunk);
            for (Curve curve : curves) {
                draw(chart, gc, curve);
            }
        } finally {
            gc.setAlpha(255);
            gc.setTransform(before);
            before.dispose();
            shrunk.dispose();
        }
    }

    @SuppressWarnings("unchecked")
    private static void draw(Chart chart, GC gc, Curve curve) {
        ILineSeries<Integer> series = (ILineSeries<Integer>) chart.getSeriesSet().getSeries()[0];
        Color colour = new Color(curve.rgb() >> 16 & 255, curve.rgb() >> 8 & 255, curve.rgb() & 255);
        int width = (int) Math.round(curve.width() * FINE);
        series.setLineColor(colour);
        series.setLineWidth(width);
        series.setSymbolColor(colour);
        Event event = new Event();
        event.widget = chart;
        event.gc = gc;
        for (double[] run : curve.runs()) {
            boolean points = curve.style() == Curve.Style.POINTS;
            boolean dots = points || run.length == 2;
            boolean dashed = curve.style() == Curve.Style.DASHED;
            series.setSymbolSize(points ? width / 2 : width);
            series.setSymbolType(dots ? PlotSymbolType.CIRCLE : PlotSymbolType.NONE);
            series.setLineStyle(dots ? LineStyle.NONE : dashed ? LineStyle.DASH : LineStyle.SOLID);
            double[] x = new double[run.length / 2];
            double[] y = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                x[i] = Math.rint(run[2 * i] * FINE);
                // A thin line that fills whole pixels needs no blending, which is most of the cost of dense data.
                boolean whole = width == FINE && x[i] % FINE == 0;
                y[i] = SIZE - (whole ? Math.rint(run[2 * i + 1]) * FINE : Math.rint(run[2 * i + 1] * FINE));
            }
            series.setDataModel(new DoubleArraySeriesModel(x, y));
            // Each segment is drawn alone, so its cap has to close the joint. Square ones cost far less than round.
            gc.setLineCap(dashed ? SWT.CAP_FLAT : SWT.CAP_SQUARE);
            gc.setAlpha(0);
            ((PaintListener) chart.getPlotArea()).paintControl(new PaintEvent(event));
        }
    }

    private static Chart createChart(Composite host) {
        Chart chart = new Chart(host, Chart.NO_AXIS_POSITION_UPDATE);
        chart.setVisible(false);
        chart.setLayout(null);
        chart.enableCompress(false);
        chart.getPlotArea().getControl().setSize(SIZE, SIZE);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getGrid().setStyle(LineStyle.NONE);
            axis.setRange(new Range(0, SIZE));
        }
        ((ILineSeries<?>) chart.getSeriesSet().createSeries(SeriesType.LINE, "run")).setAntialias(SWT.ON);
        chart.getPlotArea().addCustomPaintListener(new Opaque());
        chart.updateLayout();
        chart.suspendUpdate(true);
        return chart;
    }

    /** The plot area always fills its background. It is made to do so invisibly, and this ends that. */
    private static final class Opaque implements ICustomPaintListener {
        @Override
        public void paintControl(@Nullable PaintEvent event) {
            if (event != null) {
                event.gc.setAlpha(255);
            }
        }

        @Override
        public boolean drawBehindSeries() {
            return true;
        }
    }
}
