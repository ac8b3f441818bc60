package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.plumbline.cli.workbench.Launch;
import org.plumbline.cli.workbench.Opening;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.figure.paper.FigureFormat;
import org.plumbline.figure.paper.Page;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Folders;
import org.plumbline.ui.Export;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.WorkspaceView;
import org.plumbline.ui.plot.Exportable;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.TrackMap;

/** The real workbench, on a thread of its own, and a user's hands on it. It can be started once in a JVM. */
final class Bench implements AutoCloseable {
    /** How often a wait may find the workbench with nothing to do. Work takes as long as the machine needs. */
    private static final int IDLE_ROUNDS = 24_000;
    private static final Map<List<String>, Path> PROJECTS = new HashMap<>();

    private final List<String> log = new CopyOnWriteArrayList<>();
    private final Thread thread;

    /** Gives every test class the same workbench, and closes it after the last. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Bench.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Bench.class);
        }
    }

    /** The workbench with no project. */
    Bench() throws CoreException, InterruptedException {
        Platform.addLogListener((status, _) -> log.add(status.toString()));
        Launch.Target target = (Launch.Target) Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.plumbline.cli.workbench")[0].createExecutableExtension("class");
        thread = Thread.ofPlatform().daemon().start(
                () -> target.open(new Launch(Optional.empty(), ReadOptions.NONE, Optional.empty(), Optional.empty(),
                Optional.empty(), Opening.USUAL)));
        await(() -> hasStarted()
                && get(() -> shell().getMenuBar() != null && shell().getMenuBar().getItemCount() > 0));
    }

    /** Opens a saved project, and goes to a perspective through the menu. */
    void open(Path project, String perspective) throws InterruptedException {
        act(() -> {
            Workspace.get().open(ProjectFile.read(project.resolve("plumbline.toml"), Workspace.get().extensions()),
                    Optional.of(project));
            menu(perspective + "\t");
        });
    }

    /** What has been logged, which then no longer counts as having gone wrong. */
    String takeLog() {
        String logged = log.toString();
        log.clear();
        return logged;
    }

    /** A dialog that is open. */
    static Optional<Shell> dialog(String title) {
        return Stream.of(shell().getDisplay().getShells()).filter(shell -> shell.getText().equals(title)).findFirst();
    }

    void assertNothingWentWrong() {
        assertEquals(List.of(), log);
        assertEquals(List.of(), get(() -> Workspace.get().generalProblems().stream()
                .filter(problem -> problem.message().contains("fault (")).toList()));
    }

    /** A project on a simulated survey, as the command line makes it. Each is made once, and copied for each test. */
    static Path project(Path folder, String... options) {
        Path made = PROJECTS.computeIfAbsent(List.of(options), _ -> {
            Path once = Folders.fresh();
            Commands.run(once, Stream.concat(Stream.of("simulate", "-o", "raw"), Stream.of(options))
                    .toArray(String[]::new)).assertStatus(0);
            Commands.run(once, "process", "raw", "-o", "project").assertStatus(0);
            return once;
        });
        return assertDoesNotThrow(() -> Folders.copy(made, folder)).resolve("project");
    }

    <T> T get(Supplier<T> question) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(question::get);
    }

    /** Does something on the UI thread, and waits until all that follows from it is on screen. */
    void act(Runnable action) throws InterruptedException {
        get(() -> {
            action.run();
            return true;
        });
        settle();
    }

    /** The views are refreshed after the work has ended, and may then start work of their own. */
    private void settle() throws InterruptedException {
        await(() -> IntStream.range(0, 4).allMatch(_ -> isIdle()));
        get(() -> {
            shell().update();
            return true;
        });
    }

    void await(BooleanSupplier condition) throws InterruptedException {
        int idleRounds = 0;
        while (!condition.getAsBoolean()) {
            assertTrue(thread.isAlive() && idleRounds < IDLE_ROUNDS, () -> "The workbench has stopped: " + log);
            idleRounds += hasStarted() && isIdle() ? 1 : 0;
            Thread.sleep(5);
        }
    }

    private static boolean hasStarted() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isStarting();
    }

    private boolean isIdle() {
        return get(() -> !Workspace.get().background().isBusy());
    }

    static Shell shell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    static <T> Stream<T> all(Control control, Class<T> type) {
        return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast),
                control instanceof Composite parent ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
                        : Stream.empty());
    }

    /** A view, brought to the front. */
    static WorkspaceView view(String name) {
        try {
            return (WorkspaceView) PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage()
                    .showView("org.plumbline.view." + name);
        } catch (PartInitException e) {
            throw new AssertionError(e);
        }
    }

    static <T> T first(String view, Class<T> type) {
        return all(view(view).body().orElseThrow(), type).findFirst().orElseThrow();
    }

    static Text field(String name) {
        return all(shell(), Text.class).filter(text -> String.valueOf(text.getData("name")).startsWith(name))
                .findFirst()
                .orElseThrow();
    }

    static void type(String field, String value) {
        field(field).setText(value);
        field(field).notifyListeners(SWT.DefaultSelection, new Event());
    }

    /** Clicks a step of the recipe, or its check box. */
    static void clickStep(String label, boolean box) {
        clickStep("recipe", label, box);
    }

    /** The same in any view that lists steps. */
    static void clickStep(String view, String label, boolean box) {
        Table list = first(view, Table.class);
        TableItem item = Stream.of(list.getItems()).filter(i -> i.getText().startsWith(label)).findFirst()
                .orElseThrow();
        item.setChecked(item.getChecked() != box);
        Event event = new Event();
        event.item = item;
        event.detail = box ? SWT.CHECK : SWT.NONE;
        list.notifyListeners(SWT.Selection, event);
    }

    static void clickTool(String view, String tip) {
        all(view(view).body().orElseThrow(), ToolBar.class).flatMap(bar -> Stream.of(bar.getItems()))
                .filter(tool -> tool.getToolTipText().startsWith(tip)).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Chooses from the menu that a tool button opens. The menu is then emptied, so that it does not stay open. */
    static void clickToolItem(String view, String tip, String text) {
        Display display = shell().getDisplay();
        display.addFilter(SWT.Show, new Listener() {
            @Override
            public void handleEvent(Event event) {
                if (event.widget instanceof Menu menu) {
                    display.removeFilter(SWT.Show, this);
                    Stream.of(menu.getItems()).filter(item -> item.getText().startsWith(text)).findFirst()
                            .orElseThrow().notifyListeners(SWT.Selection, new Event());
                    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
                }
            }
        });
        clickTool(view, tip);
    }

    static void clickLink(String view, String text) {
        all(view(view).body().orElseThrow(), Link.class).filter(link -> link.getText().startsWith("<a>" + text))
                .findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event());
    }

    /** What a view offers to export, once it is in front and has all that it has asked for. */
    Export export(String view) throws InterruptedException {
        act(() -> view(view));
        return get(() -> view(view).panel().orElseThrow().export()
                .orElseThrow(() -> new AssertionError(view + " has nothing: " + Workspace.get().generalProblems())));
    }

    /** The endings of its pictures, and that of the one format that holds any table. */
    static List<String> plainEndings(Export export) {
        return export.figure().isPresent() ? List.of("pdf", "svg", "png", "csv") : List.of("csv");
    }

    /** A plot or a map as it is exported, on a page as wide as a screen. */
    static String svg(Exportable figure) {
        return new String(FigureFormat.SVG.draw(new Page(300, figure.heightFor(300), 96), figure::drawFigure),
                StandardCharsets.UTF_8);
    }

    /** The figure that a view exports, as SVG. */
    String figure(String view) throws InterruptedException {
        Exportable figure = export(view).figure().orElseThrow();
        return get(() -> svg(figure));
    }

    /** The numbers behind a view. */
    org.plumbline.core.table.Table data(String view) throws InterruptedException {
        return get(export(view).data());
    }

    /** Presses a button, or ticks a box. */
    static void press(String view, String text) {
        Button button = all(view(view).body().orElseThrow(), Button.class).filter(one -> one.getText().startsWith(text))
                .findFirst().orElseThrow();
        assertTrue(button.isEnabled(), text);
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Chooses an item from whichever of a view's lists has it. */
    static void choose(String view, String item) {
        Combo combo = all(view(view).body().orElseThrow(), Combo.class).filter(one -> one.indexOf(item) >= 0)
                .findFirst().orElseThrow();
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** The labels that can be seen in a view. */
    static String text(String view) {
        return all(view(view).body().orElseThrow(), Label.class).filter(Label::isVisible).map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    static void menu(String text) {
        MenuItem item = Stream.of(shell().getMenuBar().getItems()).flatMap(top -> Stream.of(top.getMenu().getItems()))
                .filter(i -> i.getText().replace("&", "").startsWith(text)).findFirst().orElseThrow();
        assertTrue(item.isEnabled(), text);
        item.setSelection(true);
        item.notifyListeners(SWT.Selection, new Event());
    }

    /** Drags across the profiles from one time to another. */
    static void drag(double from, double to, int keys) {
        PlotStack plot = first("profiles", PlotStack.class);
        for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
            Event event = new Event();
            event.button = type == SWT.MouseMove ? 0 : 1;
            event.count = 1;
            event.stateMask = keys | (type == SWT.MouseDown ? 0 : SWT.BUTTON1);
            event.x = plot.pixelOf(type == SWT.MouseDown ? from : to);
            event.y = plot.getSize().y / 3;
            plot.notifyListeners(type, event);
        }
    }

    /** Clicks a place on a map. */
    static void click(TrackMap map, double lat, double lon) {
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.button = 1;
            event.x = map.pixelOf(lat, lon).x;
            event.y = map.pixelOf(lat, lon).y;
            map.notifyListeners(type, event);
        }
    }

    /** Closes the window, whatever is unsaved. */
    @Override
    public void close() throws InterruptedException {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            Workspace.get().close();
            PlatformUI.getWorkbench().close();
        });
        thread.join();
        assertEquals(List.of(), log);
    }
}
