package org.plumbline.ui.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Labels;
import org.plumbline.field.QuantityGridder;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.maps.MapContents;
import org.plumbline.project.model.LineMap;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.Assignment;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Workspace;

/** The project's grids, of which one is selected. While it has none, an automatic one is shown in their place. */
final class ProjectGrids {
    private final Workspace workspace;
    private final MapSelection selection;
    private final GridRecipe automatic;
    private final ChangeDetector survey = new ChangeDetector();
    private final ChangeDetector lines = new ChangeDetector();
    private List<String> channels = List.of();
    private String usual = "";

    private ProjectGrids(Workspace workspace) {
        this.workspace = workspace;
        selection = MapSelection.of(workspace);
        automatic = GridRecipe.automatic(workspace.extensions());
    }

    static ProjectGrids of(Workspace workspace) {
        return workspace.shared(ProjectGrids.class, ProjectGrids::new);
    }

    List<GridRecipe> all() {
        return workspace.project().map(Project::grids).orElse(List.of());
    }

    int index() {
        return Math.max(0, Math.min(selection.grid(), all().size() - 1));
    }

    /** Whether the final lines are on show, and no grid. */
    boolean showsLines() {
        return selection.grid() == MapSelection.LINES;
    }

    /** The final lines' channels that can be gridded. They stay on offer while those lines are made anew. */
    List<String> channels() {
        return channels;
    }

    /** Takes the channels from the final lines, if those are ready. */
    void follow(Optional<Table> finalLines) {
        if (survey.in(workspace.key(""))) {
            channels = List.of();
            usual = "";
        }
        finalLines.filter(lines::in).ifPresent(table -> {
            channels = table.channels().stream().filter(NumberChannel.class::isInstance).map(Channel::name)
                    .filter(name -> !List.of(Names.TIME, Names.LAT, Names.LON).contains(name)).toList();
            usual = MapContents.automaticGrid(table, workspace.extensions()).channel();
        });
    }

    /** The grid on show. */
    GridRecipe selected() {
        return all().isEmpty() ? proposed("") : all().get(index());
    }

    private GridRecipe proposed(String name) {
        return new GridRecipe(name, usual, automatic.method(), List.of());
    }

    /** How many of the selected grid's steps the map shows. */
    int stepsShown() {
        return Math.min(selection.steps(), selected().steps().size());
    }

    /** The selected grid with only those steps. */
    GridRecipe shown() {
        return selected().withSteps(selected().steps().subList(0, stepsShown()));
    }

    /** Whether the map shows the grid before a step that makes another quantity of it, such as a derivative. */
    boolean previewsOtherQuantity() {
        return !showsLines() && shown().derivations().size() < selected().derivations().size();
    }

    /** The style, less any range and contour interval that are meant for another quantity. */
    MapStyle shownStyle() {
        return previewsOtherQuantity() ? style().withoutRange() : style();
    }

    /** Whether the map shows the grid before a step that changes it. */
    boolean isPreview() {
        return !showsLines() && selected().steps().stream().skip(stepsShown()).anyMatch(RecipeStep::enabled);
    }

    LineMap lineMap() {
        return workspace.project().map(Project::lineMap).orElse(LineMap.DEFAULT);
    }

    /** The channel of what is on show; empty for the usual one. */
    String channel() {
        return showsLines() ? lineMap().channel() : selected().channel();
    }

    void chooseChannel(String name) {
        if (showsLines()) {
            workspace.change("Change Map Channel", project -> project.withLineMap(new LineMap(name, style())));
        } else {
            set("channel", name);
        }
    }

    /** The style of what is on show. */
    MapStyle style() {
        return showsLines() ? lineMap().style() : selected().style();
    }

    void restyle(String label, MapStyle style) {
        if (showsLines()) {
            workspace.change(label, project -> project.withLineMap(new LineMap(channel(), style)));
        } else {
            change(label, grid -> grid.withStyle(style));
        }
    }

    /** Changes the grid on show, which is the project's from then on. */
    void change(String label, UnaryOperator<GridRecipe> change) {
        List<GridRecipe> grids = new ArrayList<>(all().isEmpty() ? List.of(selected()) : all());
        grids.set(index(), change.apply(selected()));
        store(label, grids);
    }

    /** Sets its name, channel, system or method. */
    void set(String key, String value) {
        change(Labels.title("Change Grid " + ControlTerms.labelOf(key)), grid -> {
            GridRecipe changed = assigned(grid, key, value);
            return changed.withMethod(changed.method().switched(grid.method().enabled()));
        });
    }

    private GridRecipe assigned(GridRecipe grid, String key, String value) {
        return grid.with(List.of(new Assignment(GridRecipe.KEY, key, value, Place.NOWHERE)), workspace.extensions());
    }

    /** Whether a grid other than that on show has a file of that name. */
    boolean isTaken(String fileName) {
        return IntStream.range(0, all().size())
                .anyMatch(at -> at != index() && all().get(at).fileName().equalsIgnoreCase(fileName));
    }

    /** Adds a grid of the usual channel. */
    void add() {
        add(proposed(all().isEmpty() ? "" : freeName(GridRecipe.KEY)));
    }

    /** Adds a copy of the grid on show, with its steps and style. Its name stays true whatever steps it then gets. */
    void duplicate() {
        add(assigned(selected(), "name", freeName(GridRecipe.KEY)));
    }

    /** Adds a grid of one of the field's quantities, as the gridder's parameter spells it. */
    void addQuantity(String quantity) {
        GridRecipe named = assigned(automatic, "name", freeName(quantity.replace('-', '_')));
        add(assigned(assigned(named, "method", QuantityGridder.ID), QuantityGridder.QUANTITY.name(), quantity));
    }

    private void add(GridRecipe grid) {
        store("Add Grid", Stream.concat(all().stream(), Stream.of(grid)).toList());
        selection.selectGrid(all().size() - 1);
    }

    private String freeName(String stem) {
        return Stream.concat(Stream.of(stem), IntStream.iterate(2, n -> n + 1).mapToObj(n -> stem + n))
                .filter(name -> all().stream().noneMatch(grid -> grid.fileName().equalsIgnoreCase(name))).findFirst()
                .orElseThrow();
    }

    void remove() {
        GridRecipe gone = selected();
        store("Remove Grid", all().stream().filter(grid -> grid != gone).toList());
        selection.selectGrid(index());
    }

    private void store(String label, List<GridRecipe> grids) {
        workspace.change(label, project -> project.withGrids(grids));
    }
}
