package org.plumbline.ui.quality;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.compare.CompareChoices;
import org.plumbline.compare.Comparison;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Labels;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.maps.MapContents;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.project.session.LineRows;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ComparedData;
import org.plumbline.ui.ComparisonField;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.Export;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Request;
import org.plumbline.ui.RequestedComparison;
import org.plumbline.ui.ResultTable;
import org.plumbline.ui.SurveyQuery;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.TrackMap;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Plot;
import org.plumbline.ui.plot.data.Series;

/** The final lines less another project, a table or a grid, as by {@code plumbline compare}. Nothing is saved. */
public final class ComparePanel implements Panel {
    private static final String FIGURES = "Each line's figures";
    private static final String DIFFERENCES = "Every difference";
    private static final String LABEL = "A − B";
    private static final double ROUNDING = 1e-9;
    /** The first item of each stands for an empty field. */
    private static final Map<Setting, List<String>> LISTS = Map.of(CompareChoices.MATCH,
            List.of("auto", "time", "place"), CompareChoices.FILTER_AS, List.of("neither", "A", "B"));
    private static final Map<String, String> HINTS = Map.of("Channel", "the anomaly of both", "Within", "as in 500m",
            "Resolution", "as in 8km or 100s", "Trim", "as in 200s or 10km", "Its columns", "as in free_air=FA100s",
            "Its formulas", "as in disturbance=FA-2.5", "Its system", "as in EPSG:28355", "Its unit", "as in mGal");

    private record Query(SurveyQuery survey, Path home, Map<Setting, String> typed) {
    }

    /** What is slow to derive from a comparison. It has no lines if the differences have no places. */
    private record Outcome(Comparison comparison, Comparison.Figures all, Table figures, Optional<LineRows> lines,
            Optional<MapContent> map) {
    }

    private final Workspace workspace;
    private final Terms terms;
    private final Map<Setting, String> typed = new HashMap<>();
    private final Request<Query, Outcome> outcome;
    private final Form form;
    private final TrackMap map;
    private final PlotStack profile;
    private final Combo choice;
    private final DataTable table;
    private final ChangeDetector project = new ChangeDetector();
    private final ChangeDetector rows = new ChangeDetector();
    private final ChangeDetector drawn = new ChangeDetector();
    private final ChangeDetector plotted = new ChangeDetector();
    private String line = "";

    /** The form on the left; on the right the map and a line's profile over the table. */
    public ComparePanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        terms = ComparisonField.terms(Stream.concat(Stream.of(ComparisonField.DATA), ComparisonField.CHOICES.stream())
                .toList(), workspace.extensions());
        outcome = new Request<>(workspace, "Comparing", this::query, ComparePanel::compare).wordedBy(terms)
                .endingWith(parent);
        SashForm across = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        form = new Form(Widgets.pane(across));
        SashForm down = new SashForm(across, SWT.VERTICAL);
        across.setWeights(3, 7);
        SashForm pictures = new SashForm(down, SWT.HORIZONTAL);
        map = new TrackMap(pictures);
        profile = new PlotStack(pictures);
        Composite lower = Widgets.pane(down);
        down.setWeights(3, 2);
        Composite bar = Widgets.bar(lower, 2);
        choice = Widgets.wide(Widgets.combo(bar, List.of(FIGURES, DIFFERENCES), FIGURES, _ -> refresh()), 1);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit the survey", map::showAll);
        Widgets.exportTool(tools, this, workspace);
        table = new DataTable(lower, SWT.NONE).sortable();
        table.widget().addListener(SWT.Selection, _ -> outcome.answer().map(this::tableOf)
                .filter(shown -> shown.has(Names.LINE)).ifPresent(shown -> Arrays.stream(table.selection())
                        .forEach(row -> select(shown.text(Names.LINE).get(row)))));
        map.onPicked((track, _) -> select(track.id()));
    }

    private void select(String other) {
        line = other;
        refresh();
    }

    private Optional<Query> query() {
        return workspace.survey().filter(_ -> typed.containsKey(ComparisonField.DATA.setting()))
                .map(survey -> new Query(survey, workspace.folder()
                        .orElse(workspace.project().orElseThrow().source().path()), Map.copyOf(typed)));
    }

    private static Outcome compare(Query query, Progress progress) {
        ComparedData other = ComparisonField.parse(
                Path.of(query.typed.getOrDefault(ComparisonField.DATA.setting(), "")),
                setting -> Optional.ofNullable(query.typed.get(setting)));
        query.survey.failedFlights().forEach(progress::report);
        Comparison comparison = query.survey.compare(query.home, other, progress);
        Optional<Table> placed = Optional.of(comparison.differences()).filter(all -> all.has(Names.LAT, Names.LON));
        return new Outcome(comparison, comparison.all(), comparison.statistics(), placed.map(LineRows::new),
                placed.map(all -> MapContents.ofLines(all, Comparison.DIFFERENCE, MapStyle.DEFAULT, progress)
                        .withKind(MapContent.Kind.DIFFERENCES)));
    }

    private void set(ComparisonField field, String text) {
        typed.put(field.setting(), text);
        typed.remove(field.setting(), "");
        workspace.changed();
    }

    private Table tableOf(Outcome done) {
        return choice.getText().equals(FIGURES) ? done.figures : done.comparison.differences();
    }

    @Override
    public void refresh() {
        if (project.in(workspace.history())) {
            typed.clear();
            RequestedComparison.of(workspace).take()
                    .ifPresent(other -> typed.put(ComparisonField.DATA.setting(), other.toString()));
            map.showAll();
        }
        Optional<Outcome> done = outcome.ask();
        showForm();
        if (rows.in(done, choice.getText())) {
            table.show(done.map(this::tableOf).orElse(Table.EMPTY));
        }
        Optional<LineRows> lines = done.flatMap(Outcome::lines);
        if (lines.isEmpty()) {
            drawn.in();
            plotted.in();
            map.setMessage(done.isPresent() ? "The differences have no positions." : excuse());
            profile.setMessage("");
            return;
        }
        String unit = done.orElseThrow().comparison.unit().symbol();
        if (drawn.in(lines)) {
            map.show(done.flatMap(Outcome::map).orElseThrow(), MapStyle.DEFAULT);
        }
        String shown = lines.get().names().contains(line) ? line : lines.get().names().getFirst();
        map.setSelected(Set.of(shown));
        if (plotted.in(lines, shown)) {
            profile.setPlot(plot(lines.get(), shown, unit));
            profile.showAll();
        }
    }

    private String excuse() {
        if (!typed.containsKey(ComparisonField.DATA.setting())) {
            return "Choose a project, a table or a grid to compare the final lines with.";
        }
        return outcome.hasFailed() ? outcome.problems().getLast().worded(terms) : outcome.excuse();
    }

    private void showForm() {
        form.show(LABEL, () -> {
            ComparisonField data = ComparisonField.DATA;
            form.heading("The final lines (A) minus other data (B)");
            form.file(data.label(), data.help(), FileField.open(data.label(), FileKinds.TABLES, FileKinds.GRIDS),
                    () -> typed.getOrDefault(data.setting(), ""), text -> set(data, text));
            form.link("Choose a project's folder…", () -> FileField.folder(data.label()).ask().apply(map.getShell())
                    .ifPresent(folder -> set(data, folder.toString())));
            form.results(() -> outcome.answer().map(ComparePanel::figuresOf).orElse(List.of()));
            form.problems(outcome::problems, problem -> problem.worded(terms));
            form.heading("How");
            ComparisonField.CHOICES.forEach(this::addField);
        });
    }

    private void addField(ComparisonField field) {
        List<String> items = LISTS.get(field.setting());
        if (items == null) {
            form.text(field.label(), "", field.help(), () -> typed.getOrDefault(field.setting(), ""),
                    text -> set(field, text));
            form.hint(field.label(), HINTS.getOrDefault(field.label(), ""));
        } else {
            form.choice(field.label(), field.help(), items, Labels.choicesOf(field.setting().name()),
                    () -> typed.getOrDefault(field.setting(), items.getFirst()),
                    item -> set(field, item.equals(items.getFirst()) ? "" : item));
        }
    }

    private static List<ResultTable.Row> figuresOf(Outcome done) {
        DoubleFunction<String> figure = value -> Decimals.fixed(value, 2) + " " + done.comparison.unit().symbol();
        return List.of(new ResultTable.Row("Mean", figure.apply(done.all.mean())),
                new ResultTable.Row("Deviation", figure.apply(done.all.deviation())),
                new ResultTable.Row("RMS", figure.apply(done.all.rms())),
                new ResultTable.Row("Differences", String.valueOf(done.all.rows().length),
                        String.join(" ", done.comparison.method())));
    }

    private static Plot plot(LineRows lines, String name, String unit) {
        boolean points = name.equals(LineRows.POINTS);
        Table own = lines.table().select(lines.rows(name));
        double[] x = lines.distances(name);
        Series.Style style = points ? Series.Style.POINTS : Series.Style.LINE;
        List<Series> values = List.of(new Series("A", x, own.values(Comparison.A), 0, style),
                new Series("B", x, own.values(Comparison.B), 1, style));
        // Where the two are equal, the axis would otherwise magnify the rounding of the interpolation.
        double[] apart = Arrays.stream(own.values(Comparison.DIFFERENCE))
                .map(value -> Math.abs(value) < ROUNDING ? 0 : value).toArray();
        List<Series> difference = List.of(new Series(LABEL, x, apart, 2, style));
        return new Plot(Plot.Scale.LINEAR, points ? "Row" : "Distance along " + name, points ? "" : "km",
                List.of(new Pane("Values", unit, false, values), new Pane(LABEL, unit, false, difference)), List.of());
    }

    @Override
    public Optional<Export> export() {
        return outcome.answer().map(done -> Export.ofPlot(choice.getText().equals(FIGURES) ? "comparison"
                : "differences", map,
                () -> tableOf(done).withFact(Names.METHOD, String.join(" ", done.comparison.method()))));
    }
}
