package org.plumbline.field.gridding;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.words.Spelling;
import org.plumbline.field.data.SurveyRows;
import org.plumbline.field.estimate.FieldEstimate;
import org.plumbline.field.estimate.FieldSettings;
import org.plumbline.field.estimate.FieldSummary;
import org.plumbline.field.estimate.Observations;
import org.plumbline.field.estimate.Places;
import org.plumbline.field.estimate.Quantity;
import org.plumbline.field.estimate.Series;
import org.plumbline.field.estimate.Smoothing;
import org.plumbline.grid.GridDistance;
import org.plumbline.grid.MeasuredField;
import org.plumbline.grid.Surface;
import org.plumbline.grid.scatter.NumberedPlaces;
import org.plumbline.grid.scatter.TangentPlane;
import org.plumbline.signal.Sigmas;
import org.plumbline.signal.Statistics;

/** The estimate of one channel, with nothing removed from it but any normal gravity. */
final class FittedField implements Surface {
    /** In line spacings: how far above or below the data a value still rests on the nearby ones alone. */
    static final double NEAR = 0.25;

    /** A table of more rows is averaged along its lines before it is copied. */
    private static final int MANY_ROWS = 200_000;
    /** In line spacings, the length of those averages. It is no more than that of the estimate's own means. */
    private static final double AVERAGED = 1 / 12.0;
    /** In metres. The callers have their own rules for what is too far from the data. */
    private static final double ANY_DISTANCE = 2 * TangentPlane.RADIUS;

    private final MeasuredField data;
    private final FieldEstimate estimate;
    private final FieldSummary summary;
    private final double error;
    private final boolean alongLines;

    /** For lines or stations that are so many metres apart. */
    FittedField(MeasuredField data, SurveyRows rows, Optional<Sigmas> sigmas, double spacing, FieldSettings settings,
            StageContext context) {
        this.data = data;
        alongLines = rows.isAlongLines();
        Observations observations = rows.size() > MANY_ROWS
                ? rows.averaged(data::height, data::anomaly, sigmas, AVERAGED * spacing)
                : rows.observations(data::height, data::anomaly, sigmas);
        boolean down = settings.scope() == FieldSettings.Scope.WHOLE;
        estimate = FieldEstimate.fit(TiedLines.only(down ? observations : withKnownFilters(observations), spacing),
                settings.withReach(ANY_DISTANCE), context::progress);
        summary = estimate.summary();
        error = estimate.crossValidatedError();
    }

    /**
     * Takes a line whose filter is not recorded as unfiltered. At the data's height or above, the result is then as
     * smooth as the lines are, and not sharpened on a guess. Only going down needs that guess.
     */
    private static Observations withKnownFilters(Observations data) {
        return new Observations(data.places(), data.values(), data.sigmas(), data.series().stream()
                .map(series -> series instanceof Series.Track track && track.smoothing().isUnknown()
                        ? new Series.Track(track.from(), track.to(), track.quantity(), track.source(),
                                track.biasGroup(), Smoothing.NONE)
                        : series).toList());
    }

    /** For values that are wanted up to so many metres above the data. */
    static FittedField aloft(MeasuredField data, double spacing, double rise, StageContext context) {
        data.refuseTopography(context);
        return new FittedField(data, SurveyRows.of(data.table(), context.extensions()), Optional.empty(), spacing,
                settingsFor(rise, spacing), context);
    }

    /** For values up to so many metres above the data. */
    static FieldSettings settingsFor(double metres, double spacing) {
        return metres > NEAR * spacing ? FieldSettings.ALOFT : FieldSettings.LOCAL;
    }

    FieldSummary summary() {
        return summary;
    }

    @Override
    public double[] at(NumberedPlaces places, IntToDoubleFunction height, DoubleConsumer progress) {
        return estimate.at(placesOf(places, height), Quantity.DISTURBANCE, false, progress).values();
    }

    /** The RMS standard error at some places and one height. */
    double standardError(NumberedPlaces places, double height, DoubleConsumer progress) {
        return Statistics.rms(estimate.at(placesOf(places, _ -> height), Quantity.DISTURBANCE, true, progress)
                .sigmas());
    }

    /** The part of that which is due to the data's mean, and so is the same all over a grid. */
    double meanErrorAt(double height) {
        return estimate.meanErrorAt(height);
    }

    private static Places placesOf(NumberedPlaces places, IntToDoubleFunction height) {
        double[] heights = new double[places.size()];
        Arrays.setAll(heights, height);
        return new Places(places.lat(), places.lon(), heights);
    }

    /**
     * The field above some rows of a table, less any normal gravity.
     *
     * @param rises in metres
     * @return for each rise, a value for each of the table's rows, which is NaN at the other rows
     */
    double[][] above(MeasuredField table, int[] rows, double[] rises, DoubleConsumer progress) {
        int count = rows.length * rises.length;
        Places places = new Places(new double[count], new double[count], new double[count]);
        for (int k = 0; k < count; k++) {
            int row = rows[k % rows.length];
            places.latitude()[k] = table.lat(row);
            places.longitude()[k] = table.lon(row);
            places.height()[k] = table.height(row) + rises[k / rows.length];
        }
        double[] found = estimate.at(places, Quantity.DISTURBANCE, false, progress).values();
        double[][] values = new double[rises.length][table.table().size()];
        Arrays.stream(values).forEach(level -> Arrays.fill(level, Double.NaN));
        for (int k = 0; k < count; k++) {
            values[k / rows.length][rows[k % rows.length]] = found[k];
        }
        return values;
    }

    @Override
    public String words() {
        FieldSummary.Noise noise = summary.noise().getLast();
        String length = alongLines && noise.step() > 0 ? " over " + GridDistance.words(noise.step()) : "";
        return "Least-squares collocation, with equivalent sources from " + GridDistance.words(summary.depth())
                + " below the lowest point, fitted to " + Spelling.count(summary.means(), "mean") + " of the column "
                + data.name() + length + ". The signal is " + data.amount(summary.signal()) + " RMS, and the noise "
                + data.amount(Math.hypot(noise.white(), noise.smooth())) + "."
                + (noise.bias() > 0 ? " Lines that cross or overlap may have biases, which the field leaves out: "
                        + "they are about " + data.amount(noise.bias()) + " RMS." : "");
    }

    /** The whole statement of method. */
    String statement() {
        return words() + data.fitWords(error);
    }

    @Override
    public double error() {
        return error;
    }
}
