package org.plumbline.ui.maps;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.maps.MapFile;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.SettingsFields;
import org.plumbline.ui.Workspace;

/** The style of the map on show, in fields that are made from its declaration. */
public final class StylePanel implements Panel {
    /** Each stands above a parameter, and those that are declared after it. */
    private static final Map<Parameter<?>, String> HEADINGS = Map.of(MapStyle.PALETTE, "Colours",
            MapStyle.SHADING, "Relief", MapStyle.CONTOURS, "Contours", MapStyle.LINES, "Layers",
            MapStyle.REGION, "Frame", MapStyle.WIDTH, "Exported figure");
    /** These do nothing to a map of lines alone. */
    private static final List<Parameter<?>> OF_GRIDS = List.of(MapStyle.FILL, MapStyle.SHADING, MapStyle.SUN_AZIMUTH,
            MapStyle.SUN_ELEVATION, MapStyle.CONTOURS, MapStyle.CONTOUR_INTERVAL, MapStyle.CONTOUR_LABELS,
            MapStyle.LINES);
    /** The parameters that a map may refuse, with those that must agree in one list. */
    private static final List<List<Parameter<?>>> TRIED = List.of(List.of(MapStyle.MINIMUM, MapStyle.MAXIMUM),
            List.of(MapStyle.CONTOUR_INTERVAL), List.of(MapStyle.REGION));

    private final Workspace workspace;
    private final ProjectGrids grids;
    private final MapStages stages;
    private final Form form;
    /** That of the values. It stays while they are computed again, so that the fields do too. */
    private String unit = "";

    /** The form. */
    public StylePanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        grids = ProjectGrids.of(workspace);
        stages = MapStages.of(workspace);
        form = new Form(parent);
    }

    /** Which map the style is of. */
    private List<Object> subject() {
        return List.of(grids.showsLines(), grids.index());
    }

    @Override
    public void refresh() {
        stages.ask();
        stages.content().answer().ifPresent(content -> unit = content.unit());
        form.show(List.of(subject(), grids.previewsOtherQuantity(), SettingsFields.shapeOf(grids.style().settings())),
                this::addFields);
    }

    private void addFields() {
        List<Object> subject = subject();
        SettingsFields fields = new SettingsFields(form, workspace.extensions(),
                () -> Optional.of(grids.style().settings()).filter(_ -> subject().equals(subject)),
                (label, settings) -> restyle(label, new MapStyle(settings)));
        if (grids.previewsOtherQuantity()) {
            form.problem(Problem.Severity.NOTE, "This preview is of another quantity than the finished grid, so its "
                    + "range and contour interval are automatic. Select the last row under Steps to set them.");
        }
        Optional<String> heading = Optional.empty();
        for (Parameter<?> parameter : MapStyle.DECLARATION.parameters()) {
            if (HEADINGS.containsKey(parameter)) {
                heading = Optional.ofNullable(HEADINGS.get(parameter));
            }
            if (hasEffect(parameter)) {
                heading.ifPresent(form::heading);
                heading = Optional.empty();
                addField(parameter, fields);
            }
        }
        form.hint("Title", "None");
        form.hint("Region", "Whole map, or W/E/S/N");
        form.link("Restore the defaults", () -> grids.restyle("Restore Style", MapStyle.DEFAULT));
    }

    private boolean hasEffect(Parameter<?> parameter) {
        return grids.showsLines() ? !OF_GRIDS.contains(parameter)
                : !(grids.previewsOtherQuantity() && MapStyle.IN_THE_VALUES_UNIT.contains(parameter));
    }

    private void addField(Parameter<?> parameter, SettingsFields fields) {
        if (parameter.equals(MapStyle.OVERLAYS)) {
            addOverlays();
            return;
        }
        if (parameter.equals(MapStyle.REGION)) {
            form.longText("Region", "", parameter.help(), () -> grids.style().get(MapStyle.REGION),
                    text -> fields.change().accept("Change Region", grids.style().with(parameter, text).settings()));
            return;
        }
        fields.add(parameter);
        if (MapStyle.IN_THE_VALUES_UNIT.contains(parameter)) {
            form.unit(ControlTerms.labelOf(parameter.name()), () -> unit);
        }
    }

    /**
     * Refuses a value with which the map cannot be drawn. Only what has changed is tried, since a project's file may
     * hold another wrong value, which must not bar this change.
     */
    private void restyle(String label, MapStyle style) {
        for (List<Parameter<?>> group : TRIED) {
            if (group.stream().anyMatch(one -> !style.get(one).equals(grids.style().get(one)))) {
                requireDrawable(style, group);
            }
        }
        grids.restyle(label, style);
    }

    private void requireDrawable(MapStyle style, List<Parameter<?>> group) {
        MapStyle tried = MapStyle.DEFAULT;
        for (Parameter<?> parameter : group) {
            tried = tried.with(parameter, style.settings().text(parameter));
        }
        if (tried.get(MapStyle.MINIMUM).orElse(Double.NaN) >= tried.get(MapStyle.MAXIMUM).orElse(Double.NaN)) {
            throw new BadInputException(Place.NOWHERE, "The minimum must be below the maximum.",
                    "Give another value, or empty the other field first.");
        }
        tried.region();
        Optional<MapContent> content = stages.content().answer();
        if (content.isPresent()) {
            // Laying the map out is what refuses a style that does not suit its values.
            MapFile.page(content.get(), tried);
        }
    }

    private void addOverlays() {
        List<Path> files = grids.style().get(MapStyle.OVERLAYS);
        for (Path file : files) {
            form.item(String.valueOf(file.getFileName()), file.toString(),
                    () -> overlay("Remove Overlay", files.stream().filter(other -> !other.equals(file))));
        }
        form.link("Add a GeoJSON or KML overlay…", () -> overlay("Add Overlay", Stream.concat(files.stream(),
                FileKinds.ANY.askForFiles(form.grid().getShell(), "Add an Overlay").stream())));
    }

    private void overlay(String label, Stream<Path> files) {
        MapStyle changed = grids.style().withOverlays(files.distinct().toList());
        if (!changed.equals(grids.style())) {
            grids.restyle(label, changed);
        }
    }
}
