package org.plumbline.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.cpu.Processor;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.geodesy.harmonic.HarmonicModel;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class HarmonicModelTest {
    private static final NormalGravity GRS80 =
            new NormalGravity(Tables.EXTENSIONS.ellipsoids().get("grs80", Place.NOWHERE));
    private static final Table SMALL = new PointMasses(40, List.of(PointMasses.cartesian(20, 30, -3e5))).table();

    private static HarmonicModel model(Table table) {
        return HarmonicModel.of(table, new Place("m.gfc", 0));
    }

    private static HarmonicModel.Field at(HarmonicModel model, double lat, double lon, double h) {
        return model.at(new double[] {lat}, new double[] {lon}, new double[] {h});
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 2190, HarmonicModel.HIGHEST_DEGREE})
    void buriedMassesFollowTheAdditionTheoremFromPoleToPole(int degree) {
        // Near 68° the unscaled functions underflow while they still matter.
        double[] above = {-90, -68, 0, 45, 80, 89.99};
        PointMasses masses = new PointMasses(degree,
                Arrays.stream(above).mapToObj(lat -> PointMasses.cartesian(lat, 2 * lat, -4000)).toList());
        double[] lat = DoubleStream.concat(Arrays.stream(above).flatMap(l -> DoubleStream.of(l, l + 1e-7, l + 0.01)),
                IntStream.rangeClosed(-18, 18).mapToDouble(i -> 5 * i)).map(l -> Math.min(l, 90)).toArray();
        double[] lon = Arrays.stream(lat).map(l -> 2 * l + 0.03).toArray();
        double[] h = new Random(1).doubles(lat.length, -400, 6000).toArray();
        HarmonicModel.Field field = model(masses.table()).at(lat, lon, h);
        for (int i = 0; i < lat.length; i++) {
            double[] truth = masses.at(lat[i], lon[i], h[i]);
            assertEquals(truth[0], field.gravity()[i], 1e-5, "at " + lat[i]);
            assertEquals(truth[1], field.potential()[i], 1e-5, "at " + lat[i]);
        }
    }

    /** J₂ to J₈ and U₀ as published for GRS80. */
    @Test
    void theZonalsOfGrs80GiveItsNormalField() {
        double[] c = new double[45];
        double[] zonals = {-1, 108_263e-8, -0.00000237091222, 0.00000000608347, -0.00000000001427};
        for (int n = 0; n <= 8; n += 2) {
            c[n * (n + 1) / 2] = -zonals[n / 2] / Math.sqrt(2 * n + 1);
        }
        HarmonicModel model = model(PointMasses.table(8, c, new double[45]).withConstant("gm", 3.986005e14)
                .withConstant("radius", 6_378_137));
        for (int lat = -90; lat <= 90; lat += 10) {
            assertEquals(62_636_860.850, at(model, lat, 3 * lat, 0).potential()[0], 0.002);
            assertEquals(GRS80.at(lat, 9000), at(model, lat, 3 * lat, 9000).gravity()[0], 1e-4);
        }
    }

    @Test
    void aPointGivesTheSameBitsAloneOrAmongOthersInScalarOrVectorCode() {
        Assumptions.assumeTrue(Processor.fma(0.1, 10, -1) != 0, "This processor has no fused multiply-add");
        assertTrue(Processor.hasVectors());
        Random random = new Random(2);
        for (int count : new int[] {0, 1, 7, 33, 2101}) {
            HarmonicModel model = model(SMALL).truncated(count < 100 ? 40 : 9);
            double[] lat = random.doubles(count, -90, 90).toArray();
            double[] lon = random.doubles(count, -180, 360).toArray();
            double[] h = random.doubles(count, -1e4, 5e5).toArray();
            HarmonicModel.Field vector = model.at(lat, lon, h, true);
            assertArrayEquals(model.at(lat, lon, h, false).gravity(), vector.gravity());
            assertArrayEquals(model.at(lat, lon, h, false).potential(), vector.potential());
            for (int i = 0; i < count; i += 30) {
                assertEquals(at(model, lat[i], lon[i], h[i]).gravity()[0], vector.gravity()[i]);
            }
        }
    }

    @Test
    void aDegreeLimitGivesTheShorterSeries() {
        HarmonicModel model = model(SMALL).truncated(17);
        assertEquals(17, model.truncated(99).degree());
        assertEquals(new PointMasses(17, List.of(PointMasses.cartesian(20, 30, -3e5))).at(21, 33, 0)[0],
                at(model, 21, 33, 0).gravity()[0], 1e-7);
    }

    @Test
    void ordersThatAModelLeavesOutAreZero() {
        double[] order = SMALL.values("order");
        Table zeroed = SMALL;
        for (String name : List.of("c", "s")) {
            zeroed = zeroed.with(NumberChannel.of(name, Unit.NONE, order.length, row -> order[row] > 30 ? 0
                    : SMALL.numbers(name).get(row)));
        }
        assertArrayEquals(at(model(zeroed), 21, 33, 0).gravity(),
                at(model(SMALL.where(row -> order[row] <= 30)), 21, 33, 0).gravity());
    }

    @Test
    void aPointWithNoPlaceHasNoValue() {
        double nan = Double.NaN;
        HarmonicModel.Field field = model(SMALL).at(new double[] {nan, 1, 1, 91, 1}, new double[] {2, nan, 2, 2, 2},
                new double[] {3, 3, nan, 3, 3});
        HarmonicModel.Field alone = at(model(SMALL), 1, 2, 3);
        assertArrayEquals(new double[] {nan, nan, nan, nan, alone.gravity()[0]}, field.gravity());
        assertArrayEquals(new double[] {nan, nan, nan, nan, alone.potential()[0]}, field.potential());
    }

    @Test
    void anInterruptCancels() {
        HarmonicModel model = model(SMALL);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> at(model, 1, 2, 3));
        assertTrue(Thread.interrupted());
    }

    @Test
    void whatIsNotTheEarthsWholeFieldIsRefused() {
        Heard.assertRefused(() -> model(SMALL.without(List.of("s"))), "m.gfc", "not a spherical-harmonic model");
        Heard.assertRefused(() -> model(SMALL.withFact("gm", "large")), "not a spherical-harmonic model");
        Heard.assertRefused(() -> model(SMALL.withConstant("gm", 4.9e12)), "not the Earth's");
        Heard.assertRefused(() -> model(SMALL.withConstant("radius", 6378.1363)), "not the Earth's");
        Heard.assertRefused(() -> model(SMALL.withConstant("max_degree", 2e9)), "too few");
        Heard.assertRefused(() -> model(SMALL.withConstant("max_degree", 39)), "has no degree 40");
        Heard.assertRefused(() -> model(SMALL.with("c", Unit.NONE, SMALL.values("s"))), "degree 0 is 0");
        int size = HarmonicModel.HIGHEST_DEGREE + 2;
        HarmonicModel high = model(SMALL.select(new int[size]).with(NumberChannel.of("degree", Unit.CODE, size, n -> n))
                .withConstant("max_degree", size - 1));
        Heard.assertRefused(() -> at(high, 1, 2, 3), "degree 2701", "Limit the degree");
    }

    private static HarmonicModel egm96() {
        return model(Tables.read(Checkout.shared("models/egm96.gfc.gz")));
    }

    @Test
    void egm96MatchesTheReferenceAloft() {
        Table expected = Tables.read(Checkout.shared("expected/egm96.csv"));
        assertEquals(40, expected.size());
        assertArrayEquals(expected.values("model_gravity"),
                egm96().at(expected.values("lat"), expected.values("lon"), expected.values("h")).gravity(), 2e-4);
    }

    /** The columns that end in _ell are on the ellipsoid, and the others on the ground. */
    @Test
    void egm96MatchesTheIcgemService() throws IOException {
        List<String> lines = Files.readAllLines(Checkout.shared("models/egm96-icgem-values.csv"));
        List<String> names = List.of(lines.getFirst().split(","));
        HarmonicModel model = egm96();
        assertEquals(10, lines.size());
        for (String line : lines.subList(1, lines.size())) {
            ToDoubleFunction<String> icgem = name -> Double.parseDouble(line.split(",")[names.indexOf(name)]);
            double lat = icgem.applyAsDouble("latitude");
            double h = icgem.applyAsDouble("h_over_geoid") + icgem.applyAsDouble("geoid");
            HarmonicModel.Field below = at(model, lat, icgem.applyAsDouble("longitude"), 0);
            HarmonicModel.Field ground = at(model, lat, icgem.applyAsDouble("longitude"), h);
            assertEquals(icgem.applyAsDouble("gravity_ell"), below.gravity()[0], 1e-4);
            assertEquals(icgem.applyAsDouble("gravity_disturbance"), ground.gravity()[0] - GRS80.at(lat, h), 1e-3);
            double u0 = 62_636_860.850;
            assertEquals(icgem.applyAsDouble("height_anomaly_ell"),
                    1e5 * (below.potential()[0] - u0) / GRS80.at(lat, 0), 2e-4);
            double u = u0 - 1e-5 * h * GRS80.at(lat, h / 2);
            assertEquals(icgem.applyAsDouble("height_anomaly"), 1e5 * (ground.potential()[0] - u) / GRS80.at(lat, h),
                    2e-3);
        }
    }
}
