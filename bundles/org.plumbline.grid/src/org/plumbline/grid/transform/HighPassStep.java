package org.plumbline.grid.transform;

import java.util.OptionalDouble;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.GridDistance;
import org.plumbline.grid.LevelGrid;

/** Keeps the short waves. */
public final class HighPassStep implements GridStep {
    private static final Parameter<OptionalDouble> WAVELENGTH = Wavelengths.parameter("wavelength",
            "Longer waves are cut. auto is half of the shorter side of the grid.");
    private static final Declaration DECLARATION = Declaration.of("high-pass", "High-pass filter",
            "Keeps the short waves: the grid less its low-pass.").taking(WAVELENGTH, Passband.SHAPE, Passband.ORDER)
            .giving("high_pass");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        LevelGrid level = new LevelGrid(grid, Altitude.metresOrZero(grid), context);
        double wavelength = Wavelengths.of(WAVELENGTH, () -> Passband.usualLongest(grid, level), DECLARATION.id(),
                level, context);
        Passband band = Passband.of(context);
        double[] values = band.filtered(level, k -> 1 - band.lowPass(wavelength, k), wavelength);
        return new StepResult(grid, Quantity.of(grid).then("high_pass")).of(values,
                "High-passed at " + GridDistance.words(wavelength) + " " + band + ".");
    }
}
