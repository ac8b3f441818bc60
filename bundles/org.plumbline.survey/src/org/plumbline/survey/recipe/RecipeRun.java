package org.plumbline.survey.recipe;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.files.ExtensionFault;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Table;

/**
 * A flight after a recipe.
 *
 * @param given the channels that the steps gave, in order
 * @param leftOut for each step that did not run, its id and why
 */
public record RecipeRun(Flight flight, List<String> given, List<String> leftOut) {
    /** Applies each step for which the flight has what it needs. Interrupting the thread cancels between steps. */
    public static RecipeRun of(Recipe recipe, Flight start, Extensions extensions, Problems problems) {
        Flight flight = start;
        Set<String> given = new LinkedHashSet<>();
        List<String> leftOut = new ArrayList<>();
        for (RecipeStep step : recipe.enabled()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            Table samples = flight.samples();
            Optional<String> reason = step.declaration().needs().stream().filter(name -> !samples.has(name)).findFirst()
                    .map(name -> "no " + name);
            if (reason.isEmpty()) {
                StepContext context = new StepContext(step.settings(), problems);
                flight = apply(step, flight, context, extensions);
                reason = context.reasonLeftOut();
            }
            reason.ifPresentOrElse(why -> leftOut.add(step.id() + " (" + why + ")"),
                    () -> given.addAll(step.declaration().gives()));
        }
        return new RecipeRun(flight, List.copyOf(given), List.copyOf(leftOut));
    }

    private static Flight apply(RecipeStep step, Flight flight, StepContext context, Extensions extensions) {
        return ExtensionFault.guard(extensions.steps(), step.step(), () -> {
            Flight result = step.step().apply(flight, context);
            if (context.reasonLeftOut().isEmpty()
                    && !result.samples().names().containsAll(step.declaration().gives())) {
                throw new IllegalStateException("it did not give all of " + step.declaration().gives());
            }
            return result;
        });
    }

    /** This run, unless leaving steps out has kept it from arriving at gravity on lines. */
    public RecipeRun requireResults() {
        if (!given.containsAll(Recipe.RESULTS)) {
            throw new BadInputException(flight.place(), "The recipe gives no gravity for this flight. It left out "
                    + String.join(", ", leftOut) + ".", "Switch on the steps that give what is lacking, or name the "
                            + "file's own column with --column.");
        }
        return this;
    }
}
