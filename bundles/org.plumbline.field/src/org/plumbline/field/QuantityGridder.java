package org.plumbline.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Gridder;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.grid.GridParameters;

/** A {@link FieldGrid} as one of a project's grids: the geoid, a deflection, or gravity down to the ground. */
public final class QuantityGridder implements Gridder {
    /** What users type. */
    public static final String ID = "quantity";
    /** What the grid holds. */
    public static final Parameter<FieldQuantity> QUANTITY = Parameter.choice("quantity", FieldQuantity.DISTURBANCE,
            "What the grid holds. Heights and deflections need a reference model.");

    private static final Parameter<Boolean> ERRORS = Parameter.flag("standard_errors", false,
            "Grid the quantity's standard errors in its place.");
    private static final Parameter<String> HEIGHT = Parameter.text("height", "Metres, as the data's h or else their "
            + "h_ortho; h_ortho=450 names the kind. If empty, the ground where that is known, and else sea level.");
    private static final Declaration DECLARATION = declared();

    /** It has the survey step's parameters, and takes their values from that step, or from where that step would. */
    private static Declaration declared() {
        Declaration step = new FieldStep().declaration();
        List<Parameter<?>> shared = step.parameters().stream().filter(one -> !one.equals(FieldStep.CHANNEL)).toList();
        List<Parameter<?>> own = List.of(QUANTITY, ERRORS, GridParameters.CELL, GridParameters.BLANK, HEIGHT);
        Declaration declaration = Declaration.of(ID, "Quantity of the field", "The geoid, a deflection of the vertical "
                        + "or gravity, with a model and the terrain removed and restored. What is left at its default "
                        + "is as in the survey step field.")
                .taking(Stream.concat(own.stream(), shared.stream()).toArray(Parameter<?>[]::new));
        for (Parameter<?> parameter : shared) {
            declaration = declaration.defaultingTo(FieldStep.ID, parameter.name(), parameter);
        }
        for (Declaration.Default taken : step.defaults()) {
            declaration = declaration.defaultingTo(taken.step(), taken.theirs(),
                    taken.own().toArray(Parameter<?>[]::new));
        }
        return declaration;
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster grid(Table lines, String channel, StageContext context) {
        String height = context.get(HEIGHT);
        Level level = height.isBlank() ? new Level.Own()
                : Level.parse(height, Place.of(GridParameters.setting(HEIGHT.name())));
        FieldGrid.Layout layout = new FieldGrid.Layout(GridParameters.distance(GridParameters.CELL, context),
                GridParameters.distance(GridParameters.BLANK, context),
                Optional.ofNullable(lines.facts().get(Names.OUTPUT_CRS)));
        FieldGrid.requireModel(context.get(QUANTITY), context);
        FieldSolution solution = FieldStep.solve(List.of(FieldStep.source(lines, channel, context.place(), context)),
                context);
        FieldGrid grid = FieldGrid.of(solution, context.get(QUANTITY), level, layout);
        return context.get(ERRORS) ? grid.sigmas() : grid.values();
    }
}
