package org.plumbline.grid.transform;

import java.util.OptionalDouble;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.GridDistance;
import org.plumbline.grid.LevelGrid;

/** Keeps the waves between two lengths. */
public final class BandPassStep implements GridStep {
    private static final Parameter<OptionalDouble> SHORTEST = Wavelengths.parameter("shortest",
            "Shorter waves are cut. auto is twice the line spacing, or else ten cells.");
    private static final Parameter<OptionalDouble> LONGEST = Wavelengths.parameter("longest",
            "Longer waves are cut. auto is half of the shorter side of the grid.");
    private static final Declaration DECLARATION = Declaration.of("band-pass", "Band-pass filter",
            "Keeps the waves between two lengths.").taking(SHORTEST, LONGEST, Passband.SHAPE, Passband.ORDER)
            .giving("band_pass");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        LevelGrid level = new LevelGrid(grid, Altitude.metresOrZero(grid), context);
        String id = DECLARATION.id();
        double shortest = Wavelengths.of(SHORTEST, () -> Passband.usualShortest(grid, level), id, level, context);
        double longest = Wavelengths.of(LONGEST, () -> Passband.usualLongest(grid, level), id, level, context);
        String between = "from " + GridDistance.words(shortest) + " to " + GridDistance.words(longest);
        if (shortest >= longest) {
            throw new BadInputException(context.place(), "The band " + between + " is empty.", Cure.of("Give a ",
                    Setting.of(id, SHORTEST.name()), " that is less than ", Setting.of(id, LONGEST.name()), "."));
        }
        Passband band = Passband.of(context);
        double[] values = band.filtered(level, k -> band.lowPass(shortest, k) - band.lowPass(longest, k), longest);
        return new StepResult(grid, Quantity.of(grid).then("band_pass")).cutAt(shortest).of(values,
                "Band-passed " + between + " " + band + ".");
    }
}
