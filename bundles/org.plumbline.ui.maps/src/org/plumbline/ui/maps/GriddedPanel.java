package org.plumbline.ui.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapRegion;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.GridCells;
import org.plumbline.grid.GridFacts;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Export;
import org.plumbline.ui.FinalLines;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Request;
import org.plumbline.ui.ResultLine;
import org.plumbline.ui.SettingsFields;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.MapSketch;
import org.plumbline.ui.plot.TrackMap;

/** The map of the selected grid, or of the final lines, in its style. */
public final class GriddedPanel implements Panel {
    private final Workspace workspace;
    private final MapStages stages;
    private final ProjectGrids grids;
    private final MapSelection selection;
    private final Request<?, MapContent> content;
    private final TrackMap map;
    private final ToolItem crop;
    private final ToolItem draw;
    private final ToolItem spectrum;
    private final ResultLine result;
    private final ChangeDetector survey = new ChangeDetector();
    private final ChangeDetector region = new ChangeDetector();
    private final ChangeDetector path = new ChangeDetector();

    /** The map, between its bar and its caption. */
    public GriddedPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        stages = MapStages.of(workspace);
        grids = ProjectGrids.of(workspace);
        selection = MapSelection.of(workspace);
        content = stages.content();
        ToolBar tools = new ToolBar(Widgets.bar(parent, 1), SWT.FLAT | SWT.RIGHT);
        map = Widgets.fill(new TrackMap(parent));
        result = new ResultLine(parent);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit the survey", map::showAll).setText("Fit");
        crop = Widgets.tool(tools, SWT.CHECK, "cut", "Crop the figure to what is in view", this::crop);
        crop.setText("Crop");
        map.onViewChanged(this::showCrop);
        draw = Widgets.tool(tools, SWT.CHECK, "profiles", "Draw a profile: click each corner, and double-click the "
                + "last", this::drawPath);
        draw.setText("Draw a Profile");
        spectrum = Widgets.tool(tools, SWT.PUSH, "spectrum", "Show the radial spectrum",
                () -> MapsLayout.reveal(MapsLayout.SPECTRUM, workspace));
        spectrum.setText("Spectrum");
        Widgets.exportTool(tools, this, workspace);
        tools.getItem(tools.getItemCount() - 1).setText("Export");
        selection.onHover(place -> map.showMarker(place[0], place[1]));
        map.addListener(SWT.Dispose, _ -> selection.onHover(_ -> { }));
    }

    /** Makes the view the style's region. Where the region is what is in view, it brings the whole map back. */
    private void crop() {
        String seen = map.zoomed().map(view -> MapRegion.of(view).toString()).orElse("");
        MapStyle cropped = grids.style().with(MapStyle.REGION, seen);
        Widgets.attempt(map.getShell(), "Crop", () -> {
            content.answer().filter(_ -> !seen.isEmpty())
                    .ifPresent(made -> map.drawingOf(made, cropped.withoutRange()));
            grids.restyle(seen.isEmpty() ? "Restore Whole Map" : "Crop Map", cropped);
        });
        showCrop();
    }

    /** The button is down while the map shows its region, and has nothing to do while the whole map is in view. */
    private void showCrop() {
        boolean zoomed = map.view().length > 0;
        boolean cropped = !grids.style().get(MapStyle.REGION).isEmpty();
        crop.setEnabled(zoomed || cropped);
        crop.setSelection(cropped && !zoomed);
    }

    private void drawPath() {
        if (!draw.getSelection()) {
            map.sketch().cancel();
            return;
        }
        map.setFocus();
        map.sketch().begin(MapSketch.Shape.POLYLINE, corners -> {
            draw.setSelection(false);
            selection.follow(corners);
            if (!corners.isEmpty()) {
                MapsLayout.reveal(MapsLayout.PROFILE, workspace);
            }
        });
    }

    @Override
    public void refresh() {
        stages.ask();
        Optional<MapContent> made = content.answer();
        showCrop();
        spectrum.setEnabled(!grids.showsLines());
        draw.setEnabled(!grids.showsLines());
        if (made.isEmpty()) {
            if (!content.isBetweenAnswers()) {
                map.setMessage(stages.excuseForMap());
                result.show("", List.of(), "");
            }
            return;
        }
        map.show(made.get(), grids.shownStyle());
        boolean newRegion = region.in(grids.style().get(MapStyle.REGION));
        if (survey.in(workspace.history()) || newRegion) {
            map.showAll();
        }
        if (path.in(selection.path())) {
            map.sketch().show(MapSketch.Shape.POLYLINE, selection.path());
        }
        Table lines = stages.finalLines().answer().orElseThrow();
        Optional<Raster> grid = stages.grid().answer();
        result.show((grid.map(this::describe).orElse("") + " " + FinalLines.adjustments(lines)).strip(), caveats(),
                grid.map(Raster::facts).orElse(lines.facts()).getOrDefault(Names.METHOD, ""));
    }

    /** The stages' warnings would crowd out the map, so they are only counted here. */
    private List<Problem> caveats() {
        int warnings = (int) stages.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.WARNING).count();
        List<Problem> caveats = new ArrayList<>(content.problems());
        if (warnings > 0) {
            caveats.add(new Problem(Problem.Severity.WARNING, Place.NOWHERE,
                    "See " + Spelling.count(warnings, "warning") + " under Grid."));
        }
        return caveats;
    }

    private String describe(Raster grid) {
        String gridder = SettingsFields.labels(workspace.extensions().gridders())
                .apply(grid.facts().getOrDefault(GridFacts.GRIDDER, grids.selected().method().id()));
        String height = Altitude.of(grid).map(at -> " at " + Decimals.fixed(at.metres(), 0) + " m").orElse("");
        double error = GridFacts.number(grid, GridFacts.CROSS_VALIDATED_ERROR);
        String quality = Double.isNaN(error) ? ""
                : "; cross-validated error " + (Decimals.fixed(error, 2) + " " + grid.unit().symbol()).strip();
        String preview = grids.isPreview()
                ? "Preview before “" + grids.selected().steps().get(grids.stepsShown()).declaration().label() + "”. "
                : "";
        return preview + grid.lattice().columns() + " × " + grid.lattice().rows() + " cells by "
                + gridder.toLowerCase(Locale.ROOT) + height + quality + ".";
    }

    @Override
    public Optional<Export> export() {
        MapStyle style = grids.shownStyle();
        return content.answer().map(made -> new StyledFigure(() -> map.drawingOf(made, style),
                resize -> grids.restyle("Change Figure's Size", resize.apply(grids.style())))).map(this::exportOf);
    }

    private Export exportOf(StyledFigure figure) {
        Table lines = stages.finalLines().answer().orElseThrow();
        return stages.grid().answer()
                .map(grid -> Export.ofGrid(grids.shown().fileName(), figure, new GridCells(grid)::table, grid))
                .orElseGet(() -> Export.ofPlot("lines", figure, () -> lines));
    }
}
