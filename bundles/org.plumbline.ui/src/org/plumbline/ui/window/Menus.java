package org.plumbline.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.plumbline.project.model.SoftwareVersion;
import org.plumbline.project.session.History;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Form;
import org.plumbline.ui.OutputSystem;
import org.plumbline.ui.Panel;
import org.plumbline.ui.PlanDraft;
import org.plumbline.ui.ReportExport;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.WorkspaceView;
import org.plumbline.ui.plugins.PluginViews;

/** The menu bar. It is plain SWT, so that nothing of the IDE's can find its way in. */
record Menus(Shell shell, Workspace workspace, Projects projects) {
    void install() {
        Menu bar = new Menu(shell, SWT.BAR);
        file(submenu(bar, "&File"));
        edit(submenu(bar, "&Edit"));
        view(submenu(bar, "&View"));
        perspectives(submenu(bar, "&Perspective"));
        LabSession.of(workspace).offer(submenu(bar, "&Labs"));
        help(submenu(bar, "&Help"));
        shell.setMenuBar(bar);
        shell.layout(true);
    }

    private void help(Menu menu) {
        Help help = new Help(shell);
        add(menu, "&Manual", SWT.F1, () -> true, help::openManual);
        add(menu, "&Save the Manual…", 0, () -> true, help::saveManual);
        separator(menu);
        add(menu, "&About Plumbline", 0, () -> true, help::about);
    }

    private boolean isOpen() {
        return workspace.project().isPresent();
    }

    /** Saving and undoing are of the plan while that is on show, and otherwise of the project. */
    private Optional<PlanDraft> draft() {
        return Optional.of(PlanDraft.of(workspace)).filter(_ -> Perspectives.isPlanning());
    }

    private boolean canSave() {
        return draft().map(PlanDraft::hasOutline).orElseGet(this::isOpen);
    }

    private boolean canTravel(boolean back) {
        return !LabSession.isShown() && draft().map(plan -> plan.canTravel(back))
                .orElseGet(() -> workspace.history().flatMap(back ? History::undoable : History::redoable).isPresent());
    }

    private void travel(boolean back) {
        draft().ifPresentOrElse(plan -> plan.travel(back), () -> workspace.travel(back ? History::undo
                : History::redo));
    }

    private void file(Menu menu) {
        add(menu, "&Open Survey Folder or Project…", SWT.MOD1 | 'O', () -> true, projects::askForFolder);
        add(menu, "&Import a File…", SWT.MOD1 | 'I', () -> true, projects::askForFile);
        add(menu, "Loo&k at a File…", SWT.MOD1 | 'L', () -> true, () -> LookDialog.ask(shell, workspace));
        add(menu, Sources.ADD_FOLDER, 0, this::isOpen, new Sources(workspace, shell)::askForFolder);
        add(menu, Sources.ADD_FILE, 0, this::isOpen, new Sources(workspace, shell)::askForFile);
        add(menu, "Try the &Demo Survey", 0, () -> true, projects::demo);
        Menu recent = submenu(menu, "Open &Recent");
        refill(recent, () -> workspace.memory().recent()
                .forEach(folder -> Widgets.item(recent, folder.toString(), () -> projects.open(folder))));
        keepEnabled(recent.getParentItem(), () -> !workspace.memory().recent().isEmpty());
        separator(menu);
        add(menu, "&Save", SWT.MOD1 | 'S', this::canSave,
                () -> draft().ifPresentOrElse(plan -> plan.save(shell), projects::save));
        add(menu, "Save &As…", SWT.MOD1 | SWT.SHIFT | 'S', this::canSave,
                () -> draft().ifPresentOrElse(plan -> plan.saveAs(shell), projects::saveAs));
        Menu export = submenu(menu, "&Export");
        refill(export, () -> offerExports(export));
        keepEnabled(export.getParentItem(), this::isOpen);
        add(menu, "Write a Re&port…", SWT.MOD1 | 'P', this::isOpen,
                () -> new ReportExport(workspace, SoftwareVersion.TEXT).ask(shell));
        add(menu, "Report with a Co&mparison…", 0, this::isOpen, () -> new ComparisonDialog(shell, workspace).open());
        add(menu, "Re&lease…", 0, this::isOpen, () -> new ReleaseDialog(shell, workspace).open());
        separator(menu);
        add(menu, "&Close Project", SWT.MOD1 | 'W', this::isOpen, projects::close);
        add(menu, "&Quit", SWT.MOD1 | 'Q', () -> true, PlatformUI.getWorkbench()::close);
    }

    private void offerExports(Menu menu) {
        views().forEach(view -> view.panel().flatMap(Panel::export).ifPresent(
                what -> what.offer(submenu(menu, Widgets.plain(view.getPartName())), workspace)));
        separator(menu);
        Widgets.item(menu, OutputSystem.ITEM, () -> new OutputSystem(workspace).ask(shell));
    }

    private void edit(Menu menu) {
        MenuItem undo = add(menu, "&Undo", SWT.MOD1 | 'Z', () -> canTravel(true), () -> {
            if (!Form.discardTyping()) {
                travel(true);
            }
        });
        MenuItem redo = add(menu, "&Redo", SWT.MOD1 | SWT.SHIFT | 'Z', () -> canTravel(false), () -> travel(false));
        menu.addListener(SWT.Show, _ -> {
            Optional<History> history = workspace.history().filter(_ -> draft().isEmpty());
            name(undo, "&Undo " + Widgets.plain(history.flatMap(History::undoable).orElse("")));
            name(redo, "&Redo " + Widgets.plain(history.flatMap(History::redoable).orElse("")));
        });
        separator(menu);
        add(menu, "Read the Files &Again", SWT.F5, () -> isOpen() || workspace.background().hasCancelled(),
                workspace::reload);
        add(menu, "&Drop Missing Flights…", 0, () -> workspace.folder().isPresent(),
                new Sources(workspace, shell)::askToDropMissing);
        add(menu, "&Cancel Computing", SWT.MOD1 | '.', workspace.background()::canCancel, workspace::cancel);
        separator(menu);
        add(menu, "Plug-ins…", 0, () -> true, () -> new PluginsDialog(shell, workspace).open());
        add(menu, "Preferences…", 0, () -> true, () -> new PreferencesDialog(shell, workspace).open());
    }

    private void view(Menu menu) {
        ChangeDetector perspective = new ChangeDetector();
        List<MenuItem> items = new ArrayList<>();
        Runnable update = () -> {
            if (perspective.in(Perspectives.current())) {
                items.forEach(MenuItem::dispose);
                items.clear();
                Perspectives.views(Perspectives.current())
                        .forEach(view -> items.add(viewItem(menu, view.getLabel(), items.size(), () -> show(view))));
                PluginViews added = PluginViews.of(workspace);
                added.in(Perspectives.current()).forEach(view -> items.add(viewItem(menu, view.label(), items.size(),
                        () -> added.open(Projects.page(), view, IWorkbenchPage.VIEW_ACTIVATE))));
            }
        };
        workspace.onChange(shell, update);
        update.run();
        separator(menu);
        MenuItem dark = new MenuItem(menu, SWT.CHECK);
        dark.setText("&Dark Theme");
        dark.setSelection(Themes.isDark());
        dark.addListener(SWT.Selection, _ -> Themes.use(dark.getSelection()));
        add(menu, "&Reset Layout", 0, () -> isOpen() || draft().isPresent(), () -> Perspectives.reset(workspace));
    }

    private static MenuItem viewItem(Menu menu, String label, int index, Runnable show) {
        MenuItem item = new MenuItem(menu, SWT.PUSH, index);
        item.setAccelerator(index < 9 ? SWT.MOD1 | '1' + index : 0);
        name(item, Widgets.plain(label));
        item.addListener(SWT.Selection, _ -> show.run());
        return item;
    }

    private void show(IViewDescriptor view) {
        try {
            Projects.page().showView(view.getId());
        } catch (PartInitException e) {
            workspace.fail(e);
        }
    }

    private void perspectives(Menu menu) {
        for (String name : Perspectives.offered()) {
            MenuItem item = new MenuItem(menu, SWT.RADIO);
            item.setAccelerator(SWT.MOD3 | '0' + menu.getItemCount());
            name(item, Perspectives.descriptor(name).getLabel());
            item.addListener(SWT.Selection, _ -> {
                if (item.getSelection()) {
                    Perspectives.show(name, workspace);
                }
            });
            keepEnabled(item, () -> Perspectives.canShow(name, workspace));
            Runnable update = () -> item.setSelection(name.equals(Perspectives.current()));
            workspace.onChange(shell, update);
            update.run();
        }
    }

    private static Stream<WorkspaceView> views() {
        return Stream.of(Projects.page().getViewReferences()).flatMap(view -> Stream.ofNullable(view.getView(false)))
                .filter(WorkspaceView.class::isInstance).map(WorkspaceView.class::cast)
                .filter(Projects.page()::isPartVisible);
    }

    private MenuItem add(Menu menu, String text, int key, BooleanSupplier enabled, Runnable action) {
        MenuItem item = Widgets.item(menu, "", action);
        item.setAccelerator(key);
        name(item, text);
        keepEnabled(item, enabled);
        return item;
    }

    private void keepEnabled(MenuItem item, BooleanSupplier enabled) {
        item.setEnabled(enabled.getAsBoolean());
        workspace.onChange(shell, () -> item.setEnabled(enabled.getAsBoolean()));
    }

    private static void name(MenuItem item, String text) {
        item.setText(text.strip() + (item.getAccelerator() == 0 ? "" : "\t"
                + Action.convertAccelerator(item.getAccelerator())));
    }

    private static void refill(Menu menu, Runnable fill) {
        menu.getParentMenu().addListener(SWT.Show, _ -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            fill.run();
        });
    }

    private static MenuItem separator(Menu menu) {
        return new MenuItem(menu, SWT.SEPARATOR);
    }

    private static Menu submenu(Menu parent, String text) {
        MenuItem item = new MenuItem(parent, SWT.CASCADE);
        item.setText(text);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }
}
