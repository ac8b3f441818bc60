package org.plumbline.ui.window;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Spelling;

/**
 * The views that the command line names.
 *
 * @param perspective the one to open; empty for the last one used
 * @param ids the views' ids in the registry
 */
record NamedViews(Optional<String> perspective, List<String> ids) {
    /** Finds views by their titles, in the perspective that is named, or else in that of the first. */
    static NamedViews find(List<String> names, Optional<String> perspective) {
        if (names.isEmpty()) {
            return new NamedViews(perspective, List.of());
        }
        String owner = perspective.orElseGet(() -> named(names.getFirst(), Perspectives.offered(), "")
                .getAttribute("category").substring(Perspectives.PREFIX.length()));
        return new NamedViews(Optional.of(owner), names.stream()
                .map(name -> named(name, List.of(owner), " in the perspective " + owner).getAttribute("id")).toList());
    }

    private static IConfigurationElement named(String name, List<String> perspectives, String where) {
        List<IConfigurationElement> views = perspectives.stream().flatMap(Perspectives::declaredViews).toList();
        return views.stream().filter(view -> nameOf(view).equals(name)).findFirst()
                .orElseThrow(() -> new BadInputException(new Place("--view", 0),
                        "There is no view '" + name + "'" + where + ".",
                        Spelling.offer(name, views.stream().map(NamedViews::nameOf).distinct().toList())));
    }

    private static String nameOf(IConfigurationElement view) {
        return view.getAttribute("name").toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    /** Brings them to the front. */
    void show(IWorkbenchPage page) {
        for (String id : ids) {
            try {
                page.showView(id);
            } catch (PartInitException e) {
                throw new IllegalStateException("the view " + id + " could not open", e);
            }
        }
    }

    /** Closes all the others, unless no view is named. */
    void closeOthers(IWorkbenchPage page) {
        if (!ids.isEmpty()) {
            Stream.of(page.getViewReferences()).filter(view -> !ids.contains(view.getId())).forEach(page::hideView);
        }
    }
}
