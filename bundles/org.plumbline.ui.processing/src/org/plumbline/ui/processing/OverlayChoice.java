package org.plumbline.ui.processing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.plumbline.compare.CompareChoices;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.ui.ComparedData;
import org.plumbline.ui.FileChooser;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The list of what can be laid over the profiles: another recipe, another project, or a file. */
final class OverlayChoice {
    private static final String ALONE = "No overlay";
    private static final String PIN = "Recipe as it is now";
    private static final String PINNED = "as it was";
    private static final int WIDTH = 150;

    private final Workspace workspace;
    private final ProjectOverlay project;
    private final Combo list;
    private final Map<String, Runnable> items = new LinkedHashMap<>();
    private String chosenData = ALONE;

    OverlayChoice(Composite bar, Workspace workspace, ProjectOverlay project) {
        this.workspace = workspace;
        this.project = project;
        list = Widgets.combo(bar, List.of(ALONE), ALONE, item -> {
            items.getOrDefault(item, () -> { }).run();
            workspace.changed();
        });
        list.setToolTipText("What is laid over the profiles");
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(list);
    }

    void refresh() {
        items.clear();
        items.put(ALONE, () -> show(Optional.empty()));
        items.put(PIN, () -> show(workspace.project().map(Project::recipe)
                .map(now -> new Recipe(PINNED, now.steps(), now.place()))));
        for (String recipe : otherRecipes()) {
            items.put("Recipe " + recipe, () -> show(Optional.of(RecipeFile.find(recipe, workspace.extensions()))));
        }
        for (Path recent : workspace.memory().recent()) {
            String name = "Project " + recent.getFileName();
            String item = items.containsKey(name) ? "Project " + recent : name;
            items.put(item, () -> show(projectAt(recent), item));
        }
        project.data().ifPresent(_ -> items.putIfAbsent(chosenData, () -> { }));
        items.put("Another project…", () -> askForFolder().map(OverlayChoice::projectAt).ifPresent(this::show));
        items.put(ProjectOverlay.ASK, () -> project.askForFile(list.getShell(), this::show));
        Widgets.offer(list, List.copyOf(items.keySet()), project.data().isPresent() ? chosenData : chosenRecipe());
    }

    private String chosenRecipe() {
        return workspace.comparison().map(Recipe::name).map(name -> name.equals(PINNED) ? PIN : "Recipe " + name)
                .orElse(ALONE);
    }

    /** No recipe changes final values. */
    private List<String> otherRecipes() {
        if (workspace.results().isDelivered()) {
            return List.of();
        }
        return new SelectedFlight(workspace).isPoints() ? RecipeFile.REDUCTIONS : RecipeFile.BUILT_IN;
    }

    private Optional<Path> askForFolder() {
        DirectoryDialog dialog = new DirectoryDialog(list.getShell());
        dialog.setText("Overlay a Project");
        return FileChooser.ask(dialog).map(Path::of);
    }

    private void show(Optional<Recipe> recipe) {
        project.choose(Optional.empty());
        workspace.compare(recipe);
    }

    private static ComparedData projectAt(Path folder) {
        return new ComparedData(folder, ReadOptions.NONE, "", CompareChoices.NONE);
    }

    private void show(ComparedData data) {
        show(data, "Overlay " + data.path().getFileName());
    }

    /** Other data has no steps, so the channels are shown. */
    private void show(ComparedData data, String item) {
        chosenData = item;
        project.choose(Optional.of(data));
        if (workspace.comparison().isPresent()) {
            workspace.compare(Optional.empty());
        }
        workspace.select(workspace.selection().atStep(-1));
    }
}
