package org.plumbline.grid.transform;

import java.util.Arrays;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;

/** The rate at which the field changes with depth or height. */
public final class VerticalDerivativeStep implements GridStep {
    private enum Positive { DOWN, UP }

    private static final Parameter<Positive> POSITIVE = Parameter.choice("positive", Positive.DOWN,
            "The direction of the derivative. With down, it is positive over a dense body.");
    private static final Declaration DECLARATION = Declaration.of("vertical-derivative", "Vertical derivative",
            "Sharpens shallow sources. Gravity gives mGal/km, which is 10 Eötvös.").taking(Derivatives.ORDER, POSITIVE)
            .giving("vertical_derivative");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        Quantity.of(grid).requireHarmonic(DECLARATION.id(), context);
        int order = context.get(Derivatives.ORDER);
        boolean up = context.get(POSITIVE) == Positive.UP;
        Derivatives derivatives = new Derivatives(grid, context);
        double[] values = derivatives.down(order);
        if (up && order % 2 == 1) {
            Arrays.setAll(values, node -> -values[node]);
        }
        Quantity quantity = derivatives.field().derivative(Derivatives.suffix(up ? "upward" : "vertical", order),
                order);
        return derivatives.result(quantity, values,
                Derivatives.ordinal(order) + " vertical derivative, positive " + (up ? "upward" : "downward"));
    }
}
