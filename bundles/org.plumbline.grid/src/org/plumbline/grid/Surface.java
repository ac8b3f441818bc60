package org.plumbline.grid;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.geodesy.Airborne;
import org.plumbline.grid.fit.Basis;
import org.plumbline.grid.fit.LineSpacing;
import org.plumbline.grid.fit.Quilt;
import org.plumbline.grid.fit.Scatter;
import org.plumbline.grid.fit.Trials;
import org.plumbline.signal.Statistics;

/**
 * A channel's fitted surface.
 *
 * @param error the cross-validated RMS error; NaN if the data are too few to tell
 */
record Surface(Measured data, Quilt quilt, Basis basis, double error) {
    /** Equivalent sources for values that are wanted at least so many metres above the data. */
    static Surface aloft(Measured data, Scatter points, LineSpacing spacing, double clearance, GridTask task) {
        refuseTopography(data, task);
        Quilt quilt = new Quilt(points, spacing.usual() / 8, Math.max(0, clearance));
        Trials trials = new Trials(quilt, spacing.usual(), task.stage(0, 1));
        Basis basis = trials.sources(OptionalDouble.empty(), OptionalDouble.empty());
        return new Surface(data, quilt, basis, trials.error(basis));
    }

    /**
     * On the ground, free-air values rise with height by the rock underfoot. Sources below all the stations take that
     * for a field that grows upward, and carry it on: to hundreds of mGal at an aircraft's height.
     */
    private static void refuseTopography(Measured data, GridTask task) {
        int[] rows = IntStream.range(0, data.table().size())
                .filter(row -> Double.isFinite(data.anomaly(row) + data.height(row))).toArray();
        double[] heights = Arrays.stream(rows).mapToDouble(data::height).toArray();
        double[] values = Arrays.stream(rows).mapToDouble(data::anomaly).toArray();
        double correlation = Statistics.correlation(heights, values);
        double slope = correlation * Statistics.deviation(values) / Statistics.deviation(heights);
        if (correlation > 0.5 && slope > 0.04 && slope < 0.2 && Statistics.deviation(heights) > 20
                && !Airborne.is(data.table())) {
            throw task.refusal(data.name() + " rises with the stations' height by " + Decimals.fixed(slope, 2)
                    + " mGal/m, as it does on hills, and no sources under them all can continue that.",
                    "Continue Bouguer values, which plumbline terrain gives, with --channel bouguer.");
        }
    }

    /** The method, in sentences. */
    String words() {
        return switch (basis) {
            case Basis.ThinPlate(double smoothing) -> "Minimum curvature, smoothed over "
                    + GridDistance.words(smoothing);
            case Basis.Sources(double _, double depth, double damping) -> "Equivalent sources "
                    + GridDistance.words(depth) + " below the lowest point, with a damping of "
                    + String.format(Locale.ROOT, "%.0e", damping);
        } + ", fitted to " + Spelling.count(quilt.size(), "mean") + " of " + data.name() + " over "
                + GridDistance.words(quilt.side()) + "."
                + (data.fullField() ? " Normal gravity (WGS84) was taken off first, and put back after." : "")
                + (Double.isNaN(error) ? "" : " Cross-validated error, with each line or station left out: "
                        + data.amount(error) + " RMS.");
    }
}
