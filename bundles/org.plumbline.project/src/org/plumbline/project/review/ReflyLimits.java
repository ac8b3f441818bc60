package org.plumbline.project.review;

import java.util.Comparator;
import java.util.List;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeStep;

/**
 * What a line may have and still be kept.
 *
 * <p>The defaults are our own choices. 15 % is twice what the recipe {@code optimal} drops from the ends of a sound
 * line of eight minutes. A noise of 2 mGal is twice the 1 mGal within which the GRAV-D manual wants reflights to agree.
 * Geology that is too short to resolve is not counted as noise, since no reflight would cure it. Sound AIRGrav passes
 * differ from their repeats by up to 1.8 mGal, and a pass with steps left in its height by 2.7 to 3.9, hence 2.5.
 *
 * @param lost percent of its length that is cut or missing
 * @param noise its median {@code gravity_noise}, in mGal
 * @param turbulence its RMS vertical acceleration, in mGal; NaN if that is left to the kind of meter
 * @param repeats the RMS by which it differs from another pass, less a constant, in mGal
 */
public record ReflyLimits(double lost, double noise, double turbulence, double repeats) {
    private static final List<String> PARAMETERS =
            List.of("refly_lost", "refly_sigma", "refly_turbulence", "refly_repeats");
    /** mGal RMS. A beam meter's errors of second order grow with the square of the acceleration. */
    private static final double OF_A_BEAM_METER = 100_000;
    /** mGal RMS. AIRGrav passes are still sound at 84,000. */
    private static final double OF_OTHER_METERS = 200_000;

    /** Those of the recipe's step that declares them, be it on or off; without one, an installed step's defaults. */
    public static ReflyLimits of(Recipe recipe, Extensions extensions) {
        RecipeStep<Step> holder = recipe.steps().stream().filter(step -> areIn(step.declaration())).findFirst()
                .orElseGet(() -> installed(extensions));
        double[] limits = PARAMETERS.stream().mapToDouble(name -> holder.number(name).orElse(Double.NaN)).toArray();
        return new ReflyLimits(limits[0], limits[1], limits[2], limits[3]);
    }

    private static RecipeStep<Step> installed(Extensions extensions) {
        Step step = extensions.steps().all().stream().filter(one -> areIn(one.declaration()))
                .min(Comparator.comparing(one -> !extensions.steps().isBuiltIn(one))).orElseThrow();
        return RecipeStep.of(step.declaration().id(), extensions, Place.NOWHERE);
    }

    private static boolean areIn(Declaration step) {
        return step.parameters().stream().map(Parameter::name).toList().containsAll(PARAMETERS);
    }

    /** The limit of turbulence for the meter whose samples these are. */
    double turbulenceFor(Table samples) {
        if (!Double.isNaN(turbulence)) {
            return turbulence;
        }
        return samples.has(Names.SPRING_TENSION) ? OF_A_BEAM_METER : OF_OTHER_METERS;
    }

    /** The limit of turbulence in words. */
    public String describeTurbulence() {
        return Double.isNaN(turbulence) ? Decimals.plain(OF_A_BEAM_METER) + " mGal for a beam meter or "
                + Decimals.plain(OF_OTHER_METERS) + " for any other" : Decimals.plain(turbulence) + " mGal";
    }
}
