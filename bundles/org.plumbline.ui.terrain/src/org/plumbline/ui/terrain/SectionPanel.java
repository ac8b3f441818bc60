package org.plumbline.ui.terrain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.project.session.LineRows;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Series;

/** Along the selected line: the terrain and the meter's height, and gravity before and after the correction. */
public final class SectionPanel implements Panel {
    private record Curve(String channel, String label, int colour) {
    }

    private final Workspace workspace;
    private final TerrainStage terrain;
    private final TerrainSelection selection;
    private final PlotStack plot;
    private final Combo lines;
    private final Label title;
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector subject = new ChangeDetector();
    private final ChangeDetector station = new ChangeDetector();
    private double[] along = {};
    private int[] rows = {};

    /** The plot and its bar. */
    public SectionPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        terrain = TerrainStage.of(workspace);
        selection = TerrainSelection.of(workspace);
        Composite bar = Widgets.bar(parent, 3);
        plot = Widgets.fill(new PlotStack(parent));
        lines = Widgets.combo(bar, List.of(), "", line -> selection.select(line, -1));
        title = Widgets.wide(new Label(bar, SWT.NONE), 1);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit everything", plot::showAll);
        Widgets.exportTool(tools, this, workspace);
        plot.onCursor(x -> {
            int found = Arrays.binarySearch(along, x);
            int next = found < 0 ? -found - 1 : found;
            int nearest = next > 0 && (next == along.length || x - along[next - 1] < along[next] - x) ? next - 1 : next;
            int row = Double.isNaN(x) || rows.length == 0 ? -1 : rows[nearest];
            terrain.corrected().ifPresent(drawn -> selection.hover(drawn.rows().placeOf(row)));
        });
    }

    @Override
    public void refresh() {
        terrain.ask();
        Optional<DrawnLines> drawn = terrain.corrected();
        String line = drawn.map(selection::line).orElse("");
        Widgets.offer(lines, drawn.map(all -> all.rows().names()).orElse(List.of()), line);
        if (drawn.isEmpty()) {
            data.in();
            title.setText("");
            plot.setMessage(terrain.excuse());
            return;
        }
        if (data.in(drawn, line)) {
            show(drawn.get(), line);
        }
        if (subject.in(workspace.key(""), line)) {
            plot.showAll();
        }
        if (station.in(selection.point())) {
            plot.showCursor(selection.point() < 0 ? Double.NaN : selection.point() + 1);
        }
    }

    private void show(DrawnLines drawn, String line) {
        Table results = drawn.table();
        rows = drawn.rows().rows(line);
        along = drawn.rows().distances(line);
        boolean ellipsoidal = terrain.choices().models().ellipsoidal();
        List<String> anomalies = ellipsoidal ? List.of(Names.DISTURBANCE, Names.FREE_AIR)
                : List.of(Names.FREE_AIR, Names.DISTURBANCE);
        String anomaly = anomalies.stream().filter(results::has).findFirst().orElse(Names.FREE_AIR);
        Function<List<Curve>, List<Series>> series = curves -> curves.stream().filter(one -> results.has(one.channel))
                .map(one -> drawn.series(one.label, results.numbers(one.channel), line, along, one.colour)).toList();
        Curve meter = new Curve(ellipsoidal ? Names.H : Names.H_ORTHO, line.equals(LineRows.POINTS) ? "Meter"
                : "Flight",
                6);
        plot.setPlot(DrawnLines.plot(line, List.of(
                new Pane("Above the " + (ellipsoidal ? "ellipsoid" : "geoid"), "m", false,
                        series.apply(List.of(meter, new Curve("terrain_height", "Terrain", 4)))),
                new Pane("Gravity", "mGal", false, series.apply(List.of(
                        new Curve(anomaly, anomaly.equals(Names.FREE_AIR) ? "Free-air" : "Free-air disturbance", 0),
                        new Curve(Names.TOPO_EFFECT, "Topographic effect", 1),
                        new Curve(Names.BOUGUER, "Bouguer", 2)))))));
        double covered = Arrays.stream(results.numbers("covered").select(rows).toArray()).filter(Double::isFinite).min()
                .orElse(1);
        title.setText(results.facts().getOrDefault(Names.DENSITY, "").replace("m3", "m³") + (covered < 1
                ? "; the models cover as little as " + Decimals.fixed(Math.floor(1000 * covered) / 10, 1)
                        + " % of the radius" : ""));
    }

    @Override
    public Optional<Export> export() {
        return terrain.corrected().map(drawn -> Export.ofPlot("terrain-" + selection.line(drawn), plot,
                () -> drawn.table().select(Arrays.stream(drawn.rows().rows(selection.line(drawn)))
                        .filter(row -> row != LineRows.GAP).toArray())));
    }
}
