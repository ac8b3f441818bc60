package org.plumbline.grid.transform;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;

/** The steepest slope of the field: √(gₓ² + gᵧ²). */
public final class HorizontalGradientStep implements GridStep {
    private static final Declaration DECLARATION = Declaration.of("horizontal-gradient", "Total horizontal gradient",
            "The steepest slope, which peaks over the edges of bodies. Gravity gives mGal/km.")
            .giving("horizontal_gradient");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        Derivatives derivatives = new Derivatives(grid, context);
        return derivatives.result(derivatives.field().derivative("horizontal_gradient", 1), derivatives.horizontal(),
                "Total horizontal gradient");
    }
}
