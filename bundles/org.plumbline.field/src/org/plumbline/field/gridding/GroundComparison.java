package org.plumbline.field.gridding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.Geoid;
import org.plumbline.geodesy.Vector;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.Continuation;
import org.plumbline.grid.LevelGrid;
import org.plumbline.grid.MeasuredField;
import org.plumbline.grid.Progress;
import org.plumbline.grid.scatter.LineSpacing;
import org.plumbline.grid.scatter.MappedRows;
import org.plumbline.grid.scatter.PlanePoints;
import org.plumbline.grid.scatter.ProximityIndex;
import org.plumbline.signal.Statistics;

/**
 * Ground data, continued to the height of each airborne sample and set against it.
 *
 * @param profiles the lines' table with {@code distance_along}, {@code ground_continued} and {@code difference}, which
 *     is airborne minus ground; those are missing where the ground data do not reach
 * @param lines {@code line}, {@code count}, {@code mean}, {@code deviation} and {@code rms} of the difference, and a
 *     last row for all lines
 * @param datum the lines' column of heights that the ground data were continued to
 * @param continuation how that was done, in sentences
 */
public record GroundComparison(Table profiles, Table lines, String datum, String continuation) {
    private static final Setting LINE_CHANNEL = Setting.of(Setting.RUN, "line_channel");
    private static final Setting GEOID = Setting.of(Setting.RUN, "geoid");
    /** The channel of the ground data at the aircraft's height. */
    public static final String GROUND = "ground_continued";
    /** The channel of airborne minus ground. */
    public static final String DIFFERENCE = "difference";
    /** The fact of the profiles that names the lines' channel. */
    public static final String CHANNEL = "channel";

    /** In rises: the distance from a grid's edge within which the field beyond it may matter. */
    private static final double LEAST_MARGIN = 3;
    /** In metres, as far as the geoid lies from the ellipsoid. */
    private static final double GEOID_HEIGHT = 100;
    /** In mGal RMS: how much that may change the ground data, if the two kinds of height are to pass for one. */
    private static final double DATUM_TOLERANCE = 0.5;

    /**
     * The continuation of the ground data.
     *
     * @param datum that of their heights
     * @param above gives them at each sample, or so many metres higher; NaN where they do not reach
     * @param method in sentences
     */
    private record Continued(String datum, DoubleFunction<double[]> above, String method) {
    }

    /**
     * The lines to compare with.
     *
     * @param channel if empty, the one that has the ground data's name, or else the first anomaly
     * @param geoid gives h from h_ortho and the reverse, where the two sides have different kinds of height
     */
    public record Airborne(Table table, String channel, Optional<Geoid> geoid, Place place) {
    }

    /**
     * Compares with a grid.
     *
     * @param from its altitude, if it does not state it
     * @throws CancellationException if the progress does, to cancel
     */
    public static GroundComparison of(Raster ground, Optional<Altitude> from, Airborne airborne, StageContext context) {
        if (ground.unit().equals(Unit.NONE)) {
            throw LevelGrid.withoutUnit("the comparison needs one", context);
        }
        Altitude altitude = from.or(() -> Altitude.of(ground)).orElseThrow(() -> new BadInputException(context.place(),
                "The grid does not state its height.", Cure.of("Give it with ", Continuation.setting("from"),
                        ", as in ", Continuation.setting("from").to("0"), " for sea level.")));
        LevelGrid level = new LevelGrid(ground, altitude.metres(), context);
        MeasuredField air = airborne(airborne, ground.facts().getOrDefault("name", ""), ground.unit(),
                level.isFullField(),
                altitude.datum(), context);
        if (level.isFullField() && !MeasuredField.has(airborne.table(), altitude.datum())) {
            refuseLocalFrame(airborne, "lines");
        }
        double[][] at = IntStream.range(0, air.table().size()).mapToObj(row -> level.locate(air.lat(row), air.lon(row)))
                .toArray(double[][]::new);
        double[] rise = rises(air, row -> air.height(row) - altitude.metres() + 0 * at[row][0], context);
        int[] guessed = IntStream.range(0, at.length)
                .filter(row -> level.leansOnEdges(at[row][0], at[row][1], rise[row], LEAST_MARGIN)).toArray();
        Arrays.stream(guessed).forEach(row -> rise[row] = Double.NaN);
        if (Arrays.stream(rise).allMatch(Double::isNaN)) {
            throw new BadInputException(context.place(),
                    "Every sample is within three times its height of the grid's edge, where the field "
                    + "beyond the grid counts.", "Give a grid that reaches further beyond the lines.");
        }
        if (guessed.length > 0) {
            context.note(context.place(), "Not compared: " + Spelling.count(guessed.length, "sample")
                    + " within three times their height "
                    + "of the grid's edge, where the field beyond the grid counts.");
        }
        return compare(air, airborne.table(), new Continued(altitude.datum(),
                more -> level.above(at.length, row -> at[row][0], row -> at[row][1], row -> rise[row] + more),
                "The ground grid was continued by FFT from " + altitude + "."), context);
    }

    /**
     * Compares with stations: by the estimated field, or by the Dirichlet integral if they lie along one line.
     *
     * @param channel the stations'; if empty, the first kind of gravity that both tables have
     * @throws CancellationException if the progress does, to cancel
     */
    public static GroundComparison of(Table stations, String channel, Airborne airborne, StageContext context) {
        MeasuredField found = MeasuredField.of(withBothHeights(stations, airborne.geoid()), !channel.isEmpty() ? channel
                : Stream.concat(Stream.of(airborne.channel(), Names.BOUGUER), MeasuredField.FIELDS.stream())
                        .filter(name -> MeasuredField
                        .has(stations, name) && MeasuredField.has(airborne.table(), name)).findFirst().orElse(""),
                        context);
        found.requireHeights("the continuation of stations", context);
        MeasuredField ground = Stream.of(Names.H, Names.H_ORTHO).filter(datum -> MeasuredField.has(found.table(), datum)
                && MeasuredField.has(airborne.table(), datum)).findFirst().map(found::above).orElse(found);
        MeasuredField air = airborne(airborne, ground.name(), ground.channel().unit(), ground.fullField(),
                ground.datum(),
                context);
        if (ground.fullField() && !MeasuredField.has(stations, ground.datum())) {
            refuseLocalFrame(airborne, "stations");
        }
        MappedRows points = ground.places(context);
        if (points.breadth() < Chainage.STRAIGHT) {
            return alongProfile(ground, points, air, airborne.table(), context);
        }
        LineSpacing spacing = LineSpacing.of(points.points());
        double reach = 1.5 * spacing.reach();
        ProximityIndex footprint = points.footprint(reach);
        PlanePoints samples = points.chart().project(air.table().size(), air::lat, air::lon);
        DoubleSummaryStatistics heights = points.statistics(ground::height);
        double[] rise = rises(air, row -> samples.has(row) && footprint.hasNear(samples.x(row), samples.y(row), reach)
                ? air.height(row) - heights.getMin() : Double.NaN, context);
        int[] over = IntStream.range(0, rise.length).filter(row -> rise[row] >= 0).toArray();
        double highest = Arrays.stream(over).mapToDouble(air::height).max().orElseThrow();
        FittedField field = FittedField.aloft(ground, spacing.usual(), highest - heights.getMax(),
                Progress.part(context, 0, 0.4));
        return compare(air, airborne.table(), new Continued(ground.datum(),
                more -> field.above(air, over, new double[] {more}, Progress.between(context, 0.4, 1))[0],
                field.statement()), context);
    }

    private static GroundComparison alongProfile(MeasuredField ground, MappedRows points, MeasuredField air,
            Table lines, StageContext context) {
        ground.refuseTopography(context);
        List<Vector> feet = points.feet();
        Chainage chainage = new Chainage(feet);
        double[] along = feet.stream().mapToDouble(chainage::along).toArray();
        double length = Arrays.stream(along).max().orElseThrow();
        DirichletProfile profile = new DirichletProfile(along, points.rows().stream().mapToDouble(ground::anomaly)
                .toArray());
        double level = points.statistics(ground::height).getAverage();
        double[] rise = rises(air, row -> Math.abs(chainage.along(air.foot(row)) - length / 2) <= length / 2 + 1
                && chainage.aside(air.foot(row)) <= Math.abs(air.height(row) - level) ? air.height(row) - level
                : Double.NaN, context);
        DoubleConsumer progress = context::progress;
        DoubleFunction<double[]> above = more -> IntStream.range(0, rise.length).mapToDouble(row -> {
            progress.accept(row / (double) rise.length);
            return Double.isNaN(rise[row]) ? Double.NaN : profile.at(chainage.along(air.foot(row)), rise[row] + more);
        }).toArray();
        return compare(air, lines, new Continued(ground.datum(), above, "The stations lie along one line, and were "
                + "continued from their mean height by the Dirichlet integral, which takes the field as "
                + "two-dimensional."), context);
    }

    private static Table withBothHeights(Table table, Optional<Geoid> geoid) {
        boolean ellipsoidal = MeasuredField.has(table, Names.H);
        if (geoid.isEmpty() || ellipsoidal == MeasuredField.has(table, Names.H_ORTHO) || !MeasuredField.has(table,
                Names.LAT)
                || !MeasuredField.has(table, Names.LON)) {
            return table;
        }
        double[] heights = geoid.get().heights(table.numbers(Names.LAT), table.numbers(Names.LON));
        NumberChannel known = table.numbers(ellipsoidal ? Names.H : Names.H_ORTHO);
        Arrays.setAll(heights, row -> known.get(row) + (ellipsoidal ? -heights[row] : heights[row]));
        return table.with(ellipsoidal ? Names.H_ORTHO : Names.H, Unit.METRE, heights);
    }

    /**
     * For full-field gravity at heights that the geoid has converted. Frames differ by up to 2 m in h, which is
     * 0.6 mGal there. In an anomaly it is a few µGal, so for those h is taken to be in the ITRF.
     *
     * @param converted names the table whose heights those are
     */
    private static void refuseLocalFrame(Airborne airborne, String converted) {
        airborne.geoid().ifPresent(geoid -> geoid.datum().ifPresent(frame -> {
            throw new BadInputException(Place.of(geoid.file()), "The geoid is tied to " + frame.name() + ", whose "
                    + "ellipsoidal heights are not those of the ITRF and WGS 84, and the frame of h is not known. In "
                    + "full-field gravity each metre is 0.3 mGal.", Cure.of("Give the " + converted
                    + " both heights first, with ",
                            Setting.command("reduce"), ". Name the geoid there, and set geoid.frame=itrf, or "
                                    + "geoid.frame=grid if h is in " + frame.name() + "."));
        }));
    }

    /** The lines' channel, at heights in the ground data's datum, once it is known to be of the same kind. */
    private static MeasuredField airborne(Airborne airborne, String name, Unit unit, boolean fullField, String datum,
            StageContext ofGround) {
        StageContext context = StageContext.of(ofGround.settings(), airborne.place(), ofGround);
        Table table = withBothHeights(airborne.table(), airborne.geoid());
        MeasuredField air = MeasuredField.of(table, !airborne.channel().isEmpty() ? airborne.channel()
                : MeasuredField.has(table, name)
                ? name : fullField ? Names.GRAVITY : "", context);
        air.requirePositions(context);
        air.requireHeights("the comparison", context);
        Unit own = air.channel().unit();
        if (air.fullField() != fullField || !own.equals(unit) && !own.equals(Unit.NONE) && !unit.equals(Unit.NONE)) {
            throw new BadInputException(context.place(), air.name() + " and the ground data are not of one kind: "
                    + (air.fullField() != fullField ? "only one is full-field gravity."
                            : own + " against " + unit + "."),
                    Cure.of("Name a column of the same kind", Cure.with(LINE_CHANNEL), "; ",
                            Setting.command("reduce"), " adds anomalies."));
        }
        if (!air.name().equals(name) && airborne.channel().isEmpty() && !fullField) {
            requireSameKind(air, name, context);
        }
        if (MeasuredField.has(air.table(), datum)) {
            return air.above(datum);
        }
        if (fullField) {
            throw new BadInputException(context.place(), twoDatums(air, datum)
                    + " In full-field gravity that is up to 30 mGal.",
                    Cure.of("Give a geoid", Cure.with(GEOID), "."));
        }
        return air;
    }

    /** Ground data under a name that tells nothing are taken for the lines' kind, if those have only one. */
    private static void requireSameKind(MeasuredField air, String name, StageContext context) {
        List<String> kinds = MeasuredField.FIELDS.stream()
                .filter(kind -> MeasuredField.has(air.table(), kind) && !MeasuredField.of(air.table(), kind, context)
                .fullField())
                .toList();
        String ground = name.isEmpty() ? "have no name" : "are " + Spelling.quote(name);
        if (kinds.size() > 1 || !kinds.isEmpty() && MeasuredField.FIELDS.contains(name)) {
            throw new BadInputException(context.place(), "The ground data " + ground + ", and the lines have "
                    + String.join(", ", kinds)
                    + ". A disturbance and a free-air anomaly differ by 0.3 mGal for each metre of the geoid's height.",
                    Cure.of("Name the lines' column of the same kind", Cure.with(LINE_CHANNEL), "; ",
                            Setting.command("reduce"), " adds anomalies."));
        }
        context.note(context.place(), "The ground data " + ground + ", and are compared with " + air.name() + ".");
    }

    private static String twoDatums(MeasuredField air, String datum) {
        return "The lines have " + air.datum() + " and the ground data have " + datum
                + ", which differ by the geoid's height, up to 100 m.";
    }

    /** The ground data at each sample. Two kinds of height pass for one only where that cannot matter. */
    private static double[] atSamples(MeasuredField air, Continued continued, StageContext context) {
        double[] ground = continued.above().apply(0);
        if (air.datum().equals(continued.datum())) {
            return ground;
        }
        double[] higher = continued.above().apply(GEOID_HEIGHT);
        double change = Statistics.rms(IntStream.range(0, ground.length).mapToDouble(row -> higher[row] - ground[row])
                .toArray());
        String matter = twoDatums(air, continued.datum()) + " Here that is up to " + air.amount(change) + " RMS.";
        if (change > DATUM_TOLERANCE) {
            throw new BadInputException(context.place(), matter, Cure.of("Give a geoid", Cure.with(GEOID), "."));
        }
        context.note(context.place(), matter, Cure.of("Give a geoid", Cure.with(GEOID), " to allow for it."));
        return ground;
    }

    /** The height of each sample above the ground data; NaN where it is not above them. */
    private static double[] rises(MeasuredField air, IntToDoubleFunction rise, StageContext context) {
        double[] rises = IntStream.range(0, air.table().size()).mapToDouble(rise).toArray();
        long below = Arrays.stream(rises).filter(metres -> metres < 0).count();
        long outside = Arrays.stream(rises).filter(Double::isNaN).count();
        if (below + outside == rises.length) {
            throw new BadInputException(context.place(), below > 0
                    ? "The lines are below the ground data, and continuation is upward only."
                    : "No line passes over the ground data.", "Check the positions and heights of both.");
        }
        if (below + outside > 0) {
            context.note(context.place(), "Not compared: " + Spelling.count(outside, "sample")
                    + " away from the ground data or without a "
                    + "height, and " + below + " below them.");
        }
        return Arrays.stream(rises).map(metres -> metres < 0 ? Double.NaN : metres).toArray();
    }

    private static GroundComparison compare(MeasuredField air, Table table, Continued continued, StageContext context) {
        double[] ground = atSamples(air, continued, context);
        Unit unit = air.channel().unit();
        Arrays.setAll(ground, row -> ground[row] + air.normal(air.lat(row), air.height(row)));
        NumberChannel difference = air.result(DIFFERENCE, IntStream.range(0, ground.length)
                .mapToDouble(row -> air.channel().get(row) - ground[row]).toArray());
        double[] distance = new double[ground.length];
        Arrays.fill(distance, Double.NaN);
        List<String> names = new ArrayList<>();
        List<double[]> parts = new ArrayList<>();
        Chainage.lines(table, row -> Double.isFinite(air.lat(row) + air.lon(row))).forEach((name, rows) -> {
            double[] along = Chainage.travelled(Arrays.stream(rows).mapToObj(air::foot).toList());
            IntStream.range(0, rows.length).forEach(k -> distance[rows[k]] = Decimals.round(along[k], 1));
            if (!name.isEmpty()) {
                names.add(name);
                parts.add(difference.select(rows).toArray());
            }
        });
        names.add("all");
        parts.add(difference.toArray());
        String words = continued.method() + " The difference is " + air.name()
                + " minus the ground data at each sample's " + air.datum() + ".";
        context.progress(1);
        return new GroundComparison(table.with("distance_along", Unit.METRE, distance)
                .with(air.result(GROUND, ground)).with(difference).withFact(Names.METHOD, words)
                .withFact(CHANNEL, air.name()),
                Table.of(List.of(TextChannel.of(Names.LINE, names),
                        figure("count", Unit.CODE, parts, part -> Arrays.stream(part).filter(Double::isFinite).count()),
                        figure("mean", unit, parts, Statistics::mean),
                        figure("deviation", unit, parts, Statistics::deviation),
                        figure("rms", unit, parts, Statistics::rms))).withFact(Names.METHOD, words),
                air.datum(), continued.method());
    }

    private static NumberChannel figure(String name, Unit unit, List<double[]> parts, ToDoubleFunction<double[]> of) {
        return NumberChannel.of(name, unit, parts.stream().mapToDouble(of).toArray());
    }
}
