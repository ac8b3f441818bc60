package org.plumbline.ui.maps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.plumbline.core.extension.Gridder;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Names;
import org.plumbline.core.words.Labels;
import org.plumbline.crossover.Choices;
import org.plumbline.field.QuantityGridder;
import org.plumbline.io.input.Reprojection;
import org.plumbline.project.choices.StoredChoices;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.saved.ResultFiles;
import org.plumbline.ui.ContextMenu;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.ParameterFields;
import org.plumbline.ui.ResultTable;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** Which grid is on show, how its lines are levelled, and its settings, from the declaration of its gridder. */
public final class GridSettingsPanel implements Panel {
    /** Stands for the first kind of gravity that the lines have. */
    private static final String AUTOMATIC = "automatic";
    private static final String LINES = "The lines alone";

    private final Workspace workspace;
    private final MapStages stages;
    private final ProjectGrids grids;
    private final Combo chooser;
    private final ToolItem remove;
    private final Form form;
    private boolean showsMethod;

    /** The choice of grid, above the form. */
    public GridSettingsPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        stages = MapStages.of(workspace);
        grids = ProjectGrids.of(workspace);
        Composite bar = Widgets.bar(parent, 2);
        chooser = Widgets.wide(Widgets.combo(bar, List.of(), "", this::chooseGrid), 1);
        chooser.setToolTipText("What the map shows. Each grid is saved in the project's folder grids.");
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        ContextMenu.tool(tools, "add", "Add a grid", this::offerGrids);
        remove = Widgets.tool(tools, SWT.PUSH, "remove", "Remove this grid", grids::remove);
        form = new Form(parent);
    }

    private List<String> names() {
        List<GridRecipe> offered = grids.all().isEmpty() ? List.of(grids.selected()) : grids.all();
        return offered.stream().map(GridWords::title).toList();
    }

    private void chooseGrid(String name) {
        Form.applyTyping();
        MapSelection.of(workspace).selectGrid(name.equals(LINES) ? MapSelection.LINES : chooser.getSelectionIndex());
    }

    private void offerGrids(Menu menu) {
        Form.applyTyping();
        Widgets.item(menu, "A Grid of a Channel", grids::add);
        Widgets.item(menu, "A Copy of This Grid", grids::duplicate).setEnabled(isOwnGrid());
        Widgets.separator(menu);
        for (String quantity : QuantityGridder.QUANTITY.choices(workspace.extensions())) {
            Widgets.item(menu, "The Field: " + Labels.title(Labels.choice("quantity", quantity)),
                    () -> grids.addQuantity(quantity));
        }
    }

    private boolean isOwnGrid() {
        return !grids.showsLines() && !grids.all().isEmpty();
    }

    private String channel() {
        return grids.channel().isEmpty() ? AUTOMATIC : grids.channel();
    }

    @Override
    public void refresh() {
        stages.ask();
        GridRecipe grid = grids.selected();
        Widgets.offer(chooser, Stream.concat(names().stream(), Stream.of(LINES)).toList(),
                grids.showsLines() ? LINES : GridWords.title(grid));
        remove.setEnabled(isOwnGrid());
        List<String> channels = Stream.concat(grids.channels().stream(), Stream.of(channel())).distinct().toList();
        form.show(List.of(grids.showsLines(), isOwnGrid(), grids.index(), channels,
                ParameterFields.shapeOf(grid.method()), showsMethod), () -> {
                    addLines(channels);
                    if (!grids.showsLines()) {
                        addGridder();
                        addFile();
                    }
                    addOutcome();
                });
    }

    private void addLines(List<String> channels) {
        form.choice("Channel", "The column of the final lines to map.", channels, Labels::column, this::channel,
                name -> grids.chooseChannel(name.equals(AUTOMATIC) ? "" : name));
        form.choice("Level", "What is fitted at the crossings and taken off the lines, for every grid: a bias or also "
                + "a tilt of each line, or one offset of each flight. The Crossover perspective shows the fit. Stripes "
                + "that remain are for the grid step Decorrugation.",
                Stream.of(Choices.Level.values()).map(Choices.Level::toString).toList(), Labels.choicesOf("level"),
                () -> workspace.choices().map(StoredChoices::crossover).orElse(Choices.DEFAULT).level().toString(),
                name -> level(Choices.Level.valueOf(name.toUpperCase(Locale.ROOT))));
    }

    private void level(Choices.Level level) {
        workspace.change("Levelling", project -> {
            StoredChoices stored = new StoredChoices(project, workspace.extensions());
            return stored.with(stored.crossover().levelled(level, stored.crossover().fixed()));
        });
    }

    private void addGridder() {
        RecipeStep<Gridder> method = grids.selected().method();
        Map<String, String> ids = new LinkedHashMap<>();
        Stream.concat(workspace.extensions().gridders().all().stream().map(Gridder::declaration),
                Stream.of(method.declaration())).forEach(one -> ids.putIfAbsent(one.label(), one.id()));
        form.choice("Gridder", method.declaration().help(), List.copyOf(ids.keySet()), method.declaration()::label,
                label -> chooseGridder(ids.getOrDefault(label, method.id())));
        int index = grids.index();
        new ParameterFields<>(form, workspace.extensions(),
                () -> Optional.of(grids.selected().method()).filter(_ -> grids.index() == index),
                (label, changed) -> grids.change(label, grid -> grid.withMethod(changed))).add();
        form.hint("Cell", "Automatic, or 500 m");
        form.hint("Blank", "Automatic, or 5 km");
        form.hint("Height", "The ground, or 450 (m)");
        FieldPanel.hint(form);
    }

    private void chooseGridder(String id) {
        if (!id.equals(grids.selected().method().id())) {
            grids.set("method", id);
        }
    }

    private void addFile() {
        form.text("System", "", "That of its cells, such as EPSG:28355. If empty, the project's output system, or else "
                + "that of the data.", () -> grids.selected().outputCrs().map(Reprojection::toString).orElse(""),
                code -> grids.set(Names.OUTPUT_CRS, code));
        form.text("Name", "", "That of its file; if empty, after its channel and steps.",
                () -> grids.selected().name(), this::rename);
        form.hint("System", "Automatic, or EPSG:…");
        form.hint("Name", "Automatic");
        if (!isOwnGrid()) {
            form.paragraph(() -> "The project has no grid yet, so Save writes none. Any change adds this one.");
            form.link("Add it as it is", grids::add);
            return;
        }
        form.check("Write it with the results", "A grid that is switched off is shown here, and not saved.",
                () -> grids.selected().method().enabled(), on -> grids.change(on ? "Switch On Grid" : "Switch Off Grid",
                        grid -> grid.withMethod(grid.method().switched(on))));
    }

    private void rename(String name) {
        GridRecipe grid = grids.selected();
        String file = new GridRecipe(name, grid.channel(), grid.method(), grid.steps()).fileName();
        if (grids.isTaken(file)) {
            throw new BadInputException(Place.NOWHERE, "Another grid is called " + file + ".", "Choose another name.");
        }
        grids.set("name", name);
    }

    private void addOutcome() {
        form.heading("Result");
        form.problems(this::caveats, ControlTerms::message);
        form.results(this::figures);
        form.link(showsMethod ? "Hide the method" : "Show the method", () -> {
            showsMethod = !showsMethod;
            workspace.changed();
        });
        if (showsMethod) {
            form.paragraph(() -> method().flatMap(statement -> stages.finalLines().answer()
                    .map(lines -> GridWords.method(statement, lines))).orElse(""));
        }
    }

    private List<ResultTable.Row> figures() {
        List<ResultTable.Row> rows = new ArrayList<>();
        stages.grid().answer().ifPresent(grid -> rows.addAll(GridWords.rows(grid, workspace.extensions())));
        stages.finalLines().answer().ifPresent(lines -> rows.addAll(GridWords.rows(lines)));
        if (isOwnGrid() && grids.selected().method().enabled()) {
            rows.add(new ResultTable.Row("Saved as", ResultFiles.grid(Path.of(""), grids.selected().fileName())
                    .toString()));
        }
        return rows;
    }

    /** Every warning, and the grid's own notes, such as why cells are blank. */
    private List<Problem> caveats() {
        List<Problem> ofLines = stages.finalLines().problems();
        return stages.problems().stream().distinct()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE || !ofLines.contains(problem)).toList();
    }

    private Optional<String> method() {
        return grids.showsLines() ? stages.finalLines().answer().map(lines -> lines.facts().get(Names.METHOD))
                : stages.grid().answer().map(grid -> grid.facts().get(Names.METHOD));
    }
}
