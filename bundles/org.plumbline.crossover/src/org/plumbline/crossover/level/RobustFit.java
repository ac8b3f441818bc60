package org.plumbline.crossover.level;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.signal.Statistics;

/**
 * The lines' errors by iteratively reweighted least squares: Huber's weights until they settle, which no start can
 * mislead, and then Tukey's, which give a wild crossing none.
 *
 * <p>Crossings cannot see a surface a + bx + cy + dxy over a grid of straight lines, and barely see it over real ones,
 * where plain least squares turns noise into tens of mGal. So tilts are damped by the ratio of the crossings' variance
 * to their own, which is nothing for exact data.
 *
 * @param errors each line's bias and then its tilt, before the datum's shift
 */
record RobustFit(double[] errors, double[] weights, double damping) {
    private static final double HUBER = 1.345;
    private static final double TUKEY = 4.685;
    private static final int MOST_ROUNDS = 60;
    /** A rejected crossing keeps this weight, so that a line that has no other stays tied. */
    private static final double LEAST_WEIGHT = 1e-6;
    private static final double LEAST_DAMPING = 1e-6;
    private static final double MOST_DAMPING = 0.3;
    /** With fewer spare equations than this, a wild one cannot be told from the rest. */
    private static final int FEWEST_SPARE = 3;

    static RobustFit of(List<Tie> ties, Unknowns unknowns) {
        double[] ones = new double[ties.size()];
        Arrays.fill(ones, 1);
        RobustFit fit = new RobustFit(new NormalEquations(ties, ones, unknowns, MOST_DAMPING)
                .solve(new double[unknowns.free().length]), ones, MOST_DAMPING);
        // Exact data would otherwise take its own rounding for the scale.
        double finest = 1e-4 * Statistics.rms(ties.stream().mapToDouble(Tie::difference).toArray());
        if (!(finest > 0)) {
            return fit;
        }
        int spare = ties.size() - unknowns.count();
        RobustFit huber = fit.settled(ties, unknowns, now -> now.scale(ties, spare, finest),
                x -> Math.min(1, HUBER / x));
        // A scale that followed weights that reject would shrink until it rejected good crossings too.
        double scale = huber.scale(ties, spare, finest);
        return new RobustFit(spare < FEWEST_SPARE ? huber.errors
                : Reseating.of(ties, unknowns, huber.errors, TUKEY * scale),
                huber.weights, huber.damping).settled(ties, unknowns, _ -> scale, x -> x < TUKEY
                        ? Math.pow(1 - x * x / (TUKEY * TUKEY), 2) : 0);
    }

    private RobustFit settled(List<Tie> ties, Unknowns unknowns, ToDoubleFunction<RobustFit> scaleOf,
            DoubleUnaryOperator weight) {
        RobustFit fit = this;
        int spare = ties.size() - unknowns.count();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] last = fit.errors;
            double scale = scaleOf.applyAsDouble(fit);
            double[] next = ties.stream().mapToDouble(tie -> spare < FEWEST_SPARE ? 1
                    : Math.max(LEAST_WEIGHT, weight.applyAsDouble(Math.abs(tie.residual(last)) / scale))).toArray();
            double tilts = Statistics.rms(IntStream.range(0, last.length).filter(i -> i % 2 == 1 && unknowns.free()[i])
                    .mapToDouble(i -> last[i]).toArray());
            double ratio = tilts > 0 && spare >= FEWEST_SPARE
                    ? Math.clamp(Math.pow(scale / tilts, 2), LEAST_DAMPING, MOST_DAMPING) : MOST_DAMPING;
            double[] found = new NormalEquations(ties, next, unknowns, ratio).solve(last);
            fit = new RobustFit(found, next, ratio);
            if (IntStream.range(0, last.length).allMatch(i -> Math.abs(found[i] - last[i]) < 0.003 * scale)) {
                break;
            }
        }
        return fit;
    }

    /** The fit takes up as many residuals as it has unknowns, so those are made up for. */
    private double scale(List<Tie> ties, int spare, double finest) {
        double median = Statistics.median(ties.stream().mapToDouble(tie -> Math.abs(tie.residual(errors))).toArray());
        return Math.max(finest, Statistics.MAD_TO_DEVIATION * median * Math.sqrt(ties.size() / Math.max(1.0, spare)));
    }
}
