package org.plumbline.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.limit.Heap;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Spelling;
import org.plumbline.grid.fourier.ChebyshevNodes;
import org.plumbline.grid.fourier.Cubic;
import org.plumbline.grid.fourier.EdgePlane;
import org.plumbline.grid.fourier.PaddedSpectrum;
import org.plumbline.grid.fourier.Response;
import org.plumbline.grid.fourier.Upward;

/**
 * A grid of a field on a level surface, less any normal gravity, and what the Fourier transform makes of it. Each place
 * gets the transform for its own cell size on the ground, by interpolation among the transforms for a few sizes.
 * The Earth is taken as flat. For a rise h, that errs by about 2h/R of the field: 0.16 % at 5 km.
 */
public final class LevelGrid {
    private static final int BYTES_PER_PADDED_CELL = 56;
    /** In mGal: by how much the unknown field beyond the edges may change a value near them. */
    private static final double TOLERANCE = 1;

    private final Lattice lattice;
    private final CoordinateSystem system;
    private final StageContext context;
    private final double[] values;
    private final boolean fullField;
    private final GroundCells cells;
    private final EdgePlane rim;
    private @Nullable PaddedSpectrum spectrum;
    private volatile double done;

    /** The height matters only if the grid is of full-field gravity. */
    public LevelGrid(Raster grid, double height, StageContext context) {
        this.lattice = grid.lattice();
        this.context = context;
        this.system = grid.system().orElseThrow(() -> withoutSystem(context));
        String size = "The grid has " + lattice.columns() + " by " + lattice.rows() + " cells, ";
        if (Math.min(lattice.columns(), lattice.rows()) < 3) {
            throw new BadInputException(context.place(), size + "too few for an area.",
                    "Continue a profile as a table.");
        }
        double most = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / BYTES_PER_PADDED_CELL);
        if (Math.max(lattice.columns(), lattice.rows()) > 1 << 20
                || PaddedSpectrum.paddedCells(lattice.columns(), lattice.rows()) > most) {
            throw new BadInputException(context.place(), size + "too many to transform in this memory.",
                    "Cut out a part, or take larger cells. Or give " + Heap.more());
        }
        this.values = grid.read(0, 0, lattice.columns(), lattice.rows());
        this.fullField = MeasuredField.isFullField(values, grid.unit());
        Arrays.parallelSetAll(values, i -> Double.isFinite(values[i]) ? values[i] - normal(i, height) : Double.NaN);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new BadInputException(context.place(), "Every cell of the grid is blank.", "Check the file.");
        }
        if (grid.unit().equals(Unit.NONE) && isFullFieldInAnotherUnit(values)) {
            throw withoutUnit("its values look like full-field gravity", context);
        }
        this.cells = new GroundCells(lattice, system, context.place());
        this.rim = EdgePlane.of(values, lattice.columns(), cells.period() > 0);
    }

    /** The refusal of a grid that has no coordinate system. */
    public static BadInputException withoutSystem(StageContext context) {
        return new BadInputException(context.place(), "The grid has no coordinate system, so the size of its cells in "
                + "metres is not known.",
                Cure.of("Give its system", Cure.with(Setting.of(Setting.RUN, "crs")), ", such as EPSG:4326."));
    }

    /** The refusal of a grid that states no unit, with the reason why one is needed. */
    public static BadInputException withoutUnit(String reason, StageContext context) {
        return new BadInputException(context.place(), "The grid does not state its unit, and " + reason + ".",
                Cure.of("Give its unit", Cure.with(Setting.of(Setting.RUN, "unit")), ", such as mGal or um/s2."));
    }

    /** In m/s², Gal, µm/s² or µGal. */
    private static boolean isFullFieldInAnotherUnit(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return DoubleStream.of(1, 1e2, 1e6, 1e8)
                .anyMatch(scale -> range.getMin() > 9.7 * scale && range.getMax() < 9.9 * scale);
    }

    /** Whether normal gravity has been taken off. */
    public boolean isFullField() {
        return fullField;
    }

    private boolean isBlank(int node) {
        return Double.isNaN(values[node]);
    }

    /** The cells on the ground. */
    public GroundCells cells() {
        return cells;
    }

    /** A node's value, less any normal gravity. */
    public double value(int node) {
        return values[node];
    }

    /** Normal gravity at a node, if the grid is of full-field gravity; else 0. */
    public double normal(int node, double height) {
        return fullField ? NormalGravityPolynomial.at(system.toGeographic(lattice.x(node % lattice.columns()),
                lattice.y(row(node)))[0], height) : 0;
    }

    private int row(int node) {
        return node / lattice.columns();
    }

    /** The column and row of a place, with fractions; NaN outside the outermost nodes, and on a blank cell. */
    public double[] locate(double lat, double lon) {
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

    /**
     * Whether the field at a rise above a place is a guess: the place is within so many rises of an edge, and a field
     * beyond the edges that varied as much as the rim does could change it by more than the tolerance.
     */
    public boolean leansOnEdges(double column, double row, double rise, double rises) {
        double across = cells.period() > 0 ? Double.POSITIVE_INFINITY : cells.at(column, row).width();
        double up = cells.at(column, row).height();
        double[] toEdges = {(column + 0.5) * across, (lattice.columns() - 0.5 - column) * across, (row + 0.5) * up,
            (lattice.rows() - 0.5 - row) * up};
        // Poisson's kernel has the weight atan(rise / distance) / π beyond a straight edge.
        double beyond = Arrays.stream(toEdges).map(distance -> Math.atan2(rise, distance) / Math.PI).sum();
        return Arrays.stream(toEdges).anyMatch(distance -> distance < rises * rise)
                && beyond * rim.scatter() > TOLERANCE;
    }

    /** The grid's transform, which is made on first use. */
    public PaddedSpectrum spectrum() {
        PaddedSpectrum known = spectrum;
        if (known == null) {
            known = new PaddedSpectrum(values, lattice.columns(), rim, cells.middle().width() / cells.middle().height(),
                    cells.period(), () -> context.progress(done));
            spectrum = known;
        }
        return known;
    }

    /**
     * The field after an operator whose wavenumbers are in radians per metre. It is NaN where the grid is blank or too
     * distorted.
     *
     * @param smoothness of the gain against the logarithm of the wavenumber: see {@link ChebyshevNodes#over}
     * @param reach the metres over which the operator gathers its values
     */
    public double[] filtered(Response response, double smoothness, double reach) {
        BitSet wanted = undistorted(values.length, node -> !isBlank(node),
                node -> cells.isDistorted(node % lattice.columns(), row(node), reach));
        return interpolated(values.length, wanted, node -> Math.log(cells.of(node).height()), cells::of, smoothness,
                (logHeight, aspect) -> {
                    double[] level = spectrum().filtered(response, aspect * Math.exp(logHeight), Math.exp(logHeight));
                    return node -> level[node];
                });
    }

    /** The field so many metres above each of some places; NaN where the rise is, or the grid is too distorted. */
    public double[] above(int count, IntToDoubleFunction column, IntToDoubleFunction row, IntToDoubleFunction rise) {
        BitSet wanted = undistorted(count, i -> !Double.isNaN(rise.applyAsDouble(i)),
                i -> cells.isDistorted(column.applyAsDouble(i), row.applyAsDouble(i), rise.applyAsDouble(i)));
        IntFunction<GroundCells.Cell> cell = i -> cells.at(column.applyAsDouble(i), row.applyAsDouble(i));
        // The half keeps the logarithm finite at no height, where no wave that the grid holds changes fast.
        return interpolated(count, wanted, i -> Math.log(0.5 + rise.applyAsDouble(i) / cell.apply(i).height()), cell,
                ChebyshevNodes.EXPONENTIAL, (logRise, aspect) -> {
                    double[] level = spectrum().filtered(new Upward(Math.exp(logRise) - 0.5), aspect, 1);
                    return i -> Cubic.at(level, lattice.columns(), column.applyAsDouble(i), row.applyAsDouble(i));
                });
    }

    /** One transform, for the logarithm of some scale and for cells of one width over height. */
    private interface Transform {
        IntToDoubleFunction atPlaces(double logScale, double aspect);
    }

    private double[] interpolated(int count, BitSet wanted, IntToDoubleFunction logScale,
            IntFunction<GroundCells.Cell> cell, double smoothness, Transform transform) {
        if (wanted.isEmpty()) {
            return DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
        }
        // Before the arrays below, since making it takes the most memory.
        spectrum();
        double[] result = new double[count];
        float[] scales = new float[count];
        float[] aspects = new float[count];
        Arrays.parallelSetAll(result, i -> wanted.get(i) ? 0 : Double.NaN);
        IntStream.range(0, count).parallel().filter(wanted::get).forEach(i -> {
            GroundCells.Cell own = cell.apply(i);
            scales[i] = (float) logScale.applyAsDouble(i);
            aspects[i] = (float) Math.log(own.width() / own.height());
        });
        ChebyshevNodes byScale = ChebyshevNodes.over(wanted.stream().mapToDouble(i -> scales[i]), smoothness);
        ChebyshevNodes byAspect = ChebyshevNodes.over(wanted.stream().mapToDouble(i -> aspects[i]), smoothness);
        int total = byScale.nodes().length * byAspect.nodes().length;
        for (int k = 0; k < total; k++) {
            done = Math.max(done, (k + 1.0) / (total + 1));
            int a = k % byScale.nodes().length;
            int b = k / byScale.nodes().length;
            IntToDoubleFunction level = transform.atPlaces(byScale.nodes()[a], Math.exp(byAspect.nodes()[b]));
            IntStream.range(0, count).parallel().filter(wanted::get).forEach(i -> result[i]
                    += byScale.weight(a, scales[i]) * byAspect.weight(b, aspects[i]) * level.applyAsDouble(i));
        }
        return result;
    }

    /** The places that are asked for, without those where the transform would err by more than 1 %. */
    private BitSet undistorted(int count, IntPredicate asked, IntPredicate distorted) {
        BitSet wanted = new BitSet(count);
        IntStream.range(0, count).filter(asked).filter(distorted.negate()).forEach(wanted::set);
        long lost = IntStream.range(0, count).filter(asked).count() - wanted.cardinality();
        if (lost == 0) {
            return wanted;
        }
        String cure = "Resample it in a conformal system, such as UTM or a polar stereographic one, as with gdalwarp.";
        if (wanted.isEmpty()) {
            throw new BadInputException(context.place(), cells.distortion(), cure);
        }
        context.warn(context.place(), cells.distortion() + " That leaves " + Spelling.count(lost, "value") + " empty. "
                + cure);
        return wanted;
    }
}
