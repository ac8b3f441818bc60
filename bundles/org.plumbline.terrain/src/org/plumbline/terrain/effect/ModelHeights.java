package org.plumbline.terrain.effect;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.HeightKind;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Geoid;
import org.plumbline.geodesy.LocalDatum;
import org.plumbline.io.input.GridInput;
import org.plumbline.terrain.Topography;

/**
 * An elevation model's heights in the kind that the terrain is summed in. A height that no place has is refused.
 *
 * @param geoid that converts them, where the model has the other kind
 */
record ModelHeights(Path file, Raster stored, HeightKind kind, Optional<Geoid> geoid) implements Raster {
    /** Metres, with room to spare: Everest is at 8849 and the Challenger Deep at -10,935. */
    private static final double HIGHEST = 9500;
    private static final double LOWEST = -12_000;
    /** Metres between the cells at which the geoid is taken. Between them it is a plane, to millimetres. */
    private static final double GEOID_STEP = 250;
    /** Metres. A model that has the sea's surface on the geoid has it there only to its rounding. */
    private static final double AT_SEA_LEVEL = 0.5;

    /**
     * The model as it is, if it has this kind, and else through the geoid, which must then be given.
     *
     * @param assumed the kind of a model that states none
     */
    static Raster of(GridInput.Opened model, HeightKind assumed, HeightKind kind, Supplier<Optional<Geoid>> geoid) {
        Raster grid = model.raster();
        if (grid.system().isEmpty() || !List.of(Unit.NONE, Unit.METRE).contains(grid.unit())) {
            // It is refused as no elevation model.
            return grid;
        }
        HeightKind own = HeightKind.of(grid).orElse(assumed);
        if (own == kind) {
            return new ModelHeights(model.path(), grid, kind, Optional.empty());
        }
        String ellipsoidal = Boolean.toString(own == HeightKind.ELLIPSOIDAL);
        return new ModelHeights(model.path(), grid, kind, Optional.of(geoid.get().orElseThrow(() ->
                new BadInputException(Place.of(model.path()), "The model states that its heights are " + own + ", but "
                        + kind + " ones are needed, and no geoid is given.",
                        Cure.of("Name one with ", TerrainStep.setting(TerrainStep.GEOID, "GRID"),
                                ", such as egm96. If all the models' heights are ", own, ", give ",
                                TerrainStep.setting(TerrainStep.ELLIPSOIDAL, ellipsoidal), ".")))));
    }

    @Override
    public Lattice lattice() {
        return stored.lattice();
    }

    @Override
    public Optional<CoordinateSystem> system() {
        return stored.system();
    }

    @Override
    public Unit unit() {
        return stored.unit();
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>(stored.facts());
        facts.replace(HeightKind.FACT, kind.toString());
        return facts;
    }

    @Override
    public double[] read(int column, int row, int columns, int rows) {
        double[] heights = stored.read(column, row, columns, rows);
        for (double height : heights) {
            if (height > HIGHEST || height < LOWEST) {
                throw new BadInputException(Place.of(file), "The model has a height of " + Decimals.fixed(height, 0)
                        + " m, which no place on Earth has.", Cure.of("If it is in feet, say so with ",
                                new Setting(Setting.CONVERT, "unit", "ft"),
                                ". If that number marks voids, say so with gdal_translate -a_nodata."));
            }
        }
        if (geoid.isPresent()) {
            double[] separation = separation(geoid.get(), column, row, columns, rows);
            Arrays.setAll(heights, i -> converted(heights[i], separation[i]));
        }
        return heights;
    }

    /** h = H + N. */
    private double converted(double height, double geoidHeight) {
        if (kind == HeightKind.ELLIPSOIDAL) {
            return height + geoidHeight;
        }
        return Math.abs(height - geoidHeight) <= AT_SEA_LEVEL ? 0 : height - geoidHeight;
    }

    /** The geoid's height at each cell of a window, between every few cells: projecting each would be slow. */
    private double[] separation(Geoid surface, int column, int row, int columns, int rows) {
        double cell = Topography.cellSize(new Topography.Elevation(file, stored));
        int step = Math.clamp((long) (GEOID_STEP / cell), 1, 256);
        int left = column / step;
        int bottom = row / step;
        int width = (column + columns - 1) / step - left + 2;
        int height = (row + rows - 1) / step - bottom + 2;
        CoordinateSystem system = system().orElseThrow();
        List<double[]> places = IntStream.range(0, width * height).mapToObj(k -> system.toGeographic(
                lattice().x((left + k % width) * step), lattice().y((bottom + k / width) * step))).toList();
        double[] nodes = heightsAt(surface, places);
        double[] separation = new double[columns * rows];
        Arrays.setAll(separation, i -> {
            int x = column + i % columns;
            int y = row + i / columns;
            int node = (y / step - bottom) * width + x / step - left;
            double east = x % step / (double) step;
            return between(between(nodes[node], nodes[node + 1], east),
                    between(nodes[node + width], nodes[node + width + 1], east), y % step / (double) step);
        });
        return separation;
    }

    private static double between(double from, double to, double share) {
        return share == 0 ? from : from + share * (to - from);
    }

    /** Above the ellipsoid that the heights are above: the model's own, or the ITRF's if they are made here. */
    private double[] heightsAt(Geoid surface, List<double[]> places) {
        NumberChannel lat = NumberChannel.of(Names.LAT, Unit.DEGREE, places.size(), k -> places.get(k)[0]);
        NumberChannel lon = NumberChannel.of(Names.LON, Unit.DEGREE, places.size(), k -> places.get(k)[1]);
        double[] heights = surface.heights(lat, lon);
        LocalDatum.of(stored).flatMap(LocalDatum::fromItrf).filter(_ -> kind == HeightKind.ORTHOMETRIC)
                .ifPresent(shift -> Arrays.setAll(heights, k -> heights[k] + shift.rise(lat.get(k), lon.get(k))));
        return heights;
    }
}
