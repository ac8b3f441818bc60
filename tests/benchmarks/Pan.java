import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries.SeriesType;
import org.eclipse.swtchart.Range;
import org.eclipse.swtchart.model.DoubleArraySeriesModel;
import org.plumbline.ui.plot.Pane;
import org.plumbline.ui.plot.Plot;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.Series;
import org.plumbline.ui.plot.internal.SwtChartRenderer;

/** The measurement behind the script {@code pan}: noise at 20 Hz, of which nine tenths are in view. */
public final class Pan {
    private static final int SAMPLES = 5_000_000;
    private static final int WARM_UP = 10;
    private static final int TIMED = 31;

    private static int paints;

    private Pan() {
    }

    @SuppressWarnings("unchecked")
    public static void main(String[] arguments) {
        Random random = new Random(1);
        double[] x = new double[SAMPLES];
        double[] y = new double[SAMPLES];
        Arrays.setAll(x, i -> 1.4e9 + i / 20.0);
        Arrays.setAll(y, i -> 2000 * Math.sin(i / 2e5) + 1000 * random.nextGaussian());

        Shell shell = new Shell(Display.getDefault());
        shell.setLayout(new FillLayout(SWT.VERTICAL));
        PlotStack stack = new PlotStack(shell, new SwtChartRenderer());
        stack.setPlot(new Plot(Plot.Scale.TIME, "Time", "", List.of(new Pane("Gravity", "mGal", false,
                List.of(new Series("Raw", x, y, 0, Series.Style.LINE)))), List.of()));
        Chart chart = new Chart(shell, SWT.NONE);
        ILineSeries<Integer> series = (ILineSeries<Integer>) chart.getSeriesSet().createSeries(SeriesType.LINE, "Raw");
        series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
        series.setDataModel(new DoubleArraySeriesModel(x, y));
        chart.getAxisSet().adjustRange();
        stack.addListener(SWT.Paint, _ -> paints++);
        chart.getPlotArea().getControl().addListener(SWT.Paint, _ -> paints++);
        shell.setBounds(0, 0, 1600, 1000);
        shell.open();

        double[] ours = new double[WARM_UP + TIMED];
        double[] peer = new double[ours.length];
        for (int i = 0; i < ours.length; i++) {
            double from = x[i * (SAMPLES / 10 / ours.length)];
            double to = from + 0.9 * (x[SAMPLES - 1] - x[0]);
            ours[i] = redraw(stack, () -> stack.setRange(from, to));
            peer[i] = redraw(chart, () -> chart.getAxisSet().getXAxis(0).setRange(new Range(from, to)));
        }
        System.out.printf(Locale.ROOT, "%,d samples in %d by %d pixels%n", SAMPLES, stack.getSize().x,
                stack.getSize().y);
        System.out.printf(Locale.ROOT, "%-24s %7.1f ms%n", "pan, plain SWTChart", median(peer));
        System.out.printf(Locale.ROOT, "%-24s %7.1f ms   %5.3f times SWTChart's%n", "pan, PlotStack", median(ours),
                median(ours) / median(peer));
        shell.getDisplay().dispose();
    }

    /** The milliseconds from the change until the widget has been painted and the display server has caught up. */
    private static double redraw(Control widget, Runnable change) {
        Display display = widget.getDisplay();
        while (display.readAndDispatch()) {
            Thread.onSpinWait();
        }
        int before = paints;
        long start = System.nanoTime();
        change.run();
        widget.redraw();
        widget.update();
        while (paints == before) {
            display.readAndDispatch();
        }
        // The answer has to wait for the drawing that is queued before it.
        display.getCursorLocation();
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).skip(WARM_UP).sorted().toArray()[TIMED / 2];
    }
}
