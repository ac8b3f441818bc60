package org.plumbline.field.restore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.field.estimate.Batch;
import org.plumbline.geodesy.SphericalCap;
import org.plumbline.terrain.Attraction;

/**
 * The field of the terrain's departures from a reference surface. The land has the rock's density, and the sea floor
 * that less the water's. With the harmonic correction, what is left of the Earth's field is harmonic down to sea level,
 * so the same sum serves aloft, on the ground, and for the geoid inside the rock.
 */
final class ResidualTerrain {
    /** kg/m³: the density of classical terrain corrections, and that of the sea. */
    static final double ROCK = 2670;
    static final double WATER = 1030;
    /** Metres by which a point may be off the smoothest ground and still be on it. */
    private static final double ON_GROUND = 5;
    /** Metres by which a point may be under it and not be inside: heights' datums and a model's canopy differ so. */
    private static final double UNDER = 15;
    /** Metres, beyond what the ground's roughness allows. A station that is further off it is not on the ground. */
    private static final double STATION_OFF = 500;
    /** At this height times its wavenumber, nothing is left of a wave. */
    private static final double FADED = 8;
    /** The points that are summed together. More would take more memory, and save no time. */
    private static final int CHUNK = 100_000;

    /**
     * Where the sum for a point is taken.
     *
     * @param height NaN for a point that is inside the terrain, or has no place
     * @param plate the metres from there up to the point, if it is on ground that the heights have only roughly. What
     *        lies between the two is taken as a Bouguer plate
     */
    private record Placement(double x, double y, double height, double plate) {
    }

    private final TerrainPlane plane;
    private final Squares squares;
    private final HeightSource source;
    private final TerrainLayer land;
    private final Optional<TerrainLayer> sea;

    /** The source is read down to a level of 0 or less. The wavelength is the reference surface's shortest. */
    ResidualTerrain(TerrainPlane plane, Squares squares, int finest, HeightSource source, double wavelength) {
        this.plane = plane;
        this.squares = squares;
        this.source = source;
        NodeGrid heights = new NodeGrid(squares);
        NodeGrid depths = new NodeGrid(squares);
        Batch.each(squares.nodes(), node -> {
            double[] both = source.at(squares.x(node), squares.y(node));
            heights.values()[node] = (float) both[HeightSource.LAND];
            depths.values()[node] = (float) both[HeightSource.SEA];
        });
        this.land = new TerrainLayer(heights, finest, source, HeightSource.LAND, wavelength);
        this.sea = IntStream.range(0, squares.nodes()).anyMatch(node -> depths.values()[node] < 0)
                ? Optional.of(new TerrainLayer(depths, finest, source, HeightSource.SEA, wavelength))
                : Optional.empty();
    }

    private ResidualTerrain(ResidualTerrain other, TerrainLayer land) {
        this.plane = other.plane;
        this.squares = other.squares;
        this.source = other.source;
        this.land = land;
        this.sea = other.sea;
    }

    /** This with all the land's rock above sea level, and so with its long waves. */
    ResidualTerrain withWholeLand() {
        return new ResidualTerrain(this, land.fromSeaLevel());
    }

    /** Whether the heights are those of elevation models, and not of stations alone. */
    boolean isModelled() {
        return source instanceof ModelledHeights;
    }

    private boolean knows(double x, double y) {
        return squares.contains(x, y) && !Double.isNaN(source.at(x, y)[HeightSource.LAND]);
    }

    /** The height of the land or the sea's surface at a place in degrees; NaN where it is not known. */
    double ground(double lat, double lon) {
        double[] point = plane.toPlane(lat, lon);
        if (!knows(point[0], point[1])) {
            return Double.NaN;
        }
        return source.isSea(point[0], point[1]) ? 0 : source.at(point[0], point[1])[HeightSource.LAND];
    }

    /** How far the real ground may be from {@link #ground}, in metres, where that is known. */
    double roughness(double lat, double lon) {
        double[] point = plane.toPlane(lat, lon);
        return unevenness(point[0], point[1]);
    }

    /**
     * The RMS of what the heights about a point differ by from the mean of their two neighbours.
     * In the Alps and the Rockies, the ground departs from models of 300 m to 9 km by 0.7 to 1.5 times this.
     */
    private double unevenness(double x, double y) {
        double step = Math.max(source.spacing(x, y), squares.side() / 8);
        double squared = 0;
        for (int k = 0; k < 9; k++) {
            double east = x + (k % 3 - 1) * step;
            double north = y + (k / 3 - 1) * step;
            double here = land.at(east, north);
            double alongX = here - (land.at(east - step, north) + land.at(east + step, north)) / 2;
            double alongY = here - (land.at(east, north - step) + land.at(east, north + step)) / 2;
            squared += (alongX * alongX + alongY * alongY) / 18;
        }
        return Math.sqrt(squared);
    }

    /**
     * Writes the standard errors that relief finer than the heights causes at a point. That is taken as a wave of two
     * spacings, whose RMS is the roughness: it attracts as its plate does, and dies away upward. Where a point's
     * own height tells the ground, the plate is known, and the terrain correction of that wave is left.
     */
    void writeSigmas(FieldValues sigmas, Locations places, int i, double density) {
        Placement placed = placement(places, i);
        if (Double.isNaN(placed.height) || !knows(placed.x, placed.y)) {
            return;
        }
        double wavenumber = Math.PI / Math.max(source.spacing(placed.x, placed.y), squares.side() / 8);
        if (wavenumber * (placed.height - land.roughlyAt(placed.x, placed.y) - squares.side()) > FADED) {
            return;
        }
        double relief = unevenness(placed.x, placed.y);
        double clearance = Math.max(0, placed.height - land.at(placed.x, placed.y));
        double plate = 2 * Math.PI * Attraction.G * density * relief * StrictMath.exp(-wavenumber * clearance);
        boolean tellsGround = places.level() == Locations.Level.UNKNOWN && clearance == 0;
        double gamma = ReferenceField.gamma(places.lat()[i], placed.height);
        sigmas.disturbance()[i] = tellsGround ? plate * Math.min(1, wavenumber * relief) : plate;
        sigmas.anomaly()[i] = sigmas.disturbance()[i];
        sigmas.heightAnomaly()[i] = plate / (wavenumber * gamma);
        sigmas.deflectionNorth()[i] = FieldValues.ARC_SECONDS * plate * Math.sqrt(0.5) / gamma;
        sigmas.deflectionEast()[i] = sigmas.deflectionNorth()[i];
    }

    /** Adds the field of rock of a density in kg/m³ to some values, and empties those of points inside the terrain. */
    void addTo(FieldValues values, Locations places, double density) {
        for (int start = 0; start < places.size(); start += CHUNK) {
            int first = start;
            Placement[] placed = new Placement[Math.min(CHUNK, places.size() - first)];
            Batch.each(placed.length, k -> placed[k] = placement(places, first + k));
            int[] outside = IntStream.range(0, placed.length).filter(k -> !Double.isNaN(placed[k].height)).toArray();
            List<Gravitation> sums = sums(Arrays.stream(outside).mapToObj(k -> placed[k]).toList(), density);
            Batch.each(outside.length, k -> add(sums.get(k), values, places, first + outside[k]));
            IntStream.range(0, placed.length).filter(k -> Double.isNaN(placed[k].height))
                    .forEach(k -> values.empty(first + k));
        }
    }

    private void add(Gravitation sum, FieldValues values, Locations places, int i) {
        double gamma = ReferenceField.gamma(places.lat()[i], places.hOrtho()[i]);
        double[] north = plane.north(places.lat()[i], places.lon()[i]);
        double toArcSeconds = -FieldValues.ARC_SECONDS * Attraction.G / gamma;
        values.disturbance()[i] += Attraction.G * sum.down;
        values.anomaly()[i] += Attraction.G * (sum.down - 2 * sum.potential / SphericalCap.EARTH_RADIUS);
        values.heightAnomaly()[i] += Attraction.G * sum.potential / gamma;
        values.deflectionNorth()[i] += toArcSeconds * (sum.byX * north[0] + sum.byY * north[1]);
        values.deflectionEast()[i] += toArcSeconds * (sum.byX * north[1] - sum.byY * north[0]);
    }

    private Placement placement(Locations places, int i) {
        double[] point = plane.toPlane(places.lat()[i], places.lon()[i]);
        double x = point[0];
        double y = point[1];
        double height = places.hOrtho()[i];
        Locations.Level level = places.level();
        Placement asGiven = new Placement(x, y, height, 0);
        Placement none = new Placement(x, y, Double.NaN, 0);
        if (!Double.isFinite(x + y + height)) {
            return none;
        }
        if (!knows(x, y)) {
            // No rock is known here, so the point is under none.
            return new Placement(x, y, Math.max(height, Math.max(0, land.reference(x, y))), 0);
        }
        if (level == Locations.Level.FREE && height > land.roughlyAt(x, y) + 2 * squares.side() + UNDER) {
            return asGiven;
        }
        double ground = land.at(x, y);
        double above = height - ground;
        Placement draped = new Placement(x, y, ground, above);
        double slack = level == Locations.Level.GROUND ? STATION_OFF : 0;
        if (above < 0 && source.isSea(x, y)) {
            if (height < source.at(x, y)[HeightSource.SEA] - UNDER - slack) {
                return none;
            }
            return height < -UNDER ? asGiven : draped;
        }
        double roughness = level == Locations.Level.FREE && isModelled() ? 0 : unevenness(x, y);
        if (-above > UNDER + 3 * roughness + slack || height < source.lowestPossible(x, y) - UNDER - slack) {
            return none;
        }
        double highest = level == Locations.Level.FREE ? 0 : ON_GROUND + 2 * roughness + slack;
        return above > highest ? asGiven : draped;
    }

    /** For G = 1. */
    private List<Gravitation> sums(List<Placement> placed, double density) {
        List<FieldPoint> ofLand = fieldPoints(placed);
        List<FieldPoint> ofSea = fieldPoints(placed);
        land.addResidual(ofLand);
        sea.ifPresent(floor -> floor.addResidual(ofSea));
        double contrast = sea.isPresent() ? Math.max(0, density - WATER) : 0;
        return IntStream.range(0, placed.size()).mapToObj(i -> {
            Gravitation sum = new Gravitation();
            // The smooth sea lacks mass from its floor up to height 0 only.
            Gravitation belowSeaLevel = new Gravitation();
            belowSeaLevel.addInterior(-placed.get(i).height, 0, 0, 0);
            sum.add(density, ofLand.get(i).sum());
            sum.add(contrast, ofSea.get(i).sum());
            sum.add(-contrast, belowSeaLevel);
            sum.potential -= sum.down * placed.get(i).plate;
            sum.down += 2 * Math.PI * density * placed.get(i).plate;
            return sum;
        }).toList();
    }

    private static List<FieldPoint> fieldPoints(List<Placement> placed) {
        return placed.stream().map(point -> new FieldPoint(point.x, point.y, point.height)).toList();
    }

    /** Adds T/γ at sea level, in metres, to the heights of some of the places. Their ground is known. */
    void addToGeoid(double[] heights, Locations places, int[] rows, double density) {
        for (int start = 0; start < rows.length; start += CHUNK) {
            int[] some = Arrays.copyOfRange(rows, start, Math.min(rows.length, start + CHUNK));
            List<Gravitation> sums = sums(Arrays.stream(some).mapToObj(i -> plane.toPlane(places.lat()[i],
                    places.lon()[i])).map(point -> new Placement(point[0], point[1], 0, 0)).toList(), density);
            Batch.each(some.length, k -> heights[some[k]] += Attraction.G * sums.get(k).potential
                    / ReferenceField.gamma(places.lat()[some[k]], 0));
        }
    }

    /**
     * The part of a station's terrain correction that is due to ground too fine for these heights, in mGal. A
     * correction that is less than theirs has a shorter reach, and tells nothing more.
     */
    private double unresolved(double lat, double lon, double terrainCorrection) {
        double[] point = plane.toPlane(lat, lon);
        return terrainCorrection > 0 && knows(point[0], point[1])
                ? Math.max(0, terrainCorrection - Attraction.G * ROCK * land.terrainCorrection(point[0], point[1])) : 0;
    }

    /** Adds the field at stations, with what their terrain corrections tell. */
    void addTo(FieldValues values, Stations stations, double density) {
        Locations places = stations.places();
        addTo(values, places, density);
        Batch.each(places.size(), i -> {
            double lacking = density / ROCK
                    * unresolved(places.lat()[i], places.lon()[i], stations.terrainCorrections()[i]);
            values.disturbance()[i] -= lacking;
            values.anomaly()[i] -= lacking;
        });
    }
}
