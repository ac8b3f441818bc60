package org.plumbline.grid;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.files.Heap;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.geodesy.Vector;
import org.plumbline.grid.fit.TangentPlane;
import org.plumbline.grid.upward.PaddedSpectrum;
import org.plumbline.grid.upward.Rungs;
import org.plumbline.signal.Statistics;

/** A grid of a harmonic field on a level surface, from which the field above follows. */
final class LevelGrid {
    /** Cell sizes are measured at this many steps along each side, and interpolated between. */
    private static final int PROBES = 64;
    private static final int BYTES_PER_PADDED_CELL = 64;
    /** Cells are taken to be no narrower than this, as they would be at a pole. */
    private static final double NARROWEST = 1e-3;

    private final Lattice lattice;
    private final CoordinateSystem system;
    private final GridTask task;
    private final double[] values;
    private final boolean fullField;
    /** Metres on the ground for a step between columns, and between rows; and the cosine of the angle they make. */
    private final double[][] steps;

    /** The height matters only if the grid is of full-field gravity. */
    LevelGrid(Raster grid, double height, GridTask task) {
        this.lattice = grid.lattice();
        this.task = task;
        this.system = grid.system().orElseThrow(() -> task.refusal("The grid has no coordinate system, so the size of "
                + "its cells in metres is not known.", "Give it one, as with gdal_translate -a_srs EPSG:4326; an ESRI "
                + "ASCII grid needs its .prj file beside it."));
        String size = "The grid has " + lattice.columns() + " by " + lattice.rows() + " cells, ";
        if (Math.min(lattice.columns(), lattice.rows()) < 3) {
            throw task.refusal(size + "too few for an area.", "Continue a profile as a table.");
        }
        if (Math.max(lattice.columns(), lattice.rows()) > 1 << 20 || (double) PaddedSpectrum.padded(lattice.columns())
                * PaddedSpectrum.padded(lattice.rows()) > Math.min(1 << 30,
                        Runtime.getRuntime().maxMemory() / BYTES_PER_PADDED_CELL)) {
            throw task.refusal(size + "too many to transform in this memory.",
                    "Cut out a part, or take larger cells. Or give " + Heap.more());
        }
        this.values = grid.read(0, 0, lattice.columns(), lattice.rows());
        this.fullField = Measured.isFullField(values, grid.unit());
        Arrays.parallelSetAll(values, i -> Double.isFinite(values[i]) ? values[i] - normal(i, height) : Double.NaN);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw task.refusal("Every cell of the grid is blank.", "Check the file.");
        }
        this.steps = IntStream.range(0, (PROBES + 1) * (PROBES + 1)).mapToObj(k -> measure(
                k % (PROBES + 1) * (lattice.columns() - 1.0) / PROBES,
                        k / (PROBES + 1) * (lattice.rows() - 1.0) / PROBES))
                .toArray(double[][]::new);
        if (Stream.of(steps).anyMatch(step -> !(step[1] > 0))) {
            throw task.refusal("Part of the grid lies outside the reach of " + system.name() + ".",
                    "Check its coordinate system, or cut that part off.");
        }
        if (Stream.of(steps).anyMatch(step -> Math.abs(step[2]) > 0.04)) {
            task.warn("The grid's rows and columns are not at right angles on the ground, which can cost more than "
                    + "1 %. Resample it in a conformal system, such as UTM.");
        }
    }

    boolean isFullField() {
        return fullField;
    }

    boolean isBlank(int node) {
        return Double.isNaN(values[node]);
    }

    /** Normal gravity at a node, if the grid is of full-field gravity. */
    double normal(int node, double height) {
        return fullField ? Measured.NORMAL.at(system.toGeographic(lattice.x(node % lattice.columns()),
                lattice.y(node / lattice.columns()))[0], height) : 0;
    }

    private Vector foot(double column, double row) {
        double[] place = system.toGeographic(lattice.x(column), lattice.y(row));
        return TangentPlane.foot(place[0], place[1]);
    }

    private double[] measure(double column, double row) {
        Vector across = foot(column + 0.05, row).minus(foot(column - 0.05, row));
        Vector up = foot(column, row + 0.05).minus(foot(column, row - 0.05));
        double width = Math.max(across.norm(), NARROWEST * up.norm());
        return new double[] {10 * width, 10 * up.norm(), across.dot(up) / (width * up.norm())};
    }

    private double step(int axis, double column, double row) {
        double u = column * PROBES / (lattice.columns() - 1);
        double v = row * PROBES / (lattice.rows() - 1);
        int left = Math.clamp((int) u, 0, PROBES - 1);
        int bottom = Math.clamp((int) v, 0, PROBES - 1);
        double sum = 0;
        for (int k = 0; k < 4; k++) {
            sum += (k % 2 == 0 ? left + 1 - u : u - left) * (k < 2 ? bottom + 1 - v : v - bottom)
                    * steps[(bottom + k / 2) * (PROBES + 1) + left + k % 2][axis];
        }
        return sum;
    }

    /** The column and row of a place, with fractions; NaN outside the outermost nodes, and on a blank cell. */
    double[] locate(double lat, double lon) {
        double[] point = system.toGrid(lat, lon);
        double east = point[0] - lattice.x0();
        double column = (system == CoordinateSystem.GEOGRAPHIC ? east - 360 * Math.floor(east / 360 + 1e-12) : east)
                / lattice.dx();
        double row = (point[1] - lattice.y0()) / lattice.dy();
        boolean inside = Math.min(column, row) > -1e-6 && column < lattice.columns() - 1 + 1e-6
                && row < lattice.rows() - 1 + 1e-6
                && !isBlank((int) Math.round(row) * lattice.columns() + (int) Math.round(column));
        return inside ? new double[] {column, row} : new double[] {Double.NaN, Double.NaN};
    }

    /** Metres from a place to the nearest edge. */
    double margin(double column, double row) {
        return Math.min(Math.min(column, lattice.columns() - 1 - column) * step(0, column, row),
                Math.min(row, lattice.rows() - 1 - row) * step(1, column, row));
    }

    /**
     * The field, less any normal gravity, so many metres above each of some places; NaN where the rise is. Each place
     * gets the transform for its own cell size on the ground.
     */
    double[] above(int count, IntToDoubleFunction column, IntToDoubleFunction row, IntToDoubleFunction rise) {
        double[] heights = new double[count];
        double[] aspects = new double[count];
        double[] result = new double[count];
        IntStream.range(0, count).parallel().forEach(i -> {
            double tall = step(1, column.applyAsDouble(i), row.applyAsDouble(i));
            // The half keeps the logarithm finite at no height, where no wave that the grid holds changes fast.
            heights[i] = Math.log(0.5 + rise.applyAsDouble(i) / tall);
            result[i] = 0 * heights[i];
            aspects[i] = result[i] + Math.log(step(0, column.applyAsDouble(i), row.applyAsDouble(i)) / tall);
        });
        if (Arrays.stream(result).allMatch(Double::isNaN)) {
            return result;
        }
        checkPole(Arrays.stream(heights).filter(Double::isFinite).max().orElseThrow());
        Rungs byHeight = Rungs.over(heights);
        Rungs byAspect = Rungs.over(aspects);
        int total = byHeight.nodes().length * byAspect.nodes().length;
        AtomicInteger done = new AtomicInteger();
        DoubleConsumer progress = task.stage(0, 1);
        PaddedSpectrum spectrum = new PaddedSpectrum(values, lattice.columns(), Math.exp(Statistics.mean(aspects)),
                period(), () -> progress.accept(done.get() / (total + 1.0)));
        for (int k = 0; k < total; k++) {
            done.incrementAndGet();
            int a = k % byHeight.nodes().length;
            int b = k / byHeight.nodes().length;
            double[] level = spectrum.raised(Math.exp(byHeight.nodes()[a]) - 0.5, Math.exp(byAspect.nodes()[b]));
            IntStream.range(0, count).parallel().filter(i -> !Double.isNaN(result[i])).forEach(i -> result[i]
                    += byHeight.weight(a, heights[i]) * byAspect.weight(b, aspects[i])
                            * cubic(level, column.applyAsDouble(i), row.applyAsDouble(i)));
        }
        progress.accept(1);
        return result;
    }

    private int period() {
        double round = 360 / lattice.dx();
        return system == CoordinateSystem.GEOGRAPHIC && Math.abs(round - Math.rint(round)) < 0.01
                && lattice.columns() >= Math.rint(round) ? (int) Math.rint(round) : 0;
    }

    /** A transform takes meridians for parallel, which costs about the rise over the distance to the pole. */
    private void checkPole(double highest) {
        double toPole = 90 - Math.max(-lattice.y0(), lattice.y(lattice.rows() - 1));
        if (system == CoordinateSystem.GEOGRAPHIC && toPole < 15
                && (Math.exp(highest) - 0.5) * lattice.dy() > 0.03 * toPole) {
            task.warn("The grid comes so near a pole that its meridians converge within the reach of the "
                    + "continuation, which can cost more than 1 % there. Resample it in a polar stereographic system.");
        }
    }

    /** Lagrange's interpolation in the nearest four columns and rows. */
    private double cubic(double[] level, double column, double row) {
        if (column == (int) column && row == (int) row) {
            return level[(int) row * lattice.columns() + (int) column];
        }
        Rungs across = nearest(column, lattice.columns());
        Rungs up = nearest(row, lattice.rows());
        double sum = 0;
        for (int j = 0; j < up.nodes().length; j++) {
            for (int i = 0; i < across.nodes().length; i++) {
                sum += across.weight(i, column) * up.weight(j, row)
                        * level[(int) up.nodes()[j] * lattice.columns() + (int) across.nodes()[i]];
            }
        }
        return sum;
    }

    private static Rungs nearest(double index, int count) {
        int first = Math.max(0, Math.min((int) index - 1, count - 4));
        return new Rungs(IntStream.range(first, Math.min(count, first + 4)).asDoubleStream().toArray());
    }
}
