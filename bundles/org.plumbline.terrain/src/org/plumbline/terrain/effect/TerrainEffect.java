package org.plumbline.terrain.effect;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.TerrainMethod;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.Airborne;
import org.plumbline.geodesy.SphericalCap;
import org.plumbline.io.input.OwnColumns;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.io.input.ResultFacts;
import org.plumbline.signal.filtering.FilterRecord;
import org.plumbline.terrain.Attraction;
import org.plumbline.terrain.BuiltInMethod;
import org.plumbline.terrain.DensityFit;
import org.plumbline.terrain.Topography;
import org.plumbline.terrain.model.DryLand;

/** The topography's attraction at a table's points, from which the results for any density follow at once. */
public final class TerrainEffect {
    /** A disc that lacks less than this part lacks only rounding. */
    private static final double WHOLE = 1 - 1e-9;

    private final TerrainChoices choices;
    private final Catalogue<TerrainMethod> methods;
    private final GroundAtPoints sites;
    private final Placement points;
    private final ShoreStations shore;
    private final Table input;
    private final LineFiltering lines;
    private final Attraction raw;
    private final Attraction filtered;
    private final MissingTerrain missing;
    private final FreeAirAnomaly anomaly;
    private final Optional<DensityFit> fit;

    /**
     * Sums the models, and filters the attraction as the table's {@link FilterRecord} says that its gravity was.
     *
     * @param progress told the part that is done, from any thread; it may throw to cancel
     */
    public TerrainEffect(Table table, TerrainChoices choices, Place place, Extensions extensions,
            Problems problems, DoubleConsumer progress) {
        input = table;
        this.choices = choices;
        methods = extensions.terrainMethods();
        TerrainMethod method = methods.get(choices.request().method(), place);
        boolean airborne = Airborne.is(table);
        sites = sitesOf(table, airborne, choices.models(), place, extensions, problems);
        points = new Placement(sites, airborne, choices.under(), place);
        points.report(place, problems);
        shore = new ShoreStations(sites, points, choices.gapTolerance());
        shore.report(place, problems);
        if (!airborne) {
            points.reportLowPoints(place, problems);
        }
        double[] lat = table.values(Names.LAT);
        double[] lon = table.values(Names.LON);
        lines = new LineFiltering(table, lat, lon, each(points::summedHeight), extensions);
        lines.report(airborne, place, problems);
        Topography topography = sites.topography();
        raw = method instanceof BuiltInMethod
                ? topography.at(lines.points()[0], lines.points()[1], lines.points()[2], choices.request(), progress)
                : new PlugInSum(method, methods, topography, choices.request()).at(lines.points(), place, progress);
        filtered = new Attraction(lines.filtered(raw.land()), lines.filtered(raw.sea()), raw.covered(), raw.checked());
        requireCover(place, problems);
        if (topography.dryLand().closedBasins() && choices.under() != TerrainChoices.Under.KEEP) {
            BasinChecks.requireKnown(sites, place);
        }
        missing = new MissingTerrain(topography, lines, raw.covered(), choices, () -> progress.accept(1));
        missing.report(raw.covered(), place, problems);
        anomaly = FreeAirAnomaly.of(sites.table(), sites.heights(), choices.models().ellipsoidal(), place, problems);
        IntToDoubleFunction water = row -> choices.waterDensity() * filtered.sea()[row];
        fit = anomaly.values().flatMap(values -> DensityFit.of(lat, lon,
                !points.areStations() && table.has(Names.LINE) ? table.text(Names.LINE)::get : _ -> "",
                each(row -> values[row] + water.applyAsDouble(row)), each(row -> matchedReduction(row, 1, 0))));
    }

    private static GroundAtPoints sitesOf(Table input, boolean airborne, TerrainChoices.Models models, Place place,
            Extensions extensions, Problems problems) {
        Topography topography = ModelFiles.open(models, extensions, problems);
        // The facts that this gains are then the terrain correction's own. The statement adds them to the input's.
        Table bare = RequiredColumns.require(Table.of(input.channels()), List.of(Names.LAT, Names.LON), place);
        Table table = PointHeights.added(bare, models, place, extensions, problems);
        GroundAtPoints sites = new GroundAtPoints(table, topography, models.ellipsoidal());
        if (airborne || !BasinChecks.areSailed(sites)) {
            return sites;
        }
        problems.note(place, "The points are afloat on a basin that the models cut off from the ocean, so closed "
                + "basins are taken as sea.");
        return new GroundAtPoints(table, new Topography(topography.grids(), new DryLand(topography.dryLand().areas(),
                false)),
                models.ellipsoidal());
    }

    private double[] each(IntToDoubleFunction value) {
        return sites.rows().mapToDouble(value).toArray();
    }

    private void requireCover(Place place, Problems problems) {
        double[] covered = Arrays.copyOf(raw.covered(), sites.size());
        if (sites.rows().noneMatch(row -> sites.isKnown(row) || covered[row] > 0.02)) {
            throw new BadInputException(place, "The elevation models cover none of the points.",
                    "Name models that do, and check that lat and lon are not swapped.");
        }
        long unplaced = Arrays.stream(covered).filter(Double::isNaN).count();
        if (unplaced > 0) {
            problems.warn(place, "A position or height is missing in " + Spelling.count(unplaced, "row")
                    + ", so the results are empty there.");
        }
    }

    /** A spherical cap of rock up to a height, in mGal: 2πGρ times its equivalent slab (LaFehr, 1991). */
    private double cap(double height, double rock) {
        return 2 * Math.PI * Attraction.G * rock * SphericalCap.equivalentSlab(0, height, choices.request().radius());
    }

    /**
     * Normal gravity below height 0 is continued downward as if all the Earth were still beneath, but the rock that it
     * has above the point pulls upward. This is that twice, 4πGρ times the depth, in mGal: the slab of the
     * Poincaré-Prey reduction (Heiskanen and Moritz, Physical Geodesy, 1967).
     */
    private static double overhead(double height, double density) {
        return 4 * Math.PI * Attraction.G * density * Math.max(0, -height);
    }

    /** What a Bouguer value takes off. A draped station has the relief of the models, on a cap of its own height. */
    private double reduction(Attraction attraction, int row, double rock, double water) {
        if (points.isLeftOut(row) || shore.spoils(row) || attraction.covered()[row] == 0 && !sites.isKnown(row)) {
            return Double.NaN;
        }
        double summed = points.summedHeight(row);
        double reduction = attraction.effect(row, rock, water) - overhead(summed, rock);
        if (!points.isDraped(row)) {
            return reduction;
        }
        // A station that rises from the sea floor also has less water above it, pulling upward.
        double density = summed < 0 && sites.isSea(row) ? rock + water : rock;
        return reduction + cap(ground(row), density) - cap(summed, density);
    }

    private double filteredReduction(int row, double rock, double water) {
        return missing.spoilsFiltered(row) ? Double.NaN : reduction(filtered, row, rock, water);
    }

    /** That which has the gravity's own filter. */
    private double matchedReduction(int row, double rock, double water) {
        return lines.isUnmatched(row) ? Double.NaN : filteredReduction(row, rock, water);
    }

    private double unfilteredReduction(int row, double rock, double water) {
        return missing.spoilsUnfiltered(row) ? Double.NaN : reduction(raw, row, rock, water);
    }

    /** Of the ground under a station, which is the meter's own height unless the table says otherwise. */
    private double ground(int row) {
        return Double.isNaN(sites.statedGround(row)) ? sites.height(row) : sites.statedGround(row);
    }

    /**
     * The simple Bouguer correction, as the Australian standard has it, less the whole attraction. Near relief makes it
     * positive, but distant mountains that lie below the horizon can make it negative.
     */
    private double terrainCorrection(int row, double rock, double water) {
        double depth = sites.statedDepth(row);
        double simple = depth > 0 && sites.surface(row) < 0
                ? cap(-depth, rock - water) - overhead(sites.height(row), water) : cap(ground(row), rock);
        return points.isInTheAir(row) ? Double.NaN : simple - unfilteredReduction(row, rock, water);
    }

    /** The models. */
    public Topography topography() {
        return sites.topography();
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
        if (given.isPresent()) {
            return given.getAsDouble();
        }
        String why = fit.map(found -> " that can be trusted: the fit gives " + found)
                .orElse(": that needs gravity that follows some relief");
        return fit.filter(DensityFit::isUsable).map(found -> Math.rint(found.density()))
                .orElseThrow(() -> new BadInputException(Place.of(TerrainStep.setting(TerrainStep.DENSITY)),
                        "No density can be estimated" + why + ".", "Give one in kg/m3."));
    }

    /** The input with the results added, and the statement of method as a fact. */
    public Table table(OptionalDouble density) {
        double rock = density(density);
        double water = choices.waterDensity();
        Map<String, double[]> results = new LinkedHashMap<>();
        double[] effect = each(row -> filteredReduction(row, rock, water) + overhead(sites.height(row), rock));
        results.put(Names.TOPO_EFFECT, effect);
        if (!lines.descriptions().isEmpty()) {
            results.put("unfiltered_topo_effect",
                    each(row -> unfilteredReduction(row, rock, water) + overhead(sites.height(row), rock)));
        }
        anomaly.values().ifPresent(values -> {
            results.put(anomaly.name(), values);
            results.put(Names.BOUGUER,
                    each(row -> values[row] - matchedReduction(row, rock, water)));
        });
        if (points.areStations()) {
            results.put("terrain_correction", each(row -> terrainCorrection(row, rock, water)));
        }
        Table table = sites.table();
        for (Map.Entry<String, double[]> result : results.entrySet()) {
            table = table.with(NumberChannel.of(result.getKey(), Unit.MGAL, effect.length,
                    row -> Decimals.round(result.getValue()[row], 4)));
        }
        // A share is rounded down, so that 1 means all.
        table = table.with("terrain_height", Unit.METRE, each(row -> Decimals.round(sites.surface(row), 3)))
                .with("covered", Unit.NONE, each(row -> Math.floor(1e4 * raw.covered()[row] / WHOLE) / 1e4));
        for (String name : List.of(Names.H, Names.H_ORTHO, Names.GEOID_HEIGHT)) {
            table = !table.has(name) || !table.facts().containsKey(Names.GEOID) ? table
                    : table.with(table.numbers(name).map(Unit.METRE, value -> Decimals.round(value, 4)));
        }
        return new TerrainStatement(choices, methods.entry(choices.request().method()).orElseThrow(), sites, points,
                lines.descriptions(), raw.checked(), missing.exists())
                .on(input, OwnColumns.kept(sites.table(), OwnColumns.unlessChanged(sites.table(), table,
                anomaly.name()), List.of()), anomaly, rock, density.isEmpty())
                .withFact(ResultFacts.DENSITY_ESTIMATE, fit.map(TerrainEffect::describe).orElse("none"));
    }

    private static String describe(DensityFit fit) {
        return "The density that best decorrelates the Bouguer values from the terrain is " + fit
                + (fit.isUsable() ? "." : ", which says little.");
    }
}
