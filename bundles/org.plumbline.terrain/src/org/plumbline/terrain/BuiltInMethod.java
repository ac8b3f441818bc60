package org.plumbline.terrain;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.TerrainJob;
import org.plumbline.core.extension.TerrainMethod;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;
import org.plumbline.terrain.model.DryLand;

/**
 * Our own methods, as the point {@code terrainMethods} has them. On nested models {@link Topography} runs them on the
 * cells themselves. Any other job's surface is first sampled at its cell size.
 */
public abstract sealed class BuiltInMethod implements TerrainMethod {
    private final Method method;
    private final Declaration declaration;

    /** {@link Method#MULTI_RESOLUTION}. */
    public static final class MultiResolution extends BuiltInMethod {
        /** For the registry. */
        public MultiResolution() {
            super(Method.MULTI_RESOLUTION, "Multi-resolution", "Blocks of cells, as large as the tolerance allows.");
        }
    }

    /** {@link Method#EXACT}. */
    public static final class Exact extends BuiltInMethod {
        /** For the registry. */
        public Exact() {
            super(Method.EXACT, "Exact", "Every cell as a tesseroid.");
        }
    }

    /** {@link Method#LINE_OF_MASS}. */
    public static final class LineOfMass extends BuiltInMethod {
        /** For the registry. */
        public LineOfMass() {
            super(Method.LINE_OF_MASS, "Lines of mass", "As Klingelé and others (1995). No good near the ground.");
        }
    }

    private BuiltInMethod(Method method, String label, String help) {
        this.method = method;
        this.declaration = Declaration.of(method.toString(), label, help);
    }

    @Override
    public Declaration declaration() {
        return declaration;
    }

    @Override
    public double[] attraction(TerrainJob job) {
        if (job.size() == 0) {
            return new double[0];
        }
        double[] lat = IntStream.range(0, job.size()).mapToDouble(job::lat).toArray();
        double[] lon = IntStream.range(0, job.size()).mapToDouble(job::lon).toArray();
        double[] height = IntStream.range(0, job.size()).mapToDouble(job::height).toArray();
        Attraction found = new Topography(List.of(new Topography.Elevation(Path.of(""), Sampled.around(job, lat, lon))),
                DryLand.NONE).at(lat, lon, height, new Topography.Request(method, job.radius(), job.tolerance()),
                        job::progress);
        return IntStream.range(0, lat.length).mapToDouble(point -> found.effect(point, 1, 0)).toArray();
    }

    /** A job's surface as a grid in degrees. */
    private record Sampled(TerrainJob job, Lattice lattice) implements Raster {
        static Sampled around(TerrainJob job, double[] lat, double[] lon) {
            double step = Math.toDegrees(job.cellSize() / job.earthRadius());
            double reach = 1.1 * Math.toDegrees(job.radius() / job.earthRadius()) + 2 * step;
            double south = Math.max(-90, Arrays.stream(lat).min().orElseThrow() - reach);
            double north = Math.min(90, Arrays.stream(lat).max().orElseThrow() + reach);
            DoubleSummaryStatistics east =
                    Arrays.stream(lon).map(one -> lon[0] + Math.IEEEremainder(one - lon[0], 360)).summaryStatistics();
            double width = Math.min(360, east.getMax() - east.getMin()
                    + 2 * reach / Math.cos(Math.toRadians(Math.max(-south, north))));
            int columns = (int) Math.ceil(width / step * Math.cos(Math.toRadians((south + north) / 2)));
            int rows = (int) Math.ceil((north - south) / step);
            double dx = width / columns;
            double dy = (north - south) / rows;
            return new Sampled(job, new Lattice((east.getMin() + east.getMax() - width + dx) / 2, south + dy / 2, dx,
                    dy, columns, rows));
        }

        @Override
        public Optional<CoordinateSystem> system() {
            return Optional.of(CoordinateSystem.GEOGRAPHIC);
        }

        @Override
        public Unit unit() {
            return Unit.METRE;
        }

        @Override
        public double[] read(int column, int row, int columns, int rows) {
            return IntStream.range(0, columns * rows)
                    .mapToDouble(i -> job.surface(lattice.y(row + i / columns), lattice.x(column + i % columns)))
                    .toArray();
        }
    }
}
