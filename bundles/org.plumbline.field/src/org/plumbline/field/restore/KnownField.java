package org.plumbline.field.restore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.field.estimate.Batch;
import org.plumbline.signal.Statistics;
import org.plumbline.terrain.Attraction;
import org.plumbline.terrain.Topography;

/**
 * A reference model and the residual terrain together: what is removed from the data, and restored to the results. It
 * serves all threads, and each call uses every core.
 */
public final class KnownField {
    /** Zero everywhere, with no ground. */
    public static final KnownField NONE = new KnownField(ReferenceField.NONE, Optional.empty());

    /** The standard error of the density of the rock under one place, as a part of it. */
    private static final double DENSITY_ERROR = 0.05;
    /** Metres of the geoid that unknown rock may be worth. That is so for ground of under 300 m. */
    private static final double NEGLIGIBLE_ROCK = 0.01;
    /** The whole land must leave under this share of the RMS that the residual terrain leaves of the data. */
    private static final double EXPLAINED = 0.5;
    /** The same for the standard deviation, which grows if the models end too near the data. */
    private static final double NO_ROUGHER = 1.1;

    private final ReferenceField reference;
    private final Optional<Rock> rock;

    /**
     * The terrain as it is used.
     *
     * @param density in kg/m³
     * @param carriesStations whether the data that were given as stations are on it
     * @param statement a sentence that describes it
     */
    private record Rock(ResidualTerrain terrain, double density, boolean carriesStations, String statement) {
    }

    private KnownField(ReferenceField reference, Optional<Rock> rock) {
        this.reference = reference;
        this.rock = rock;
    }

    /**
     * For some data. Without elevation models the stations' own heights are the terrain, if they are close enough
     * together and their gravity follows them.
     *
     * @param density of the rock in kg/m³; empty for the one that the stations tell, which is 2670 without any
     * @param data all the data's places, which the terrain is laid out for
     */
    public static KnownField of(ReferenceField reference, Optional<Topography> models, OptionalDouble density,
            List<Locations> data, Stations stations, Problems problems) {
        Stations whole = stations.picked(stations.places().whole());
        if (models.isEmpty() && whole.places().size() == 0) {
            return new KnownField(reference, Optional.empty());
        }
        TerrainPlan plan = new TerrainPlan(reference, data, whole.places());
        Optional<ResidualTerrain> laid = models.map(given -> plan.of(given, problems)).or(plan::ofStations);
        if (laid.isEmpty()) {
            return new KnownField(reference, Optional.empty());
        }
        boolean onGround = models.map(plan::hasStationsOn).orElse(true);
        if (!onGround) {
            problems.note(Place.NOWHERE, "The stations are mostly well above the elevation models, so they are taken "
                    + "to be in the air.");
        }
        RockDensity found = density.isPresent() ? new RockDensity(density.getAsDouble(), true)
                : RockDensity.of(onGround ? whole : Stations.NONE, plan.spots(), reference, laid.get());
        double used = found.value();
        if (models.isEmpty() && !found.evident()) {
            problems.note(Place.NOWHERE, "The stations' gravity is not seen to follow their heights as on rock, so "
                    + "no terrain is removed.");
            return new KnownField(reference, Optional.empty());
        }
        String statement = "The residual terrain of " + (models.isPresent() ? "the elevation models"
                : "the stations' own heights") + ", at " + Math.round(used) + " kg/m3 and against their waves longer "
                + "than " + Math.round(plan.wavelength() / 1000) + " km, was removed and restored.";
        return new KnownField(reference, Optional.of(new Rock(laid.get(), used, onGround, statement)));
    }

    /**
     * This, or the same with all the rock above sea level, if some of the data show its attraction. The land's long
     * waves are mostly compensated at depth, or are in the reference model. Where they are neither, as under an island,
     * they give the data a high mean, and only the elevation models tell how that changes with height.
     *
     * @param values the disturbances or anomalies at the places, in mGal
     */
    public KnownField withWholeLandIfSeen(Locations places, double[] values) {
        if (reference.model().isPresent() || rock.filter(known -> known.terrain.isModelled()).isEmpty()) {
            return this;
        }
        Rock known = rock.orElseThrow();
        String statement = "The data show all the rock of the elevation models above sea level, which was removed and "
                + "restored at " + Math.round(known.density) + " kg/m3.";
        KnownField whole = new KnownField(reference,
                Optional.of(new Rock(known.terrain.withWholeLand(), known.density, known.carriesStations, statement)));
        double[] left = residuals(places, values);
        double[] leftByWhole = whole.residuals(places, values);
        boolean seen = Statistics.rms(leftByWhole) < EXPLAINED * Statistics.rms(left)
                && Statistics.deviation(leftByWhole) < NO_ROUGHER * Statistics.deviation(left);
        return seen ? whole : this;
    }

    private double[] residuals(Locations places, double[] values) {
        double[] known = at(places).disturbance();
        return IntStream.range(0, values.length).mapToDouble(i -> values[i] - known[i]).filter(Double::isFinite)
                .toArray();
    }

    /** The reference model alone. */
    public ReferenceField reference() {
        return reference;
    }

    /** The terrain's density in kg/m³; empty if there is no terrain. */
    public OptionalDouble density() {
        return rock.stream().mapToDouble(Rock::density).findFirst();
    }

    /** At any places. A point inside the terrain has no values. */
    public FieldValues at(Locations places) {
        FieldValues values = reference.at(places.lat(), places.lon(), places.h());
        rock.ifPresent(known -> known.terrain.addTo(values, places, known.density));
        return values;
    }

    /** The standard errors that relief too fine for the terrain's heights causes, where results are asked for. */
    public FieldValues sigmas(Locations places) {
        FieldValues sigmas = FieldValues.zero(places.size());
        rock.ifPresent(known -> Batch.each(places.size(),
                i -> known.terrain.writeSigmas(sigmas, places, i, known.density)));
        return sigmas;
    }

    /** At stations, with what their terrain corrections tell of the ground about them. */
    public FieldValues at(Stations stations) {
        Locations places = stations.places();
        if (rock.filter(Rock::carriesStations).isEmpty()) {
            return at(new Locations(places.lat(), places.lon(), places.h(), places.hOrtho(), Locations.Level.FREE));
        }
        FieldValues values = reference.at(places.lat(), places.lon(), places.h());
        rock.ifPresent(known -> known.terrain.addTo(values, stations, known.density));
        return values;
    }

    /** The height of the ground or the sea's surface above sea level; NaN where it is not known. */
    public double[] ground(double[] lat, double[] lon) {
        double[] heights = new double[lat.length];
        Arrays.fill(heights, Double.NaN);
        rock.ifPresent(known -> Batch.each(lat.length, i -> heights[i] = known.terrain.ground(lat[i], lon[i])));
        return heights;
    }

    /**
     * Under some places. The geoid is where T/γ, taken inside the rock, equals the height. That holds the classical
     * N − ζ = Δg_B H/γ of the Bouguer anomaly, and the terms of the terrain's shape that it lacks.
     *
     * @param places at heights that the ground does not exceed, which count only where the ground is not known
     */
    public GeoidHeights geoid(Locations places) {
        int size = places.size();
        double[] heights = ground(places.lat(), places.lon());
        int[] underGround = IntStream.range(0, size).filter(i -> !Double.isNaN(heights[i])).toArray();
        double[] seaLevel = new double[size];
        Arrays.setAll(seaLevel, i -> places.h()[i] - places.hOrtho()[i]);
        GeoidHeights geoid = new GeoidHeights(reference.at(places.lat(), places.lon(), seaLevel).heightAnomaly(),
                new Locations(places.lat(), places.lon(), new double[size], heights, Locations.Level.GROUND),
                new double[size]);
        Batch.each(size, i -> {
            if (Double.isNaN(heights[i])) {
                withoutGround(places, i, geoid);
            } else {
                geoid.sigma()[i] = sigmaUnder(rock.orElseThrow(), places.lat()[i], places.lon()[i], heights[i]);
            }
            geoid.surface().h()[i] = seaLevel[i] + heights[i];
        });
        rock.ifPresent(known -> known.terrain.addToGeoid(geoid.known(), places, underGround, known.density));
        return geoid;
    }

    private static double sigmaUnder(Rock known, double lat, double lon, double ground) {
        double height = Math.max(0, ground);
        double plate = plate(known.density, lat, height);
        // The mean height about a place is surer than any one height.
        double higher = plate(known.density, lat, height + known.terrain.roughness(lat, lon) / 2);
        return Math.hypot(DENSITY_ERROR * plate, higher - plate);
    }

    /** The rock may reach up to the point, or be none. If that makes a difference, the geoid is not known. */
    private void withoutGround(Locations places, int i, GeoidHeights geoid) {
        double height = Math.max(0, places.hOrtho()[i]);
        double plate = plate(density().orElse(ResidualTerrain.ROCK), places.lat()[i], height);
        geoid.surface().hOrtho()[i] = 0;
        geoid.sigma()[i] = plate;
        if (plate > NEGLIGIBLE_ROCK || rock.filter(known -> known.terrain.isModelled()).isPresent()) {
            geoid.known()[i] = Double.NaN;
        }
    }

    /** 2πGρH²/γ: the metres by which the geoid under a plateau is below the outer field's, continued down. */
    private static double plate(double density, double lat, double height) {
        return 2 * Math.PI * Attraction.G * density * height * height / ReferenceField.gamma(lat, 0);
    }

    /** Sentences for the statement of method. */
    public List<String> statement() {
        List<String> sentences = new ArrayList<>();
        reference.model().ifPresent(model -> sentences.add(model.name() + " to degree " + model.degree()
                + " (tide system: " + model.tideSystem().replace('_', ' ') + ") was removed and restored, with the "
                + "zero-degree term of the difference in GM. The geoid has the ellipsoid's potential."));
        rock.ifPresent(known -> sentences.add(known.statement));
        return sentences;
    }
}
