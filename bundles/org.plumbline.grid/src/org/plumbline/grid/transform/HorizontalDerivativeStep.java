package org.plumbline.grid.transform;

import java.util.List;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;

/** The slope of the field in one direction. */
public final class HorizontalDerivativeStep implements GridStep {
    private enum North { TRUE, GRID }

    private static final Parameter<Double> AZIMUTH = Parameter.number("azimuth", Unit.DEGREE, 90, -360, 360,
            "The direction, clockwise from north: 0 is north and 90 is east.");
    private static final Parameter<North> NORTH = Parameter.choice("north", North.TRUE,
            "Whether north is that of the meridians, or the y axis of a projected grid.");
    private static final Declaration DECLARATION = Declaration.of("horizontal-derivative", "Horizontal derivative",
            "The slope towards east, north or any azimuth. Gravity gives mGal/km.")
            .taking(AZIMUTH, Derivatives.ORDER, NORTH)
            .giving("horizontal_derivative");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        int order = context.get(Derivatives.ORDER);
        double azimuth = Decimals.round((context.get(AZIMUTH) + 360) % 360, 6);
        boolean fromTrue = context.get(NORTH) == North.TRUE;
        Derivatives derivatives = new Derivatives(grid, context);
        double[] values = derivatives.along(cell -> Math.toRadians(azimuth) + (fromTrue ? cell.trueNorth() : 0), order);
        String direction = azimuth % 90 == 0 ? List.of("north", "east", "south", "west").get((int) azimuth / 90 % 4)
                : "azimuth_" + Decimals.plain(azimuth).replace(".", "_");
        String suffix = Derivatives.suffix((fromTrue ? "" : "grid_") + direction, order);
        return derivatives.result(derivatives.field().derivative(suffix, order), values, Derivatives.ordinal(order)
                + " derivative towards " + Decimals.plain(azimuth) + "° from " + (fromTrue ? "true" : "grid")
                + " north");
    }
}
