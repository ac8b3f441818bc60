package org.plumbline.grid;

import java.util.Locale;
import java.util.OptionalDouble;
import org.plumbline.core.text.Spelling;
import org.plumbline.grid.fit.Basis;
import org.plumbline.grid.fit.LineSpacing;
import org.plumbline.grid.fit.Quilt;
import org.plumbline.grid.fit.Scatter;
import org.plumbline.grid.fit.Trials;

/**
 * A channel's fitted surface.
 *
 * @param error the cross-validated RMS error; NaN if the data are too few to tell
 */
record Surface(Measured data, Quilt quilt, Basis basis, double error) {
    /** Equivalent sources for values that are wanted at least so many metres above the data. */
    static Surface aloft(Measured data, Scatter points, LineSpacing spacing, double clearance, GridTask task) {
        Quilt quilt = new Quilt(points, spacing.usual() / 8, Math.max(0, clearance));
        Trials trials = new Trials(quilt, spacing.usual(), task.stage(0, 1));
        Basis basis = trials.sources(OptionalDouble.empty(), OptionalDouble.empty());
        return new Surface(data, quilt, basis, trials.error(basis));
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
