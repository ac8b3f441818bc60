package org.plumbline.ui.processing;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Plot;
import org.plumbline.ui.plot.data.Series;

/** How the meter's clock was found: the correlation against the shift, and each window's own shift. */
public final class ClockPanel implements Panel {
    private static final String CURVE = "Correlation against shift";
    private static final String WINDOWS = "Shift through the flight";
    private static final String AHEAD = "Meter clock ahead";

    private final SelectedFlight shown;
    private final PlotStack plot;
    private final Combo choice;
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector kind = new ChangeDetector();

    /** The plot and its bar. */
    public ClockPanel(Composite parent, Workspace workspace) {
        this.shown = new SelectedFlight(workspace);
        Composite bar = Widgets.bar(parent, 2);
        plot = Widgets.fill(new PlotStack(parent));
        choice = Widgets.wide(Widgets.combo(bar, List.of(CURVE, WINDOWS), CURVE, _ -> refresh()), 1);
        Widgets.exportTool(new ToolBar(bar, SWT.FLAT), this, workspace);
    }

    private Optional<Table> curve() {
        return shown.flight().flatMap(flight -> flight.curve(choice.getText().equals(CURVE) ? "correlation"
                : "windows"));
    }

    @Override
    public void refresh() {
        Optional<Table> curve = curve();
        choice.setEnabled(!shown.isStrapdown());
        if (curve.isEmpty()) {
            data.in();
            plot.setMessage(shown.lacking(shown.isStrapdown() ? imuClock() : "The clock has not been synchronised."));
        } else if (data.in(curve)) {
            Table samples = shown.flight().orElseThrow().samples();
            plot.setPlot(choice.getText().equals(CURVE) ? correlation(curve.get())
                    : windows(curve.get(), samples));
        }
        if (kind.in(choice.getText(), shown.workspace().flight())) {
            plot.showAll();
        }
    }

    /** The navigation estimates an IMU's clock together with its other errors, so there is no curve to draw. */
    private String imuClock() {
        Table figures = shown.flight().map(Flight::figures).orElse(Table.EMPTY);
        if (!figures.has("meter_clock_ahead_s", "meter_clock_sigma_s")) {
            return "The IMU's clock is found when the flight is navigated, which has not been done.";
        }
        double ahead = 1000 * figures.values("meter_clock_ahead_s")[0];
        double sigma = 1000 * figures.values("meter_clock_sigma_s")[0];
        String shift = Decimals.fixed(Math.abs(ahead), 2) + (ahead < 0 ? " ms behind" : " ms ahead of");
        return "The IMU's clock is taken to be " + (Math.abs(ahead) < 0.005 ? "on" : shift) + " GPS time"
                + (Double.isFinite(sigma) ? ", with a standard error of " + Decimals.fixed(sigma, 2) + " ms" : "")
                + ". The navigation finds that together with the IMU's other errors, so there is no curve.";
    }

    private static Plot correlation(Table curve) {
        double[] lag = curve.values("lag");
        double[] correlation = curve.values("correlation");
        int middle = lag.length / 2;
        return new Plot(Plot.Scale.LINEAR, AHEAD, "s", List.of(new Pane("Correlation", "", false, List.of(
                new Series("Meter with GNSS", lag, correlation, 0, Series.Style.LINE),
                new Series("Applied: " + Decimals.fixed(lag[middle], 3) + " s", new double[] {lag[middle]},
                        new double[] {correlation[middle]}, 1, Series.Style.POINTS)))), List.of());
    }

    private static Plot windows(Table windows, Table samples) {
        return new Plot(Plot.Scale.TIME, "Time", "UTC", List.of(new Pane(AHEAD, "s", false, List.of(
                new Series("Applied", samples.values(Names.TIME), samples.values("clock_ahead"), 1, Series.Style.LINE),
                new Series("Windows", windows.values(Names.TIME), windows.values("lag"), 0, Series.Style.POINTS)))),
                List.of());
    }

    @Override
    public Optional<Export> export() {
        return curve().map(table -> Export.ofPlot(shown.workspace().flight() + "-clock", plot,
                () -> table));
    }
}
