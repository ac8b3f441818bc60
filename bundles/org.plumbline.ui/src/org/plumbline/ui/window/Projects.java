package org.plumbline.ui.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.plumbline.audit.ContractFiles;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.io.files.Locations;
import org.plumbline.io.files.StagedFiles;
import org.plumbline.io.input.Input;
import org.plumbline.lab.SimulatedFolder;
import org.plumbline.planning.PlanFile;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.file.Revision;
import org.plumbline.project.flights.Failures;
import org.plumbline.project.folder.ProjectFolder;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.project.pipeline.ProjectResults;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.saved.SavedPassNames;
import org.plumbline.project.session.History;
import org.plumbline.simulator.Scenario;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.ui.FileChooser;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.PendingContract;
import org.plumbline.ui.PlanDraft;
import org.plumbline.ui.TaskProgress;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.importing.ImportWizard;

/** Opening, saving and closing projects, with the questions that they need. */
record Projects(Workspace workspace) {
    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell shell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    void askForFolder() {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText("Open a survey's or a project's folder");
        FileChooser.ask(dialog).ifPresent(folder -> open(Path.of(folder)));
    }

    void askForFile() {
        FileKinds.TABLES.askForFile(shell(), "Import a file of lines or stations")
                .ifPresent(path -> importTable(path, Optional.empty()));
    }

    void importTable(Path path, Optional<String> perspective) {
        ImportWizard wizard = new ImportWizard(path, workspace);
        if (new WizardDialog(shell(), wizard).open() == Window.OK && mayLeave()) {
            begin(fresh(wizard.source(), wizard.holdsPoints()).withOutputCrs(wizard.outputSystem()), perspective);
            PendingContract.of(workspace).set(wizard.contract());
        }
    }

    /** A folder whose files are one table, as a GRAV-D release's are, is imported as a file is. */
    void open(Path path) {
        Widgets.attempt(shell(), "Open", () -> {
            if (isTable(path)) {
                importTable(path, Optional.empty());
            } else if (isPlan(path)) {
                load(path, ReadOptions.NONE, Optional.empty());
            } else {
                new BackgroundAttempt(workspace, shell(), "Open", "Looking at " + path.getFileName())
                        .start(progress -> tried(path, progress), sound -> {
                            if (mayLeave()) {
                                load(sound, ReadOptions.NONE, Optional.empty());
                            }
                        });
            }
        });
    }

    boolean isTable(Path path) {
        return ProjectFile.at(path).isEmpty() && Files.exists(path) && Input.isOneTable(path, workspace.extensions());
    }

    /**
     * Starts a project on a table. The import wizard comes first if the user must say how the table is read.
     *
     * @param opened is run once there is a project
     */
    void loadOrImport(Path table, Optional<String> perspective, Runnable opened) {
        BackgroundAttempt look = new BackgroundAttempt(workspace, shell(), "Open", "Looking at " + table.getFileName());
        look.start(progress -> needsOptions(table, progress), needed -> {
            if (needed) {
                importTable(table, perspective);
            } else if (mayLeave()) {
                load(table, ReadOptions.NONE, perspective);
            }
            if (workspace.project().isPresent()) {
                opened.run();
            }
        });
    }

    /** Whether a table is refused for want of a reading option, such as its columns or its date. This reads it. */
    private boolean needsOptions(Path table, Progress progress) {
        SurveySource source = new SurveySource(table, ReadOptions.NONE, Optional.empty());
        try {
            source.flights(false, workspace.extensions(), progress);
            return false;
        } catch (BadInputException refusal) {
            boolean curable = refusal.problem().cure().settings().stream()
                    .anyMatch(setting -> setting.owner().equals(Setting.SOURCE));
            // Stations are refused as flights, and yet need no option.
            return curable && !source.holdsPoints(workspace.extensions());
        }
    }

    /** The path, once it is known to be a project that can be read or a survey with flights. */
    private Path tried(Path path, Progress progress) {
        ProjectFile.at(path).ifPresentOrElse(file -> {
            StagedFiles.settle(ProjectFile.folderOf(file));
            ProjectFile.read(file, workspace.extensions());
        }, () -> new SurveySource(path, ReadOptions.NONE, Optional.empty()).flights(false, workspace.extensions(),
                progress));
        return path;
    }

    private static boolean isPlan(Path path) {
        return (Files.isRegularFile(path) || ProjectFile.at(path).isEmpty()) && PlanFile.isPlan(path);
    }

    /** Opens a plan or a project, or starts a project on a survey. */
    void load(Path path, ReadOptions options, Optional<String> perspective) {
        if (isPlan(path)) {
            if (PlanDraft.of(workspace).mayLeave(shell())) {
                PlanDraft.of(workspace).open(path);
                Perspectives.showPlanning(workspace);
            }
            return;
        }
        ProjectFile.at(path).ifPresentOrElse(file -> {
            StagedFiles.settle(ProjectFile.folderOf(file));
            workspace.open(ProjectFile.read(file, workspace.extensions()), Optional.of(ProjectFile.folderOf(file)));
            showOpened(perspective);
        }, () -> {
            SurveySource source = new SurveySource(path, options, Optional.empty());
            begin(fresh(source, source.holdsPoints(workspace.extensions())), perspective);
        });
    }

    private Project fresh(SurveySource source, boolean points) {
        List<String> recipes = points ? RecipeFile.REDUCTIONS : RecipeFile.BUILT_IN;
        return Project.of(source, RecipeFile.find(recipes.getFirst(), workspace.extensions()));
    }

    void begin(Project project, Optional<String> perspective) {
        workspace.open(project, Optional.empty());
        showOpened(perspective);
    }

    /** Points have no spectrum or clock, so their table comes to the front. */
    private void showOpened(Optional<String> perspective) {
        Perspectives.show(perspective.orElseGet(() -> Perspectives.last(workspace)), workspace);
        if (workspace.project().filter(project -> project.recipe().isPointwise()).isPresent()) {
            Stream.ofNullable(page().findViewReference("org.plumbline.view.table"))
                    .forEach(table -> page().bringToTop(table.getPart(true)));
        }
    }

    void demo() {
        new BackgroundAttempt(workspace, shell(), "Demo Survey", "Simulating the demo survey").start(_ -> {
            Path folder = Platform.getLocation().toPath().resolve("demo");
            Path survey = SimulatedFolder.write(Scenario.demo(), folder, _ -> { });
            Recipe recipe = RecipeFile.find(RecipeFile.BUILT_IN.getFirst(), workspace.extensions());
            return SimulatedFolder.project(Scenario.demo(), folder, survey, recipe, workspace.extensions());
        }, project -> {
            if (mayLeave()) {
                begin(project, Optional.empty());
            }
        });
    }

    void close() {
        if (mayLeave()) {
            workspace.close();
            Perspectives.show(Perspectives.WELCOME, workspace);
        }
    }

    /** Whether the open project may go. If it has changes that are not saved, the user is asked. */
    boolean mayLeave() {
        Form.applyTyping();
        if (!workspace.hasUnsavedWork()) {
            return true;
        }
        int answer = MessageDialog.open(MessageDialog.QUESTION, shell(), "Save changes?",
                "The project has changes that are not saved.", SWT.NONE, "&Save", "&Don't Save", "Cancel");
        return answer == 1 || answer == 0 && save();
    }

    boolean save() {
        Form.applyTyping();
        return workspace.folder().map(this::saveIn).orElseGet(this::saveAs);
    }

    boolean saveAs() {
        Form.applyTyping();
        FileDialog dialog = new FileDialog(shell(), SWT.SAVE);
        dialog.setText("Name the project's folder");
        Path survey = Locations.real(workspace.project().orElseThrow().source().path());
        dialog.setFileName(String.valueOf(survey.getFileName()).replaceFirst("(?<=.)\\..*", "") + "-plumbline");
        return FileChooser.ask(dialog).map(Path::of)
                .map(path -> path.endsWith(ProjectFile.NAME) ? path.getParent() : path)
                .filter(folder -> ProjectFile.at(folder).isEmpty() || MessageDialog.openQuestion(shell(), "Replace?",
                        Widgets.plain(folder + " holds a project already. Replace it and its results?")))
                .map(this::saveIn).orElse(false);
    }

    /** The project is written at once. The results follow from the command line's own code, so they are the same. */
    private boolean saveIn(Path folder) {
        Project project = workspace.project().orElseThrow();
        List<Revision> written = new ArrayList<>();
        Widgets.attempt(shell(), "Save", () -> {
            ProjectFolder target = new ProjectFolder(folder, workspace.extensions(), _ -> { });
            ProjectFolder.requireWritable(folder);
            if (mayReplace(target.revision(), folder)) {
                target.saveProject(project, files -> stageCompanions(folder, files));
                PendingContract.of(workspace).named().removeFrom(folder);
                written.add(target.revision());
            }
        });
        if (written.isEmpty()) {
            return false;
        }
        PendingContract.of(workspace).set(ContractFiles.NONE);
        workspace.markSaved(folder, written.getFirst());
        History history = workspace.history().orElseThrow();
        Pipeline pipeline = workspace.pipeline();
        workspace.background().start("Writing the results", task -> {
            synchronized (Projects.class) {
                Problems problems = problem -> task.deliver(0, 0, () -> workspace.notice(problem));
                ProjectResults results = pipeline.all(project, new TaskProgress(task));
                if (results.flights().done().isEmpty()) {
                    problems.warn(Place.of(folder), "The project is saved, but no flight has results to write.");
                } else if (history.isSaved(project)) {
                    ProjectFolder target = new ProjectFolder(folder, written.getFirst(), workspace.extensions(),
                            problems);
                    if (write(results, target, pipeline, problems)) {
                        task.deliver(0, 0, () -> history.recordInputs(results.project().inputs()));
                    }
                }
            }
        });
        return true;
    }

    /** What belongs with the project's file, whether or not its results follow. */
    private void stageCompanions(Path folder, StagedFiles files) {
        SavedPassNames.stage(workspace.history().orElseThrow().passNames(), folder, files, workspace.extensions());
        PendingContract contract = PendingContract.of(workspace);
        boolean inPlace = workspace.folder().equals(Optional.of(folder));
        (inPlace ? contract.named() : contract.reader().get()).keepIn(folder, files, workspace.extensions(),
                workspace::notice);
    }

    /** Says whether the results have replaced the folder's own, which they do not if a flight would lose its. */
    private static boolean write(ProjectResults results, ProjectFolder target, Pipeline pipeline, Problems problems) {
        boolean inPlace = target.save(results, pipeline).equals(target.path());
        results.failures().forEach(failure -> problems.report(Failures.describe(failure)
                .as(Problem.Severity.WARNING).after("Save could not write every result. ")));
        return inPlace;
    }

    /** Whether the file is still the one that was opened, or the user gives up what has been done to it since. */
    private boolean mayReplace(Revision onDisk, Path folder) {
        return !workspace.folder().equals(Optional.of(folder)) || onDisk.equals(workspace.revision())
                || onDisk.equals(Revision.NONE)
                || MessageDialog.open(MessageDialog.WARNING, shell(), "Changed on disk",
                Widgets.plain(folder.resolve(ProjectFile.NAME)
                        + " has been changed since it was opened, by a command or by hand. If you replace it, it is "
                        + "kept as "
                        + ProjectFile.NAME + ".bak. To keep both projects, cancel and use Save As."), SWT.NONE,
                        "Cancel", "&Replace") == 1;
    }
}
