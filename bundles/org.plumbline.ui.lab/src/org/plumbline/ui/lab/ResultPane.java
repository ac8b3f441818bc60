package org.plumbline.ui.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Sash;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.figure.map.Track;
import org.plumbline.lab.Outcome;
import org.plumbline.lab.Picture;
import org.plumbline.lab.Readout;
import org.plumbline.ui.Export;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.Exportable;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.TrackMap;
import org.plumbline.ui.plot.data.Band;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Plot;
import org.plumbline.ui.plot.data.Series;

/** A stage's figures and pictures. A zoom lasts until the stage changes. */
final class ResultPane {
    private static final String WAITING = "Flying and processing the survey …";

    private final Workspace workspace;
    private final Composite figures;
    private final Label status;
    private final SashForm pictures;
    private final List<Label> values = new ArrayList<>();
    private final List<Control> canvases = new ArrayList<>();
    private String name = "";
    private Optional<Outcome> shown = Optional.empty();

    ResultPane(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        figures = Widgets.wide(new Composite(parent, SWT.NONE), 1);
        pictures = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        pictures.setSashWidth(8);
        Composite bar = Widgets.bar(parent, 2);
        status = Widgets.wide(Widgets.label(bar, "", "quiet"), 1);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "export", "Save a picture for your report", () -> Widgets.popUp(tools,
                this::offer));
    }

    /** Empties it for another stage, whose pictures are saved under that name. */
    void begin(String stage) {
        name = stage;
        showMessage(WAITING);
    }

    /** The figures are blanked, so that none is written down beside a setting that it is not for. */
    void outdate() {
        values.forEach(value -> value.setText("…"));
        remark(WAITING);
    }

    void remark(String text) {
        status.setText(Widgets.plain(text));
    }

    void fail(String message) {
        showMessage("There is no result.");
        remark(message);
        status.requestLayout();
    }

    private void showMessage(String text) {
        clear();
        new PlotStack(pictures).setMessage(text);
        pictures.getParent().layout(true, true);
    }

    private void clear() {
        shown = Optional.empty();
        values.clear();
        canvases.clear();
        Stream.of(figures, pictures).flatMap(part -> Stream.of(part.getChildren()))
                .filter(child -> !(child instanceof Sash)).forEach(Control::dispose);
    }

    void show(Outcome outcome) {
        if (shown.isEmpty()) {
            build(outcome);
        }
        shown = Optional.of(outcome);
        IntStream.range(0, values.size()).forEach(i -> values.get(i).setText(outcome.figures().get(i).text()));
        for (int i = 0; i < canvases.size(); i++) {
            switch (outcome.pictures().get(i)) {
                case Picture.Chart chart -> ((PlotStack) canvases.get(i)).setPlot(plotOf(chart));
                case Picture.Plan plan -> ((TrackMap) canvases.get(i)).setTracks(
                        plan.places().stream().map(ResultPane::trackOf).toList(), plan.label(), "mGal", plan.limit());
            }
        }
        remark(outcome.survey());
    }

    private void build(Outcome outcome) {
        clear();
        GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).margins(6, 4).applyTo(figures);
        for (Readout figure : outcome.figures()) {
            Composite card = Widgets.wide(new Composite(figures, SWT.NONE), 1);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(card);
            Widgets.wide(Widgets.label(card, figure.label(), "quiet"), 1);
            values.add(Widgets.wide(Fonts.large(new Label(card, SWT.NONE), 5), 1));
            values.getLast().setText(figure.text());
        }
        outcome.pictures().forEach(picture -> canvases.add(
                picture instanceof Picture.Chart ? new PlotStack(pictures) : new TrackMap(pictures)));
        if (outcome.pictures().size() == 2) {
            pictures.setWeights(56, 44);
        }
        pictures.getParent().layout(true, true);
    }

    private void offer(Menu menu) {
        for (int i = 0; i < canvases.size(); i++) {
            String file = name + (i == 0 ? "" : "-right");
            Export export = Export.ofPlot(file, (Exportable) canvases.get(i), this::figureRows);
            String which = canvases.size() == 1 ? "The Picture" : i == 0 ? "The Left Picture" : "The Right Picture";
            Widgets.item(menu, which + " as PDF, SVG or PNG…", () -> export.askForFigure(status.getShell(), workspace));
        }
    }

    private Table figureRows() {
        List<Readout> all = shown.map(Outcome::figures).orElse(List.of());
        return Table.of(all.stream().map(figure -> NumberChannel.of(figure.label(),
                new Unit(figure.unit()), new double[] {figure.value()})).toList());
    }

    private static Plot plotOf(Picture.Chart chart) {
        return new Plot(Plot.Scale.LINEAR, chart.label(), chart.unit(), chart.axes().stream()
                .map(axes -> new Pane(axes.label(), axes.unit(), axes.logarithmic(),
                        axes.graphs().stream().map(ResultPane::seriesOf).toList())).toList(),
                chart.reaches().stream().map(reach -> new Band(Band.Kind.SPAN, reach.label(), reach.from(), reach.to()))
                        .toList());
    }

    /** A role has the same look in every lab. */
    private static Series seriesOf(Picture.Graph graph) {
        return new Series(graph.label(), graph.x(), graph.y(), switch (graph.role()) {
            case RESULT -> 0;
            case OTHER -> 2;
            case ERROR -> 1;
            case TRUTH, MARK -> 6;
        }, switch (graph.role()) {
            case TRUTH -> Series.Style.DASHED;
            case MARK -> Series.Style.POINTS;
            case RESULT, OTHER, ERROR -> Series.Style.LINE;
        });
    }

    private static Track trackOf(Picture.Places places) {
        return places.dots() ? Track.dots(places.name(), places.lat(), places.lon(), places.value(), List.of())
                : new Track(places.name(), places.name(), places.lat(), places.lon(), places.value());
    }
}
