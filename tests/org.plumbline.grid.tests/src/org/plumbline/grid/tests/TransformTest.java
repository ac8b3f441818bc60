package org.plumbline.grid.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.contract.GridStepContract;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.CoordinateSystems;
import org.plumbline.geodesy.Earth;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.geodesy.Vector;
import org.plumbline.grid.GridFacts;
import org.plumbline.grid.transform.RadialSpectrum;
import org.plumbline.grid.transform.Slope;
import org.plumbline.grid.transform.SpectrumStep;
import org.plumbline.signal.Statistics;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** The grid steps against the field of buried masses, which is summed in Earth-fixed coordinates. */
@Tag("slow")
class TransformTest {
    private static final double MARGIN = 0.2;
    private static final int SIDE = 96;

    private final Heard heard = new Heard();

    /** Where a grid lies, with cells of about 1.4 km that are not square. */
    private enum Site {
        ANTIMERIDIAN(-62, 180, 4326), UTM_EDGE(66, 13, 32_632), POLE(-89.9, 40, 3031), EQUAL_AREA(62, 25, 3035);

        private final double lat;
        private final double lon;
        private final CoordinateSystem system;

        Site(double lat, double lon, int code) {
            this.lat = lat;
            this.lon = lon;
            this.system = CoordinateSystems.of(code, Place.NOWHERE);
        }

        Masses masses() {
            return new Masses(lat, lon).with(12e3, -10e3, 6e3, 50).with(-15e3, 15e3, 8e3, -30).with(0, 0, 12e3, 20);
        }

        Raster grid(Masses masses, double height) {
            double[] middle = system.toGrid(lat, lon);
            double dx = this == ANTIMERIDIAN ? 0.028 : 1500;
            double dy = this == ANTIMERIDIAN ? 0.012 : 1300;
            return masses.grid(new Lattice(middle[0] - SIDE / 2.0 * dx, middle[1] - SIDE / 2.0 * dy, dx, dy, SIDE + 1,
                    SIDE), system, height);
        }
    }

    private Raster apply(Raster grid, String id, String... settings) {
        return Steps.apply(grid, heard, id, settings);
    }

    /** The first or second derivative of the masses' field along a direction, per km, by central differences. */
    private static Raster derivative(Masses masses, Raster grid, Function<LocalFrame, Vector> direction, int order) {
        return Grids.of(grid, (lat, lon) -> {
            LocalFrame frame = LocalFrame.at(lat, lon);
            DoubleUnaryOperator along = metres -> {
                Vector point = frame.position(0).plus(metres, direction.apply(frame));
                LocalFrame there = LocalFrame.at(point);
                return masses.at(LocalFrame.latitudeOf(there.up()), LocalFrame.longitudeOf(there.up()),
                        there.heightOf(point));
            };
            double ahead = along.applyAsDouble(10);
            double behind = along.applyAsDouble(-10);
            return order == 1 ? (ahead - behind) / 0.02 : (ahead + behind - 2 * along.applyAsDouble(0)) / 1e-4;
        });
    }

    private static void assertWithin(double percent, Raster truth, Raster found) {
        double off = 100 * Masses.largest(Masses.inner(Grids.combined(found, truth, (a, b) -> a - b), MARGIN))
                / Masses.largest(Masses.inner(truth, MARGIN));
        assertEquals(0, off, percent, found.facts().get(Names.METHOD));
    }

    @ParameterizedTest
    @EnumSource
    void derivativesMatchBuriedMassesInAnySystem(Site site) {
        Masses masses = site.masses();
        Raster grid = site.grid(masses, 0);
        Raster down = derivative(masses, grid, frame -> frame.up().times(-1), 1);
        Raster east = derivative(masses, grid, LocalFrame::east, 1);
        Raster north = derivative(masses, grid, LocalFrame::north, 1);
        Raster horizontal = Grids.combined(east, north, Math::hypot);
        assertWithin(1, down, apply(grid, "vertical-derivative"));
        assertWithin(1, derivative(masses, grid, LocalFrame::up, 2), apply(grid, "vertical-derivative", "order=2"));
        assertWithin(0.2, east, apply(grid, "horizontal-derivative"));
        assertWithin(0.2, north, apply(grid, "horizontal-derivative", "azimuth=0"));
        assertWithin(0.2, derivative(masses, grid, frame -> frame.towards(-125), 2),
                apply(grid, "horizontal-derivative", "azimuth=-125", "order=2"));
        assertWithin(0.2, horizontal, apply(grid, "horizontal-gradient"));
        Raster total = Grids.combined(down, horizontal, Math::hypot);
        assertWithin(1, total, apply(grid, "total-gradient"));
        // An angle means little where there is next to no gradient.
        double weak = Masses.largest(Masses.inner(total, 0)) / 20;
        Raster tilt = Grids.combined(down, total, (z, length) -> length < weak ? Double.NaN
                : Math.toDegrees(Math.asin(z / length)));
        assertWithin(1, tilt, apply(grid, "tilt"));
        heard.assertNoWarnings();
    }

    @ParameterizedTest
    @EnumSource
    void continuationDownMatchesBuriedMasses(Site site) {
        Masses masses = site.masses();
        assertWithin(1, site.grid(masses, 0), apply(site.grid(masses, 4000), "continue", "by=-4000"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.1, 1})
    void theChosenDampingIsNearlyTheBest(double noise) {
        Masses masses = Site.UTM_EDGE.masses().scattered(3, 60, 90e3, 6e3);
        Random random = new Random(1);
        Raster clean = Site.UTM_EDGE.grid(masses, 4000);
        Raster grid = Grids.combined(clean, clean, (value, _) -> value + noise * random.nextGaussian());
        Raster truth = Site.UTM_EDGE.grid(masses, 0);
        ToDoubleFunction<String> error = wavelength -> Statistics.rms(Masses.inner(Grids.combined(truth,
                apply(grid, "continue", "by=-4000", "wavelength=" + wavelength), (a, b) -> a - b), MARGIN));
        double best = IntStream.range(0, 10).mapToDouble(i -> error.applyAsDouble("" + 3000 * Math.pow(1.2, i))).min()
                .orElseThrow();
        assertTrue(error.applyAsDouble("auto") < 1.5 * best);
    }

    @Test
    void whatTheLinesDoNotResolveIsNotMagnified() {
        Raster given = Site.UTM_EDGE.grid(Site.UTM_EDGE.masses(), 0);
        Raster grid = Raster.of(given.lattice(), given.system(), Unit.MGAL, Map.of(GridFacts.SPACING, "6000"),
                Masses.inner(given, 0));
        String method = apply(grid, "continue", "by=-3000").facts().get(Names.METHOD);
        assertTrue(method.contains("shorter than 18 km are damped"), method);
    }

    @Test
    void continuationThroughTheSourcesIsRefused() {
        Raster grid = Site.UTM_EDGE.grid(new Masses(66, 13).with(0, 0, 5e3, 30), 0);
        Heard.assertRefused(() -> apply(grid, "continue", "by=-8000"), "sources lie above");
        Heard.assertRefused(() -> apply(grid, "continue", "by=-2000", "wavelength=10"), "in metres");
    }

    @Test
    void aRegionalSlopeAndBlanksDoNotDisturbADerivative() {
        Site site = Site.UTM_EDGE;
        Raster clean = site.grid(site.masses(), 0);
        double[] values = Masses.inner(clean, 0);
        Arrays.setAll(values, i -> i % 97 + i / 97 < 30 || i == 4000 ? Double.NaN : values[i] - 150 + 0.3 * (i % 97));
        Raster grid = Grids.with(clean, values);
        Raster found = apply(grid, "vertical-derivative", "positive=up");
        assertWithin(1, derivative(site.masses(), grid, LocalFrame::up, 1), found);
        IntStream.range(0, values.length).forEach(i -> assertEquals(Double.isNaN(values[i]),
                Double.isNaN(found.read(i % 97, i / 97, 1, 1)[0])));
        assertWithin(0.3, Grids.combined(apply(clean, "horizontal-derivative", "north=grid"), clean, (a, _) -> a + 0.2),
                apply(grid, "horizontal-derivative", "north=grid"));
    }

    /** A point mass's spectrum is exp(−kd), so its filtered field is a Hankel transform, which is summed here. */
    private static Raster filteredMass(Raster grid, double depth, DoubleUnaryOperator gain) {
        double[] profile = IntStream.range(0, 300).mapToDouble(step -> IntStream.range(0, 200).mapToDouble(i -> {
            double k = (i + 0.5) * 0.06 / depth;
            double argument = k * step * 200;
            double bessel = IntStream.range(0, 8 + (int) argument).mapToDouble(j -> Math.cos(argument
                    * Math.sin(Math.PI * (j + 0.5) / (8 + (int) argument)))).average().orElseThrow();
            return 30 * depth * 0.06 * k * Math.exp(-k * depth) * gain.applyAsDouble(k) * bessel;
        }).sum()).toArray();
        Vector centre = LocalFrame.at(-62, 180).position(0);
        return Grids.of(grid, (lat, lon) -> {
            double steps = Math.min(298, LocalFrame.at(lat, lon).position(0).minus(centre).norm() / 200);
            return profile[(int) steps] * (1 - steps % 1) + profile[(int) steps + 1] * (steps % 1);
        });
    }

    @Test
    void filtersMatchABuriedMass() {
        Raster grid = Site.ANTIMERIDIAN.grid(new Masses(-62, 180).with(0, 0, 6e3, 30), 0);
        DoubleBinaryOperator butterworth = (k, cut) -> 1 / Math.sqrt(1 + Math.pow(k * cut / (2 * Math.PI), 8));
        assertWithin(1, filteredMass(grid, 6e3, k -> butterworth.applyAsDouble(k, 20e3)),
                apply(grid, "low-pass", "wavelength=20000"));
        assertWithin(1, filteredMass(grid, 6e3, k -> 1 - Math.pow(2, -Math.pow(k * 30e3 / (2 * Math.PI), 2))),
                apply(grid, "high-pass", "wavelength=30000", "shape=gaussian"));
        assertWithin(1, filteredMass(grid, 6e3, k -> butterworth.applyAsDouble(k, 10e3)
                - butterworth.applyAsDouble(k, 40e3)), apply(grid, "band-pass", "shortest=10000", "longest=40000"));
        Heard.assertRefused(() -> apply(grid, "low-pass", "wavelength=20"), "in metres");
        Heard.assertRefused(() -> apply(grid, "band-pass", "shortest=9000", "longest=8000"), "is empty");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 6})
    void aPolynomialOfTheOrderIsTakenOffWhole(int order) {
        Raster grid = Site.POLE.grid(Site.POLE.masses(), 0);
        double[] values = Masses.inner(grid, 0);
        Arrays.setAll(values, i -> i % 97 > 2 * (i / 97) + 20 ? Double.NaN : values[i]);
        Raster plain = apply(Grids.with(grid, values), "detrend", "order=" + order);
        Arrays.setAll(values, i -> values[i] + 100 * Math.pow(1 + i % 97 / 90.0 - i / 97 / 50.0, order));
        assertWithin(1e-5, plain, apply(Grids.with(grid, values), "detrend", "order=" + order));
        assertEquals(0, Arrays.stream(Masses.inner(plain, 0)).filter(Double::isFinite).sum(), 1e-6);
    }

    /** Lines 4 km apart at an azimuth, each with a level of its own, and straight from one line to the next. */
    private static Raster striped(Raster grid, double azimuth, double[] levels) {
        LocalFrame centre = LocalFrame.at(66, 13);
        return Grids.combined(grid, Grids.of(grid, (lat, lon) -> {
            double line = 40 + LocalFrame.at(lat, lon).position(0).minus(centre.position(0))
                    .dot(centre.towards(azimuth + 90)) / 4000;
            double part = Math.pow(Math.sin(Math.PI / 2 * (line % 1)), 2);
            return levels[(int) line] * (1 - part) + levels[(int) line + 1] * part;
        }), Double::sum);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 37, 93.65, 160})
    void stripesAreFoundAndTakenOff(double azimuth) {
        Raster clean = Site.UTM_EDGE.grid(Site.UTM_EDGE.masses(), 6000);
        double[] alternating = IntStream.range(0, 81).mapToDouble(line -> line % 2 * 2 - 1).toArray();
        assertWithin(1, clean, apply(striped(clean, azimuth, alternating), "decorrugate"));
        assertWithin(1, clean, apply(striped(clean, azimuth, alternating), "decorrugate", "spacing=4000",
                "azimuth=" + azimuth));
        Raster uneven = striped(clean, azimuth, new Random(5).doubles(81, -2, 2).toArray());
        Raster found = apply(uneven, "decorrugate");
        ToDoubleFunction<Raster> roughness = grid -> Statistics.rms(Masses.inner(apply(Grids.combined(grid, clean,
                (a, b) -> a - b), "horizontal-gradient"), MARGIN));
        // Levels at random have waves of all lengths. Those over four spacings stay, with about half of the slope.
        assertTrue(roughness.applyAsDouble(found) < 0.6 * roughness.applyAsDouble(uneven));
    }

    @Test
    void noStripesAreMadeUp() {
        Raster grid = Site.UTM_EDGE.grid(Site.UTM_EDGE.masses().scattered(2, 100, 90e3, 3e3), 0);
        Heard.assertRefused(() -> apply(grid, "decorrugate"), "no stripes stand out");
    }

    private static double[] depths(Raster grid, String... settings) {
        return RadialSpectrum.after(grid, Steps.settings(new SpectrumStep(), settings)).depths().values("depth");
    }

    @ParameterizedTest
    @ValueSource(doubles = {3000, 6000, 10_000})
    void theSpectrumGivesTheDepthOfAMass(double depth) {
        Raster grid = Site.ANTIMERIDIAN.grid(new Masses(-62, 180).with(9e3, -7e3, depth, 30), 0);
        assertArrayEquals(new double[] {depth}, depths(grid), depth / 100);
        assertArrayEquals(new double[] {depth}, depths(grid, "shortest=10000", "longest=30000"), depth / 100);
        assertEquals(0, depths(apply(grid, "vertical-derivative")).length);
    }

    @Test
    void theSpectrumTellsTwoLayersFromNoiseAndHoldsTheVariance() {
        Random random = new Random(4);
        Masses masses = new Masses(66, 13);
        for (int i = 0; i < 400; i++) {
            masses.with(random.nextDouble(-90e3, 90e3), random.nextDouble(-90e3, 90e3), i % 2 == 0 ? 12e3 : 2500,
                    random.nextGaussian() * (i % 2 == 0 ? 30 : 2));
        }
        Raster clean = Site.UTM_EDGE.grid(masses, 0);
        Raster noisy = Grids.combined(clean, clean, (value, _) -> value + 0.2 * random.nextGaussian());
        List<Slope> found = RadialSpectrum.after(noisy, Steps.settings(new SpectrumStep())).slopes();
        assertEquals(2, found.size());
        assertEquals(12e3, found.getFirst().depth(), Math.min(1200, 3 * found.getFirst().sigma()));
        assertEquals(2500, found.getLast().depth(), Math.min(800, 3 * found.getLast().sigma()));
        // White noise of unit variance has the density of a cell's area.
        Raster white = Grids.combined(clean, clean, (_, _) -> random.nextGaussian());
        assertEquals(1.5 * 1.3, Statistics.median(RadialSpectrum.after(white, Steps.settings(new SpectrumStep()))
                .table()
                .values("power")), 0.15);
        assertEquals(0, depths(white).length);
    }

    @Test
    void nameUnitAndHeightStayTrueThroughAChain() {
        Raster given = Site.UTM_EDGE.grid(Site.UTM_EDGE.masses(), 0);
        Raster grid = Raster.of(given.lattice(), given.system(), Unit.MGAL, Map.of("name", Names.BOUGUER, "h", "500",
                "misfit", "0.1", "title", "Old"), Masses.inner(given, 0));
        Raster second = apply(apply(apply(apply(grid, "low-pass"), "vertical-derivative"), "continue", "by=100"),
                "horizontal-derivative", "azimuth=0");
        assertEquals("bouguer_vertical_derivative_north_derivative", second.facts().get("name"));
        assertEquals("mGal/km2", second.unit().symbol());
        assertEquals("600", second.facts().get("h"));
        assertFalse(second.facts().containsKey("misfit") || second.facts().containsKey("title"));
        Raster tilt = apply(apply(grid, "tilt"), "low-pass");
        assertEquals(Unit.DEGREE, tilt.unit());
        Heard.assertRefused(() -> apply(tilt, "continue"), "no potential field");
        Heard.assertRefused(() -> apply(apply(grid, "total-gradient"), "vertical-derivative"), "no potential field");
        Raster unknown = Raster.of(given.lattice(), given.system(), Unit.NONE, Map.of(), Masses.inner(given, 0));
        assertEquals("units/km", apply(unknown, "horizontal-gradient").unit().symbol());
    }

    @Test
    void normalGravityIsNoAnomaly() {
        Site site = Site.ANTIMERIDIAN;
        Raster anomaly = site.grid(site.masses(), 3000);
        NormalGravity normal = new NormalGravity(Earth.SHAPE);
        Raster unstated = Grids.combined(anomaly, Grids.of(anomaly, (lat, _) -> normal.at(lat, 3000)), Double::sum);
        Heard.assertRefused(() -> apply(unstated, "tilt"), "states no height");
        Raster full = apply(unstated, "continue", "by=0", "from=h=3000");
        Raster slope = apply(full, "horizontal-gradient");
        assertEquals("disturbance_horizontal_gradient", slope.facts().get("name"));
        assertWithin(0.05, apply(anomaly, "horizontal-gradient"), slope);
        assertWithin(0.05, apply(anomaly, "high-pass"), apply(unstated, "high-pass"));
        assertWithin(0.05, apply(anomaly, "continue", "by=-1000", "wavelength=5000"), Grids.combined(apply(full,
                "continue", "by=-1000", "wavelength=5000"), Grids.of(anomaly, (lat, _) -> normal.at(lat, 2000)),
                (a, b) -> a - b));
    }

    @ParameterizedTest
    @ValueSource(strings = {"continue by=-300", "vertical-derivative", "horizontal-derivative", "horizontal-gradient",
        "total-gradient", "tilt", "low-pass", "high-pass", "band-pass shortest=4000 longest=9000", "detrend",
        "decorrugate azimuth=10 spacing=3000", "spectrum"})
    void eachStepKeepsTheContract(String words) {
        String[] parts = words.split(" ");
        GridStep step = Tables.EXTENSIONS.gridSteps().get(parts[0], Place.NOWHERE);
        GridStepContract.check(step, Steps.settings(step, Arrays.copyOfRange(parts, 1, parts.length)),
                new Masses(0, 0).with(0, 0, 4000, 10).grid(new Lattice(-0.15, -0.1, 0.01, 0.01, 31, 21),
                        CoordinateSystem.GEOGRAPHIC, 0));
    }

    @Test
    void aSmoothFieldThatGoesOnBeyondTheGridGivesItsDerivativeNoRim() {
        Site site = Site.UTM_EDGE;
        Masses masses = new Masses(site.lat, site.lon).scattered(24, 60, 150e3, 25e3);
        Raster grid = site.grid(masses, 0);
        double[] truth = derivative(masses, grid, frame -> frame.up().times(-1), 1).read(0, 0, SIDE + 1, SIDE);
        double[] found = apply(grid, "vertical-derivative").read(0, 0, SIDE + 1, SIDE);
        // A rim is an error that changes between the edge and a few cells within it.
        IntToDoubleFunction error = node -> found[node] - truth[node];
        double[] rim = IntStream.range(0, SIDE).map(row -> row * (SIDE + 1)).boxed()
                .flatMapToDouble(west -> DoubleStream.of(error.applyAsDouble(west) - error.applyAsDouble(west + 5),
                        error.applyAsDouble(west + SIDE) - error.applyAsDouble(west + SIDE - 5))).toArray();
        assertEquals(0, Statistics.rms(rim) / Statistics.rms(truth), 0.2);
    }
}
