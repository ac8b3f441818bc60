package org.plumbline.grid.transform;

import java.util.Arrays;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.limit.Limit;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.words.Spelling;

/** Takes off the polynomial in x and y that fits the grid best, by least squares over the cells that are not blank. */
public final class DetrendStep implements GridStep {
    private enum Keep { RESIDUAL, TREND }

    private static final Parameter<Integer> ORDER = Parameter.integer("order", 1, 0, 6,
            "The degree of the polynomial: 0 for the mean, 1 for a plane, 2 for a quadratic.");
    private static final Parameter<Keep> KEEP = Parameter.choice("keep", Keep.RESIDUAL,
            "The grid less the polynomial, or the polynomial itself.");
    private static final Declaration DECLARATION = Declaration.of("detrend", "Trend removal",
            "Takes off the polynomial in x and y that fits best.").taking(ORDER, KEEP)
            .giving("detrend");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        Lattice lattice = grid.lattice();
        Limit.requireReadableWhole(lattice, context.place());
        int columns = lattice.columns();
        double[] values = grid.read(0, 0, columns, lattice.rows());
        int order = context.get(ORDER);
        long known = Arrays.stream(values).filter(Double::isFinite).count();
        if (known <= PolynomialSurface.terms(order)) {
            throw new BadInputException(context.place(), "The grid has " + Spelling.count(known, "value")
                    + ", too few for a trend of order " + order + ".", "Check the file, or take a lower order.");
        }
        PolynomialSurface trend = new PolynomialSurface(values, columns, order, context::progress);
        boolean residual = context.get(KEEP) == Keep.RESIDUAL;
        Arrays.parallelSetAll(values, node -> {
            double fitted = Double.isFinite(values[node]) ? trend.at(node % columns, node / columns) : Double.NaN;
            return residual ? values[node] - fitted : fitted;
        });
        return new StepResult(grid, Quantity.of(grid).then(residual ? "detrended" : "trend")).of(values,
                "The least-squares polynomial of order " + order + " in x and y is " + (residual ? "taken off."
                : "all that is kept."));
    }
}
