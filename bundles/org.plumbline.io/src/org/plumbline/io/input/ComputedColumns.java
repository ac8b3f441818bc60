package org.plumbline.io.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.ColumnMapping;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.io.formula.Formula;
import org.plumbline.io.values.Units;

/**
 * Gives a table the columns of the user's formulas.
 *
 * <p>Formulas are computed in order as the file is read, before eastings become degrees. In a survey's folder, each is
 * computed in every file that has all its columns.
 */
public final class ComputedColumns {
    /** The fact that lists the formulas, in order. */
    public static final String HISTORY = "computed";
    private static final String BETWEEN = "; ";
    /** A channel with no fixed meaning, so that a reader leaves its numbers as they are. */
    private static final String AS_WRITTEN = "as_written";
    private static final Map<String, Integer> LARGEST_ANGLE = Map.of(Names.LAT, 90, Names.LON, 360);

    private final BiFunction<List<ColumnMapping>, Problems, Table> reading;
    private final List<ColumnMapping> mappings;
    private final Map<String, Channel> written = new HashMap<>();
    private final Set<String> computed = new HashSet<>();

    private ComputedColumns(BiFunction<List<ColumnMapping>, Problems, Table> reading, List<ColumnMapping> mappings) {
        this.reading = reading;
        this.mappings = mappings;
    }

    /**
     * Reads a table and computes the options' formulas. A mapping may name a formula's result. A column that a formula
     * replaces is kept under another name.
     *
     * @param reading gives the table with some columns named
     * @param required whether a formula that names a column which the table lacks is refused, and not passed over
     */
    public static Table read(ReadOptions options, BiFunction<List<ColumnMapping>, Problems, Table> reading,
            boolean required, Place place, Problems problems) {
        List<Formula> formulas = options.formulas().stream().map(text -> Formula.parse(text, place)).toList();
        List<ColumnMapping> ofFile = options.columns().stream()
                .filter(mapping -> formulas.stream().noneMatch(formula -> takes(mapping, formula))).toList();
        ComputedColumns columns = new ComputedColumns(reading, ofFile);
        Table table = reading.apply(ofFile, problems);
        for (int i = 0; i < formulas.size(); i++) {
            Formula formula = formulas.get(i);
            if (required || formula.fits(table.channels(), place)) {
                table = columns.added(formula, table, place, problems);
                List<Formula> later = formulas.subList(i + 1, formulas.size());
                List<ColumnMapping> due = options.columns().stream().filter(mapping -> takes(mapping, formula)
                        && later.stream().noneMatch(other -> takes(mapping, other))).toList();
                table = mapped(due, formula, table, place);
            }
        }
        return table;
    }

    /** The table with one formula's column, in the place of any with its name. A heading means its channel. */
    public static Table with(String text, Table table, Place place, Problems problems) {
        Formula formula = Formula.parse(text, place);
        return recorded(formula, table.with(result(formula, table, (_, column) -> column, place, problems)));
    }

    /** Fails unless each formula was computed in one of the tables. */
    public static void requireAll(List<String> formulas, List<Table> tables, Place place) {
        for (String text : formulas) {
            Formula formula = Formula.parse(text, place);
            if (tables.stream().noneMatch(table -> table.facts().getOrDefault(HISTORY, "")
                    .contains(formula.toString()))) {
                formula.requireFit(tables.stream().flatMap(table -> table.channels().stream()).toList(), place);
                throw formula.refusal(place, "the columns are not all in one table.",
                        "Use the step compute in the recipe, where the files have been joined.");
            }
        }
    }

    private static boolean takes(ColumnMapping mapping, Formula formula) {
        return mapping.source().equalsIgnoreCase(formula.name());
    }

    private static Table mapped(List<ColumnMapping> due, Formula formula, Table table, Place place) {
        Table result = table;
        for (ColumnMapping mapping : due) {
            if (mapping.name().equals(Names.TIME)) {
                throw formula.refusal(place, "the result cannot serve as time.",
                        "Read the file's own column as time, and write time=time+SECONDS.");
            }
            result = ColumnMappings.apply(List.of(mapping), result, place);
            if (result.has(mapping.name()) && result.channel(mapping.name()) instanceof NumberChannel numbers) {
                check(formula, numbers, place);
            }
        }
        return result;
    }

    private Table added(Formula formula, Table table, Place place, Problems problems) {
        Channel result = result(formula, table, this::meaning, place, problems);
        String name = result.name();
        Table kept = !table.has(name) || computed.contains(name) ? table
                : table.with(table.channel(name).named(ColumnMappings.displaced(name, table.names())));
        computed.add(name);
        computed.add(formula.name());
        return recorded(formula, kept.with(result));
    }

    private static Table recorded(Formula formula, Table table) {
        String earlier = table.facts().getOrDefault(HISTORY, "");
        return table.withFact(HISTORY, earlier.isEmpty() ? formula.toString() : earlier + BETWEEN + formula);
    }

    private static Channel result(Formula formula, Table table, BiFunction<String, Channel, Channel> meaning,
            Place place, Problems problems) {
        String name = targetOf(formula, table);
        Unit held = name.equals(Names.TIME) ? Unit.GPS_TIME : Units.of(name).orElse(Unit.NONE);
        NumberChannel numbers = formula.compute(table, held, meaning, place, problems).named(name);
        if (Units.isText(name)) {
            return TextChannel.of(formula.name(), numbers.stream()
                    .mapToObj(value -> Double.isNaN(value) ? "" : Decimals.plain(value)).toList()).named(name);
        }
        check(formula, numbers, place);
        List<String> anomalies = Names.GRAVITIES.stream().skip(1).filter(table::has).toList();
        if (name.equals(Names.GRAVITY) && table.has(name) && !anomalies.isEmpty()) {
            problems.note(place, "The formula for gravity does not change " + String.join(" or ", anomalies) + ".");
        }
        return numbers;
    }

    /** The channel that a formula makes: that which has its name as a heading, or else the one of that name. */
    private static String targetOf(Formula formula, Table table) {
        String name = formula.name();
        String lower = name.toLowerCase(Locale.ROOT);
        // H is not h.
        String own = name.length() > 1 && (Units.of(lower).isPresent() || Units.isText(lower)) ? lower : name;
        return table.has(own) || Units.of(own).isPresent() ? own : table.channels().stream()
                .filter(channel -> channel.heading().equals(name)).map(Channel::name).findFirst().orElse(own);
    }

    /** What a reader checks of a column with a fixed meaning. */
    private static void check(Formula formula, NumberChannel numbers, Place place) {
        double largest = LARGEST_ANGLE.containsKey(numbers.name()) ? LARGEST_ANGLE.getOrDefault(numbers.name(), 0)
                : Double.POSITIVE_INFINITY;
        IntStream.range(0, numbers.size()).filter(row -> Math.abs(numbers.get(row)) > largest).findFirst()
                .ifPresent(row -> {
                    throw formula.refusal(place, "row " + (row + 1) + " gives " + Decimals.plain(numbers.get(row))
                            + ", which " + numbers.name() + " in degrees cannot be.", "Check its columns.");
                });
        if (List.of(Names.GRAVITY, Names.FORCE).contains(numbers.name())) {
            for (String unit : List.of("um/s2", "uGal", "nm/s2", "m/s2")) {
                double factor = Units.parse(unit).orElseThrow().factor();
                long like = numbers.stream()
                        .filter(value -> RequiredColumns.isLikeGravity(value * factor)).count();
                if (2 * like > numbers.size()) {
                    throw formula.refusal(place, "the result has the size of gravity in " + unit + ", and "
                            + numbers.name() + " is in mGal.", "If that is its unit, start the formula with "
                            + formula.name() + ":" + unit + "=.");
                }
            }
        }
    }

    /** A file's heading stands for the file's own numbers, also where the reader has converted them for a channel. */
    private Channel meaning(String word, Channel column) {
        boolean byName = word.equals(column.name())
                || !word.equals(column.heading()) && word.equalsIgnoreCase(column.name());
        boolean mayBeConverted = Units.of(column.name().replace(ColumnMappings.displaced(""), "")).isPresent()
                || column.name().equals(Names.TIME_OF_DAY);
        boolean isResult = computed.contains(column.heading());
        if (byName || !mayBeConverted || isResult || !(column instanceof NumberChannel numbers)) {
            return column;
        }
        return written.computeIfAbsent(column.heading(), _ -> asWritten(numbers));
    }

    private Channel asWritten(NumberChannel held) {
        List<ColumnMapping> others = new ArrayList<>(mappings);
        others.removeIf(mapping -> ColumnMappings.names(mapping, held.heading()));
        Table again = reading.apply(Stream.concat(others.stream(),
                Stream.of(new ColumnMapping(AS_WRITTEN, held.heading(), ""))).toList(), _ -> { });
        if (!again.has(AS_WRITTEN) || !(again.channel(AS_WRITTEN) instanceof NumberChannel own)
                || own.size() != held.size() || IntStream.range(0, held.size())
                        .noneMatch(row -> Math.abs(own.get(row) - held.get(row)) > 0)) {
            return held;
        }
        Optional<Unit> told = mappings.stream().filter(mapping -> ColumnMappings.names(mapping, held.heading()))
                .map(ColumnMapping::unit).filter(unit -> !unit.isEmpty()).map(Unit::new).findFirst();
        // Only as its channel is a column rid of marks such as -9999.
        return NumberChannel.of(held.heading(), told.orElse(unitOf(own, held)), held.size(),
                row -> Double.isNaN(held.get(row)) ? Double.NaN : own.get(row));
    }

    /** A heading such as {@code h_ft} states its unit only to its channel, so the conversion shows which it was. */
    private static Unit unitOf(NumberChannel own, NumberChannel held) {
        int row = IntStream.range(0, held.size()).filter(at -> Math.abs(own.get(at) - held.get(at)) > 0).findFirst()
                .orElseThrow();
        return Units.spellingOf(held.unit(), held.get(row) / own.get(row)).map(Unit::new).orElse(own.unit());
    }
}
