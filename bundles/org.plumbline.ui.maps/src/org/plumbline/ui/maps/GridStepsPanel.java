package org.plumbline.ui.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Labels;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.recipe.StepKind;
import org.plumbline.ui.ContextMenu;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.ParameterFields;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The selected grid's steps as a recipe, under its gridder. The map shows the grid after the selected row. */
public final class GridStepsPanel implements Panel {
    private final Workspace workspace;
    private final MapStages stages;
    private final ProjectGrids grids;
    private final MapSelection selection;
    private final Table list;
    private final Form form;
    private final Map<ToolItem, IntPredicate> enablement = new HashMap<>();

    /** The list and the form. */
    public GridStepsPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        stages = MapStages.of(workspace);
        grids = ProjectGrids.of(workspace);
        selection = MapSelection.of(workspace);
        ToolBar tools = new ToolBar(Widgets.bar(parent, 1), SWT.FLAT);
        enablement.put(ContextMenu.tool(tools, "add", "Add a step after the selected one", this::offerSteps),
                _ -> true);
        enablement.put(Widgets.tool(tools, SWT.PUSH, "remove", "Remove the step", this::remove), index -> index >= 0);
        enablement.put(Widgets.tool(tools, SWT.PUSH, "up", "Move the step earlier", () -> move(-1)),
                index -> index > 0);
        enablement.put(Widgets.tool(tools, SWT.PUSH, "down", "Move the step later", () -> move(1)),
                index -> index >= 0 && index < steps().size() - 1);
        SashForm halves = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        list = new Table(halves, SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION);
        list.addListener(SWT.Selection, this::clicked);
        form = new Form(halves);
        halves.setWeights(30, 70);
    }

    private List<RecipeStep<GridStep>> steps() {
        return grids.selected().steps();
    }

    /** That of the selected step; -1 for the gridder's row. */
    private int index() {
        return grids.stepsShown() - 1;
    }

    private String labelAt(int index) {
        return steps().get(index).declaration().label();
    }

    private void clicked(Event event) {
        TableItem item = (TableItem) event.item;
        int index = list.indexOf(item) - 1;
        boolean on = item.getChecked();
        Form.applyTyping();
        if (event.detail != SWT.CHECK) {
            select(index);
        } else if (index >= 0) {
            edit((on ? "Switch On " : "Switch Off ") + labelAt(index),
                    steps -> steps.set(index, steps.get(index).switched(on)));
        } else {
            item.setChecked(true);
        }
    }

    /** The last row stays the last, so that a step which comes back by Undo or Redo is in the map. */
    private void select(int index) {
        selection.showAfter(index + 1 == steps().size() ? MapSelection.ALL_STEPS : index + 1);
    }

    private void offerSteps(Menu menu) {
        workspace.extensions().gridSteps().all().stream().map(GridStep::declaration)
                .sorted(Comparator.comparing(Declaration::label))
                .forEach(step -> Widgets.item(menu, Labels.title(step.label()), () -> add(step)));
    }

    private void add(Declaration step) {
        Form.applyTyping();
        int index = index() + 1;
        edit("Add " + step.label(),
                steps -> steps.add(index, StepKind.GRID.of(step.id(), workspace.extensions(), Place.NOWHERE)));
        select(index);
    }

    private void remove() {
        Form.applyTyping();
        int index = index();
        edit("Remove " + labelAt(index), steps -> steps.remove(index));
        selection.showAfter(MapSelection.ALL_STEPS);
    }

    private void move(int by) {
        Form.applyTyping();
        int index = index();
        edit("Move " + labelAt(index), steps -> Collections.swap(steps, index, index + by));
        select(index + by);
    }

    private void edit(String label, Consumer<List<RecipeStep<GridStep>>> edit) {
        grids.change(Labels.title(label), grid -> {
            List<RecipeStep<GridStep>> steps = new ArrayList<>(grid.steps());
            edit.accept(steps);
            return grid.withSteps(steps);
        });
    }

    @Override
    public void refresh() {
        stages.ask();
        enablement.forEach((tool, test) -> tool.setEnabled(!grids.showsLines() && test.test(index())));
        if (grids.showsLines()) {
            list.setItemCount(0);
            form.show("lines", () -> form.paragraph(stages::excuse));
            return;
        }
        list.setItemCount(steps().size() + 1);
        showRow(-1, "Gridder: " + grids.selected().method().declaration().label(), true);
        for (int i = 0; i < steps().size(); i++) {
            showRow(i, labelAt(i), steps().get(i).enabled());
        }
        int index = index();
        if (list.getSelectionIndex() != index + 1) {
            list.select(index + 1);
        }
        form.show(List.of(grids.index(), index, stepAt(index).map(ParameterFields::shapeOf)), () -> addFields(index));
    }

    private void showRow(int index, String label, boolean on) {
        TableItem item = list.getItem(index + 1);
        item.setText(label);
        item.setChecked(on);
        item.setImage(Widgets.icon(on ? stateOf(index) : "skipped"));
    }

    /** Only the steps up to the selected one are computed. */
    private String stateOf(int index) {
        if (index == index() && stages.grid().hasFailed()) {
            return "error";
        }
        return index <= index() && stages.grid().answer().isPresent() ? "applied" : "waiting";
    }

    private Optional<RecipeStep<GridStep>> stepAt(int index) {
        return Optional.of(index).filter(at -> at >= 0 && at < steps().size()).map(steps()::get);
    }

    private void addFields(int index) {
        int grid = grids.index();
        stepAt(index).ifPresentOrElse(step -> {
            form.heading(step.declaration().label());
            form.paragraph(step.declaration()::help);
            new ParameterFields<>(form, workspace.extensions(), () -> stepAt(index).filter(_ -> grids.index() == grid),
                    (label, changed) -> edit(label, steps -> steps.set(index, changed))).add();
        }, () -> form.paragraph(() -> "Add steps to continue, filter or differentiate the grid, or to take out its "
                + "stripes. Select a row to see the grid after it."));
        form.problems(stages.grid()::problems, ControlTerms::message);
    }
}
