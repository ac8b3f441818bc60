package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.ui.ContextMenu;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The window's tool bar, tabs and context menus, on a small screen. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class WindowTest {
    @TempDir
    private Path folder;
    private Bench bench;
    private Point size;

    @BeforeEach
    void open(Bench shared) throws InterruptedException {
        bench = shared;
        size = bench.get(() -> Bench.shell().getSize());
        bench.open(Bench.project(folder, "--terrain", "--flights", "1", "--lines-per-flight", "3", "--line-length",
                "60"), "Processing");
        bench.act(() -> Bench.shell().setSize(1366, 768));
        bench.act(() -> Bench.view("recipe"));
    }

    @AfterEach
    void restore() throws InterruptedException {
        bench.act(() -> Bench.shell().setSize(size));
        bench.assertNothingWentWrong();
    }

    private static ToolItem tool(String tip) {
        return Bench.all(Bench.shell(), ToolBar.class).flatMap(bar -> Stream.of(bar.getItems()))
                .filter(tool -> String.valueOf(tool.getToolTipText()).startsWith(tip)).findFirst().orElseThrow();
    }

    private List<String> steps() {
        return bench.get(() -> Stream.of(Bench.first("recipe", Table.class).getItems()).map(TableItem::getText)
                .toList());
    }

    private Optional<LeverArm> editedArm() {
        return bench.get(() -> Workspace.get().project().orElseThrow().editsOf(Workspace.get().flight()).leverArm());
    }

    @Test
    void theToolBarShowsEveryPerspectiveAndUndoesAnAxisOfTheLeverArm() throws InterruptedException {
        assertTrue(bench.get(() -> {
            ToolBar bar = tool("Planning perspective").getParent();
            return bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= bar.getSize().x;
        }));
        assertFalse(bench.get(() -> tool("Undo (").isEnabled()));
        double forward = Double.parseDouble(bench.get(() -> Bench.field("X, forward").getText()));
        bench.act(() -> Bench.type("Z, down", "-2.5"));
        assertEquals(List.of(forward, -2.5), editedArm().map(arm -> List.of(arm.x(), arm.z())).orElseThrow());
        bench.act(() -> Bench.type("Z, down", ""));
        assertEquals(Optional.empty(), editedArm());
        bench.act(() -> tool("Undo (").notifyListeners(SWT.Selection, new Event()));
        assertEquals(-2.5, editedArm().orElseThrow().z());
    }

    @Test
    void theRecipeHidesAnImusStepsAndHasRoomForTheRest() throws InterruptedException {
        assertFalse(steps().toString().contains("Navigate"), steps().toString());
        int filterRow = steps().indexOf("Filter");
        assertTrue(filterRow > 0 && bench.get(() -> {
            Table list = Bench.first("recipe", Table.class);
            return (filterRow + 1) * list.getItemHeight() <= list.getClientArea().height;
        }));
        for (boolean all : new boolean[] {true, false}) {
            bench.act(() -> {
                tool("Show the steps").setSelection(all);
                Bench.clickTool("recipe", "Show the steps");
            });
            assertEquals(all, steps().contains("Navigate  (left out)"));
        }
    }

    @Test
    void theProblemsTabShowsAnErrorOnlyWhileThereIsOne() throws InterruptedException {
        Image before = bench.get(() -> Bench.view("problems").getTitleImage());
        assertSame(bench.get(() -> Widgets.icon("done")), before);
        bench.act(() -> Bench.clickStep("Eötvös", false));
        bench.act(() -> Bench.clickTool("recipe", "Move the step earlier"));
        assertTrue(bench.get(() -> Widgets.icon("error") == Bench.view("problems").getTitleImage()));
        bench.act(() -> Bench.menu("Undo"));
        assertSame(before, bench.get(() -> Bench.view("problems").getTitleImage()));
    }

    @Test
    void aNarrowFormShowsWordsAndCutsNoListShort() throws InterruptedException {
        bench.act(() -> Bench.view("surveysteps"));
        bench.act(() -> Bench.clickStep("surveysteps", "Crossovers", false));
        assertEquals("Automatic", bench.get(() -> Bench.field("Maximum gap").getText()));
        Combo level = bench.get(() -> Bench.first("surveysteps", Combo.class));
        assertEquals(List.of("None", "Bias per line", "Bias and tilt per line", "Offset per flight"),
                bench.get(() -> List.of(level.getItems())));
        assertTrue(bench.get(() -> level.getSize().x >= level.computeSize(SWT.DEFAULT, SWT.DEFAULT).x));
    }

    @Test
    void aRightClickOffersTheViewsTools() throws InterruptedException {
        AtomicReference<List<String>> offered = new AtomicReference<>();
        bench.act(() -> {
            Table list = Bench.first("recipe", Table.class);
            // A last group sees the others, and empties the menu so that it does not open and take the mouse.
            ContextMenu.on(list, menu -> {
                offered.set(Stream.of(menu.getItems()).map(MenuItem::getText).toList());
                Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            });
            list.notifyListeners(SWT.MenuDetect, new Event());
        });
        assertTrue(offered.get().containsAll(List.of("Remove the Step", "Start from Another Recipe")),
                offered.toString());
    }

    /** The first release had no Survey Steps, so the layouts that it saved have no place for that view. */
    @Test
    void aLayoutGainsTheViewsThatAreNewToItButNotThoseThatWereClosed() throws InterruptedException {
        String added = "org.plumbline.view.surveysteps";
        String closed = "org.plumbline.view.refly";
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        IWorkbenchPage page = window.getActivePage();
        bench.act(() -> {
            page.hideView(page.findViewReference(added));
            page.hideView(page.findViewReference(closed));
            window.getService(EModelService.class).findElements(window.getService(MWindow.class), added,
                    MPlaceholder.class).forEach(place -> place.setParent(null));
        });
        bench.act(() -> Bench.menu("Crossover\t"));
        bench.act(() -> Bench.menu("Processing\t"));
        assertNotNull(bench.get(() -> page.findViewReference(added)));
        assertNull(bench.get(() -> page.findViewReference(closed)));
        bench.act(() -> Bench.menu("Reset Layout"));
    }
}
