package org.plumbline.survey.terrain;

import java.util.List;
import java.util.function.Supplier;
import org.plumbline.core.table.Table;
import org.plumbline.survey.recipe.Recipe;
import org.plumbline.survey.recipe.RecipeStep;

/**
 * What made a table's gravity.
 *
 * @param steps the recipe's steps that low-pass gravity, in order
 * @param flights the flights' figures, which hold what a smoother fitted to each
 */
public record Filtering(List<RecipeStep> steps, Table flights) {
    /** Nothing is filtered. */
    public static final Filtering NONE = new Filtering(List.of(), Table.EMPTY);

    /** The flights' figures are asked for only if the recipe has a smoother. */
    public static Filtering of(Recipe recipe, Supplier<Table> flights) {
        // A step that is missing may be the filter.
        recipe.requireInstalled();
        List<RecipeStep> steps = recipe.enabled().stream()
                .filter(step -> step.smooths() || LineFiltering.filterOf(step).isPresent()).toList();
        return new Filtering(steps, steps.stream().anyMatch(RecipeStep::smooths) ? flights.get() : Table.EMPTY);
    }

    /** Whether a step is the optimal smoother. */
    public boolean smooths() {
        return steps.stream().anyMatch(RecipeStep::smooths);
    }
}
