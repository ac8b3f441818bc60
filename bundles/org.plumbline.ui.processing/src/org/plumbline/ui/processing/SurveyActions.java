package org.plumbline.ui.processing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.plumbline.project.choices.StoredChoices;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.ui.ReadingFields;
import org.plumbline.ui.Results;
import org.plumbline.ui.Selection;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.window.LookDialog;
import org.plumbline.ui.window.Restoring;
import org.plumbline.ui.window.Sources;

/** What a right click in the Survey view offers. The click has selected the flight and the line. */
record SurveyActions(Workspace workspace, Shell shell) {
    void offerAdding(Menu menu) {
        if (workspace.project().isPresent()) {
            Widgets.item(menu, Sources.ADD_FOLDER, new Sources(workspace, shell)::askForFolder);
            Widgets.item(menu, Sources.ADD_FILE, new Sources(workspace, shell)::askForFile);
        }
    }

    void offerSource(Menu menu, SurveySource source) {
        if (Files.isRegularFile(source.path())) {
            Widgets.item(menu, "Look at the File", () -> LookDialog.show(source.path(), shell, workspace));
        }
        Widgets.item(menu, ReadingFields.TITLE + "…", () -> new Sources(workspace, shell).askHowToRead(source));
        Widgets.item(menu, "Remove from the Project", () -> new Sources(workspace, shell).remove(source))
                .setEnabled(workspace.project().filter(project -> project.sources().size() > 1).isPresent());
    }

    void offerFlight(Menu menu, String flight) {
        List<Path> files = workspace.results().entry(flight).map(Results.Entry::inputs).orElse(List.of());
        MenuItem look = new MenuItem(menu, SWT.CASCADE);
        look.setText("Look at a File");
        look.setMenu(new Menu(look));
        look.setEnabled(!files.isEmpty());
        files.forEach(file -> Widgets.item(look.getMenu(), String.valueOf(file.getFileName()),
                () -> LookDialog.show(file, shell, workspace)));
        Widgets.item(menu, "Take Back All Edits", () -> new Restoring(workspace, shell).all(flight))
                .setEnabled(workspace.project().filter(project -> project.edits().containsKey(flight)).isPresent());
    }

    void offerLine(Menu menu, String flight, String line) {
        LineActions edits = new LineActions(workspace, shell);
        boolean editable = edits.canEdit() && workspace.flight().equals(flight);
        Widgets.item(menu, "Rename " + line + "…", () -> edits.rename(line)).setEnabled(editable);
        Widgets.item(menu, "Remove " + line, () -> edits.remove(line)).setEnabled(editable);
        offerExclusion(menu, flight, edits.passOf(flight, line));
    }

    private void offerExclusion(Menu menu, String flight, String pass) {
        boolean inResults = workspace.results().entry(flight).map(Results.Entry::outcome)
                .filter(outcome -> outcome instanceof FlightOutcome.Done done && done.passes().contains(pass))
                .isPresent();
        workspace.choices().filter(_ -> inResults).map(StoredChoices::crossover).ifPresent(choices -> {
            List<String> lines = new ArrayList<>(choices.excludedLines());
            boolean wasExcluded = lines.remove(pass);
            if (!wasExcluded) {
                lines.add(pass);
            }
            String label = (wasExcluded ? "Include " : "Exclude ") + pass;
            Widgets.item(menu, label, () -> workspace.change(label, project -> new StoredChoices(project,
                    workspace.extensions()).with(choices.excluding(lines, choices.excludedCrossings()))));
        });
    }

    /** The click has plotted the channel alone, so this is the way back to the usual ones. */
    void offerChannel(Menu menu, String channel) {
        List<String> usual = Selection.START.channels();
        Widgets.item(menu, "Plot Alone", () -> plot(List.of(channel)));
        Widgets.item(menu, "Plot with the Usual Channels",
                () -> plot(Stream.concat(usual.stream(), Stream.of(channel)).distinct().toList()));
        Widgets.item(menu, "Plot the Usual Channels", () -> plot(usual));
    }

    private void plot(List<String> channels) {
        workspace.select(workspace.selection().showing(channels));
    }
}
