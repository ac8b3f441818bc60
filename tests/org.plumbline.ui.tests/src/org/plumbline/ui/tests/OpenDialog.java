package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.plumbline.ui.Workspace;

/** A user's hands on a dialog of the workbench, whose fields are found by their names. */
record OpenDialog(Bench bench, Shell shell) {
    /** The one of that title, once something has opened it. It may be modal. */
    static OpenDialog after(Bench bench, Runnable opening, String title) throws InterruptedException {
        PlatformUI.getWorkbench().getDisplay().asyncExec(opening);
        return of(bench, title);
    }

    static OpenDialog of(Bench bench, String title) throws InterruptedException {
        bench.await(() -> bench.get(() -> Bench.dialog(title).filter(Shell::isVisible).isPresent()));
        bench.act(() -> { });
        return new OpenDialog(bench, bench.get(() -> Bench.dialog(title).orElseThrow()));
    }

    /** The import wizard, as it opens once a file or a folder has been chosen. */
    static OpenDialog importing(Bench bench, Path path) throws InterruptedException {
        bench.act(() -> Workspace.get().close());
        return after(bench, () -> open(path), "Import a File");
    }

    /** Does what File ▸ Open does once a path has been chosen. */
    static void open(Path path) {
        callProjects("open", new Class<?>[] {Path.class}, path);
    }

    /** Does what {@code plumbline workbench TABLE} does once the window is there. */
    static void launch(Path table, Runnable opened) {
        callProjects("loadOrImport", new Class<?>[] {Path.class, Optional.class, Runnable.class}, table,
                Optional.of("processing"), opened);
    }

    private static void callProjects(String name, Class<?>[] types, Object... arguments) {
        assertDoesNotThrow(() -> {
            Class<?> projects = Platform.getBundle("org.plumbline.ui").loadClass("org.plumbline.ui.window.Projects");
            Constructor<?> constructor = projects.getDeclaredConstructor(Workspace.class);
            Method method = projects.getDeclaredMethod(name, types);
            constructor.setAccessible(true);
            method.setAccessible(true);
            method.invoke(constructor.newInstance(Workspace.get()), arguments);
        });
    }

    private <T extends Control> T named(String name, Class<T> type) {
        return Bench.all(shell, type).filter(control -> name.equals(control.getData("name"))).findFirst().orElseThrow();
    }

    void type(String field, Object text) throws InterruptedException {
        bench.act(() -> named(field, Text.class).setText(text.toString()));
    }

    String text(String field) {
        return bench.get(() -> named(field, Text.class).getText());
    }

    void choose(String list, String item) throws InterruptedException {
        bench.act(() -> {
            Combo combo = named(list, Combo.class);
            assertTrue(combo.indexOf(item) >= 0, () -> item + " is not among " + List.of(combo.getItems()));
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** That of the wizard's present page. */
    String message() {
        return bench.get(() -> ((WizardDialog) shell.getData()).getCurrentPage().getMessage());
    }

    private Button button(String text) {
        return Bench.all(shell, Button.class).filter(one -> one.getText().replace("&", "").startsWith(text)).findFirst()
                .orElseThrow();
    }

    boolean canPress(String text) {
        return bench.get(() -> button(text).isEnabled());
    }

    void press(String text) throws InterruptedException {
        assertTrue(canPress(text), text);
        bench.act(() -> button(text).notifyListeners(SWT.Selection, new Event()));
    }

    /** Ends the wizard, and waits for its project's results. */
    void finish() throws InterruptedException {
        assertTrue(canPress("Finish"), this::message);
        press("Finish");
        bench.await(() -> bench.get(() -> Workspace.get().project().isPresent()));
        bench.act(() -> { });
    }
}
