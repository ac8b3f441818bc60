package org.plumbline.ui.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Spelling;
import org.plumbline.planning.Airport;
import org.plumbline.planning.OutlineFile;
import org.plumbline.planning.PlanExport;
import org.plumbline.planning.PlanQuantity;
import org.plumbline.planning.SurveyArea;
import org.plumbline.terrain.effect.TerrainChoices;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FileChooser;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.PlanDraft;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** A plan's choices, under the buttons that open, save and export it. */
public final class PlanPanel implements Panel {
    private static final List<String> HEIGHTS = List.of("Above the geoid", "Ellipsoidal");

    private final Workspace workspace;
    private final PlanDraft draft;
    private final PlanResults study;
    private final Shell shell;
    private final Button save;
    private final Button export;
    private final Form form;
    /** The box as it was typed, which is shown for as long as it is the outline. */
    private Map<SurveyArea, String> box = Map.of();
    private Optional<Path> outlineFile = Optional.empty();
    private Map<SurveyArea, String> remarks = Map.of();

    /** The buttons and the form. */
    public PlanPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        draft = PlanDraft.of(workspace);
        study = PlanResults.of(workspace);
        shell = parent.getShell();
        Composite bar = Widgets.bar(parent, 4);
        Widgets.button(bar, "New", "Start another plan", () -> Optional.of(draft).filter(_ -> draft.mayLeave(shell))
                .ifPresent(PlanDraft::clear));
        Widgets.button(bar, "Open…", "Open a saved plan", () -> choose("Open a plan").filter(_ -> draft.mayLeave(shell))
                .ifPresent(file -> Widgets.attempt(shell, "Open", () -> draft.open(file))));
        save = Widgets.button(bar, "Save", "Save the plan", () -> draft.save(shell));
        export = Widgets.button(bar, "Export…", "Write KML and CSV", this::offerExports);
        form = new Form(parent);
    }

    @Override
    public void refresh() {
        save.setEnabled(draft.hasOutline());
        export.setEnabled(study.current().isPresent());
        form.show(models().dems(), this::addFields);
    }

    private TerrainChoices.Models models() {
        return draft.plan().models();
    }

    private Optional<Path> choose(String title) {
        return FileKinds.ANY.askForFile(shell, title);
    }

    private void offerExports() {
        Widgets.popUp(export, menu -> List.of(List.of("The Lines as KML", "-lines.kml"), List.of("The Lines as CSV",
                "-lines.csv"),
                List.of("The Plan with Its KML and Every Table", ".toml")).forEach(kind -> Widgets.item(menu,
                kind.getFirst() + "…",
                        () -> draft.ask(shell, kind.getFirst(), kind.getLast()).ifPresent(file -> Widgets.attempt(shell,
                        "Export", () -> exportTo(file))))));
    }

    /** Writes what the file's ending names, as the command line does. */
    public void exportTo(Path file) {
        new PlanExport(study.current().flatMap(PlanResults.Outcome::appraisal)
                .orElseThrow(() -> new BadInputException(Place.of(file), "The plan is not worked out.",
                "See the totals, and export again.")))
                .write(file, outlineFile.stream().toList(), workspace.extensions(), workspace::notice);
    }

    /** Takes the outline in a file. */
    public void readOutline(Path file) {
        List<String> said = new ArrayList<>();
        SurveyArea outline = OutlineFile.read(file, ReadOptions.NONE, workspace.extensions(),
                problem -> said.add(ControlTerms.message(problem)));
        outlineFile = Optional.of(file);
        remarks = Map.of(outline, " from " + file.getFileName() + said.stream().map(text -> "\n" + text)
                .collect(Collectors.joining()));
        draft.change(plan -> plan.with(outline));
    }

    /** Adds an elevation model: a file, or a folder of tiles. */
    public void addModel(Path path) {
        setModels(Stream.concat(models().dems().stream(), Stream.of(path)).distinct().toList(), models().geoid(),
                models().ellipsoidal());
    }

    private void setModels(List<Path> dems, String geoid, boolean ellipsoidal) {
        draft.change(plan -> plan.with(new TerrainChoices.Models(dems, List.of(), geoid, ellipsoidal)));
    }

    private void addFields() {
        form.paragraph(() -> draft.file().map(file -> String.valueOf(file.getFileName())).orElse("A new plan")
                + (draft.isUnsaved() ? ", not saved" : ""));
        form.heading("Area");
        form.link("Read an outline: KML, GeoJSON or a table…", () -> choose("Read an outline")
                .ifPresent(file -> Widgets.attempt(shell, "Outline", () -> readOutline(file))));
        form.longText("Box", "W/E/S/N", "An outline in degrees, such as -103/-97/40/43.",
                () -> box.getOrDefault(draft.plan().outline(), ""), text -> {
            SurveyArea outline = SurveyArea.box(text, Place.NOWHERE);
            box = Map.of(outline, text);
            draft.change(plan -> plan.with(outline));
        });
        form.paragraph(() -> draft.hasOutline() ? Spelling.count(draft.plan().outline().rings().stream()
                .mapToInt(List::size).sum(), "corner")
                + remarks.getOrDefault(draft.plan().outline(), "") : "There is no outline yet.");
        form.text("Block", "", "Such as CN03.", () -> draft.plan().block(),
                text -> draft.change(plan -> plan.withBlock(text, Place.NOWHERE)));
        form.text("Survey", "", "Such as NY11-1.", () -> draft.plan().survey(),
                text -> draft.change(plan -> plan.withSurvey(text, Place.NOWHERE)));
        addFigures("Lines", PlanQuantity.ALTITUDE, PlanQuantity.FILTER_LENGTH);
        form.text("Reflights", "", "Lines to fly again, such as 101,503.", () -> draft.plan().reflights().stream()
                .map(String::valueOf).collect(Collectors.joining(",")),
                text -> draft.change(plan -> plan.withReflights(text, Place.NOWHERE)));
        addTerrain();
        addFigures("Flights", PlanQuantity.ENDURANCE, PlanQuantity.CLIMB_RATE);
        form.longText("Airport", "lat/lon/h", "In degrees, and metres above the ellipsoid.",
                () -> draft.plan().airport().map(Airport::text).orElse(""),
                text -> draft.change(plan -> plan.withAirport(text, Place.NOWHERE)));
        addFigures("Meter", PlanQuantity.TIE, PlanQuantity.SPEED_STEP);
    }

    private void addFigures(String heading, PlanQuantity first, PlanQuantity last) {
        form.heading(heading);
        for (PlanQuantity figure : EnumSet.range(first, last)) {
            form.textOrAutomatic(figure.label(), figure.unit(), figure.help(),
                    () -> PlanQuantity.text(draft.plan().get(figure)),
                    text -> draft.change(plan -> plan.with(figure, text, Place.NOWHERE)));
        }
    }

    private void addTerrain() {
        addFigures("Terrain", PlanQuantity.CLEARANCE, PlanQuantity.CORRIDOR);
        for (Path dem : models().dems()) {
            String name = String.valueOf(dem.getFileName());
            Widgets.wide(Widgets.label(form.grid(), name), 2).setToolTipText(Widgets.plain(dem.toString()));
            Widgets.tool(new ToolBar(form.grid(), SWT.FLAT), SWT.PUSH, "remove", "Remove " + Widgets.plain(name),
                    () -> setModels(models().dems().stream().filter(one -> !one.equals(dem)).toList(), models().geoid(),
                    models().ellipsoidal()));
        }
        form.link("Add an elevation model…", () -> FileKinds.GRIDS.askForFile(shell, "Add an elevation model")
                .ifPresent(this::addModel));
        form.link("Add a folder of tiles…", () -> FileChooser.ask(new DirectoryDialog(shell)).map(Path::of)
                .ifPresent(this::addModel));
        if (!models().dems().isEmpty()) {
            form.choice("Heights", "What the models' heights are measured from.", HEIGHTS, () -> HEIGHTS.get(models()
                    .ellipsoidal() ? 1 : 0),
                    word -> setModels(models().dems(), models().geoid(), HEIGHTS.indexOf(word) == 1));
            form.file("Geoid", "A geoid's file or name, such as egm96. Without it the worst case is taken.",
                    FileField.open("Choose a geoid", FileKinds.GEOIDS), () -> models().geoid(),
                    name -> setModels(models().dems(), name, models().ellipsoidal()));
        }
    }
}
