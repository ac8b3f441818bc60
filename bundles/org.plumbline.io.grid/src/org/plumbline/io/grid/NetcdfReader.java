package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.GridReader;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.crs.Georeference;
import org.plumbline.geodesy.crs.StatedPlacement;
import org.plumbline.io.cells.Cells;
import org.plumbline.io.cells.RandomAccessBytes;
import org.plumbline.io.cells.SampleFormat;
import org.plumbline.io.stored.Layer;
import org.plumbline.io.stored.StoredGrid;
import org.plumbline.io.text.UnitWords;
import org.plumbline.io.values.Units;

/**
 * netCDF 3 and 4, by the COARDS and CF conventions, and in GMT's old layout.
 *
 * <p>A grid has two dimensions longer than 1, in either order, with even coordinates that rise or fall. Without a grid
 * mapping, its axes are geographic only if their names or units say so. Plain x and y have no system, whatever their
 * range.
 */
public final class NetcdfReader implements GridReader {
    static final String CURE = "Convert it with gdal_translate IN.nc OUT.tif.";
    private static final byte[] HDF5 = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};
    private static final Pattern EAST = Pattern.compile("(?i)degrees?[_ ]?e(ast)?|lon|long|longitude");
    private static final Pattern NORTH = Pattern.compile("(?i)degrees?[_ ]?n(orth)?|lat|latitude");
    private static final Pattern ACROSS = Pattern.compile("(?i)x|easting|projection_x_coordinate");
    private static final Pattern UP = Pattern.compile("(?i)y|northing|projection_y_coordinate");

    /** A variable's cells with x along the rows, and what the file says of x and y. */
    private record Layout(Cells cells, Axis x, Axis y, boolean geographic, String axisUnit) {
    }

    @Override
    public Declaration declaration() {
        return Declaration.of("netcdf", "netCDF", "A grid in netCDF 3 or 4, as GMT, GDAL and xarray write it. It is "
                + "read by the row or chunk, so it can be larger than memory.");
    }

    @Override
    public int bid(Source source) {
        byte[] head = source.head();
        return ClassicNetcdf.isOne(head) && !NetcdfPointsReader.recognises(source) || isHdf5(head)
                ? TableReader.CERTAIN : TableReader.NO;
    }

    private static boolean isHdf5(byte[] head) {
        // galileoQC's lines are HDF5 too, under a group of this name.
        return Arrays.equals(Arrays.copyOf(head, HDF5.length), HDF5)
                && !new String(head, StandardCharsets.ISO_8859_1).contains("Whizz Version");
    }

    @Override
    public Raster open(Source source, Problems problems) throws IOException {
        return open(source, GridOptions.of(GridOptions.Purpose.ANY), problems);
    }

    @Override
    public Raster open(Source source, GridOptions options, Problems problems) throws IOException {
        if (bid(source) == TableReader.NO) {
            throw new BadInputException(source.place(), "This is no netCDF file of a grid.", "Choose another reader.");
        }
        RandomAccessBytes content = RandomAccessBytes.of(source, problems);
        Function<Variable.Group, StoredGrid> work = group -> gridOf(group, content, options, problems);
        StoredGrid stored = ClassicNetcdf.isOne(source.head()) ? work.apply(ClassicNetcdf.read(content))
                : Hdf5Netcdf.read(content, work);
        return stored.opened(source, options, problems);
    }

    private static StoredGrid gridOf(Variable.Group group, RandomAccessBytes content, GridOptions options,
            Problems problems) {
        Place place = content.place();
        boolean flat = group.variables().keySet().containsAll(List.of("x_range", "y_range", "dimension", "z"));
        List<Variable> grids = flat ? List.of(Objects.requireNonNull(group.variables().get("z")))
                : gridsIn(group, place);
        Variable values = grids.get(Layer.chosen(grids.stream().map(grid -> CfBand.layerOf(group, grid)).toList(),
                options, place, problems));
        Layout layout = flat ? flat(group, content) : gridded(group, values, place);
        Axis x = layout.x();
        Axis y = layout.y();
        Units.Scale axisUnit = UnitWords.of(layout.axisUnit());
        StatedPlacement siting = new StatedPlacement(
                Georeference.checked(x.least(), y.least(), x.step(), y.step(), x.count(), y.count(), place),
                List.of(GridMapping.of(group, values, place).system()), layout.geographic(),
                axisUnit.unit().equals(Unit.METRE) ? OptionalDouble.of(axisUnit.factor()) : OptionalDouble.empty());
        return new StoredGrid(x.descending() ? layout.cells().mirrored(x.count()) : layout.cells(), !y.descending(),
                siting, CfBand.of(group, values, content));
    }

    private static Layout gridded(Variable.Group group, Variable values, Place place) {
        Variable slow = axisOf(group, values.extents().get(0)).orElseThrow();
        Variable fast = axisOf(group, values.extents().get(1)).orElseThrow();
        boolean transposed = says(slow, EAST) || says(fast, NORTH)
                || !says(fast, EAST) && !says(slow, NORTH) && (says(slow, ACROSS) || says(fast, UP));
        Variable x = transposed ? slow : fast;
        Variable y = transposed ? fast : slow;
        boolean geographic = says(x, EAST) && says(y, NORTH);
        double[] xs = x.list();
        double[] ys = y.list();
        // Longitudes may jump by a turn at the antimeridian.
        for (int i = 1; geographic && xs.length > 2 && i < xs.length; i++) {
            xs[i] -= 360 * Math.rint((xs[i] - xs[i - 1]) / 360);
        }
        Cells cells = values.storage().open(CfBand.sampleOf(values), transposed ? ys.length : xs.length,
                transposed ? xs.length : ys.length);
        return new Layout(transposed ? cells.transposed() : cells,
                Axis.of(x.name(), xs, x.sample().orElseThrow() == SampleFormat.FLOAT32, place),
                Axis.of(y.name(), ys, y.sample().orElseThrow() == SampleFormat.FLOAT32, place), geographic,
                x.attributes().text("units"));
    }

    private static boolean says(Variable axis, Pattern words) {
        return Stream.concat(Stream.of(axis.ownName()), Stream.of("units", "standard_name", "long_name", "axis")
                .map(axis.attributes()::text)).anyMatch(words.asMatchPredicate());
    }

    /** The list that has the dimension's name, or else the only list along it. */
    private static Optional<Variable> axisOf(Variable.Group group, Variable.Dimension dimension) {
        List<Variable> lists = group.variables().values().stream()
                .filter(list -> list.isList() && list.dimensions().getFirst().equals(dimension)).toList();
        return lists.stream().filter(list -> list.name().equals(dimension.name()) || lists.size() == 1).findFirst();
    }

    private static List<Variable> gridsIn(Variable.Group group, Place place) {
        List<Variable> grids = group.variables().values().stream().filter(variable -> variable.sample().isPresent()
                && variable.extents().size() == 2 && !says(variable, EAST) && !says(variable, NORTH)
                && variable.extents().stream().allMatch(dimension -> axisOf(group, dimension).isPresent()))
                .toList();
        if (grids.isEmpty()) {
            throw new BadInputException(place, "It holds no grid: no variable has just two dimensions that are longer "
                    + "than 1, with a list of coordinates for each.", "Take out one layer with gdal_translate -b 1 "
                    + "NETCDF:IN.nc:VARIABLE OUT.tif, or with gdalwarp if its coordinates are curved.");
        }
        return grids;
    }

    /** GMT 3's layout: the ranges, the counts and one list of cells from the north-west. */
    private static Layout flat(Variable.Group group, RandomAccessBytes content) {
        Function<String, Variable> named = name -> Objects.requireNonNull(group.variables().get(name));
        Function<String, double[]> pair = name -> Optional.of(named.apply(name)).filter(Variable::isList)
                .map(Variable::list).filter(list -> list.length == 2)
                .orElseThrow(() -> content.damaged("its " + name + " is not two numbers"));
        Variable z = named.apply("z");
        double[] counts = pair.apply("dimension");
        int columns = (int) counts[0];
        int rows = (int) counts[1];
        if (z.sample().isEmpty() || z.dimensions().size() != 1 || Math.min(columns, rows) < 1
                || z.dimensions().getFirst().length() != (long) columns * rows) {
            throw content.damaged("its z is not " + columns + " by " + rows + " numbers");
        }
        boolean cells = z.attributes().number("node_offset").orElse(group.attributes().number("node_offset").orElse(0))
                == 1;
        Variable x = named.apply("x_range");
        boolean geographic = x.attributes().text("units").matches("(?i).*(longitude|degrees?_e).*")
                && named.apply("y_range").attributes().text("units").matches("(?i).*(latitude|degrees?_n).*");
        return new Layout(z.storage().open(CfBand.sampleOf(z), columns, rows),
                spanning(pair.apply("x_range"), columns, cells, false),
                spanning(pair.apply("y_range"), rows, cells, true), geographic, x.attributes().text("units"));
    }

    private static Axis spanning(double[] range, int count, boolean cells, boolean descending) {
        double step = (range[1] - range[0]) / (cells ? count : count - 1);
        return new Axis(range[0] + (cells ? step / 2 : 0), step, count, descending);
    }
}
