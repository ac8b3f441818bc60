package org.plumbline.core.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.contract.Bench;
import org.plumbline.core.contract.EllipsoidContract;
import org.plumbline.core.contract.FilterContract;
import org.plumbline.core.contract.ReaderContract;
import org.plumbline.core.contract.StepContract;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Ellipsoid;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.records.TextFormat;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Tables;

/** The built-in extensions keep the contracts, and each usual mistake is caught. */
class ContractTest {
    private static final Bench BENCH = Bench.of(Tables.EXTENSIONS);

    @TempDir
    private Path folder;

    private record AnyFilter(UnaryOperator<double[]> work) implements Filter {
        @Override
        public Declaration declaration() {
            return Declaration.of("any", "Any", "For tests.");
        }

        @Override
        public double[] apply(double[] values, double interval, Settings settings) {
            return work.apply(values);
        }
    }

    private record AnyStep(UnaryOperator<Table> work) implements Step {
        @Override
        public Declaration declaration() {
            return Declaration.of("any", "Any", "For tests.").needing(Names.GRAVITY).giving(Names.GRAVITY,
                    Names.DISTURBANCE);
        }

        @Override
        public Flight apply(Flight flight, StepContext context) {
            return flight.withSamples(work.apply(flight.samples()));
        }
    }

    private interface Reading {
        double[] of(Source source, Problems problems) throws IOException;
    }

    private record AnyReader(ToIntFunction<Source> bids, Reading reading) implements TableReader {
        @Override
        public Declaration declaration() {
            return Declaration.of("any", "Any", "For tests.");
        }

        @Override
        public TableReader.Role role() {
            return TableReader.Role.TABLE;
        }

        @Override
        public int bid(Source source) {
            return bids.applyAsInt(source);
        }

        @Override
        public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
            return Table.of(List.of(NumberChannel.of(Names.GRAVITY, Unit.MGAL, reading.of(source, problems))));
        }
    }

    private static void assertBroken(String rule, Executable check) {
        String message = assertThrows(AssertionError.class, check).getMessage();
        assertTrue(message.startsWith("'any' ") && message.contains(rule), message);
    }

    private static void checkFilter(UnaryOperator<double[]> work) {
        Filter filter = new AnyFilter(work);
        FilterContract.check(filter, BENCH.settings(filter));
    }

    private static Table raised(Table table, String name, double by) {
        return table.with(table.numbers(name).map(Unit.MGAL, value -> value + by));
    }

    private static void checkStep(UnaryOperator<Table> work) {
        Step step = new AnyStep(work);
        StepContract.check(step, BENCH.settings(step), Bench.flight());
    }

    @ParameterizedTest
    @ValueSource(strings = {"butterworth", "fir", "gaussian", "mean", "median", "rc"})
    void aBuiltInFilterKeepsItsContract(String id) {
        Filter filter = BENCH.extensions().filters().get(id, Place.NOWHERE);
        assertDoesNotThrow(() -> FilterContract.check(filter, BENCH.settings(filter, "length=20")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tide", "normal-gravity", "filter"})
    void aBuiltInStepKeepsItsContract(String id) {
        Step step = BENCH.extensions().steps().get(id, Place.NOWHERE);
        assertDoesNotThrow(() -> StepContract.check(step, BENCH.settings(step), Bench.flight()));
    }

    @Test
    void anEllipsoidMustBeTheEarthsInMetres() {
        BENCH.extensions().ellipsoids().all().forEach(EllipsoidContract::check);
        assertBroken("semi-major axis", () -> EllipsoidContract.check(Ellipsoid.ofFlattening(
                Declaration.of("any", "Any", "For tests."), 6378.137, 3.986e14, 7.292e-5, 1 / 298.257)));
    }

    @Test
    void aFiltersUsualMistakesAreCaught() {
        checkFilter(double[]::clone);
        assertBroken("changes a constant", () -> checkFilter(v -> IntStream.range(0, v.length)
                .mapToDouble(i -> (v[i] + (i > 0 ? v[i - 1] : 0) + (i + 1 < v.length ? v[i + 1] : 0)) / 3).toArray()));
        assertBroken("a stretch of 1 value", () -> checkFilter(v -> IntStream.range(0, v.length)
                .mapToDouble(i -> i == 0 ? (v[0] + v[1]) / 2 : v[i]).toArray()));
        assertBroken("delays the signal by 0.5 s", () -> checkFilter(v -> IntStream.range(0, v.length)
                .mapToDouble(i -> (v[i] + v[Math.max(0, i - 1)]) / 2).toArray()));
        assertBroken("changes its input", () -> checkFilter(v -> {
            Arrays.fill(v, Arrays.stream(v).average().orElseThrow());
            return v;
        }));
        assertBroken("as many values", () -> checkFilter(v -> Arrays.copyOf(v, v.length - 1)));
    }

    @Test
    void aStepsUsualMistakesAreCaught() {
        checkStep(t -> raised(raised(t, Names.GRAVITY, 1), Names.DISTURBANCE, 1));
        assertBroken("disturbance is no longer", () -> checkStep(t -> raised(t, Names.GRAVITY, 1)));
        assertBroken("not declared resampling", () -> checkStep(t -> t.where(row -> row > 0)));
        assertBroken("changes or drops h", () -> checkStep(t -> t.with(t.numbers(Names.H).map(Unit.METRE,
                h -> h + 1))));
        assertBroken("does not give it", () -> checkStep(t -> t.without(List.of(Names.GRAVITY))));
        assertBroken("not in mGal", () -> checkStep(t -> t.with(t.numbers(Names.GRAVITY).labelled(new Unit("m/s2")))));
        assertBroken("one row", () -> checkStep(t -> t.withConstant("second", t.values(Names.GRAVITY)[1])));
        AtomicInteger calls = new AtomicInteger();
        assertBroken("keep no state", () -> checkStep(
                t -> raised(t, Names.GRAVITY, 1e-7 * calls.incrementAndGet())));
    }

    @Test
    void aReaderThatTakesANumberWithoutItsLastDigitsIsCaught() throws IOException {
        Path sample = Files.writeString(folder.resolve("a.log"), "1 980123.456\n2 980124.5\n3 980125.75\n");
        TextFormat format = TextFormat.separated("Any", 2, record -> record.isNumber(0) && record.isNumber(1));
        ToIntFunction<Source> byContent = source -> format.recognises(source) ? TableReader.LIKELY : TableReader.NO;
        Reading careful = (source, problems) -> {
            DoubleStream.Builder values = DoubleStream.builder();
            format.read(source, problems, record -> values.add(record.number(1, "Gravity")));
            return values.build().toArray();
        };
        ReaderContract.check(new AnyReader(byContent, careful), sample);
        assertBroken("claims an empty file", () -> ReaderContract.check(new AnyReader(
                source -> source.name().endsWith(".log") ? TableReader.CERTAIN : TableReader.NO, careful), sample));
        assertBroken("a wrong gravity", () -> ReaderContract.check(new AnyReader(byContent,
                (source, _) -> new String(source.head(), StandardCharsets.US_ASCII).lines()
                        .filter(line -> line.matches("\\d [\\d.]+"))
                        .mapToDouble(line -> Double.parseDouble(line.substring(2))).toArray()), sample));
        assertBroken("throws java.lang.", () -> ReaderContract.check(new AnyReader(byContent,
                (source, _) -> new String(source.head(), StandardCharsets.US_ASCII).lines()
                        .mapToDouble(line -> Double.parseDouble(line.split(" ")[1])).toArray()), sample));
    }
}
