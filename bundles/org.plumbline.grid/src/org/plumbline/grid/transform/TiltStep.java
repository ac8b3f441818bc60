package org.plumbline.grid.transform;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;

/** The angle of the gradient of the field below the horizontal: atan(g_z / √(gₓ² + gᵧ²)), with z downward. */
public final class TiltStep implements GridStep {
    private static final Declaration DECLARATION = Declaration.of("tilt", "Tilt angle",
            "The dip of the gradient in degrees: 90 over a dense body, and near 0 over its edge, however weak it is.")
            .giving("tilt");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        Quantity.of(grid).requireHarmonic(DECLARATION.id(), context);
        Derivatives derivatives = new Derivatives(grid, context);
        return derivatives.result(new Quantity(derivatives.field().then("tilt").name(), Unit.DEGREE),
                derivatives.combined((down, horizontal) -> Math.toDegrees(Math.atan2(down, horizontal))),
                "Tilt angle, positive where the field grows downward");
    }
}
