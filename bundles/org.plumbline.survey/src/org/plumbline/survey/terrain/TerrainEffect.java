package org.plumbline.survey.terrain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.TerrainMethod;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.geodesy.SphericalCap;
import org.plumbline.survey.recipe.OwnColumns;
import org.plumbline.survey.recipe.RecipeStep;
import org.plumbline.terrain.Attraction;
import org.plumbline.terrain.BuiltInMethod;
import org.plumbline.terrain.DensityFit;
import org.plumbline.terrain.Method;
import org.plumbline.terrain.Topography;

/** The topography's attraction at a table's points, from which the results for any density follow at once. */
public final class TerrainEffect {
    /** A disc that lacks less than this part lacks only rounding. */
    private static final double WHOLE = 1 - 1e-9;
    /** Degrees of latitude. */
    private static final double POLAR = 89.5;

    private final TerrainChoices choices;
    private final Catalogue<TerrainMethod> methods;
    private final Topography topography;
    private final Placement points;
    private final List<RecipeStep> filters;
    private final Attraction raw;
    private final Attraction filtered;
    private final Anomaly anomaly;
    private final Optional<DensityFit> fit;

    /**
     * Sums the models.
     *
     * @param filtering that of the table's gravity, which the attraction then gets too
     * @param progress told the part that is done, from any thread; it may throw to cancel
     */
    public TerrainEffect(Table table, TerrainChoices choices, Filtering filtering, Place place, Extensions extensions,
            Problems problems, DoubleConsumer progress) {
        this.choices = choices;
        methods = extensions.terrainMethods();
        TerrainMethod method = methods.get(choices.request().method(), place);
        topography = ModelFiles.open(choices.models(), extensions, problems);
        points = Placement.of(table, topography, choices, place, extensions, problems);
        filters = filtering.steps();
        if (!filters.isEmpty() && !filtering.smooths() && table.has(Names.NOISE_SCALE)) {
            problems.warn(place, "These lines have noise_scale, so the optimal smoother made them, but the attraction "
                    + "gets a fixed filter. The mismatch shows in the Bouguer values. Process the project again, or "
                    + "give --filter-as the project that made the lines.");
        }
        if (!filters.isEmpty() && (!table.has(Names.LINE) || table.clock().isEmpty())) {
            throw new BadInputException(place, "A filter along lines needs the columns line and time.",
                    "Name them with --column, or leave the filter out.");
        }
        points.report(choices.under(), place, problems);
        double[] lat = table.values(Names.LAT);
        double[] lon = table.values(Names.LON);
        LineFiltering lines = new LineFiltering(table, new double[][] {lat, lon, points.summedHeight(choices.under())},
                filtering, place);
        raw = method instanceof BuiltInMethod
                ? topography.at(lines.points()[0], lines.points()[1], lines.points()[2], choices.request(), progress)
                : new PlugInSum(method, methods, topography, choices.request()).at(lines.points(), place, problems,
                        progress);
        filtered = new Attraction(lines.filtered(raw.land()), lines.filtered(raw.sea()), raw.covered(), raw.checked());
        reportCover(place, problems);
        anomaly = Anomaly.of(points.table(), points.height(), choices.models().ellipsoidal(), place, problems);
        // A model's edge is a cliff that the gravity does not have.
        double wellCovered = 0.9 * Arrays.stream(raw.covered()).filter(Double::isFinite).max().orElse(1);
        IntToDoubleFunction water = row -> choices.waterDensity() * filtered.sea()[row];
        fit = anomaly.values().flatMap(values -> DensityFit.of(lat, lon,
                !points.stations() && table.has(Names.LINE) ? table.text(Names.LINE)::get : _ -> "",
                each(row -> values[row] + water.applyAsDouble(row)),
                        each(row -> raw.covered()[row] >= wellCovered && !Double.isNaN(points.surface()[row])
                        ? reduction(filtered, row, 1, 0) : Double.NaN)));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, points.height().length).mapToDouble(value).toArray();
    }

    private void reportCover(Place place, Problems problems) {
        double[] covered = Arrays.copyOf(raw.covered(), points.height().length);
        long missing = Arrays.stream(covered).filter(Double::isNaN).count();
        int[] lacking = IntStream.range(0, covered.length).filter(row -> covered[row] < WHOLE
                || !Double.isNaN(covered[row]) && Double.isNaN(points.surface()[row])).toArray();
        long outside = Arrays.stream(lacking).filter(row -> Double.isNaN(points.surface()[row])).count();
        String radius = Decimals.plain(choices.request().radius() / 1000) + " km";
        if (outside + missing == covered.length && Arrays.stream(covered).noneMatch(share -> share > 0.02)) {
            throw new BadInputException(place, "The elevation models cover none of the points.",
                    "Name models that do, and check that lat and lon are not swapped.");
        }
        if (missing > 0) {
            problems.warn(place, "A position or height is missing in " + Spelling.count(missing, "row")
                    + ", so the results are empty there.");
        }
        if (lacking.length > 0) {
            problems.warn(place, "The elevation models have voids, or end, within the radius of " + radius + " of "
                    + Spelling.count(lacking.length, "point") + ": they cover as little as "
                    + Decimals.fixed(Math.floor(1000
                            * Arrays.stream(lacking).mapToDouble(row -> covered[row]).min().orElseThrow()) / 10, 1)
                    + " %. What they lack counts as no mass, and the column covered has each point's share."
                    + (outside > 0 ? " There is no elevation at all under " + outside
                            + ", whose results may be far off." : "")
                    + " Add a wider model with --dem, or lower --radius.");
        }
        if (topography.grids().stream().anyMatch(one -> one.grid().system()
                .orElseThrow() == CoordinateSystem.GEOGRAPHIC)
                && Arrays.stream(points.table().values(Names.LAT)).anyMatch(lat -> Math.abs(lat) > POLAR)) {
            problems.warn(place, "At a pole the cells of a grid in degrees are slivers, and the sum can be off by 0.05 "
                    + "mGal. Use a model in a polar projection.");
        }
        if (choices.request().builtIn().equals(Optional.of(Method.LINE_OF_MASS)) && IntStream.range(0, covered.length)
                .anyMatch(row -> points.height()[row] - points.surface()[row] < 1000)) {
            problems.warn(place, "Lines of mass 1 km apart are no good within 1 km of the ground, where some points "
                    + "are. "
                    + "Use the default method.");
        }
    }

    /** A cap of rock up to a height, in mGal. */
    private double cap(double height, double rock) {
        return 2 * Math.PI * Attraction.G * rock * SphericalCap.equivalentSlab(0, height, choices.request().radius());
    }

    /**
     * Normal gravity below height 0 is continued downward as if all the Earth were still beneath, but the rock that it
     * has above the point pulls upward. This is that twice, in mGal.
     */
    private static double overhead(double height, double density) {
        return 4 * Math.PI * Attraction.G * density * Math.max(0, -height);
    }

    /** What a Bouguer value takes off. A draped station has the relief of the models, on a cap of its own height. */
    private double reduction(Attraction attraction, int row, double rock, double water) {
        double surface = points.surface()[row];
        if (attraction.covered()[row] == 0 && Double.isNaN(surface)
                || choices.under() == TerrainChoices.Under.EMPTY && points.isUnder(row)) {
            return Double.NaN;
        }
        return attraction.effect(row, rock, water) + (points.isDraped(row, choices.under())
                ? cap(ground(row), rock) - cap(surface, rock) - overhead(surface, rock)
                : -overhead(points.height()[row], rock));
    }

    private double effect(Attraction attraction, int row, double rock, double water) {
        return reduction(attraction, row, rock, water) + overhead(points.height()[row], rock);
    }

    /** Of the ground under a station, which is the meter's own height unless the table says otherwise. */
    private double ground(int row) {
        String name = choices.models().ellipsoidal() ? Names.GROUND_H : Names.GROUND_H_ORTHO;
        double stated = points.table().has(name) ? points.table().numbers(name).get(row) : Double.NaN;
        return Double.isNaN(stated) ? points.height()[row] : stated;
    }

    /** The simple Bouguer correction, as the Australian standard has it, less the whole attraction. */
    private double terrainCorrection(int row, double rock, double water) {
        double depth = points.table().has(Names.WATER_DEPTH)
                ? Math.abs(points.table().numbers(Names.WATER_DEPTH).get(row))
                : Double.NaN;
        double simple = depth > 0 && points.surface()[row] < 0
                ? cap(-depth, rock - water) - overhead(points.height()[row], water) : cap(ground(row), rock);
        return points.isAloft(row) ? Double.NaN : simple - reduction(raw, row, rock, water);
    }

    /** The models. */
    public Topography topography() {
        return topography;
    }

    /** The density that leaves the Bouguer values least like the terrain, if the table has gravity and relief. */
    public Optional<DensityFit> fit() {
        return fit;
    }

    /** Whether other choices would give the same sums, so that {@link #table} can serve them. */
    public boolean serves(TerrainChoices other) {
        return other.withDensities(choices.density(), other.waterDensity()).equals(choices);
    }

    /** The density that is given, or else the one that was estimated. */
    public double density(OptionalDouble given) {
        return given.orElseGet(() -> fit.filter(DensityFit::isUsable).map(found -> Math.rint(found.density()))
                .orElseThrow(() -> new BadInputException(new Place("--density", 0), "No density can be estimated"
                        + fit.map(found -> " that can be trusted: the fit gives " + found)
                        .orElse(": that needs gravity "
                                + "that follows some relief") + ".", "Give one in kg/m3.")));
    }

    /** The input with the results added, and the statement of method as a fact. */
    public Table table(OptionalDouble density) {
        double rock = density(density);
        double water = choices.waterDensity();
        Map<String, double[]> results = new LinkedHashMap<>();
        double[] effect = each(row -> effect(filtered, row, rock, water));
        results.put(Names.TOPO_EFFECT, effect);
        if (!filters.isEmpty()) {
            results.put("unfiltered_topo_effect", each(row -> effect(raw, row, rock, water)));
        }
        anomaly.values().ifPresent(values -> {
            results.put(anomaly.name(), values);
            results.put(Names.BOUGUER, each(row -> values[row] - reduction(filtered, row, rock, water)));
        });
        if (points.stations()) {
            results.put("terrain_correction", each(row -> terrainCorrection(row, rock, water)));
        }
        Table table = points.table();
        for (Map.Entry<String, double[]> result : results.entrySet()) {
            table = table.with(NumberChannel.of(result.getKey(), Unit.MGAL, effect.length,
                    row -> Decimals.round(result.getValue()[row], 4)));
        }
        // A share is rounded down, so that 1 means all.
        table = table.with("terrain_height", Unit.METRE, each(row -> Decimals.round(points.surface()[row], 3)))
                .with("covered", Unit.NONE, each(row -> Math.floor(1e4 * raw.covered()[row] / WHOLE) / 1e4));
        for (String name : List.of(Names.H, Names.H_ORTHO, Names.GEOID_HEIGHT)) {
            table = !table.has(name) || !table.facts().containsKey(Names.GEOID) ? table
                    : table.with(table.numbers(name).map(Unit.METRE, value -> Decimals.round(value, 4)));
        }
        return new TerrainStatement(choices, methods.entry(choices.request().method()).orElseThrow(), topography,
                filters, raw.checked())
                .on(OwnColumns.kept(points.table(), table, List.of()), anomaly, rock, density.isEmpty(),
                        points.stations());
    }
}
