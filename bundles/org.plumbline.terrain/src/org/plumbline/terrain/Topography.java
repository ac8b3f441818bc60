package org.plumbline.terrain;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.TerrainMethod;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Unit;
import org.plumbline.terrain.model.DryLand;
import org.plumbline.terrain.model.ElevationModel;
import org.plumbline.terrain.model.GridOnSphere;
import org.plumbline.terrain.model.Layer;
import org.plumbline.terrain.model.LayerHeights;
import org.plumbline.terrain.sum.Gap;
import org.plumbline.terrain.sum.Rule;
import org.plumbline.terrain.sum.Summation;
import org.plumbline.terrain.sum.Zone;

/** Elevation models, nested so that the finest that has data at a place is the one that counts there. */
public final class Topography {
    /** The default method's squares may each err by this part of the tolerance. Their errors mostly cancel. */
    private static final double SHARE = 1 / 30.0;
    /** mGal, for each part of a cell. */
    private static final double EXACT_SHARE = 4e-6;
    /** The area of a disc is summed to within this part. */
    private static final double LEAST_COVER = 0.003;
    /** The tolerance is no proven bound, so this many points are summed again, ten times as finely, to check it. */
    private static final int CHECKED_POINTS = 24;
    /** The Swiss survey's cells of 1 km and of 3′, to the nearest power of two of a model's own, and its inner zone. */
    private static final double INNER_CELL = 1000 * Math.sqrt(2);
    private static final double OUTER_CELL = 5560 * 1.2;
    private static final double INNER_ZONE = 15_000;
    /** Metres. Lines of mass are no good nearer to the ground than they are to each other. */
    private static final double LINES_CLEARANCE = 1000;
    /** Metres by which missing terrain may be above the highest height that was read, or below the lowest. */
    private static final double UNSEEN_RELIEF = 2000;
    /** Metres. Beyond a coast there may be ocean, of which 4900 m lack as much mass as 3000 m of rock. */
    private static final double COAST = 20;
    private static final double OCEAN = -3000;

    private final List<Elevation> grids;
    private final DryLand dry;
    private final List<ElevationModel> models;
    private final List<ElevationModel> uncovered;

    /** A grid of heights, with the file or folder that it came from. */
    public record Elevation(Path file, Raster grid) {
    }

    /**
     * What is asked for.
     *
     * @param method the id of a {@link TerrainMethod}
     * @param radius metres along the sphere
     * @param tolerance mGal at 2670 kg/m³, for the default method
     */
    public record Request(String method, double radius, double tolerance) {
        /** For one of our own methods. */
        public Request(Method method, double radius, double tolerance) {
            this(method.toString(), radius, tolerance);
        }

        /** The method, if it is one of our own. */
        public Optional<Method> builtIn() {
            return Stream.of(Method.values()).filter(known -> known.toString().equals(method)).findFirst();
        }

        private Method own() {
            return builtIn().orElseThrow();
        }
    }

    /** Of grids in any order. Of two that are equally fine, the earlier wins. */
    public Topography(List<Elevation> elevations, DryLand dry) {
        elevations.forEach(Topography::check);
        this.dry = dry;
        this.grids = elevations.stream().sorted(Comparator.comparingDouble(Topography::cellSize)).toList();
        this.models = nested(grids);
        this.uncovered = List.of(ElevationModel.uncoveredBy(models));
    }

    private static void check(Elevation elevation) {
        Place place = Place.of(elevation.file());
        if (elevation.grid().system().isEmpty()) {
            throw new BadInputException(place, "The grid has no coordinate system, so its place is not known.",
                    Cure.of("Put its .prj file beside it, or give it one with ",
                            new Setting(Setting.CONVERT, "crs", "EPSG:CODE"), "."));
        }
        if (!List.of(Unit.NONE, Unit.METRE).contains(elevation.grid().unit())) {
            throw new BadInputException(place, "The grid is in " + elevation.grid().unit() + ", so it is no elevation "
                    + "model.", "Name a grid of heights.");
        }
    }

    /** The side in metres of a square of a cell's area, at the grid's middle or for degrees at a middle latitude. */
    public static double cellSize(Elevation elevation) {
        Lattice lattice = elevation.grid().lattice();
        // One latitude for all, so that two grids in degrees rank by their steps wherever their middles are.
        return Math.sqrt(lattice.dx() * lattice.dy()) * (elevation.grid().system().orElseThrow()
                == CoordinateSystem.GEOGRAPHIC ? Math.toRadians(GridOnSphere.RADIUS) * Math.sqrt(Math.cos(Math.PI / 4))
                : 1);
    }

    private List<ElevationModel> nested(List<Elevation> inOrder) {
        return ElevationModel.nested(inOrder.stream().map(Elevation::grid).toList(), dry);
    }

    /** The finest first. */
    public List<Elevation> grids() {
        return grids;
    }

    /** Where land below height 0 has no water on it. */
    public DryLand dryLand() {
        return dry;
    }

    /** Whether the cell that counts at a place in degrees is under the sea. */
    public boolean isSea(double lat, double lon) {
        return models.stream().filter(model -> !Double.isNaN(model.heightAt(lat, lon))).findFirst()
                .filter(model -> model.isSeaAt(lat, lon)).isPresent();
    }

    /** The longer side in metres of the cell that counts at a place in degrees; NaN if there is none. */
    public double cellAt(double lat, double lon) {
        return models.stream().filter(model -> !Double.isNaN(model.heightAt(lat, lon)))
                .mapToDouble(model -> model.chart().step()).findFirst().orElse(Double.NaN);
    }

    /** Has the lowest and the highest height of the models, as far as they have been read. */
    public DoubleSummaryStatistics heightsRead() {
        return models.stream().flatMapToDouble(ElevationModel::extremes).summaryStatistics();
    }

    /** How many void cells have been filled in each file or folder that has any, as far as it has been read. */
    public Map<Path, Long> filledCells() {
        Map<Path, Long> counts = new LinkedHashMap<>();
        IntStream.range(0, models.size()).filter(i -> models.get(i).filledCells() > 0)
                .forEach(i -> counts.merge(grids.get(i).file(), models.get(i).filledCells(), Long::sum));
        return counts;
    }

    /** The heights of the land and of the sea floor at a place in degrees, as {@link LayerHeights} has them. */
    public double[] layersAt(double lat, double lon) {
        LayerHeights heights = LayerHeights.at(models, lat, lon);
        return new double[] {heights.land(), heights.sea()};
    }

    /** The height of the cell that counts at a place in degrees; NaN if there is none. */
    public double heightAt(double lat, double lon) {
        double height = Double.NaN;
        for (int i = 0; i < models.size() && Double.isNaN(height); i++) {
            height = models.get(i).heightAt(lat, lon);
        }
        return height;
    }

    /**
     * At points in degrees, and metres in the models' own datum, by one of our own methods.
     *
     * @param progress told the part that is done, from any thread; it may throw to cancel
     */
    public Attraction at(double[] lat, double[] lon, double[] height, Request request, DoubleConsumer progress) {
        Summation points = new Summation(lat, lon, height);
        double[] covered = covered(points, request.radius(), () -> progress.accept(0));
        double share = request.own() == Method.EXACT ? EXACT_SHARE : SHARE * request.tolerance();
        while (true) {
            AtomicInteger done = new AtomicInteger();
            double[][] pulls = pulls(points, request, share,
                    count -> progress.accept(done.addAndGet(count) / (double) lat.length));
            Attraction found = new Attraction(pulls[0], pulls[1], covered, Double.NaN);
            if (request.own() == Method.LINE_OF_MASS) {
                resumNearGround(found, new double[][] {lat, lon, height}, request, () -> progress.accept(1));
            }
            if (request.own() != Method.MULTI_RESOLUTION) {
                return found;
            }
            double error = largestError(found, new double[][] {lat, lon, height}, request, share);
            if (error <= request.tolerance() / 2 || share < EXACT_SHARE) {
                return new Attraction(pulls[0], pulls[1], covered, error);
            }
            share /= 4;
        }
    }

    /** Gives the points that are too low for lines of mass the default method's values. */
    private void resumNearGround(Attraction found, double[][] points, Request request, Runnable check) {
        int[] low = IntStream.range(0, points[0].length)
                .filter(i -> points[2][i] - heightAt(points[0][i], points[1][i]) < LINES_CLEARANCE).toArray();
        double[][] some = picked(points, low);
        Attraction better = at(some[0], some[1], some[2], new Request(Method.MULTI_RESOLUTION, request.radius(),
                request.tolerance()), _ -> check.run());
        for (int i = 0; i < low.length; i++) {
            found.land()[low[i]] = better.land()[i];
            found.sea()[low[i]] = better.sea()[i];
        }
    }

    /** Some of the points whose latitudes, longitudes and heights are given. */
    public static double[][] picked(double[][] points, int[] rows) {
        return Stream.of(points).map(all -> Arrays.stream(rows).mapToDouble(row -> all[row]).toArray())
                .toArray(double[][]::new);
    }

    /**
     * At points whose discs have been read, by a sum or by {@link #covered}. The check is run often, and may throw to
     * cancel.
     *
     * @param points their latitudes, longitudes and heights
     */
    public GapErrors gapErrors(double[][] points, double radius, Runnable check) {
        DoubleSummaryStatistics read = heightsRead();
        if (read.getCount() == 0) {
            read.accept(0);
        }
        double lowest = Math.min(read.getMin() - UNSEEN_RELIEF, read.getMin() < COAST ? OCEAN : 0);
        double highest = Math.max(read.getMax() + UNSEEN_RELIEF, 0);
        Summation summation = new Summation(points[0], points[1], points[2]);
        List<ElevationModel> filled = models.stream().filter(model -> model.filledCells() > 0).toList();
        return new GapErrors(summation.errorFrom(uncovered, new Gap.Missing(lowest, highest), radius, check),
                summation.errorFrom(filled, new Gap.Filled(), radius, check));
    }

    /** See {@link Attraction#covered}. The check is run often, and may throw to cancel. */
    public double[] covered(double[] lat, double[] lon, double[] height, double radius, Runnable check) {
        return covered(new Summation(lat, lon, height), radius, check);
    }

    private double[] covered(Summation points, double radius, Runnable check) {
        Zone disc = new Zone(0, radius);
        double[] covered = points.of(uncovered, Layer.LAND, new Rule.Area(), disc, _ -> check.run());
        double whole = 4 * Math.PI * Math.pow(Math.sin(radius / (2 * GridOnSphere.RADIUS)), 2);
        Arrays.setAll(covered, i -> 1 - covered[i] / whole < LEAST_COVER ? 0 : 1 - covered[i] / whole);
        return covered;
    }

    /** The land's and the sea's. The land's is most of the work, and the progress is of that. */
    private double[][] pulls(Summation points, Request request, double share, IntConsumer progress) {
        List<ElevationModel> coarsestFirst =
                request.own() == Method.LINE_OF_MASS ? nested(grids.reversed()) : models;
        return Layer.MASSES.stream().map(layer -> {
            IntConsumer own = count -> progress.accept(layer == Layer.LAND ? count : 0);
            double radius = request.radius();
            if (request.own() != Method.LINE_OF_MASS) {
                return Arrays.stream(points.of(models, layer,
                        new Rule.Adaptive(share, request.own() != Method.EXACT),
                        new Zone(0, radius), own)).map(sum -> Attraction.G * sum).toArray();
            }
            double[] inner =
                    points.of(models, layer, new Rule.Lines(INNER_CELL), new Zone(0, Math.min(radius, INNER_ZONE)),
                    _ -> own.accept(0));
            double[] outer = radius <= INNER_ZONE ? new double[inner.length] : points.of(coarsestFirst, layer,
                    new Rule.Lines(OUTER_CELL), new Zone(INNER_ZONE, radius), own);
            return IntStream.range(0, inner.length).mapToDouble(i -> Attraction.G * (inner[i] + outer[i])).toArray();
        }).toArray(double[][]::new);
    }

    /** In mGal at 2670 kg/m³, among points that are summed again with squares that may err a tenth as much. */
    private double largestError(Attraction found, double[][] points, Request request, double share) {
        int[] known = IntStream.range(0, points[0].length).filter(i -> !Double.isNaN(found.land()[i])).toArray();
        int count = Math.min(CHECKED_POINTS, known.length);
        int[] sample = IntStream.range(0, count).map(i -> known[(int) ((long) i * known.length / count)]).toArray();
        double[][] some = picked(points, sample);
        double[][] finer = pulls(new Summation(some[0], some[1], some[2]), request, share / 10, _ -> { });
        return IntStream.range(0, count).mapToDouble(i -> 2670 * Math.abs(found.land()[sample[i]] - finer[0][i]
                + found.sea()[sample[i]] - finer[1][i])).max().orElse(0);
    }
}
