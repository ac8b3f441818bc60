package org.plumbline.grid.transform;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;

/** The length of the whole gradient of the field: √(gₓ² + gᵧ² + g_z²). */
public final class TotalGradientStep implements GridStep {
    private static final Declaration DECLARATION = Declaration.of("total-gradient", "Total gradient",
            "The length of the gradient in space, or amplitude of the analytic signal. Gravity gives mGal/km.")
            .giving("total_gradient");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        Quantity.of(grid).requireHarmonic(DECLARATION.id(), context);
        Derivatives derivatives = new Derivatives(grid, context);
        return derivatives.result(derivatives.field().derivative("total_gradient", 1),
                derivatives.combined(Math::hypot), "Total gradient");
    }
}
