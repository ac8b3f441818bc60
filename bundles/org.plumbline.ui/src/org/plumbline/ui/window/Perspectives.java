package org.plumbline.ui.window;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.plumbline.ui.Form;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plugins.PluginViews;

/**
 * The perspectives, by the last word of their ids. A bundle adds one by declaring it with such an id, and giving its
 * views that id as their category.
 */
final class Perspectives {
    static final String PREFIX = "org.plumbline.perspective.";
    static final String WELCOME = "welcome";
    static final String LAB = "lab";
    private static final String FIRST = "processing";
    private static final String REMEMBERED = "perspective";
    /** The one of the names that needs no project. */
    private static final String PLANNING = "planning";
    private static final List<String> NUMBERED = List.of(FIRST, "crossover", "terrain", PLANNING, "maps");

    private Perspectives() {
    }

    /** Those of an open project: Processing, and then the rest by name. This needs no window. */
    static List<String> names() {
        return declared("perspectives").map(element -> element.getAttribute("id")).filter(id -> id.startsWith(PREFIX))
                .map(id -> id.substring(PREFIX.length())).filter(name -> !List.of(WELCOME, LAB).contains(name))
                .sorted(Comparator.comparing(name -> name.equals(FIRST) ? "" : name)).toList();
    }

    /** In the order of the menu and of Alt+1 onward: those whose keys are fixed, and then the rest by name. */
    static List<String> offered() {
        return Stream.concat(NUMBERED.stream().filter(names()::contains), names().stream()).distinct().toList();
    }

    static boolean canShow(String name, Workspace workspace) {
        return workspace.project().isPresent() || name.equals(PLANNING);
    }

    static boolean isPlanning() {
        return current().equals(PLANNING);
    }

    static void showPlanning(Workspace workspace) {
        show(PLANNING, workspace);
    }

    /** A perspective's views, in the order of their declaration. */
    static List<IViewDescriptor> views(String name) {
        return declaredViews(name)
                .map(element -> PlatformUI.getWorkbench().getViewRegistry().find(element.getAttribute("id"))).toList();
    }

    /** Their declarations, which need no window. */
    static Stream<IConfigurationElement> declaredViews(String name) {
        return declared("views").filter(element -> (PREFIX + name).equals(element.getAttribute("category")));
    }

    private static Stream<IConfigurationElement> declared(String point) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui", point));
    }

    static IPerspectiveDescriptor descriptor(String name) {
        return PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(PREFIX + name);
    }

    /** The one on show; Welcome while the window opens or closes. */
    static String current() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .flatMap(page -> Stream.ofNullable(page.getPerspective()))
                .map(shown -> shown.getId().replace(PREFIX, "")).findFirst().orElse(WELCOME);
    }

    /** The one in which the open survey was last looked at. */
    static String last(Workspace workspace) {
        return workspace.memory().words(workspace.key(REMEMBERED)).stream().filter(names()::contains)
                .filter(name -> !name.equals(PLANNING)).findFirst().orElse(FIRST);
    }

    static void reset(Workspace workspace) {
        Projects.page().resetPerspective();
        PluginViews.of(workspace).arrangeAnew(Projects.page(), current());
    }

    /**
     * Adds the views that a layout from an earlier release has no place for. A view that the user has closed keeps its
     * place in Eclipse's model, and so stays closed.
     */
    private static void addNewViews(String name, Workspace workspace) {
        IWorkbenchWindow window = Projects.page().getWorkbenchWindow();
        EModelService models = window.getService(EModelService.class);
        MPerspective layout = models.getActivePerspective(window.getService(MWindow.class));
        for (IViewDescriptor view : views(name)) {
            try {
                if (models.findElements(layout, view.getId(), MPlaceholder.class).isEmpty()) {
                    Projects.page().showView(view.getId(), null, IWorkbenchPage.VIEW_CREATE);
                }
            } catch (PartInitException e) {
                workspace.fail(e);
            }
        }
    }

    static void show(String name, Workspace workspace) {
        Form.applyTyping();
        Projects.page().setPerspective(descriptor(name));
        addNewViews(name, workspace);
        PluginViews.of(workspace).arrange(Projects.page(), name);
        if (workspace.project().isPresent() && !name.equals(LAB)) {
            workspace.memory().put(workspace.key(REMEMBERED), List.of(name));
        }
        workspace.changed();
    }
}
