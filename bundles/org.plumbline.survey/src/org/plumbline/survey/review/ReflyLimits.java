package org.plumbline.survey.review;

import java.util.function.ToDoubleFunction;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.problem.Place;
import org.plumbline.core.text.Decimals;
import org.plumbline.survey.recipe.Recipe;
import org.plumbline.survey.recipe.RecipeStep;

/**
 * What a line may have and still be kept.
 *
 * @param lost percent of its length that is cut or missing
 * @param noise its median {@code gravity_noise}, in mGal
 * @param turbulence its RMS vertical acceleration, in mGal
 * @param repeats the RMS by which it differs from another pass, less a constant, in mGal
 */
public record ReflyLimits(double lost, double noise, double turbulence, double repeats) {
    private static final String STEP = "check";

    /** The {@code refly_} parameters of the recipe's {@code check}, be it on or off; without one, their defaults. */
    public static ReflyLimits of(Recipe recipe, Extensions extensions) {
        Settings settings = recipe.steps().stream().filter(step -> step.id().equals(STEP)).findFirst()
                .orElseGet(() -> RecipeStep.of(STEP, extensions, Place.NOWHERE)).settings();
        ToDoubleFunction<String> value = name -> Decimals.parse(settings.text(settings.parameters().stream()
                .filter(parameter -> parameter.name().equals(name)).findFirst().orElseThrow()));
        return new ReflyLimits(value.applyAsDouble("refly_lost"), value.applyAsDouble("refly_sigma"),
                value.applyAsDouble("refly_turbulence"), value.applyAsDouble("refly_repeats"));
    }
}
