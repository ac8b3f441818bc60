package org.plumbline.field;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Labels;
import org.plumbline.field.data.FieldModels;
import org.plumbline.field.data.FieldSource;
import org.plumbline.field.data.Heights;
import org.plumbline.geodesy.harmonic.HarmonicModel;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.GridDistance;
import org.plumbline.grid.GridFacts;
import org.plumbline.grid.GridNodes;
import org.plumbline.io.input.GeoidInput;

/**
 * One quantity of a field on a grid over its data, and the grid of its standard errors.
 *
 * @param layout the cells and their height, in sentences
 */
public record FieldGrid(Raster values, Raster sigmas, String layout, FieldStatement statement) {
    /**
     * How a grid is laid out. What is empty is chosen from the data.
     *
     * @param crs the system's EPSG code; empty for that of the data's eastings, or else for degrees
     */
    public record Layout(Optional<GridDistance> cell, Optional<GridDistance> blank, Optional<String> crs) {
    }

    /** Refuses a quantity that the data cannot give. */
    public static FieldGrid of(FieldSolution solution, FieldQuantity quantity, Level level, Layout layout) {
        solution.requireBreadth();
        requireKnown(solution, quantity);
        StageContext context = solution.context();
        // A geoid is smooth, and one with holes converts no heights there. So it reaches as far as the field does.
        Optional<GridDistance> blank = layout.blank.or(() -> Optional.of(solution.estimate().summary().reach())
                .filter(_ -> quantity.unit().equals(Unit.METRE)).map(GridDistance::metres));
        GridNodes nodes = GridNodes.over(positions(solution, quantity, layout), layout.cell, blank, context);
        double[] values = nodes.blanks();
        double[] sigmas = nodes.blanks();
        Caveats caveats = new Caveats(solution, "cell", context.place());
        // The geoid is one surface, whatever height is asked for.
        Level at = quantity == FieldQuantity.GEOID_HEIGHT ? new Level.Own() : level;
        nodes.forEach(band -> {
            WantedPoints targets = WantedPoints.of(band.lat(), band.lon(), Heights.unknown(band.size()), at,
                    solution.data(), context.place());
            double before = (double) band.numbers()[0] / values.length;
            double share = (band.numbers()[band.size() - 1] + 1.0) / values.length - before;
            FieldAtPlaces field = new FieldAtPlaces(solution, targets, Set.of(quantity),
                    part -> solution.predicting(before + share * part));
            FieldAtPlaces.Column column = field.of(quantity);
            band.put(asFloats(column.values()), values);
            band.put(asFloats(column.sigmas()), sigmas);
            caveats.count(targets, field);
        });
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new BadInputException(caveats.ofEmpty().stream().findFirst().orElseGet(() -> new Problem(
                    Problem.Severity.ERROR, context.place(), "The geoid does not reach the grid. Give a wider one."))
                    .after("Every cell would be blank. "));
        }
        caveats.report(Set.of(quantity), at);
        Optional<Altitude> altitude = altitudeOf(at, solution);
        String words = nodes.words(altitude) + (altitude.isPresent() || quantity == FieldQuantity.GEOID_HEIGHT ? ""
                : " It lies on the ground where that is known, and else at sea level.");
        FieldStatement statement = quantity.unit().equals(Unit.METRE) ? solution.statementWithHeights()
                : solution.statement();
        Map<String, String> facts = facts(solution, altitude, String.join(" ", statement.sentences()) + " " + words);
        Map<String, String> errorFacts = named(facts, solution.nameOf(quantity) + Names.SIGMA_ENDING);
        errorFacts.put(Names.METHOD, "Each cell is the standard error of " + solution.nameOf(quantity)
                + ", and not its value. " + facts.get(Names.METHOD));
        Raster errors = nodes.raster(quantity.unit(), errorFacts, sigmas);
        if (quantity.unit().equals(Unit.METRE) && altitude.isEmpty()) {
            facts.put(GeoidInput.TYPE, GeoidInput.GEOID_TYPE);
            facts.put("model_type", "gravimetric");
        }
        return new FieldGrid(nodes.raster(quantity.unit(), named(facts, solution.nameOf(quantity)), values), errors,
                words, statement);
    }

    /** Refuses heights and deflections without a reference model. It needs no fit, so it can be asked before one. */
    public static void requireModel(FieldQuantity quantity, StageContext context) {
        if (!quantity.isGravity() && !FieldStep.hasModel(context)) {
            throw new BadInputException(context.place(), Labels.column(quantity.toString())
                    + " is mostly in waves that are longer than any survey.",
                    Cure.of("Give a reference model for those with ", new Setting(FieldStep.ID, "model", "GFC"), "."));
        }
    }

    private static void requireKnown(FieldSolution solution, FieldQuantity quantity) {
        Place place = solution.context().place();
        String reduced = solution.data().reducedName();
        if (!reduced.isEmpty() && quantity != FieldQuantity.DISTURBANCE) {
            throw new BadInputException(place, "The masses that were taken from " + reduced + " are part of " + quantity
                    + ".", Cure.of("Fit gravity, a disturbance or a free-air anomaly: name it with ",
                            FieldSource.CHANNEL, "."));
        }
        if (solution.hasLongWaves() || quantity == solution.ownKind()) {
            return;
        }
        requireModel(quantity, solution.context());
        if (!solution.data().frame().models().knowsSeaLevel()) {
            throw new BadInputException(place, "The data give " + solution.ownKind() + ", and " + quantity
                    + " differs from that by the geoid's height.", Cure.of("Give ", FieldModels.MODEL_OR_GEOID, "."));
        }
    }

    /** A geoid is laid out in degrees unless the user asks otherwise, since PROJ expects that. */
    private static Table positions(FieldSolution solution, FieldQuantity quantity, Layout layout) {
        Table positions = solution.data().positions();
        Optional<String> own = Optional.ofNullable(solution.sources().getFirst().table().facts().get(Names.CRS))
                .filter(_ -> !quantity.unit().equals(Unit.METRE));
        return layout.crs.map(code -> positions.withFact(Names.OUTPUT_CRS, code))
                .or(() -> own.map(code -> positions.withFact(Names.CRS, code))).orElse(positions);
    }

    /** Seven digits are more than the values have, and halve the file. */
    private static double[] asFloats(double[] values) {
        return Arrays.stream(values).map(value -> (float) value).toArray();
    }

    private static Optional<Altitude> altitudeOf(Level level, FieldSolution solution) {
        return level instanceof Level.Fixed(double metres, String datum)
                ? Optional.of(new Altitude(metres, datum.isEmpty() ? solution.data().ownDatum() : datum))
                : Optional.empty();
    }

    private static Map<String, String> facts(FieldSolution solution, Optional<Altitude> altitude, String method) {
        Map<String, String> facts = new LinkedHashMap<>();
        altitude.ifPresent(known -> known.stateIn(facts));
        facts.put(Names.METHOD, method);
        facts.put(GridFacts.GRIDDER, FieldStep.ID);
        solution.data().known().reference().model()
                .ifPresent(model -> facts.put(HarmonicModel.TIDE_SYSTEM, model.tideSystem()));
        return facts;
    }

    private static Map<String, String> named(Map<String, String> facts, String name) {
        Map<String, String> all = new LinkedHashMap<>(facts);
        all.put("name", name);
        return all;
    }
}
