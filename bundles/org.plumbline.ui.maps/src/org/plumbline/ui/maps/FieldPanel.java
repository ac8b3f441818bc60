package org.plumbline.ui.maps;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.core.extension.SurveyStep;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.words.Labels;
import org.plumbline.field.FieldStep;
import org.plumbline.field.QuantityGridder;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.ParameterFields;
import org.plumbline.ui.Workspace;

/** The survey step that fits one field to the lines, and the way to grids of its quantities. */
public final class FieldPanel implements Panel {
    private final Workspace workspace;
    private final MapStages stages;
    private final Form form;

    /** The form. */
    public FieldPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        stages = MapStages.of(workspace);
        form = new Form(parent);
    }

    /** If the project lacks it, it is at its defaults, and is added by any change. */
    private Optional<RecipeStep<SurveyStep>> step() {
        return workspace.project().map(project -> project.surveySteps().orDefault(FieldStep.ID,
                workspace.extensions()));
    }

    private boolean isOn() {
        return workspace.project().flatMap(project -> project.surveySteps().find(FieldStep.ID))
                .filter(RecipeStep::enabled).isPresent();
    }

    private void change(String label, RecipeStep<SurveyStep> step) {
        workspace.change(label, project -> project.withSurveySteps(project.surveySteps().with(step)));
    }

    @Override
    public void refresh() {
        stages.ask();
        form.show(step().map(ParameterFields::shapeOf), () -> step().ifPresent(this::addFields));
    }

    private void addFields(RecipeStep<SurveyStep> shown) {
        form.check("Fit one field to the lines", shown.declaration().help(), this::isOn, on -> step()
                .ifPresent(step -> change(on ? "Switch On Field" : "Switch Off Field", step.switched(on))));
        new ParameterFields<>(form, workspace.extensions(), this::step, this::change).add();
        hint(form);
        form.hint("Channel", "Automatic");
        form.heading("Add a grid of");
        for (String quantity : QuantityGridder.QUANTITY.choices(workspace.extensions())) {
            form.link(Labels.choice("quantity", quantity), () -> ProjectGrids.of(workspace).addQuantity(quantity));
        }
        form.problems(() -> stages.finalLines().problems().stream()
                .filter(problem -> problem.severity() != Problem.Severity.NOTE).toList(), ControlTerms::message);
    }

    /** Says what the field's files are while none is given. */
    static void hint(Form form) {
        form.hint("Model", "The recipe's, or a .gfc file");
        form.hint("Geoid", "The project's, or the model's");
        form.hint("Elevation models", "Those of Terrain");
        form.hint("Dry land", "all, or W/E/S/N");
    }
}
