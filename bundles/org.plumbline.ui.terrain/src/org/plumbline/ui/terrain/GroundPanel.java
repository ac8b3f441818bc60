package org.plumbline.ui.terrain;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Labels;
import org.plumbline.field.gridding.GroundComparison;
import org.plumbline.field.gridding.GroundFile;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ChannelList;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.Export;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Request;
import org.plumbline.ui.ResultTable.Row;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Pane;

/** Ground data, continued up to the lines: both profiles of the selected line, and every line's RMS difference. */
public final class GroundPanel implements Panel {
    private static final String CHANNEL = "ground.channel";
    private static final String AUTOMATIC = "automatic";
    private static final List<String> KINDS = List.of(Names.BOUGUER, Names.DISTURBANCE, Names.FREE_AIR, Names.GRAVITY);
    private static final List<String> TABLES = List.of("All lines together", "Each line's figures", "Method");

    private record Query(DrawnLines lines, GroundFile ground) {
    }

    private final Workspace workspace;
    private final TerrainStage terrain;
    private final TerrainSelection selection;
    private final Request<Query, GroundComparison> comparison;
    private final PlotStack plot;
    private final DataTable lines;
    private final Label title;
    private final ChannelList channels;
    private final Form remarks;
    private final Form method;
    private final GroundChoice ground;
    private final ChangeDetector shownFile = new ChangeDetector();
    private final ChangeDetector figures = new ChangeDetector();
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector subject = new ChangeDetector();

    /** The plot beside the table. */
    public GroundPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        terrain = TerrainStage.of(workspace);
        selection = TerrainSelection.of(workspace);
        ground = new GroundChoice(workspace);
        comparison = new Request<>(workspace, "Continuing the ground data", this::query, this::compare)
                .wordedBy(ground.terms()).endingWith(parent);
        Composite bar = Widgets.bar(parent, 4);
        SashForm halves = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        plot = new PlotStack(halves);
        Composite side = Widgets.pane(halves);
        Composite sideBar = Widgets.bar(side, 1);
        SashForm tables = Widgets.fill(new SashForm(side, SWT.VERTICAL));
        remarks = new Form(Widgets.pane(tables));
        lines = new DataTable(tables, SWT.NONE).sortable();
        method = new Form(Widgets.pane(tables));
        Widgets.wide(Widgets.combo(sideBar, TABLES, TABLES.getFirst(),
                chosen -> tables.setMaximizedControl(tables.getChildren()[TABLES.indexOf(chosen)])), 1);
        tables.setMaximizedControl(tables.getChildren()[0]);
        halves.setWeights(55, 45);
        Widgets.button(bar, GroundChoice.ASK, "Choose a table of stations or a grid, and say how to read it",
                () -> ground.ask(parent.getShell()));
        title = Widgets.wide(new Label(bar, SWT.NONE), 1);
        channels = new ChannelList(bar, name -> {
            workspace.memory().put(workspace.key(CHANNEL), List.of(name.replace(AUTOMATIC, "")));
            workspace.changed();
        });
        channels.widget().setToolTipText("The channel to compare, which both must have");
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit everything", plot::showAll);
        Widgets.exportTool(tools, this, workspace);
        lines.widget().addListener(SWT.Selection, _ -> comparison.answer().map(made -> made.lines().text(Names.LINE))
                .ifPresent(names -> Arrays.stream(lines.selection()).filter(row -> row < names.size() - 1)
                        .forEach(row -> selection.select(names.get(row), -1))));
    }

    private String channel() {
        return String.join("", workspace.memory().words(workspace.key(CHANNEL)));
    }

    private Optional<Query> query() {
        return terrain.finalLines().answer().flatMap(drawn -> ground.ground(channel(),
                terrain.choices().models().geoid()).map(file -> new Query(drawn, file)));
    }

    private GroundComparison compare(Query query, Progress progress) {
        return query.ground.compare(query.lines.table(), workspace.extensions(), progress, part -> {
            progress.check();
            progress.stage("", part);
        });
    }

    @Override
    public void refresh() {
        Optional<Path> file = ground.file();
        if (shownFile.in(file)) {
            title.setText(Widgets.plain(file.map(path -> String.valueOf(path.getFileName())).orElse("")));
            title.setToolTipText(Widgets.plain(file.map(Path::toString).orElse("")));
        }
        file.ifPresent(_ -> terrain.ask());
        terrain.finalLines().answer().map(DrawnLines::table).ifPresent(table -> channels.offer(
                Stream.concat(Stream.of(AUTOMATIC),
                KINDS.stream().filter(name -> table.has(name) || name.equals(channel()))).toList(),
                channel().isEmpty() ? AUTOMATIC : channel()));
        channels.widget().setVisible(file.isPresent());
        Optional<DrawnLines> drawn = terrain.finalLines().answer();
        Optional<GroundComparison> made = comparison.ask();
        if (figures.in(made)) {
            lines.show(made.map(found -> found.lines().only(List.of(Names.LINE, "rms", "mean", "deviation", "count")))
                    .orElse(Table.EMPTY));
            ((SashForm) plot.getParent()).setMaximizedControl(made.isPresent() ? null : plot);
        }
        if (made.isEmpty() || drawn.isEmpty()) {
            data.in();
            plot.setMessage(excuse());
        } else if (data.in(made, selection.line(drawn.get()))) {
            show(drawn.get(), made.get(), selection.line(drawn.get()));
        }
    }

    private String excuse() {
        if (ground.file().isEmpty()) {
            return "Choose ground stations or a grid, to continue them up to the lines and compare.";
        }
        return terrain.finalLines().answer().isEmpty() ? terrain.finalLines().excuse() : comparison.excuse();
    }

    private void show(DrawnLines drawn, GroundComparison made, String line) {
        NumberChannel continued = made.profiles().numbers(GroundComparison.GROUND);
        NumberChannel difference = made.profiles().numbers(GroundComparison.DIFFERENCE);
        NumberChannel airborne =
                made.profiles().numbers(made.profiles().facts().getOrDefault(GroundComparison.CHANNEL, ""));
        double[] along = drawn.rows().distances(line);
        String unit = continued.unit().symbol();
        plot.setPlot(DrawnLines.plot(line, List.of(new Pane(Labels.column(airborne.name()), unit, false, List.of(
                drawn.series("Airborne", airborne, line, along, 0),
                drawn.series("Ground", continued, line, along, 1))),
                new Pane("Airborne − ground", unit, false, List.of(drawn.series("", difference, line, along, 6))))));
        if (subject.in(workspace.key(""), line)) {
            plot.showAll();
        }
        int all = made.lines().size() - 1;
        lines.select(IntStream.range(0, all).filter(row -> made.lines().text(Names.LINE).get(row).equals(line))
                .toArray());
        List<Row> results = List.of(
                new Row("RMS", Decimals.fixed(made.lines().numbers("rms").get(all), 2) + " " + unit),
                new Row("Samples", Decimals.fixed(made.lines().numbers("count").get(all), 0) + " of "
                        + continued.size()),
                new Row("Channel", Labels.column(airborne.name())),
                new Row("Taken at", Labels.column(made.datum())));
        remarks.show(made, () -> {
            remarks.results(() -> results);
            comparison.problems().forEach(problem -> remarks.problem(problem.severity(),
                    ControlTerms.message(problem)));
        });
        method.show(made, () -> method.paragraph(made::continuation));
    }

    @Override
    public Optional<Export> export() {
        return comparison.answer().map(made -> Export.ofPlot("ground-comparison", plot,
                made::lines));
    }
}
