package org.plumbline.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.plumbline.audit.ContractFiles;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.Problem;
import org.plumbline.io.files.Locations;
import org.plumbline.project.choices.StoredChoices;
import org.plumbline.project.file.Revision;
import org.plumbline.project.flights.Failures;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.AppliedStep;
import org.plumbline.project.pipeline.FlightTrace;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.saved.SavedPassNames;
import org.plumbline.project.session.History;
import org.plumbline.survey.input.FlightEdits;

/** The open project, its results and the selection. Everything here happens on the UI thread. */
public final class Workspace {
    private static Optional<Workspace> current = Optional.empty();

    private final SavedViewState memory;
    private final Extensions extensions;
    private final Background background;
    private final List<Problem> plugInFaults = new CopyOnWriteArrayList<>();
    private final List<Problem> notices = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<BiConsumer<Pointer, Double>> pointers = new CopyOnWriteArrayList<>();
    private final List<Supplier<List<Problem>>> reporters = new ArrayList<>();
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private Optional<OpenProject> open = Optional.empty();
    private Optional<Path> folder = Optional.empty();
    private Revision revision = Revision.NONE;
    private Optional<Recipe> comparison = Optional.empty();
    private Results results = Results.NONE;
    /** What those results were computed from. */
    private List<Object> resultsAreOf = List.of();
    private Selection selection = Selection.START;

    /** How a view points the others at a moment of the selected flight, or a row of its points. */
    public enum Pointer {
        /** The mouse is over it; NaN when it has left. */
        HOVER,
        /** The user has clicked it. */
        PICK,
        /** The user asks to see it. */
        REVEAL
    }

    private Workspace(Display display, SavedViewState memory) {
        this.memory = memory;
        this.extensions = Extensions.installed(plugInFaults::add);
        this.background = new Background(display, this::changed, this::fail);
    }

    /** Makes the workspace of a new window. */
    public static Workspace create(Display display, SavedViewState memory) {
        current = Optional.of(new Workspace(display, memory));
        return get();
    }

    /** The workspace of the running workbench. */
    public static Workspace get() {
        return current.orElseThrow();
    }

    /** What is remembered between starts. */
    public SavedViewState memory() {
        return memory;
    }

    /** A key of {@link #memory()} that belongs to the open survey. */
    public String key(String what) {
        return project().map(project -> Locations.real(project.source().path()).toString()).orElse("") + "#" + what;
    }

    /** Everything that is plugged in. */
    public Extensions extensions() {
        return extensions;
    }

    /** The work that goes on off the UI thread. */
    public Background background() {
        return background;
    }

    /** What the views of one perspective have in common. It is made when the first of them asks. */
    public <T> T shared(Class<T> type, Function<Workspace, T> make) {
        // Making one may ask for another, which computeIfAbsent forbids.
        if (!shared.containsKey(type)) {
            shared.put(type, make.apply(this));
        }
        return Objects.requireNonNull(type.cast(shared.get(type)));
    }

    /** Something that is equal for as long as the same survey is open and its files have not been read again. */
    public Object reading() {
        return open;
    }

    /** That which computes the open project as it is now. Take the two together. */
    public Pipeline pipeline() {
        return open.map(now -> now.pipeline().withPassNames(now.history().passNames())).orElseThrow();
    }

    /** The open project's choices for its crossovers and its terrain. */
    public Optional<StoredChoices> choices() {
        return project().map(project -> new StoredChoices(project, extensions));
    }

    /** The open project's changes. */
    public Optional<History> history() {
        return open.map(OpenProject::history);
    }

    /** The open project. */
    public Optional<Project> project() {
        return history().map(History::project);
    }

    /** Where the project is saved, once it has been. */
    public Optional<Path> folder() {
        return folder;
    }

    /** What the project's file said when it was opened or last saved. */
    public Revision revision() {
        return revision;
    }

    /** Whether there is work that leaving would lose. A survey that has only been looked at holds none. */
    public boolean hasUnsavedWork() {
        return history().filter(history -> history.isDirty() && (folder.isPresent() || history.undoable().isPresent()))
                .isPresent() || !PendingContract.of(this).named().equals(ContractFiles.NONE);
    }

    /** The latest results. */
    public Results results() {
        return results;
    }

    /** Whether they are of the project as it is now. Just after a change, the selected flight's earlier ones stay. */
    public boolean hasCurrentResults() {
        return resultsAreOf.equals(flightSettings());
    }

    /** What the stages after the flights are asked for with, once all flights are computed as the project now is. */
    public Optional<SurveyQuery> survey() {
        return results.all().filter(_ -> hasCurrentResults())
                .map(flights -> new SurveyQuery(pipeline(), project().orElseThrow(), flights, reading()));
    }

    /** Why there is no {@link #survey()}, or nothing has come of it yet. */
    public String excuse() {
        return background.isBusy() ? "Computing …" : results.problems().stream()
                .max(Comparator.comparing(Problem::severity)).map(ControlTerms::worded).orElse("Nothing to show.");
    }

    /** Whether the project has a survey step, and has switched it off. */
    public boolean isSwitchedOff(String surveyStep) {
        return project().flatMap(now -> now.surveySteps().find(surveyStep)).filter(step -> !step.enabled()).isPresent();
    }

    /** The selected flight with its intermediates, once it has been computed. */
    public Optional<FlightTrace> focus() {
        return results.focus();
    }

    /** The name of the flight that {@link #focus()} is. */
    public String flight() {
        return focus().map(trace -> trace.outcome().name()).orElse(selection.flight());
    }

    /** What the user is looking at. */
    public Selection selection() {
        return selection;
    }

    /** The selected step as it was applied to the selected flight. */
    public Optional<AppliedStep> stage() {
        return project().map(project -> project.recipe().steps())
                .filter(steps -> selection.step() >= 0 && selection.step() < steps.size())
                .flatMap(steps -> results.stageOf(steps.get(selection.step()), background.isComputing()));
    }

    /** The recipe that is laid over the project's. */
    public Optional<Recipe> comparison() {
        return comparison;
    }

    /** The problems that are of no flight: the survey's, the plug-ins', and the workbench's own. */
    public List<Problem> generalProblems() {
        return Stream.of(Stream.of(plugInFaults, notices, results.problems()), reporters.stream().map(Supplier::get),
                background.requests().stream().map(Request::problems)).flatMap(lists -> lists).flatMap(List::stream)
                .distinct().toList();
    }

    /** Counts whatever a perspective has to report among the general problems. */
    public void addProblems(Supplier<List<Problem>> reporter) {
        reporters.add(reporter);
    }

    /** Calls the listener after every change, for as long as the control lives. */
    public void onChange(Control control, Runnable listener) {
        listeners.add(listener);
        control.addListener(SWT.Dispose, _ -> listeners.remove(listener));
    }

    /** Calls the listener whenever a view points at a time, for as long as the control lives. */
    public void onPointer(Control control, BiConsumer<Pointer, Double> listener) {
        pointers.add(listener);
        control.addListener(SWT.Dispose, _ -> pointers.remove(listener));
    }

    /** Points every view at a time of the selected flight. */
    public void point(Pointer how, double time) {
        pointers.forEach(listener -> listener.accept(how, time));
    }

    /** Opens a project: one that is saved in a folder, or a new one. */
    public void open(Project project, Optional<Path> savedIn) {
        History history = new History(project,
                savedIn.map(place -> SavedPassNames.in(place, extensions)).orElse(Map.of()));
        close();
        open = Optional.of(new OpenProject(history, new Pipeline(extensions, savedIn), 0));
        savedIn.ifPresent(place -> markSaved(place, Revision.of(place)));
        List<String> last = memory.words(key("selection"));
        selection = last.size() < 3 ? Selection.START
                : new Selection(last.get(0), last.get(1), last.subList(2, last.size()), -1);
        recompute();
    }

    /** Closes the project, without asking. The work for a plan or a lab goes on. */
    public void close() {
        background.cancel();
        open = Optional.empty();
        folder = Optional.empty();
        comparison = Optional.empty();
        results = Results.NONE;
        notices.clear();
        background.resume();
    }

    /** Notes that the project as it is now has been written to a folder. */
    public void markSaved(Path place, Revision written) {
        revision = written;
        folder = Optional.of(place);
        open.ifPresent(OpenProject::markSaved);
        memory.addRecent(place);
        changed();
    }

    /** Changes the project, in a way that can be undone under that label. */
    public void change(String label, UnaryOperator<Project> change) {
        List<Object> earlier = flightSettings();
        if (history().filter(history -> history.change(label, change.apply(history.project()))).isPresent()) {
            follow(earlier);
        }
    }

    /** Changes the selected flight's edits. */
    public void edit(String label, UnaryOperator<FlightEdits> change) {
        change(label, project -> project.edited(flight(), change));
    }

    /** Undoes or redoes. A selected step stays selected, wherever that puts it. */
    public void travel(Consumer<History> move) {
        Supplier<List<String>> ids = () -> project().stream().flatMap(project -> project.recipe().steps().stream())
                .map(RecipeStep::id).toList();
        List<String> before = ids.get();
        List<Object> earlier = flightSettings();
        history().ifPresent(move);
        selection = selection.followingStep(before, ids.get());
        if (open.isEmpty() || pipeline().keepsMissing()) {
            follow(earlier);
        } else {
            // The history does not record that missing flights were dropped, so any move in it brings them back.
            pipeline().keepMissing(true);
            reload();
        }
    }

    /** Survey steps and grids change no flight, but the steps may name a line that has to be noted as absent. */
    private void follow(List<Object> earlier) {
        boolean noted = project().filter(results::notesAbsentLinesOf).isPresent();
        resultsAreOf = noted ? resultsAreOf : List.of();
        if (noted && earlier.equals(flightSettings())) {
            changed();
        } else {
            recompute();
        }
    }

    private List<Object> flightSettings() {
        return project().map(now -> List.of(reading(), now.sources(), now.recipe(), now.edits(), now.position()))
                .orElse(List.of());
    }

    /** Changes what is looked at. */
    public void select(Selection other) {
        boolean moved = !other.flight().equals(flight()) && !other.flight().equals(selection.flight());
        selection = other;
        memory.put(key("selection"), Stream.concat(Stream.of(other.flight(), other.line()), other.channels().stream())
                .toList());
        if (moved || background.isComputing() && !other.flight().equals(flight())) {
            recompute();
        } else {
            changed();
        }
    }

    /** Lays another recipe over the project's, or none. */
    public void compare(Optional<Recipe> recipe) {
        comparison = recipe;
        recompute();
    }

    /** Reads the survey's files again, and goes on with whatever was cancelled. */
    public void reload() {
        notices.clear();
        open = open.map(OpenProject::readAgain);
        recompute();
        background.resume();
    }

    /** Stops computing. What is on show may be of an earlier recipe, so it goes. */
    public void cancel() {
        if (background.cancel()) {
            results = results.cancelled();
        }
        changed();
    }

    /** Shows a failure among the problems. */
    public void fail(Throwable failure) {
        notice(Failures.describe(failure));
    }

    /** Shows what is wrong with a plug-in among the problems, whichever project is open. */
    public void plugInFault(Problem problem) {
        if (!plugInFaults.contains(problem)) {
            plugInFaults.add(problem);
            changed();
        }
    }

    /** Shows something among the problems. */
    public void notice(Problem problem) {
        if (!notices.contains(problem)) {
            notices.add(problem);
            changed();
        }
    }

    private void recompute() {
        open.ifPresent(now -> {
            Project project = now.history().project();
            String flight = selection.flight();
            Optional<Recipe> other = comparison;
            List<Object> settings = flightSettings();
            Optional<Results> standing = survey().map(_ -> results);
            Pipeline pipeline = pipeline();
            background.replace("Computing", task -> new FlightsInView(pipeline, project, standing, task, found -> {
                found.all().ifPresent(all -> now.history().followRenamedPasses(all.flights()));
                results = found;
                resultsAreOf = settings;
                if (!found.notesAbsentLinesOf(now.history().project())) {
                    follow(settings);
                }
            }).compute(flight, other));
        });
        changed();
    }

    /** Tells every view to bring itself up to date. */
    public void changed() {
        background.requests().forEach(Request::dropIfLapsed);
        listeners.forEach(Runnable::run);
    }
}
