package org.plumbline.ui.processing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Step;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.words.Labels;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.pipeline.AppliedStep;
import org.plumbline.project.recipe.LeftOutStep;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ContextMenu;
import org.plumbline.ui.FileChooser;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Results;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The recipe's steps, to add, remove, reorder and switch off, above the selected one's form. */
public final class RecipePanel implements Panel {
    /** The most of the view's height that the list takes from the form. */
    private static final double LIST_SHARE = 0.7;

    private final Workspace workspace;
    private final SashForm halves;
    private final ToolItem showAll;
    private final Table list;
    private final RecipeForm form;
    private final ChangeDetector rowCount = new ChangeDetector();
    private final Map<ToolItem, IntPredicate> enablement = new HashMap<>();
    /** The ids of the steps that the selected flight's kind of gravimeter has no use for. */
    private Set<String> foreign = Set.of();
    /** For each row of the list, its step's place in the recipe. */
    private List<Integer> listed = List.of();

    /** The list and the form. */
    public RecipePanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        ToolBar tools = new ToolBar(Widgets.bar(parent, 1), SWT.FLAT);
        ContextMenu.tool(tools, "add", "Add a step after the selected one",
                menu -> workspace.extensions().steps().all().stream().map(Step::declaration)
                        .filter(step -> step.isPointwise()
                                || workspace.project().filter(project -> project.recipe().isPointwise()).isEmpty())
                        .sorted(Comparator.comparing(Declaration::label))
                        .forEach(step -> Widgets.item(menu, Labels.title(step.label()), () -> add(step))));
        enablement.put(Widgets.tool(tools, SWT.PUSH, "remove", "Remove the step", this::remove), row -> row >= 0);
        enablement.put(Widgets.tool(tools, SWT.PUSH, "up", "Move the step earlier", () -> move(-1)),
                row -> row > 0);
        enablement.put(Widgets.tool(tools, SWT.PUSH, "down", "Move the step later", () -> move(1)),
                row -> row >= 0 && row < listed.size() - 1);
        ContextMenu.tool(tools, "recipe", "Start from another recipe", menu -> {
            RecipeFile.ALL.forEach(name -> Widgets.item(menu, "Use " + Labels.choice("recipe", name),
                    () -> use(name)));
            Widgets.item(menu, "Use a File…",
                    () -> FileChooser.ask(new FileDialog(tools.getShell())).ifPresent(this::use));
        });
        showAll = Widgets.tool(tools, SWT.CHECK, "eye", "Show the steps for the other kind of gravimeter",
                this::refresh);
        halves = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        list = new Table(halves, SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION);
        list.addListener(SWT.Selection, this::clicked);
        form = new RecipeForm(new Form(halves), workspace);
        halves.addListener(SWT.Resize, _ -> divide());
    }

    private List<RecipeStep<Step>> steps() {
        return workspace.project().map(project -> project.recipe().steps()).orElse(List.of());
    }

    private String titleOf(int index) {
        return Labels.title(steps().get(index).declaration().label());
    }

    private void clicked(Event event) {
        TableItem item = (TableItem) event.item;
        int index = listed.get(list.indexOf(item));
        if (event.detail == SWT.CHECK) {
            edit((item.getChecked() ? "Switch On " : "Switch Off ") + titleOf(index),
                    steps -> steps.set(index, steps.get(index).switched(item.getChecked())), workspace.selection()
                    .step());
        } else {
            workspace.select(workspace.selection().atStep(index));
        }
    }

    private void add(Declaration step) {
        int index = workspace.selection().step() < 0 ? steps().size()
                : Math.min(steps().size(), workspace.selection().step() + 1);
        edit("Add " + Labels.title(step.label()), steps -> steps.add(index,
                RecipeStep.of(step.id(), workspace.extensions(), Place.NOWHERE)),
                index);
    }

    private void remove() {
        int index = workspace.selection().step();
        edit("Remove " + titleOf(index), steps -> steps.remove(index), -1);
    }

    private void move(int by) {
        int index = workspace.selection().step();
        int target = listed.get(listed.indexOf(index) + by);
        edit("Move " + titleOf(index), steps -> steps.add(target, steps.remove(index)),
                target);
    }

    private void use(String nameOrFile) {
        Widgets.attempt(list.getShell(), "Recipe", () -> {
            Recipe recipe = RecipeFile.find(nameOrFile, workspace.extensions());
            workspace.change("Use Recipe " + recipe.name(), project -> project.withRecipe(recipe));
            workspace.select(workspace.selection().atStep(-1));
        });
    }

    private void edit(String label, Consumer<List<RecipeStep<Step>>> change, int selected) {
        Form.applyTyping();
        workspace.change(label, project -> project.withRecipe(project.recipe().edited(change)));
        workspace.select(workspace.selection().atStep(selected));
    }

    /** While a flight is being computed, the list stays as it was. The selected step is never hidden. */
    private void chooseRows(List<RecipeStep<Step>> steps) {
        workspace.results().entry(workspace.flight()).map(Results.Entry::outcome).ifPresent(outcome -> {
            if (outcome instanceof FlightOutcome.Done done) {
                foreign = done.leftOut().stream().filter(LeftOutStep::isForOtherGravimeter).map(LeftOutStep::id)
                        .collect(Collectors.toSet());
            } else {
                foreign = Set.of();
            }
        });
        listed = IntStream.range(0, steps.size()).filter(index -> showAll.getSelection()
                || index == workspace.selection().step() || !foreign.contains(steps.get(index).id())).boxed().toList();
        list.setItemCount(listed.size());
    }

    /** Gives the list the height of its rows, as far as there is room. */
    private void divide() {
        int height = Math.max(10, halves.getSize().y);
        int rows = Math.clamp((list.getItemCount() + 1L) * list.getItemHeight(), 1, (int) (LIST_SHARE * height));
        halves.setWeights(rows, height - rows);
    }

    @Override
    public void refresh() {
        List<RecipeStep<Step>> steps = steps();
        Optional<RecipeStep<Step>> failed =
                workspace.focus().filter(trace -> trace.loaded().isPresent() && !workspace.background().isComputing())
                .flatMap(trace -> steps.stream().filter(step -> step.enabled() && trace.stageOf(step).isEmpty())
                        .findFirst());
        chooseRows(steps);
        for (int i = 0; i < listed.size(); i++) {
            RecipeStep<Step> step = steps.get(listed.get(i));
            Optional<AppliedStep> stage = workspace.focus().flatMap(trace -> trace.stageOf(step));
            boolean leftOut = stage.flatMap(AppliedStep::leftOut).isPresent();
            boolean warned = stage.stream().flatMap(s -> s.problems().stream())
                    .anyMatch(problem -> problem.severity() == Problem.Severity.WARNING);
            TableItem item = list.getItem(i);
            item.setText(step.declaration().label() + (leftOut ? "  (left out)" : ""));
            item.setChecked(step.enabled());
            item.setImage(Widgets.icon(!step.enabled() || leftOut ? "skipped"
                    : failed.filter(other -> other == step).isPresent() ? "error" : stage.isEmpty() ? "waiting"
                    : warned ? "warning" : "applied"));
        }
        int index = listed.indexOf(workspace.selection().step());
        if (index != list.getSelectionIndex()) {
            list.deselectAll();
            list.select(index);
        }
        enablement.forEach((tool, test) -> tool.setEnabled(test.test(index)));
        if (rowCount.in(listed.size())) {
            divide();
        }
        form.refresh();
    }
}
