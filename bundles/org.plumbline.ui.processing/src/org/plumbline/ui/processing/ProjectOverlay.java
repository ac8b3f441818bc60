package org.plumbline.ui.processing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.compare.CompareChoices;
import org.plumbline.compare.Dataset;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.project.session.FlightRows;
import org.plumbline.ui.ComparedData;
import org.plumbline.ui.ComparisonField;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.FinalLines;
import org.plumbline.ui.ReadingFields;
import org.plumbline.ui.Request;
import org.plumbline.ui.SettingField;
import org.plumbline.ui.SettingsDialog;
import org.plumbline.ui.Workspace;

/** Another project's final lines, or a table or grid, laid over the selected flight's. It is no part of a project. */
final class ProjectOverlay {
    private record Source(ComparedData data, Object reading) {
    }

    private record Query(FlightRows rows, Dataset other, List<String> channels) {
    }

    /** The item of the list that asks for a file. */
    static final String ASK = "A table or grid…";
    private static final Setting FILE = ComparisonField.DATA.setting();
    private static final List<SettingField> FIELDS = Stream.of(List.of(
            SettingField.file(FILE, "File", "a table of lines, or a grid",
                    FileField.open("Overlay", FileKinds.TABLES, FileKinds.GRIDS))),
            ReadingFields.TABLE, ReadingFields.TIMES, List.of(ReadingFields.UNIT)).flatMap(List::stream).toList();

    private final Workspace workspace;
    private final Request<Source, Dataset> reading;
    private final Request<Query, MatchedChannels> matching;
    private Optional<ComparedData> chosen = Optional.empty();
    private Map<Setting, String> typed = Map.of();
    private String chosenFor = "";

    ProjectOverlay(Workspace workspace, Control view) {
        this.workspace = workspace;
        Terms fields = SettingField.terms(FIELDS, "“" + ASK + "”",
                new ControlTerms(workspace.extensions())::ofOtherData);
        // An overlay's column is matched with a channel by giving it that channel's name.
        Terms terms = setting -> fields.of(setting.itself().equals(CompareChoices.CHANNEL)
                ? Setting.COLUMNS.to("NAME=COLUMN") : setting);
        reading = new Request<Source, Dataset>(workspace, "Reading the overlay",
                () -> data().map(data -> new Source(data, workspace.reading())),
                (source, progress) -> source.data().read(workspace.extensions(), progress)).wordedBy(terms)
                .endingWith(view);
        matching = new Request<Query, MatchedChannels>(workspace, "Matching the overlay", this::query,
                (query, progress) -> MatchedChannels.of(query.rows(), query.other(), query.channels(),
                        workspace.extensions(), progress)).wordedBy(terms).endingWith(view);
    }

    private Optional<Query> query() {
        return reading.answer().flatMap(other -> FinalLines.of(workspace).rowsOf(workspace.flight())
                .map(rows -> new Query(rows, other, new SelectedFlight(workspace).channels())));
    }

    /** What is laid over the open project. */
    Optional<ComparedData> data() {
        return chosen.filter(_ -> chosenFor.equals(workspace.key("")));
    }

    void choose(Optional<ComparedData> data) {
        chosen = data;
        chosenFor = workspace.key("");
    }

    /** Asks for a table or a grid and how to read it, and passes that on. */
    void askForFile(Shell shell, Consumer<ComparedData> show) {
        new SettingsDialog(shell, "Overlay", "Choose a file to lay over the profiles. Give the rest only if the file "
                + "does not say it.", FIELDS).ask(typed, texts -> {
                    if (!texts.containsKey(FILE)) {
                        throw new BadInputException(Place.of(FILE), "It is empty.", "Name a file.");
                    }
                    show.accept(new ComparedData(Path.of(texts.getOrDefault(FILE, "")), ReadingFields.parse(texts),
                            texts.getOrDefault(ComparedData.UNIT, ""), CompareChoices.NONE));
                    typed = texts;
                });
    }

    /** The selected channels' counterparts, if they are ready. Otherwise they are asked for. */
    Optional<MatchedChannels> ask() {
        return reading.ask().flatMap(_ -> matching.ask());
    }

    /** Whether it could not be read, or has nothing in common with this flight. The problems say why. */
    boolean hasFailed() {
        return reading.hasFailed() || matching.hasFailed();
    }
}
