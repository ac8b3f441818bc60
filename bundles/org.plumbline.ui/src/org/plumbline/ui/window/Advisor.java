package org.plumbline.ui.window;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.statushandlers.AbstractStatusHandler;
import org.eclipse.ui.statushandlers.StatusAdapter;
import org.jspecify.annotations.Nullable;
import org.plumbline.cli.workbench.Launch;
import org.plumbline.cli.workbench.Opening;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.limit.Heap;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.ui.PlanDraft;
import org.plumbline.ui.RequestedComparison;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plugins.PluginViews;

/** The workbench's life, from the first window to the prompt on exit. */
final class Advisor extends WorkbenchAdvisor {
    private final Launch launch;
    private final NamedViews views;
    private final Workspace workspace;
    private final Projects projects;
    private Optional<RuntimeException> failure = Optional.empty();

    Advisor(Launch launch, NamedViews views, Workspace workspace) {
        this.launch = launch;
        this.views = views;
        this.workspace = workspace;
        this.projects = new Projects(workspace);
    }

    /** Why a screenshot could not be made, or the project that was asked for could not be opened. */
    Optional<RuntimeException> failure() {
        return failure;
    }

    @Override
    public void initialize(@Nullable IWorkbenchConfigurer configurer) {
        Objects.requireNonNull(configurer).setSaveAndRestore(true);
        PluginViews.of(workspace).load(Perspectives.names());
        PluginsDialog.report(workspace);
        PreferencesDialog.restore(workspace);
        Window.setDefaultImages(
                new Image[] {Widgets.icon("plumbline"), Widgets.icon("plumbline-large")});
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspectives.PREFIX + Perspectives.WELCOME;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(@Nullable IWorkbenchWindowConfigurer configurer) {
        return new MainWindow(Objects.requireNonNull(configurer), workspace);
    }

    @Override
    public void postStartup() {
        // Not sooner: a window that is restored from the last start is rendered later, with an empty menu bar.
        Display.getCurrent().asyncExec(() -> {
            new Menus(Projects.shell(), workspace, projects).install();
            new MainToolBar(Projects.shell(), workspace).install();
            new ProblemsTab(Projects.shell(), workspace).install();
            // Views are not refreshed before they can be seen, and with no project nothing else would wake them.
            workspace.changed();
        });
        Perspectives.show(views.perspective().orElse(Perspectives.WELCOME), workspace);
        try {
            launch.project().ifPresent(this::open);
        } catch (BadInputException e) {
            failure = Optional.of(e);
            Display.getCurrent().asyncExec(PlatformUI.getWorkbench()::close);
            return;
        }
        Restart.of(workspace).takeProject().filter(_ -> launch.project().isEmpty()).ifPresent(projects::open);
        launch.lab().ifPresent(LabSession.of(workspace)::enter);
        launch.screenshot().ifPresent(this::takeScreenshot);
    }

    private void open(Path path) {
        Opening opening = launch.opening();
        if (opening.importing()) {
            Display.getCurrent().asyncExec(() -> Widgets.attempt(Projects.shell(), "Import",
                    () -> projects.importTable(path, Optional.empty())));
            return;
        }
        opening.comparison().ifPresent(RequestedComparison.of(workspace)::set);
        if (mayAskHowToRead() && projects.isTable(path)) {
            projects.loadOrImport(path, views.perspective(), this::showNamed);
        } else {
            projects.load(path, launch.options(), views.perspective());
            showNamed();
        }
    }

    /** Nobody answers the wizard during a screenshot, it would drop the options given, and it would cover a lab. */
    private boolean mayAskHowToRead() {
        return launch.screenshot().isEmpty() && launch.options().equals(ReadOptions.NONE) && launch.lab().isEmpty();
    }

    /** Shows the views, the line and the rest that the command line names. */
    private void showNamed() {
        views.show(Projects.page());
        FirstSelection selection = new FirstSelection(launch.opening(), workspace, this::refuse);
        workspace.onChange(Projects.shell(), selection::selectIfComputed);
    }

    /** A screenshot of something else would mislead, whereas a user at the window can select by hand. */
    private void refuse(BadInputException wrongName) {
        if (launch.screenshot().isPresent()) {
            failure = Optional.of(wrongName);
        } else {
            workspace.notice(wrongName.problem());
        }
    }

    private void takeScreenshot(Path file) {
        views.closeOthers(Projects.page());
        Screenshot.whenDrawn(workspace, () -> {
            try {
                if (failure.isEmpty()) {
                    Screenshot.save(views, file);
                }
            } catch (RuntimeException e) {
                failure = Optional.of(e);
            }
            Stream.of(Projects.shell().getShells()).forEach(Shell::close);
            Display.getCurrent().asyncExec(() -> {
                workspace.close();
                PlatformUI.getWorkbench().close();
            });
        });
    }

    @Override
    public boolean preShutdown() {
        if (!projects.mayLeave() || !PlanDraft.of(workspace).mayLeave(Projects.shell())) {
            return false;
        }
        Restart.of(workspace).rememberProject();
        workspace.close();
        workspace.background().finish();
        try {
            workspace.memory().store();
        } catch (BadInputException e) {
            System.err.println("warning: " + e.getMessage());
        }
        return true;
    }

    /** Whatever escapes a view goes to the log and shows as a problem, never as the IDE's dialog with its stack. */
    @Override
    public synchronized AbstractStatusHandler getWorkbenchErrorHandler() {
        return new AbstractStatusHandler() {
            @Override
            public void handle(@Nullable StatusAdapter adapter, int style) {
                IStatus status = Objects.requireNonNull(adapter).getStatus();
                Platform.getLog(Advisor.class).log(status);
                Stream.ofNullable(status.getException())
                        .forEach(thrown -> Display.getDefault().asyncExec(() -> {
                            if (Heap.ranOut(thrown)) {
                                workspace.fail(thrown);
                            } else {
                                PluginViews.of(workspace).blame(thrown);
                            }
                        }));
            }
        };
    }
}
