package org.plumbline.ui.processing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.LineChoices;
import org.plumbline.project.session.FlightRows;
import org.plumbline.project.session.LineEditor;
import org.plumbline.project.session.SplitLine;
import org.plumbline.survey.input.FlightEdits;
import org.plumbline.ui.Results;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.window.Restoring;

/** Adds, splits, renames and removes the selected flight's lines. Each is one change that can be undone. */
record LineActions(Workspace workspace, Shell shell) {
    /** Whether the flights are computed as the project now is, and this one is flown or delivered as lines. */
    boolean canEdit() {
        SelectedFlight shown = new SelectedFlight(workspace);
        return workspace.survey().isPresent() && shown.flight().isPresent()
                && (!shown.isPoints() || done(workspace.flight()).filter(FlightOutcome.Done::isDelivered).isPresent());
    }

    private LineEditor editor() {
        return new LineEditor(workspace.focus().orElseThrow());
    }

    /** Offers what can be done to the line at a place on the flight's axis. */
    void offer(Menu menu, double place) {
        if (canEdit()) {
            editor().lineAt(place).ifPresent(line -> {
                Widgets.item(menu, "Split " + line.name() + " Here…", () -> split(line, place));
                Widgets.item(menu, "Rename " + line.name() + "…", () -> rename(line.name()));
                Widgets.item(menu, "Remove " + line.name(), () -> remove(line.name()));
            });
        }
        if (workspace.project().filter(project -> project.editsOf(workspace.flight()).changesLines()).isPresent()) {
            Widgets.item(menu, "Restore the Lines", () -> new Restoring(workspace, shell).lines(workspace.flight()));
        }
    }

    void add(TimeSpan stretch) {
        attempt("Add a Line", () -> {
            TimeSpan free = editor().freePart(stretch);
            askName("Add a Line", "Name of the new line:", unused(workspace.flight()))
                    .ifPresent(name -> change("Add " + name, editor().added(name, free), project -> project));
        });
    }

    private void split(LineWindow line, double place) {
        String title = "Split " + line.name();
        attempt(title, () -> {
            String pass = passOf(workspace.flight(), line.name());
            askName(title, "Name of the part after this place:", unused(line.name()))
                    .ifPresent(name -> change(title, editor().split(line, place, name),
                            choicesAfterSplit(line, place, pass, name)));
        });
    }

    private UnaryOperator<Project> choicesAfterSplit(LineWindow line, double place, String pass, String name) {
        Optional<SplitLine> parts = done(workspace.flight())
                .map(done -> new FlightRows(done.lines(), done.isDelivered())).map(rows -> new SplitLine(pass,
                        rows.within(List.of(TimeSpan.of(line.span().start().seconds(), place))), name,
                        rows.within(List.of(TimeSpan.of(place, line.span().end().seconds())))));
        return project -> parts.map(split -> split.followed(project, workspace.extensions()))
                .orElseGet(() -> new LineChoices(project).split(pass, name));
    }

    void rename(String line) {
        String title = "Rename " + line;
        attempt(title, () -> {
            requireNoChoicesOfReflights(line);
            String pass = passOf(workspace.flight(), line);
            askName(title, "New name:", line).ifPresent(name -> {
                change(title, editor().renamed(line, name),
                        project -> new LineChoices(project).renamed(old -> old.equals(pass) ? name : old));
                reselect(line, name);
            });
        });
    }

    void remove(String line) {
        String title = "Remove " + line;
        attempt(title, () -> {
            requireNoChoicesOfReflights(line);
            String pass = passOf(workspace.flight(), line);
            change(title, editor().removed(line), project -> new LineChoices(project).replaced(pass, List.of()));
            reselect(line, "");
        });
    }

    void move(LineWindow line, TimeSpan ends) {
        String title = "Move End of " + line.name();
        attempt(title, () -> change(title, editor().moved(line, ends), project -> project));
    }

    private void attempt(String title, Runnable action) {
        Widgets.attempt(shell, title, () -> {
            if (!workspace.hasCurrentResults()) {
                throw new BadInputException(Place.NOWHERE, "The last change is still being computed.",
                        "Try again when it is drawn.");
            }
            workspace.project().orElseThrow().recipe().toFollowLoggedLines().ifPresent(setting -> {
                throw new BadInputException(Place.NOWHERE, "The recipe finds the lines by itself, and would ignore "
                        + "this.", Cure.of("Set ", setting, "."));
            });
            action.run();
        });
    }

    private void change(String label, FlightEdits edits, UnaryOperator<Project> choices) {
        workspace.change(label, project -> choices.apply(project.edited(workspace.flight(), _ -> edits)));
    }

    private void reselect(String line, String name) {
        if (workspace.selection().line().equals(line)) {
            workspace.select(workspace.selection().at(workspace.selection().flight(), name));
        }
    }

    private Optional<FlightOutcome.Done> done(String flight) {
        return workspace.results().all().stream().flatMap(all -> all.done().stream())
                .filter(done -> done.name().equals(flight)).findFirst();
    }

    private List<LineWindow> linesOf(String flight) {
        return workspace.results().entry(flight).flatMap(Results.Entry::overview).map(own -> own.lines())
                .orElse(List.of());
    }

    /** What the survey calls a flight's line. That is another name where an earlier flight has flown it too. */
    String passOf(String flight, String line) {
        List<TimeSpan> spans = linesOf(flight).stream().filter(window -> window.name().equals(line))
                .map(LineWindow::span).toList();
        return done(flight).map(done -> new FlightRows(done.lines(), done.isDelivered()).within(spans))
                .filter(rows -> rows.size() > 0).map(rows -> rows.text(Names.LINE).get(0)).orElse(line);
    }

    /** The passes over one line are named in order, so taking one away would give its choices to another. */
    private void requireNoChoicesOfReflights(String line) {
        List<String> passes = workspace.results().flights().stream()
                .filter(flight -> linesOf(flight).stream().anyMatch(window -> window.name().equals(line)))
                .map(flight -> passOf(flight, line)).toList();
        LineChoices choices = new LineChoices(workspace.project().orElseThrow());
        if (passes.size() > 1 && passes.stream().anyMatch(choices::name)) {
            throw new BadInputException(Place.NOWHERE, "Several flights have flown " + line + ", as "
                    + String.join(" and ", passes) + ". Those names would shift, and the project has choices for them.",
                    "Take back those choices, such as exclusions, and make them again afterwards.");
        }
    }

    private Set<String> takenNames() {
        Set<String> names = new HashSet<>();
        for (String flight : workspace.results().flights()) {
            linesOf(flight).forEach(line -> names.add(line.name()));
            done(flight).ifPresent(done -> names.addAll(done.passes()));
        }
        return names;
    }

    private String unused(String stem) {
        Set<String> taken = takenNames();
        return IntStream.iterate(2, number -> number + 1).mapToObj(number -> stem + "-" + number)
                .filter(name -> !taken.contains(name)).findFirst().orElseThrow();
    }

    private Optional<String> askName(String title, String question, String proposed) {
        Set<String> taken = takenNames();
        // A line may keep its name, which then changes nothing.
        Set<String> others = new HashSet<>(taken);
        others.remove(proposed);
        InputDialog dialog = new InputDialog(shell, title, question, proposed, text -> objection(text, others));
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip())
                .filter(name -> !taken.contains(name)) : Optional.empty();
    }

    /** JFace takes null for no objection. */
    private static @Nullable String objection(@Nullable String text, Set<String> taken) {
        String name = text == null ? "" : text.strip();
        if (name.isEmpty()) {
            return "A line needs a name.";
        }
        return taken.contains(name) ? Widgets.plain("There is a line " + name + " already.") : null;
    }
}
