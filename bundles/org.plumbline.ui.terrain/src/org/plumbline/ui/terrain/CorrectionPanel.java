package org.plumbline.ui.terrain;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.ProgressBar;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Labels;
import org.plumbline.core.words.Spelling;
import org.plumbline.terrain.Topography;
import org.plumbline.terrain.effect.TerrainChoices;
import org.plumbline.ui.Background;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FileChooser;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.SettingsFields;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The elevation models and how they are summed; with the progress and the warnings. */
public final class CorrectionPanel implements Panel {
    private static final List<String> HEIGHTS = List.of("Above the geoid", "Ellipsoidal");

    private final Workspace workspace;
    private final TerrainStage terrain;
    private final SashForm halves;
    private final Form controls;
    private final Form outcome;
    private final ProgressBar progress;
    private final Button stop;

    /** The controls above the text. */
    public CorrectionPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        terrain = TerrainStage.of(workspace);
        Composite bar = Widgets.bar(parent, 2);
        progress = Widgets.wide(new ProgressBar(bar, SWT.NONE), 1);
        stop = Widgets.button(bar, "Cancel", "Stop summing the terrain, or go on", this::stopOrGoOn);
        halves = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        controls = new Form(halves);
        outcome = new Form(halves);
        halves.setWeights(3, 1);
    }

    private void stopOrGoOn() {
        if (terrain.running().isPresent()) {
            workspace.cancel();
        } else {
            workspace.background().resume();
        }
    }

    @Override
    public void refresh() {
        terrain.ask();
        controls.show(models().dems(), this::addControls);
        Optional<Background.Task> task = terrain.running();
        boolean active = task.isPresent() || workspace.background().hasCancelled();
        progress.setSelection(task.map(Background.Task::percent).orElse(0));
        String action = task.isPresent() ? "Cancel" : "Go On";
        if (active != stop.getParent().getVisible() || !action.equals(stop.getText())) {
            stop.setText(action);
            stop.getParent().setVisible(active);
            ((GridData) stop.getParent().getLayoutData()).exclude = !active;
            stop.getParent().getParent().layout(true, true);
        }
        String excuse = terrain.hasModels() && terrain.corrected().isEmpty() ? terrain.excuse() : "";
        outcome.show(List.of(excuse, terrain.problems()), () -> describe(excuse));
        halves.setMaximizedControl(excuse.isEmpty() && terrain.problems().isEmpty() ? controls.grid().getParent()
                : null);
    }

    private TerrainChoices.Models models() {
        return terrain.choices().models();
    }

    private Topography.Request request() {
        return terrain.choices().request();
    }

    /** Adds elevation models: files, or folders of tiles. */
    public void add(List<Path> paths) {
        setModels("Add Elevation Model", Stream.concat(models().dems().stream(), paths.stream()).distinct().toList());
    }

    private void setModels(String label, List<Path> dems) {
        terrain.choose(label, old -> old.with(new TerrainChoices.Models(dems, models().dry(), models().geoid(),
                models().ellipsoidal())));
    }

    private void setDatum(String label, String geoid, boolean ellipsoidal) {
        terrain.choose(label, old -> old.with(new TerrainChoices.Models(models().dems(), models().dry(), geoid,
                ellipsoidal)));
    }

    private void setDryLand(String text) {
        List<String> dry = Stream.of(text.split(";")).map(String::strip).filter(word -> !word.isEmpty()).toList();
        terrain.choose("Dry Land", old -> old.with(new TerrainChoices.Models(models().dems(), dry, models().geoid(),
                models().ellipsoidal())));
    }

    private void browseForDryLand() {
        Stream<String> chosen = FileKinds.GRIDS.askForFiles(progress.getShell(), "Add grids of dry land").stream()
                .map(Path::toString);
        setDryLand(String.join(";", Stream.concat(models().dry().stream(), chosen).distinct().toList()));
    }

    private void setRequest(String label, String method, double radius) {
        terrain.choose(label, old -> old.with(new Topography.Request(method, radius, request().tolerance()),
                old.under()));
    }

    private void setDensity(OptionalDouble density) {
        terrain.choose("Density", old -> old.withDensities(density, old.waterDensity()));
    }

    private void addModels() {
        controls.heading("Elevation models");
        for (Path dem : models().dems()) {
            String name = String.valueOf(dem.getFileName());
            controls.item(name, dem.toString(), () -> setModels("Remove " + name,
                    models().dems().stream().filter(one -> !one.equals(dem)).toList()));
        }
        if (!terrain.hasModels()) {
            controls.paragraph(() -> "There is none yet. Add a grid of heights, such as a GeoTIFF, a netCDF file or a "
                    + "folder of SRTM tiles. Where several overlap, the finest counts.");
        }
        Composite buttons = Widgets.wide(new Composite(controls.grid(), SWT.NONE), 3);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
        Widgets.button(buttons, "Add Files…", "Add grids of heights",
                () -> add(FileKinds.GRIDS.askForFiles(buttons.getShell(), "Add elevation models")));
        Widgets.button(buttons, "Add a Folder…", "Add a folder of tiles as one model", () -> {
            DirectoryDialog dialog = new DirectoryDialog(buttons.getShell());
            dialog.setText("Add a folder of tiles");
            FileChooser.ask(dialog).ifPresent(folder -> add(List.of(Path.of(folder))));
        });
    }

    private void addControls() {
        addModels();
        if (!terrain.hasModels()) {
            return;
        }
        controls.choice("Heights", "What the models' heights are measured from.", HEIGHTS,
                () -> HEIGHTS.get(models().ellipsoidal() ? 1 : 0),
                word -> setDatum("Heights", models().geoid(), HEIGHTS.indexOf(word) == 1));
        controls.file("Geoid", "A geoid's file or name, such as egm96, where the survey's heights are of another "
                + "kind than the models'.", FileField.open("Choose a geoid", FileKinds.GEOIDS), () -> models().geoid(),
                name -> setDatum("Geoid", name, models().ellipsoidal()));
        controls.files("Dry land", "Land below sea level that has no water, besides what the ocean does not reach: "
                + "all, WEST/EAST/SOUTH/NORTH in degrees, or a grid's file. With none, closed basins are sea. Put ; "
                + "between several.", this::browseForDryLand, () -> String.join("; ", models().dry()),
                this::setDryLand);
        controls.heading("Summation");
        controls.choice("Method", "Blocks of cells within a tolerance, every cell, lines of mass, or a plug-in's.",
                Stream.concat(workspace.extensions().terrainMethods().ids().stream(), Stream.of(request().method()))
                        .distinct().toList(),
                SettingsFields.labels(workspace.extensions().terrainMethods()), () -> request().method(),
                word -> setRequest("Method", word, request().radius()));
        controls.text("Radius", "km", "How far the terrain is summed.",
                () -> Decimals.plain(Decimals.round(request().radius() / 1000, 9)),
                text -> setRequest("Radius", request().method(), Decimals.round(1000 * number(text), 6)));
        controls.choice("Underground", "A point under the models' surface gets empty results, or is kept there; or all "
                + "points are stations, and are draped on that surface. Automatically, ground stations are draped, and "
                + "other points under it get empty results.",
                Stream.of(TerrainChoices.Under.values()).map(String::valueOf).toList(), Labels.choicesOf("under"),
                () -> terrain.choices().under().toString(), word -> terrain.choose("Underground",
                        old -> old.with(old.request(), TerrainChoices.Under.valueOf(word.toUpperCase(Locale.ROOT)))));
        controls.text("Gaps", "mGal", "A value that missing terrain could change by more than this is left empty.",
                () -> Decimals.plain(terrain.choices().gapTolerance()),
                text -> terrain.choose("Gap Tolerance", old -> old.withGapTolerance(number(text))));
        controls.heading("Density");
        controls.textOrAutomatic("Rock", "kg/m³", "The density of the terrain. One sum serves every density.",
                () -> terrain.choices().density().stream().mapToObj(Decimals::plain).findFirst().orElse(Parameter.AUTO),
                text -> setDensity(text.equals(Parameter.AUTO) ? OptionalDouble.empty()
                        : OptionalDouble.of(number(text))));
        controls.text("Sea", "kg/m³", "The density of the water below height 0.",
                () -> Decimals.plain(terrain.choices().waterDensity()),
                text -> terrain.choose("Water Density", old -> old.withDensities(old.density(), number(text))));
        controls.check("Use the estimate", "The density that leaves the Bouguer values least like the terrain. It "
                + "follows every later change.", () -> terrain.choices().density().isEmpty(),
                on -> setDensity(on ? OptionalDouble.empty() : TerrainChoices.DEFAULT.density()));
        controls.results(terrain::estimate);
    }

    private static double number(String text) {
        if (!Double.isFinite(Decimals.parse(text))) {
            throw new BadInputException(Place.NOWHERE, Spelling.quote(text) + " is not a number.",
                    "Write it without its unit.");
        }
        return Decimals.parse(text);
    }

    private void describe(String excuse) {
        List<Problem> problems = terrain.problems().stream().sorted(Comparator.comparing(Problem::severity).reversed())
                .toList();
        problems.forEach(problem -> outcome.problem(problem.severity(), ControlTerms.worded(problem)));
        if (problems.stream().map(ControlTerms::worded).noneMatch(excuse::equals)) {
            outcome.paragraph(() -> excuse);
        }
    }
}
