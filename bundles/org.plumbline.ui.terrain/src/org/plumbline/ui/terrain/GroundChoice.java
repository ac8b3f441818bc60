package org.plumbline.ui.terrain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.field.gridding.GroundFile;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.Continuation;
import org.plumbline.io.files.Locations;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ComparedData;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.ReadingFields;
import org.plumbline.ui.SettingField;
import org.plumbline.ui.SettingsDialog;
import org.plumbline.ui.Workspace;

/** The survey's ground data and how they are read. That is remembered with the layout, and is no part of a project. */
final class GroundChoice {
    /** The button that asks for them. */
    static final String ASK = "Ground Data…";
    /** A file of this name beside the survey or the project is offered, as the demo's is. */
    private static final String USUAL = "ground.csv";
    private static final Setting FILE = Setting.of(Setting.RUN, "ground");
    private static final Setting VARIABLE = Setting.of(Setting.RUN, "channel");
    private static final Setting HEIGHT = Continuation.setting("from");
    private static final Setting GEOID = Setting.of(Setting.RUN, "geoid");
    private static final Setting LINE_CHANNEL = Setting.of(Setting.RUN, "line_channel");
    private static final List<SettingField> FIELDS = Stream.of(List.of(
            SettingField.file(FILE, "File", "a table of stations, or a grid",
                    FileField.open("Choose ground stations or a grid", FileKinds.TABLES, FileKinds.GRIDS))),
            ReadingFields.TABLE,
            List.of(SettingField.text(VARIABLE, "Grid's variable", "if it has several"), ReadingFields.UNIT,
                    SettingField.text(HEIGHT, "Grid's height", "0 for sea level, or h=500 above the ellipsoid"),
                    SettingField.file(GEOID, "Geoid", "if the heights are of two kinds; else the terrain's",
                            FileField.open("Choose a geoid", FileKinds.GEOIDS))))
            .flatMap(List::stream).toList();

    private final Workspace workspace;
    private final ChangeDetector survey = new ChangeDetector();
    private Optional<Path> offered = Optional.empty();

    GroundChoice(Workspace workspace) {
        this.workspace = workspace;
    }

    Terms terms() {
        Terms others = setting -> setting.itself().equals(LINE_CHANNEL) ? "the list above the plot"
                : new ControlTerms(workspace.extensions()).ofOtherData(setting);
        return SettingField.terms(FIELDS, "“" + ASK + "”", others);
    }

    private String keyOf(Setting setting) {
        return workspace.key(setting.equals(FILE) ? "ground" : "ground.read." + setting.name());
    }

    /** The fields that are not empty. */
    private Map<Setting, String> texts() {
        if (survey.in(workspace.reading())) {
            offered = usualFile();
        }
        Map<Setting, String> texts = new HashMap<>();
        offered.ifPresent(file -> texts.put(FILE, file.toString()));
        FIELDS.forEach(field -> workspace.memory().words(keyOf(field.setting()))
                .forEach(text -> texts.put(field.setting(), text)));
        return texts;
    }

    /** A table of stations is not compared with itself. */
    private Optional<Path> usualFile() {
        return workspace.project().map(project -> Locations.real(project.source().path())).flatMap(source -> Stream
                .concat(Stream.of(source.resolve(USUAL), source.resolveSibling(USUAL)),
                        workspace.folder().stream().map(folder -> folder.resolve(USUAL)))
                .filter(path -> !path.equals(source) && Files.isRegularFile(path)).findFirst());
    }

    Optional<Path> file() {
        return Optional.ofNullable(texts().get(FILE)).map(Path::of);
    }

    /** What is to be compared in a channel, with the terrain's geoid unless another is chosen. */
    Optional<GroundFile> ground(String channel, String terrainGeoid) {
        return Optional.of(texts()).filter(texts -> texts.containsKey(FILE))
                .map(texts -> parse(texts, channel, terrainGeoid));
    }

    private static GroundFile parse(Map<Setting, String> texts, String channel, String terrainGeoid) {
        GroundFile.GridFacts grid = new GroundFile.GridFacts(texts.getOrDefault(VARIABLE, ""),
                texts.getOrDefault(ComparedData.UNIT, ""),
                Optional.ofNullable(texts.get(HEIGHT)).map(text -> Altitude.parse(text, Place.of(HEIGHT))));
        return new GroundFile(Path.of(texts.getOrDefault(FILE, "")), ReadingFields.parse(texts), grid, channel,
                texts.getOrDefault(GEOID, terrainGeoid));
    }

    void ask(Shell shell) {
        new SettingsDialog(shell, "Ground Data", "Choose stations or a grid, to continue them up to the lines. Give "
                + "the rest only if the file does not say it.", FIELDS).ask(texts(), this::remember);
    }

    private void remember(Map<Setting, String> texts) {
        Path file = parse(texts, "", "").file();
        FIELDS.forEach(field -> workspace.memory().put(keyOf(field.setting()),
                List.of(texts.getOrDefault(field.setting(), ""))));
        if (texts.containsKey(FILE)) {
            workspace.memory().put(keyOf(FILE), List.of(file.toAbsolutePath().toString()));
        }
        workspace.changed();
    }
}
