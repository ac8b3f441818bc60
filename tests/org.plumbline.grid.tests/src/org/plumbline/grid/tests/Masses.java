package org.plumbline.grid.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/** Point masses under the ellipsoid, whose downward pull is summed in Earth-fixed coordinates. */
final class Masses {
    private final LocalFrame centre;
    private final List<Vector> positions = new ArrayList<>();
    private final List<Double> strengths = new ArrayList<>();

    Masses(double lat, double lon) {
        centre = LocalFrame.at(lat, lon);
    }

    /** The latitude and longitude about so many metres east and north of the centre. */
    double[] place(double east, double north) {
        Vector up = centre.up().plus(east / 6.38e6, centre.east()).plus(north / 6.38e6, centre.north());
        return new double[] {LocalFrame.latitudeOf(up), LocalFrame.longitudeOf(up)};
    }

    /** Adds a mass that pulls with so many mGal at height 0 above it. */
    Masses with(double east, double north, double depth, double pull) {
        double[] place = place(east, north);
        positions.add(LocalFrame.at(place[0], place[1]).position(-depth));
        strengths.add(pull * depth * depth);
        return this;
    }

    /** Adds masses of either sign within a square, between one depth and twice that. */
    Masses scattered(long seed, int count, double half, double depth) {
        Random random = new Random(seed);
        for (int i = 0; i < count; i++) {
            with(random.nextDouble(-half, half), random.nextDouble(-half, half), random.nextDouble(depth, 2 * depth),
                    20 * random.nextGaussian());
        }
        return this;
    }

    double at(double lat, double lon, double height) {
        LocalFrame frame = LocalFrame.at(lat, lon);
        Vector point = frame.position(height);
        double sum = 0;
        for (int i = 0; i < positions.size(); i++) {
            Vector away = point.minus(positions.get(i));
            sum += strengths.get(i) * away.dot(frame.up()) / (away.dot(away) * away.norm());
        }
        return sum;
    }

    /** The field at a table's row. */
    double at(Table table, int row) {
        return at(table.numbers(Names.LAT).get(row), table.numbers(Names.LON).get(row),
                table.numbers(Names.H).get(row));
    }

    /** Lines that run east over a square, with a sample every step and a height for each line. */
    Table survey(double half, double spacing, double step, IntToDoubleFunction height) {
        List<String> names = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        for (int line = 0; line * spacing <= 2 * half; line++) {
            for (double east = -half; east <= half; east += step) {
                double[] place = place(east, line * spacing - half + spacing / 100 * Math.sin(east / 3e3 + line));
                names.add("L" + line);
                rows.add(new double[] {place[0], place[1], height.applyAsDouble(line)});
            }
        }
        return table(rows).with(TextChannel.of(Names.LINE, names));
    }

    /** Stations at random in a square, on hills up to a height. */
    Table stations(long seed, int count, double half, double relief) {
        Random random = new Random(seed);
        return table(Stream.generate(() -> {
            double east = random.nextDouble(-half, half);
            double[] place = place(east, random.nextDouble(-half, half));
            return new double[] {place[0], place[1], relief * Math.pow(Math.sin(east / 7e3), 2)};
        }).limit(count).toList());
    }

    private Table table(List<double[]> rows) {
        return Table.of(List.of(NumberChannel.of(Names.LAT, Unit.DEGREE, rows.size(), i -> rows.get(i)[0]),
                NumberChannel.of(Names.LON, Unit.DEGREE, rows.size(), i -> rows.get(i)[1]),
                NumberChannel.of(Names.H, Unit.METRE, rows.size(), i -> rows.get(i)[2]),
                NumberChannel.of(Names.DISTURBANCE, Unit.MGAL, rows.size(),
                        i -> at(rows.get(i)[0], rows.get(i)[1], rows.get(i)[2]))));
    }

    Raster grid(Lattice lattice, CoordinateSystem system, double height) {
        return Raster.of(lattice, Optional.of(system), Unit.MGAL, Map.of("name", Names.DISTURBANCE),
                IntStream.range(0, lattice.columns() * lattice.rows()).mapToDouble(i -> {
                    double[] place = system.toGeographic(lattice.x(i % lattice.columns()),
                            lattice.y(i / lattice.columns()));
                    return at(place[0], place[1], height);
                }).toArray());
    }

    /** A grid less the truth, without a margin that is a part of each side; NaN where it is blank. */
    double[] errors(Raster grid, double height, double margin) {
        double[] truth = inner(grid(grid.lattice(), grid.system().orElseThrow(), height), margin);
        double[] values = inner(grid, margin);
        return IntStream.range(0, truth.length).mapToDouble(i -> values[i] - truth[i]).toArray();
    }

    static double[] inner(Raster grid, double margin) {
        int left = (int) (margin * grid.lattice().columns());
        int bottom = (int) (margin * grid.lattice().rows());
        return grid.read(left, bottom, grid.lattice().columns() - 2 * left, grid.lattice().rows() - 2 * bottom);
    }

    static double largest(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElseThrow();
    }
}
