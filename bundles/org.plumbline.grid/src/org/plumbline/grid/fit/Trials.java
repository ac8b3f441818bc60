package org.plumbline.grid.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.signal.Statistics;

/**
 * Chooses a basis by how well it predicts points that it has not seen, in a few tiles. Each point is left out alone,
 * which tells of noise, and with all others within half a line spacing, which tells of the gaps between lines.
 */
public final class Trials {
    private static final int IN_PATCH = 300;
    private static final int TESTED = 30;
    private static final int EVEN = 3;
    private static final int ROUGH = 2;
    private static final int FOR_ERROR = 16;
    private static final int FOR_WEIGHTS = 8;
    private static final double MOST_DISTRUST = 1e7;
    /** With less, the small errors of averaging grow wild beyond the data, where no trial sees them. */
    private static final double LEAST_DAMPING = 1e-8;

    private final Quilt quilt;
    private final double spacing;
    private final List<Tile> tiles;
    private final List<Trial> trials;
    private final DoubleConsumer progress;

    /** The points of a patch, and which of them are tested. */
    private record Trial(int[] chosen, int[] tested) {
    }

    /** For data with this spacing in metres. The progress may throw to stop the work. */
    public Trials(Quilt quilt, double spacing, DoubleConsumer progress) {
        this.quilt = quilt;
        this.spacing = Math.max(spacing, quilt.side);
        this.progress = progress;
        this.tiles = quilt.tiles();
        // A lone anomaly must have its say, or the quiet tiles would choose sources too deep to fit it.
        Map<Tile, Double> variation = tiles.stream().collect(Collectors.toMap(tile -> tile, this::variation));
        this.trials = Stream.concat(evenly(EVEN), tiles.stream().sorted(Comparator.<Tile>comparingDouble(
                tile -> -variation.getOrDefault(tile, 0.0))).limit(ROUGH)).distinct().map(this::trial).toList();
    }

    private Stream<Tile> evenly(int most) {
        int count = Math.min(most, tiles.size());
        return IntStream.range(0, count).mapToObj(k -> tiles.get((2 * k + 1) * tiles.size() / (2 * count)));
    }

    private double variation(Tile tile) {
        Scatter points = quilt.points;
        DoubleSummaryStatistics values = IntStream.range(0, points.size())
                .filter(i -> tile.contains(points.x[i], points.y[i])).mapToDouble(i -> points.values[i])
                .summaryStatistics();
        return (values.getMax() - values.getMin()) / tile.width();
    }

    private Trial trial(Tile tile) {
        Scatter points = quilt.points;
        int[] chosen = tile.choose(points, quilt.ranks, IN_PATCH);
        int[] inside = IntStream.range(0, chosen.length)
                .filter(k -> tile.contains(points.x[chosen[k]], points.y[chosen[k]])).toArray();
        int count = Math.min(TESTED, inside.length);
        return new Trial(chosen, IntStream.range(0, count).map(k -> inside[k * inside.length / count]).toArray());
    }

    /** The thin plate that predicts best, of those that smooth over no more than a few of the quilt's means. */
    public Basis thinPlate() {
        return best(DoubleStream.of(0.1, 0.3, 1, 3).<Basis>mapToObj(part -> new Basis.ThinPlate(part * quilt.side))
                .toList(), 0, 1);
    }

    /** The sources that predict best, with the depth and damping that are given. */
    public Basis.Sources sources(OptionalDouble depth, OptionalDouble damping) {
        Basis.Sources coarse = best(candidates(depth, damping, spacing, new double[] {1, 2, 4, 8, 16, 0.5, 0.2}, 1,
                new double[] {1e-2, 1e-4, 1e-6, 1e-8}), 0, 0.75);
        return best(candidates(depth, damping, coarse.depth(), new double[] {1, 0.7, 1.4}, coarse.damping(),
                new double[] {1, 10, 0.1}), 0.75, 1);
    }

    private List<Basis.Sources> candidates(OptionalDouble depth, OptionalDouble damping, double deep, double[] deeper,
            double damped, double[] more) {
        double floor = quilt.points.heights().getMin();
        return Arrays.stream(deeper).boxed().flatMap(a -> Arrays.stream(more).mapToObj(b -> new Basis.Sources(floor,
                depth.orElse(a * deep), damping.orElse(Math.max(LEAST_DAMPING, b * damped))))).distinct().toList();
    }

    private <T extends Basis> T best(List<T> candidates, double from, double to) {
        AtomicInteger done = new AtomicInteger();
        double[] scores = candidates.parallelStream().mapToDouble(basis -> {
            progress.accept(from + (to - from) * done.getAndIncrement() / candidates.size());
            return rms(trials, basis, (patch, point) -> List.of(new int[] {point}, patch.around(point, spacing / 2)));
        }).toArray();
        return candidates.get(IntStream.range(0, scores.length).boxed()
                .min(Comparator.<Integer>comparingDouble(k -> scores[k])).orElseThrow());
    }

    /**
     * The RMS misfit at points whose whole line is left out; NaN if there are too few to tell. A hole in a line would
     * flatter: its smooth ends lead across it, and share their errors with it.
     */
    public double error(Basis basis) {
        return rms(evenly(FOR_ERROR).map(this::trial).toList(), basis,
                (patch, point) -> List.of(patch.lineOf(point, spacing / 2)));
    }

    /**
     * The quilt with its noisier points trusted still less. Filtered noise is smooth along a line, so it passes for
     * signal, and the basis that is chosen follows every line closely, whatever its weight. Only other lines show it
     * up. So the noisier points' variance is raised as far as that helps to predict whole lines, but not until the
     * surface misses the points by more than their errors.
     *
     * @param usual the variance, in the values' unit, of a point whose own is 1
     */
    public Quilt weighed(Basis basis, double usual) {
        double[] excess = quilt.points.excess();
        List<Trial> some = evenly(FOR_WEIGHTS).map(this::trial).toList();
        double allowed = usual * some.stream().flatMapToDouble(trial -> Arrays.stream(trial.tested())
                .mapToDouble(k -> excess[trial.chosen()[k]] / quilt.points.variances[trial.chosen()[k]])).sum();
        if (!(allowed > 0)) {
            return quilt;
        }
        Quilt best = quilt;
        Score plain = score(some, quilt.points, basis);
        double least = plain.unseen;
        for (double times = 1; times <= MOST_DISTRUST; times *= 10) {
            progress.accept(1);
            Quilt candidate = quilt.distrusted(times);
            Score score = score(some, candidate.points, basis);
            if (score.misfit > plain.misfit + allowed) {
                break;
            }
            if (score.unseen < least) {
                least = score.unseen;
                best = candidate;
            }
        }
        return best;
    }

    /**
     * Of the tested points, with each square over its stated variance.
     *
     * @param misfit the sum of squares against the surface
     * @param unseen the RMS against the surface that lacks the point's line
     */
    private record Score(double misfit, double unseen) {
    }

    private Score score(List<Trial> some, Scatter points, Basis basis) {
        List<double[]> errors = some.parallelStream().flatMap(trial -> {
            Patch patch = new Patch(points, trial.chosen(), basis);
            return Arrays.stream(trial.tested()).mapToObj(k -> {
                int i = trial.chosen()[k];
                double sigma = Math.sqrt(quilt.points.variances[i]);
                return new double[] {(points.values[i] - patch.at(points.feet.get(i), points.heights[i])) / sigma,
                    patch.misfitWithout(k, patch.lineOf(k, spacing / 2)) / sigma};
            });
        }).toList();
        return new Score(errors.stream().mapToDouble(both -> both[0] * both[0]).sum(),
                Statistics.rms(errors.stream().mapToDouble(both -> both[1]).toArray()));
    }

    private double rms(List<Trial> some, Basis basis, BiFunction<Patch, Integer, List<int[]>> leftOut) {
        return Statistics.rms(some.stream().flatMapToDouble(trial -> {
            Patch patch = new Patch(quilt.points, trial.chosen(), basis);
            return Arrays.stream(trial.tested()).boxed().flatMapToDouble(point -> leftOut.apply(patch, point).stream()
                    .mapToDouble(out -> patch.misfitWithout(point, out)));
        }).toArray());
    }
}
