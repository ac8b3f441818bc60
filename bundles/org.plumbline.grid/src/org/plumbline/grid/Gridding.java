package org.plumbline.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.text.Decimals;
import org.plumbline.geodesy.Vector;
import org.plumbline.grid.fit.Basis;
import org.plumbline.grid.fit.LineSpacing;
import org.plumbline.grid.fit.Quilt;
import org.plumbline.grid.fit.Scatter;
import org.plumbline.grid.fit.Trials;
import org.plumbline.signal.Sigmas;
import org.plumbline.signal.Statistics;

/**
 * A table's channel as a grid.
 *
 * @param grid with the facts {@code name} and {@code method}, and its {@link Altitude} if it has one
 * @param spacing of the lines or stations, in metres
 * @param misfit the RMS of the data less the surface, at the data's own places
 * @param error the RMS error at lines or stations that are left out in turn; NaN if they are too few to tell
 */
public record Gridding(Raster grid, GridMethod method, double spacing, double misfit, double error) {
    private static final int CELLS_PER_SPACING = 5;
    private static final int MOST_CELLS_ACROSS = 2000;
    private static final int CHECKED_ROWS = 20_000;
    /** Metres of height that make 1 mGal of full-field gravity. */
    private static final double LEVEL = 3;
    private static final double HIGHEST = 1e6;

    /**
     * Grids a table that has lat and lon.
     *
     * @throws CancellationException if the task is cancelled
     */
    public static Gridding of(Table table, GridChoices choices, GridTask task) {
        Measured found = Measured.of(table, choices.channel(), task);
        GridMethod method = method(found, choices, task);
        boolean level = method == GridMethod.EQUIVALENT_SOURCES;
        Measured data = level ? found : found.flat();
        int[] rows = data.rows(task);
        Scatter plain = data.scatter(rows, task);
        Optional<Sigmas> sigmas = choices.weighted() ? Sigmas.of(table, data.name(), task.place(), task.problems())
                : Optional.empty();
        Scatter points = sigmas.map(known -> plain.withErrors(k -> known.relative(rows[k]))).orElse(plain);
        if (points.breadth() < 0.01) {
            task.warn("The data lie along one line, so the grid says nothing of the field to either side.");
        }
        LineSpacing spacing = LineSpacing.of(points);
        GridDistance cell = choices.cell().orElseGet(() -> GridDistance.metres(rounded(Math.max(
                spacing.usual() / CELLS_PER_SPACING, points.extent() / MOST_CELLS_ACROSS))));
        Sheet sheet = Sheet.over(data, rows, cell, task);
        double blank = choices.blank().map(GridDistance::inMetres).orElse(Math.max(spacing.reach(),
                1.5 * cell.inMetres()));
        double height = choices.height().orElse(Math.rint(points.heights().getAverage()));
        Surface surface = fit(data, new Quilt(points, Math.clamp(cell.inMetres() / 2, spacing.usual() / 32,
                spacing.usual() / 8), Math.max(0, height - points.heights().getMax())), spacing, sigmas, choices, task);
        if (surface.basis() instanceof Basis.Sources sources) {
            checkDescent(sources, height, spacing, task);
        }
        double[] values = new double[sheet.size()];
        double misfit = fill(values, sheet, surface, rows, points.within(blank), height, task);
        Map<String, String> facts = new LinkedHashMap<>(Map.of("name", data.name()));
        Optional<Altitude> altitude = level ? Optional.of(new Altitude(height, data.datum())) : Optional.empty();
        altitude.ifPresent(known -> known.stateIn(facts));
        facts.put(Names.METHOD, surface.words() + (sigmas.isPresent() ? " Rows are weighted by gravity_sigma." : "")
                + " Misfit at the data: " + data.amount(misfit) + " RMS. The data are "
                + GridDistance.words(spacing.usual()) + " apart. The grid has " + sheet
                + altitude.map(known -> ", at " + known).orElse("") + ", and is blank beyond "
                + GridDistance.words(blank) + " from the data.");
        task.stage(0, 1).accept(1);
        return new Gridding(Raster.of(sheet.lattice(), Optional.of(sheet.system()), data.channel().unit(), facts,
                values), method, spacing.usual(), misfit, surface.error());
    }

    private static GridMethod method(Measured data, GridChoices choices, GridTask task) {
        boolean asked = choices.height().isPresent() || choices.depth().isPresent() || choices.damping().isPresent();
        if (!(Math.abs(choices.height().orElse(0)) < HIGHEST && choices.depth().orElse(1) >= 1
                && choices.depth().orElse(1) < HIGHEST && choices.damping().orElse(1) > 0
                && choices.damping().orElse(1) <= 1)) {
            throw new BadInputException(Place.NOWHERE, "--height, --depth or --damping is out of range.", "Keep the "
                    + "height and the depth under 1000 km, the depth over 1 m, and the damping above 0 and up to 1.");
        }
        GridMethod method = choices.method().orElse(asked || suitsSources(data) ? GridMethod.EQUIVALENT_SOURCES
                : GridMethod.MINIMUM_CURVATURE);
        if (method == GridMethod.EQUIVALENT_SOURCES) {
            data.requireHeights("a grid at one altitude", task);
            return method;
        }
        if (asked) {
            throw new BadInputException(new Place("--method " + method.id(), 0), "It takes no account of heights.",
                    "Leave out --height, --depth and --damping, or the method.");
        }
        double spread = Statistics.deviation(IntStream.range(0, data.table().size()).mapToDouble(data::height)
                .toArray());
        if (data.fullField() && (data.datum().isEmpty() || spread > LEVEL / 3)) {
            task.warn(data.name() + " is full-field gravity, and is gridded flat although its heights "
                    + (data.datum().isEmpty() ? "are not known" : "vary by " + GridDistance.words(spread) + " RMS")
                    + ": each metre shows as 0.3 mGal. Grid the disturbance, or use --method equivalent-sources.");
        }
        return method;
    }

    /** Gravity along lines with heights. Anomalies on the ground are by custom mapped where they were measured. */
    private static boolean suitsSources(Measured data) {
        return !data.datum().isEmpty() && (data.fullField()
                || Measured.FIELDS.contains(data.name()) && data.table().has(Names.LINE)
                        && IntStream.range(0, data.table().size()).noneMatch(row -> Double.isNaN(data.height(row))
                                && !Double.isNaN(data.channel().get(row))));
    }

    /** The nearest of 1, 2, 2.5 and 5 times a power of ten. */
    private static double rounded(double metres) {
        double power = Math.pow(10, Math.floor(Math.log10(metres)));
        return Stream.of(1.0, 2.0, 2.5, 5.0, 10.0).map(step -> step * power)
                .min(Comparator.<Double>comparingDouble(size -> Math.abs(Math.log(size / metres)))).orElseThrow();
    }

    private static Surface fit(Measured data, Quilt quilt, LineSpacing spacing, Optional<Sigmas> sigmas,
            GridChoices choices, GridTask task) {
        Trials trials = new Trials(quilt, spacing.usual(), task.stage(0.05, 0.4));
        Basis basis = data.datum().isEmpty() ? trials.thinPlate() : trials.sources(choices.depth(), choices.damping());
        Quilt weighed = sigmas.map(known -> trials.weighed(basis, known.median() * known.median())).orElse(quilt);
        return new Surface(data, weighed, basis, (weighed == quilt ? trials
                : new Trials(weighed, spacing.usual(), task.stage(0.4, 0.4))).error(basis));
    }

    private static void checkDescent(Basis.Sources sources, double height, LineSpacing spacing, GridTask task) {
        double descent = sources.floor() - height;
        if (descent > sources.depth() / 2) {
            throw task.refusal("The grid would lie " + GridDistance.words(descent) + " below the lowest data, too near "
                    + "the sources, which are " + GridDistance.words(sources.depth()) + " below them.",
                    "Give a --height of " + Decimals.fixed(Math.ceil(sources.floor()), 0) + " or more.");
        }
        if (descent > spacing.usual() / 50) {
            task.warn("The grid lies " + GridDistance.words(descent) + " below the lowest data. Going down magnifies "
                    + "noise, and the cross-validated error does not show that.");
        }
    }

    /** Sets every node, and gives the misfit at a sample of the rows, which the same patches serve. */
    private static double fill(double[] values, Sheet sheet, Surface surface, int[] rows, Predicate<Vector> near,
            double height, GridTask task) {
        Measured data = surface.data();
        int[] nodes = IntStream.range(0, values.length).parallel().filter(node -> near.test(sheet.foot(node)))
                .toArray();
        if (nodes.length == 0) {
            throw task.refusal("Every cell would be blank.", "Give a larger --blank, or a smaller --cell.");
        }
        int count = Math.min(CHECKED_ROWS, rows.length);
        int[] checked = IntStream.range(0, count).map(k -> rows[(int) ((long) k * rows.length / count)]).toArray();
        double[] found = surface.quilt().at(surface.basis(), Stream.concat(Arrays.stream(nodes).mapToObj(sheet::foot),
                Arrays.stream(checked).mapToObj(data::foot)).toList(),
                k -> k < nodes.length ? height : data.height(checked[k - nodes.length]), task.stage(0.45, 1));
        Arrays.fill(values, Double.NaN);
        for (int k = 0; k < nodes.length; k++) {
            values[nodes[k]] = found[k] + data.normal(sheet.place(nodes[k])[0], height);
        }
        return Statistics.rms(IntStream.range(0, count).mapToDouble(k -> data.anomaly(checked[k])
                - found[nodes.length + k]).toArray());
    }
}
