package org.plumbline.terrain.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.terrain.model.ElevationModel;
import org.plumbline.terrain.model.Layer;

/**
 * Sums nested models at many points, on every core. The results do not depend on the number of cores. Neighbouring
 * points share their blocks, so a point's value can change by about half the tolerance with the other points.
 */
public final class Summation {
    /** Points that share a walk lie within this many metres of their middle, and are at most so many. */
    private static final double TASK_RADIUS = 40_000;
    private static final int TASK_POINTS = 16_384;
    /** A smaller job is still cut into about so many tasks, to keep the cores busy, but of no fewer points. */
    private static final int TASKS = 16;
    private static final int FEWEST_POINTS = 1024;
    /** Metres: the size of the squares that a walk starts from. */
    private static final double FIRST_SQUARES = 100_000;

    private final ComputationPoints targets;
    private final int size;
    private final List<ComputationPoints.Group> tasks = new ArrayList<>();

    /** For points in degrees and metres. One that lacks a coordinate gets NaN. */
    public Summation(double[] lat, double[] lon, double[] height) {
        targets = ComputationPoints.of(lat, lon, height);
        size = lat.length;
        if (targets.rows.length > 0) {
            divide(targets.group(0, targets.rows.length));
        }
    }

    private void divide(ComputationPoints.Group group) {
        if (group.radius() <= TASK_RADIUS && group.size() <= Math.clamp(size / TASKS, FEWEST_POINTS, TASK_POINTS)) {
            tasks.add(group);
        } else {
            targets.split(group).forEach(this::divide);
        }
    }

    /**
     * For each point, the attraction of one layer over Gρ, in metres; or under {@link Rule.Area}, a solid angle.
     *
     * @param progress told how many more points are done, and often that none are; it may throw to cancel
     */
    public double[] of(List<ElevationModel> models, Layer layer, Rule rule, Zone zone, IntConsumer progress) {
        double[] sums = zeros();
        onEveryCore(() -> {
            QuadtreeWalk walk = new QuadtreeWalk(rule, zone, targets, sums);
            return group -> {
                walk.over(group, squares(models, layer, group, zone), () -> progress.accept(0));
                progress.accept(group.size());
            };
        });
        return sums;
    }

    /**
     * For each point, the most by which a kind of gap within a radius could change its attraction, in mGal at 2670
     * kg/m³. The check is run often, and may throw to cancel.
     */
    public double[] errorFrom(List<ElevationModel> models, Gap gap, double radius, Runnable check) {
        double[] sums = zeros();
        GapWalk walk = new GapWalk(gap, radius, targets, sums);
        onEveryCore(() -> group -> {
            walk.over(group, squares(models, gap.layer(), group, new Zone(0, radius)));
            check.run();
        });
        return sums;
    }

    private double[] zeros() {
        double[] sums = new double[size];
        Arrays.fill(sums, Double.NaN);
        Arrays.stream(targets.rows).forEach(row -> sums[row] = 0);
        return sums;
    }

    /** The tasks differ in size, so each thread's worker takes the next rather than a fixed share. */
    private void onEveryCore(Supplier<Consumer<ComputationPoints.Group>> workers) {
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors()).parallel().forEach(_ -> {
            Consumer<ComputationPoints.Group> worker = workers.get();
            for (int task = next.getAndIncrement(); task < tasks.size(); task = next.getAndIncrement()) {
                worker.accept(tasks.get(task));
            }
        });
    }

    private static List<Square> squares(List<ElevationModel> models, Layer layer, ComputationPoints.Group group,
            Zone zone) {
        List<Square> squares = new ArrayList<>();
        for (ElevationModel model : models) {
            int cells = Integer.highestOneBit(
                    Math.clamp((long) (Math.min(FIRST_SQUARES, 2 * zone.outer() + group.radius())
                    / model.chart().step()), 1, 1 << 20));
            // Columns fade out beyond the zone's edge, over up to a cell's width.
            double reach = zone.outer() + group.radius() + model.chart().step();
            for (int[] corner : model.squaresNear(LocalFrame.latitudeOf(group.middle()),
                    LocalFrame.longitudeOf(group.middle()),
                    reach, cells)) {
                squares.add(new Square(model, layer, corner[0], corner[1], cells));
            }
        }
        return squares;
    }
}
