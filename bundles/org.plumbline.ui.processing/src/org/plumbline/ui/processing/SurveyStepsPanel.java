package org.plumbline.ui.processing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.plumbline.core.extension.SurveyStep;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.words.Labels;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.recipe.SurveySteps;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FinalLines;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.ParameterFields;
import org.plumbline.ui.Request;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** Every installed survey step, above the selected one's form. Those of the project come first, in their order. */
public final class SurveyStepsPanel implements Panel {
    private final Workspace workspace;
    private final Request<?, ?> finalLines;
    private final Table list;
    private final Form form;
    private final ToolItem remove;
    private final ToolItem earlier;
    private final ToolItem later;
    private String selected = "";

    /** The list and the form. */
    public SurveyStepsPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        finalLines = FinalLines.of(workspace).request();
        ToolBar tools = new ToolBar(Widgets.bar(parent, 1), SWT.FLAT);
        remove = Widgets.tool(tools, SWT.PUSH, "remove", "Remove the step and its settings from the project",
                () -> edit("Remove", steps -> steps.without(selected)));
        earlier = Widgets.tool(tools, SWT.PUSH, "up", "Move the step earlier", () -> edit("Move", _ -> moved(-1)));
        later = Widgets.tool(tools, SWT.PUSH, "down", "Move the step later", () -> edit("Move", _ -> moved(1)));
        SashForm halves = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        list = new Table(halves, SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION);
        list.addListener(SWT.Selection, this::clicked);
        form = new Form(halves);
        halves.setWeights(18, 82);
    }

    private SurveySteps own() {
        return workspace.project().map(Project::surveySteps).orElse(SurveySteps.NONE);
    }

    private List<String> ids() {
        return Stream.concat(own().steps().stream().map(RecipeStep::id),
                workspace.extensions().surveySteps().ids().stream()).distinct()
                .filter(_ -> workspace.project().isPresent()).toList();
    }

    /** One that the project lacks is at its defaults, and is added by any change. */
    private Optional<RecipeStep<SurveyStep>> step(String id) {
        return Optional.of(id).filter(ids()::contains).map(_ -> own().orDefault(id, workspace.extensions()));
    }

    private boolean isOn(String id) {
        return own().find(id).filter(RecipeStep::enabled).isPresent();
    }

    private void clicked(Event event) {
        TableItem item = (TableItem) event.item;
        boolean on = item.getChecked();
        Form.applyTyping();
        selected = (String) item.getData();
        if (event.detail == SWT.CHECK) {
            edit(on ? "Switch On" : "Switch Off", steps -> steps.with(step(selected).orElseThrow().switched(on)));
        }
        workspace.changed();
    }

    private void edit(String verb, UnaryOperator<SurveySteps> change) {
        Form.applyTyping();
        step(selected).ifPresent(step -> workspace.change(verb + " " + Labels.title(step.declaration().label()),
                project -> project.withSurveySteps(change.apply(project.surveySteps()))));
    }

    /** The steps as they are, if the selected one is at an end or must stay where it is. */
    private SurveySteps moved(int by) {
        List<RecipeStep<SurveyStep>> steps = new ArrayList<>(own().steps());
        int from = steps.stream().map(RecipeStep::id).toList().indexOf(selected);
        if (from >= 0 && from + by >= 0 && from + by < steps.size()) {
            Collections.swap(steps, from, from + by);
        }
        return new SurveySteps(steps);
    }

    @Override
    public void refresh() {
        finalLines.ask();
        List<String> ids = ids();
        list.setItemCount(ids.size());
        for (int i = 0; i < ids.size(); i++) {
            String id = ids.get(i);
            TableItem item = list.getItem(i);
            item.setData(id);
            item.setText(step(id).orElseThrow().declaration().label());
            item.setChecked(isOn(id));
            item.setImage(Widgets.icon(isOn(id) ? stateOfAll() : "skipped"));
        }
        if (ids.indexOf(selected) != list.getSelectionIndex()) {
            list.deselectAll();
            list.select(ids.indexOf(selected));
        }
        remove.setEnabled(own().find(selected).isPresent());
        earlier.setEnabled(!moved(-1).equals(own()));
        later.setEnabled(!moved(1).equals(own()));
        String id = selected;
        form.show(step(id).map(ParameterFields::shapeOf), () -> addFields(id));
    }

    private String stateOfAll() {
        if (finalLines.hasFailed()) {
            return "error";
        }
        if (finalLines.problems().stream().anyMatch(problem -> problem.severity() == Problem.Severity.WARNING)) {
            return "warning";
        }
        return finalLines.answer().isPresent() ? "applied" : "waiting";
    }

    private void addFields(String id) {
        step(id).ifPresentOrElse(step -> {
            form.heading(step.declaration().label());
            form.paragraph(() -> step.declaration().help());
            new ParameterFields<>(form, workspace.extensions(), () -> step(id), (label, changed) -> workspace.change(
                    label, project -> project.withSurveySteps(project.surveySteps().with(changed)))).add();
        }, () -> form.paragraph(() -> "These steps take the lines of all flights to the final lines. Tick one to add "
                + "it, and select one to change it."));
        form.paragraph(() -> finalLines.problems().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE).map(ControlTerms::message)
                .collect(Collectors.joining("\n")));
    }
}
