package org.plumbline.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.field.data.FieldData;
import org.plumbline.field.data.FieldModels;
import org.plumbline.field.data.FieldSource;
import org.plumbline.field.estimate.FieldEstimate;
import org.plumbline.field.estimate.FieldSettings;
import org.plumbline.field.estimate.GroundEffect;
import org.plumbline.field.estimate.Prediction;
import org.plumbline.field.estimate.Quantity;

/** One field, fitted to some tables after what is known of it has been removed. */
public final class FieldSolution {
    /** mGal. The field is fitted again if a filter that was found changes what is removed by more. */
    private static final double NOTICEABLE = 0.1;
    /** The part of all the work that the fit is. */
    private static final double FITTING = 0.4;
    /** Fewer values than this cannot tell their own variances, and their standard errors come out too small. */
    private static final int FEWEST_VALUES = 10;

    private final List<FieldSource> sources;
    private final StageContext context;
    private final FieldData data;
    private final FieldEstimate estimate;
    private final LowPoints lowPoints;

    FieldSolution(List<FieldSource> sources, FieldModels models, FieldData.Bias bias, StageContext context) {
        this.sources = List.copyOf(sources);
        this.context = context;
        data = new FieldData(sources, models, context.extensions(), context);
        FieldSettings settings = FieldSettings.WHOLE.withGround(data.lowestGround())
                .withoutDegreesTo(models.reference().sureDegree());
        DoubleConsumer progress = part -> context.progress(FITTING * part);
        FieldEstimate first = FieldEstimate.fit(data.observations(bias), settings, progress);
        double change = data.smoothUnrecorded(group -> first.summary().noise().get(group).filterWidth());
        estimate = change > NOTICEABLE ? FieldEstimate.fit(data.observations(bias), settings,
                _ -> context.progress(FITTING)) : first;
        InputAgreement.check(sources, data.classes(), estimate.summary(), context);
        lowPoints = new LowPoints(data, estimate, ground -> FieldEstimate.fit(data.observations(bias),
                settings.withGround(ground), _ -> context.progress(1)));
    }

    LowPoints lowPoints() {
        return lowPoints;
    }

    FieldData data() {
        return data;
    }

    FieldEstimate estimate() {
        return estimate;
    }

    StageContext context() {
        return context;
    }

    List<FieldSource> sources() {
        return sources;
    }

    /** Hears what part of the work after the fit is done. */
    void predicting(double part) {
        context.progress(FITTING + (1 - FITTING) * part);
    }

    /** What was done and found, in sentences and figures. */
    public FieldStatement statement() {
        return new FieldStatement(sources, data, estimate.summary(), Double.NaN, false);
    }

    /** The same for results that have height anomalies or geoid heights. */
    FieldStatement statementWithHeights() {
        return new FieldStatement(sources, data, estimate.summary(),
                hasLongWaves() ? estimate.heightAnomalyLevelError() : Double.NaN, false);
    }

    /** Whether a reference model has the waves that are longer than the survey. */
    boolean hasLongWaves() {
        return data.frame().models().hasModel() && data.reducedName().isEmpty();
    }

    /** The kind of gravity that the data give by themselves. */
    public FieldQuantity ownKind() {
        return data.hasAnomalies() && !hasLongWaves() ? FieldQuantity.FREE_AIR : FieldQuantity.DISTURBANCE;
    }

    /** The name of a quantity's column. Bouguer values and the like keep theirs. */
    String nameOf(FieldQuantity quantity) {
        return data.reducedName().isEmpty() ? quantity.toString() : data.reducedName();
    }

    /** Refuses data that say nothing of the field to either side of them, or are too few. */
    void requireBreadth() {
        if (estimate.summary().singleLine()) {
            throw new BadInputException(context.place(), "The data lie along a single line, which says nothing of the "
                    + "field to either side, and so cannot tell it above or below.",
                    Cure.of("Add the neighbouring lines or stations. One line can only be taken upward, with ",
                            Setting.command("continue"), "."));
        }
        int values = estimate.summary().means();
        if (values < FEWEST_VALUES) {
            throw new BadInputException(context.place(), "The data give only " + values + " values, which are too few "
                    + "to tell how the field varies, or its errors.", "Add stations or lines: it takes at least "
                    + FEWEST_VALUES + ".");
        }
    }

    /**
     * The field at the sources' own rows.
     *
     * @param tables each source's, with the field at each row, filtered as the row was, and its standard error
     */
    public record AtRows(List<Table> tables, FieldStatement statement) {
    }

    /** The field at each row. There, a table's own heights of the ground help too. */
    public AtRows atRows() {
        // Passes over one line do help each other there.
        if (data.lines() < 2) {
            requireBreadth();
        }
        FieldQuantity own = ownKind();
        Optional<GroundEffect> ground = GroundEffect.of(estimate, data.statedGround(), _ -> predicting(0));
        FieldEstimate rest = ground.map(GroundEffect::rest).orElse(estimate);
        FieldStatement statement = new FieldStatement(sources, data, rest.summary(), Double.NaN, ground.isPresent());
        Prediction found = rest.atObservations(own.estimated(), true, this::predicting);
        Optional<Prediction> anomalies = Optional.of(Quantity.ANOMALY)
                .filter(_ -> hasLongWaves() && data.hasAnomalies())
                .map(anomaly -> rest.atObservations(anomaly, false, _ -> predicting(1)));
        ground.ifPresent(effect -> Stream.concat(Stream.of(found), anomalies.stream()).forEach(effect::addTo));
        List<Table> tables = new ArrayList<>();
        for (int source = 0; source < sources.size(); source++) {
            double[] values = data.atRowsOf(source, found.values(), Optional.of(own.estimated()));
            double[] sigmas = data.atRowsOf(source, found.sigmas(), Optional.empty());
            Table table = sources.get(source).table();
            if (own == FieldQuantity.FREE_AIR) {
                table = with(table, FieldQuantity.DISTURBANCE, converted(source, values), sigmas);
            }
            table = with(table, own, values, sigmas);
            if (anomalies.isPresent()) {
                // The two differ by 2T/r, whose error is a hundredth of a mGal.
                table = with(table, FieldQuantity.FREE_AIR,
                        data.atRowsOf(source, anomalies.get().values(), Optional.of(Quantity.ANOMALY)), sigmas);
            }
            tables.add(statement.appendedTo(table));
        }
        return new AtRows(tables, statement);
    }

    private double[] converted(int source, double[] anomalies) {
        double[] values = data.disturbanceLessAnomaly(source);
        Arrays.setAll(values, row -> values[row] + anomalies[row]);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            context.warn(sources.get(source).place(), "The data are free-air anomalies, and nothing tells the geoid's "
                    + "height. So the field is in free_air_field, and disturbance_field is empty.",
                    Cure.of("For that, give ", FieldModels.MODEL_OR_GEOID, "."));
        }
        return values;
    }

    private Table with(Table table, FieldQuantity quantity, double[] values, double[] sigmas) {
        String name = nameOf(quantity) + "_field";
        double[] errors = new double[values.length];
        Arrays.setAll(errors, row -> Double.isNaN(values[row]) ? Double.NaN : sigmas[row]);
        return table.with(quantity.column(name, values)).with(quantity.column(name + Names.SIGMA_ENDING, errors));
    }
}
