package org.plumbline.ui.window;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.io.files.Locations;
import org.plumbline.io.input.Input;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.FlightResults;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.session.SourceChanges;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.ui.FileChooser;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.ReadingFields;
import org.plumbline.ui.SettingsDialog;
import org.plumbline.ui.SurveyQuery;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.importing.ImportWizard;

/** Adds sources to the open project and removes them. Either can be undone. */
public record Sources(Workspace workspace, Shell shell) {
    /** The menus' item for {@link #askForFolder}. */
    public static final String ADD_FOLDER = "Add a Folder to the Project…";
    /** The menus' item for {@link #askForFile}. */
    public static final String ADD_FILE = "Add a File to the Project…";

    /** Asks for a survey's or a flight's folder, and adds it. */
    public void askForFolder() {
        DirectoryDialog dialog = new DirectoryDialog(shell);
        dialog.setText("Add a survey's or a flight's folder");
        FileChooser.ask(dialog).map(Path::of).ifPresent(this::add);
    }

    /** Asks for a table, and adds it. */
    public void askForFile() {
        FileKinds.TABLES.askForFile(shell, "Add a file of lines or stations").ifPresent(this::add);
    }

    /** Adds a folder as it is, or a table once the user has said what it holds. */
    public void add(Path path) {
        Widgets.attempt(shell, "Add a Source", () -> {
            if (ProjectFile.at(path).isPresent() || !Input.isOneTable(path, workspace.extensions())) {
                add(new SurveySource(path, ReadOptions.NONE, Optional.empty()), false);
                return;
            }
            ImportWizard wizard = ImportWizard.ofFurtherSource(path, workspace);
            if (new WizardDialog(shell, wizard).open() == Window.OK) {
                add(wizard.source(), wizard.holdsPoints());
            }
        });
    }

    private void add(SurveySource source, boolean points) {
        change("Add", source, changes -> changes.adding(source, points));
    }

    /** Asks how a source is to be read. */
    public void askHowToRead(SurveySource source) {
        new SettingsDialog(shell, ReadingFields.TITLE, "How " + Locations.real(source.path()).getFileName()
                + " is read. Give only what its files do not say.", ReadingFields.SOURCE)
                .ask(ReadingFields.textsOf(source), texts -> {
                    SurveySource changed = ReadingFields.changed(source, texts);
                    workspace.change(ReadingFields.TITLE, project -> project.withSources(project.sources().stream()
                            .map(own -> own.equals(source) ? changed : own).toList()));
                });
    }

    /** Drops the flights whose files have gone, once the user has agreed. */
    void askToDropMissing() {
        if (MessageDialog.openConfirm(shell, "Drop Missing Flights", "A flight whose files have gone keeps its saved "
                + "results. Drop such flights from the project? The next Save deletes their results for good. Until "
                + "then, Undo brings them back.")) {
            workspace.pipeline().keepMissing(false);
            workspace.change("Drop Missing Flights", Project::withoutMissingFiles);
            workspace.reload();
        }
    }

    /** Removes one, with the edits of its flights. Its files stay where they are. */
    public void remove(SurveySource source) {
        Optional<FlightResults> results = workspace.survey().map(SurveyQuery::flights);
        change("Remove", source, changes -> changes.removing(source, results));
    }

    private void change(String verb, SurveySource source, Function<SourceChanges, Project> change) {
        Form.applyTyping();
        Project before = workspace.project().orElseThrow();
        Pipeline pipeline = workspace.pipeline();
        new BackgroundAttempt(workspace, shell, verb + " a Source", "Looking for the flights").start(
                progress -> change.apply(new SourceChanges(before, pipeline, progress)), changed -> {
                    // What the user has changed in the meantime must not be lost.
                    if (workspace.project().filter(now -> now.withInputs(before.inputs()).equals(before)).isPresent()) {
                        workspace.change(verb + " " + Locations.real(source.path()).getFileName(),
                                now -> changed.withInputs(now.inputs()));
                    } else {
                        change(verb, source, change);
                    }
                });
    }
}
