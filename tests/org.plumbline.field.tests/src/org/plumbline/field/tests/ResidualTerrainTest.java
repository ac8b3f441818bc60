package org.plumbline.field.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Unit;
import org.plumbline.field.restore.FieldValues;
import org.plumbline.field.restore.GeoidHeights;
import org.plumbline.field.restore.KnownField;
import org.plumbline.field.restore.Locations;
import org.plumbline.field.restore.Locations.Level;
import org.plumbline.field.restore.ReferenceField;
import org.plumbline.field.restore.Stations;
import org.plumbline.signal.Statistics;
import org.plumbline.tests.support.Heard;

@Tag("slow")
class ResidualTerrainTest {
    private static final double GAMMA = 979_000;
    private static final double ARC_SECONDS = 206_265;
    /** They lie across the antimeridian, under a fine model in a coarse one. */
    private static final Hills LAND = new Hills(-20, 180, 1200);
    private static final KnownField MODELLED =
            modelled(LAND, new Heard(), LAND.raster(100, 200), LAND.raster(400, 200));

    private static KnownField modelled(Hills hills, Heard heard, Raster... rasters) {
        return KnownField.of(ReferenceField.NONE, Optional.of(Hills.nested(rasters)), OptionalDouble.empty(),
                List.of(hills.places(scattered(hills, 50, 12_000, _ -> 4000), Level.FREE)), Stations.NONE, heard);
    }

    /** Within some metres of the middle, at heights that follow from the ground's. */
    private static List<double[]> scattered(Hills hills, int count, double reach, DoubleUnaryOperator height) {
        Random random = new Random(count);
        return IntStream.range(0, count).mapToObj(_ -> {
            double x = random.nextDouble(-reach, reach);
            double y = random.nextDouble(-reach, reach);
            return new double[] {x, y, height.applyAsDouble(hills.height(x, y))};
        }).toList();
    }

    /** The bounds are in mGal, metres and arc seconds. */
    private static void assertField(Hills hills, double density, List<double[]> points, FieldValues found,
            double... bounds) {
        for (int i = 0; i < points.size(); i++) {
            double[] truth = hills.field(points.get(i), density);
            String where = Arrays.toString(points.get(i));
            assertEquals(truth[1], found.disturbance()[i], bounds[0], where);
            assertEquals(truth[1] - 2 * truth[0] / Hills.RADIUS, found.anomaly()[i], bounds[0], where);
            assertEquals(truth[0] / GAMMA, found.heightAnomaly()[i], bounds[1], where);
            assertEquals(-ARC_SECONDS * truth[2] / GAMMA, found.deflectionEast()[i], bounds[2], where);
            assertEquals(-ARC_SECONDS * truth[3] / GAMMA, found.deflectionNorth()[i], bounds[2], where);
        }
    }

    @Test
    void aloft() {
        List<double[]> points = scattered(LAND, 20, 12_000, _ -> 4000);
        assertField(LAND, 2670, points, MODELLED.at(LAND.places(points, Level.FREE)), 0.1, 0.0005, 0.03);
    }

    @Test
    void onHillsAndInHollowsBelowTheReferenceSurface() {
        List<double[]> points = scattered(LAND, 30, 10_000, ground -> ground);
        assertField(LAND, 2670, points, MODELLED.at(LAND.places(points, Level.UNKNOWN)), 0.15, 0.0005, 0.08);
    }

    @Test
    void aPointJustAboveSmoothGroundIsInTheAir() {
        List<double[]> points = scattered(LAND, 21, 10_000, ground -> ground + 40);
        assertField(LAND, 2670, points, MODELLED.at(LAND.places(points, Level.UNKNOWN)), 0.15, 0.0005, 0.08);
    }

    @Test
    void theGeoidIsThatOfThePotentialInsideTheRock() {
        List<double[]> points = scattered(LAND, 12, 10_000, _ -> 0);
        GeoidHeights geoid = MODELLED.geoid(LAND.places(points, Level.UNKNOWN));
        for (int i = 0; i < points.size(); i++) {
            double ground = LAND.height(points.get(i)[0], points.get(i)[1]);
            assertEquals(LAND.field(points.get(i), 2670)[0] / GAMMA, geoid.with(i, 0, 0), 0.001);
            assertEquals(ground, geoid.surface().hOrtho()[i], 1);
            assertEquals(0.3 + 20 * ground / GAMMA, geoid.with(i, 0.3, 20) - geoid.with(i, 0, 0), 1e-4);
        }
    }

    @Test
    void theSeaFloorHasTheRocksDensityLessTheWaters() {
        Hills sea = new Hills(10, -30, -2000);
        KnownField known = modelled(sea, new Heard(), sea.raster(250, 200));
        List<double[]> ship = scattered(sea, 15, 10_000, _ -> 0);
        Locations places = sea.places(ship, Level.FREE);
        assertField(sea, 1640, ship, known.at(places), 0.1, 0.0005, 0.03);
        assertArrayEquals(new double[15], known.ground(places.lat(), places.lon()));
        assertArrayEquals(known.at(places).heightAnomaly(), known.geoid(places).known(), 1e-9);
    }

    @Test
    void denseLinesShareTheirSums() {
        List<double[]> line = IntStream.range(0, 4000)
                .mapToObj(i -> new double[] {5 * i - 10_000, 2 * i, 2500 + 100 * Math.sin(i / 90.0)}).toList();
        double[] found = MODELLED.at(LAND.places(line, Level.FREE)).disturbance();
        for (int i = 0; i < found.length; i += 250) {
            assertEquals(LAND.field(line.get(i), 2670)[1], found[i], 0.1);
        }
    }

    /** There the plane's north is some 15° from the true one. */
    @Test
    void farFromTheMiddleOfPolarData() {
        Hills hills = new Hills(-72, 25, 900);
        Locations beyond = new Locations(new double[] {-85}, new double[] {-60}, new double[1], new double[1],
                Level.FREE);
        List<double[]> points = scattered(hills, 8, 8000, _ -> 4000);
        KnownField known = KnownField.of(ReferenceField.NONE, Optional.of(Hills.nested(hills.raster(200, 200))),
                OptionalDouble.empty(), List.of(hills.places(points.subList(0, 1), Level.FREE), beyond), Stations.NONE,
                new Heard());
        assertField(hills, 2670, points, known.at(hills.places(points, Level.FREE)), 1, 0.01, 0.2);
    }

    /** The plate of each wave would attract by 112 mGal, and the reference surface ends at 111 km. */
    @ParameterizedTest
    @CsvSource({"300000, 0", "50000, 1"})
    void onlyWavesThatTheModelLacksAreResidual(double wavelength, double share) {
        Hills plain = new Hills(0, 0, 1500);
        double[] heights = new double[201 * 201];
        Arrays.setAll(heights, i -> 1500 + 1000 * Math.cos(2 * Math.PI * 2500 * (i % 201 - 100) / wavelength));
        Raster waves = Raster.of(plain.raster(2500, 100).lattice(), Optional.of(CoordinateSystem.GEOGRAPHIC),
                Unit.METRE, Map.of(), heights);
        double found = modelled(plain, new Heard(), waves)
                .at(plain.places(List.of(new double[] {0, 0, 6500}), Level.FREE)).disturbance()[0];
        assertEquals(share * 112 * Math.exp(-2 * Math.PI * 5000 / wavelength), found, 2);
    }

    @Test
    void aPointInsideTheTerrainHasNoValues() {
        List<double[]> points = scattered(LAND, 10, 10_000, ground -> ground - 60);
        for (Level level : List.of(Level.FREE, Level.UNKNOWN)) {
            FieldValues found = MODELLED.at(LAND.places(points, level));
            assertTrue(IntStream.range(0, 10).allMatch(i -> Double.isNaN(found.disturbance()[i])
                    && Double.isNaN(found.heightAnomaly()[i]) && Double.isNaN(found.deflectionEast()[i])));
        }
    }

    /** Random waves from 600 m to 12 km, whose heights are in proportion to their lengths. */
    private static Raster rough(double cell, int count) {
        Random random = new Random(7);
        int across = 2 * count + 1;
        double[] heights = new double[across * across];
        Arrays.fill(heights, 1500);
        for (double length = 600; length < 12_000; length *= 1.1) {
            double azimuth = random.nextDouble(2 * Math.PI);
            double phase = random.nextDouble(2 * Math.PI);
            for (int i = 0; i < heights.length; i++) {
                double along = cell * ((i % across - count) * Math.sin(azimuth)
                        + (i / across - count) * Math.cos(azimuth));
                heights[i] += 0.006 * length * Math.cos(2 * Math.PI * along / length + phase);
            }
        }
        return Raster.of(LAND.raster(cell, count).lattice(), Optional.of(CoordinateSystem.GEOGRAPHIC), Unit.METRE,
                Map.of(), heights);
    }

    private static Locations onGround(KnownField known, Locations places) {
        double[] ground = known.ground(places.lat(), places.lon());
        return new Locations(places.lat(), places.lon(), ground, ground, Level.GROUND);
    }

    @Test
    void aCoarseModelKnowsItsErrorOnTheGroundAndHasNoneAloft() {
        KnownField fine = modelled(LAND, new Heard(), rough(100, 150));
        KnownField coarse = modelled(LAND, new Heard(), rough(1000, 15));
        Locations places = LAND.places(scattered(LAND, 100, 9000, _ -> 0), Level.FREE);
        double[] real = fine.at(onGround(fine, places)).disturbance();
        double[] found = coarse.at(onGround(coarse, places)).disturbance();
        double error = Statistics.deviation(IntStream.range(0, 100).mapToDouble(i -> found[i] - real[i]).toArray());
        assertEquals(1, Statistics.rms(coarse.sigmas(onGround(coarse, places)).disturbance()) / error, 0.5);
        assertEquals(0, Statistics.rms(coarse.sigmas(LAND.places(scattered(LAND, 40, 10_000, _ -> 5000), Level.FREE))
                .disturbance()), 0.01);
    }

    @Test
    void aStationOffTheModelsGroundStandsOnAPlate() {
        List<double[]> on = scattered(LAND, 5, 10_000, ground -> ground);
        List<double[]> under = scattered(LAND, 5, 10_000, ground -> ground - 60);
        double[] there = MODELLED.at(LAND.places(on, Level.GROUND)).disturbance();
        assertArrayEquals(Arrays.stream(there).map(value -> value - 60 * 0.11197).toArray(),
                MODELLED.at(LAND.places(under, Level.GROUND)).disturbance(), 0.01);
    }

    @Test
    void modelsThatMissTheDataAreNamed() {
        Raster elsewhere = new Hills(40, 10, 500).raster(500, 20);
        Heard.assertRefused(() -> modelled(LAND, new Heard(), elsewhere), "dem.tif", "no heights under the data");
        Heard heard = new Heard();
        KnownField part = modelled(LAND, heard, LAND.raster(500, 16));
        heard.assertSaid("dem.tif", "% of the data");
        Locations beyond = LAND.places(List.of(new double[] {11_000, 0, 0}), Level.UNKNOWN);
        assertTrue(Double.isNaN(part.ground(beyond.lat(), beyond.lon())[0]));
        assertTrue(Double.isNaN(part.geoid(beyond).known()[0]));
    }

    /** Gravity is that of a Bouguer plate, on a regional slope. */
    private static Stations stations(List<double[]> points, double density, double terrainCorrection) {
        double[] corrections = new double[points.size()];
        Arrays.fill(corrections, terrainCorrection);
        return new Stations(LAND.places(points, Level.GROUND), points.stream().mapToDouble(point ->
                2 * Math.PI * Hills.G * density * point[2] + 1e-3 * point[0]).toArray(), corrections);
    }

    private static KnownField of(Stations stations, OptionalDouble density, Heard heard, Raster... rasters) {
        return KnownField.of(ReferenceField.NONE, rasters.length == 0 ? Optional.empty()
                : Optional.of(Hills.nested(rasters)), density, List.of(stations.places()), stations, heard);
    }

    @Test
    void denseStationsAreTheirOwnTerrainAndRefineACoarseModel() {
        Stations stations = stations(scattered(LAND, 20_000, 30_000, ground -> ground), 2670, Double.NaN);
        List<double[]> points = scattered(LAND, 15, 10_000, ground -> ground);
        for (Raster[] rasters : List.of(new Raster[0], new Raster[] {LAND.raster(4000, 20)})) {
            KnownField known = of(stations, OptionalDouble.of(2670), new Heard(), rasters);
            assertField(LAND, 2670, points, known.at(LAND.places(points, Level.GROUND)), 0.3, 0.001, 0.2);
        }
    }

    @Test
    void aPointStraightUnderAStationIsInsideHoweverRoughTheGround() {
        Random random = new Random(3);
        List<double[]> points = scattered(LAND, 100, 30_000, ground -> ground + 600 * random.nextDouble());
        KnownField known = of(stations(points, 2670, Double.NaN), OptionalDouble.of(2670), new Heard());
        for (double depth : new double[] {0, 50, 200}) {
            List<double[]> under = points.stream().map(at -> new double[] {at[0], at[1], at[2] - depth}).toList();
            double[] found = known.at(LAND.places(under, Level.UNKNOWN)).disturbance();
            assertEquals(depth == 0 ? 100 : 0, Arrays.stream(found).filter(Double::isFinite).count(), depth + " m");
        }
    }

    @Test
    void stationsTellTheDensityOrThatThereIsNoRock() {
        List<double[]> points = scattered(LAND, 2000, 15_000, ground -> ground);
        for (double density : new double[] {917, 2300}) {
            assertEquals(density, of(stations(points, density, Double.NaN), OptionalDouble.empty(), new Heard())
                    .density().orElseThrow(), 0.03 * density);
        }
        Heard heard = new Heard();
        assertTrue(of(stations(points, 0, Double.NaN), OptionalDouble.empty(), heard).density().isEmpty());
        heard.assertSaid("not seen to follow their heights");
    }

    @Test
    void stationsOnOneProfileOrAtOnePlaceHaveValues() {
        for (int spread : new int[] {0, 100}) {
            Stations stations = stations(IntStream.range(0, 60).mapToObj(i -> new double[] {spread * i, 0,
                LAND.height(spread * i, 0)}).toList(), 2670, Double.NaN);
            double[] found = of(stations, OptionalDouble.empty(), new Heard()).at(stations).disturbance();
            double[] left = IntStream.range(0, 60).mapToDouble(i -> stations.values()[i] - found[i]).toArray();
            assertEquals(0, Statistics.deviation(left), Statistics.deviation(stations.values()) / 4 + 1e-9);
        }
    }

    @Test
    void aTerrainCorrectionCountsOnlyForWhatTheHeightsLack() {
        List<double[]> points = scattered(LAND, 2000, 25_000, ground -> ground);
        KnownField known = of(stations(points, 2670, Double.NaN), OptionalDouble.of(2670), new Heard());
        List<double[]> plainAndPeak = List.of(new double[] {24_000, 24_000, 1200}, new double[] {0, 0, 1700});
        double[] without = known.at(stations(plainAndPeak, 2670, Double.NaN)).disturbance();
        assertArrayEquals(new double[] {without[0] - 2, without[1]},
                known.at(stations(plainAndPeak, 2670, 2)).disturbance(), 0.03);
    }

    @Test
    void stationsThatWereFlownAreNotPutOnTheGround() {
        List<double[]> points = scattered(LAND, 25, 10_000, ground -> ground + 200);
        Stations stations = stations(points, 0, Double.NaN);
        Heard heard = new Heard();
        KnownField known = of(stations, OptionalDouble.empty(), heard, LAND.raster(200, 200));
        heard.assertSaid("in the air");
        assertField(LAND, 2670, points, known.at(stations), 0.2, 0.0005, 0.08);
    }

    @Test
    void withoutTerrainTheGeoidIsKnownOnlyUnderLowPoints() {
        List<double[]> points = List.of(new double[] {0, 0, 200}, new double[] {0, 0, 2000});
        GeoidHeights geoid = KnownField.NONE.geoid(LAND.places(points, Level.UNKNOWN));
        assertArrayEquals(new double[] {0, Double.NaN}, geoid.known(), 1e-12);
        assertEquals(0.00458, geoid.sigma()[0], 1e-5);
    }
}
