package org.plumbline.project.flights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.Sampling;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Spelling;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.signal.Run;
import org.plumbline.signal.SoftEnds;
import org.plumbline.signal.collocation.Collocation;
import org.plumbline.signal.collocation.Model;
import org.plumbline.signal.filtering.FilterPass;
import org.plumbline.signal.filtering.FilterRecord;
import org.plumbline.signal.filtering.InstalledFilter;
import org.plumbline.signal.filtering.LineFilter;
import org.plumbline.signal.filtering.OptimalSmoother;
import org.plumbline.signal.filtering.UnknownFilter;

/**
 * Gives a table from elsewhere the {@link FilterRecord} that the user says its gravity has. The table does not show
 * what a filter saw beyond its rows, so each stretch is taken to have gone on for what the filter drops.
 *
 * <p>The optimal smoother differs from flight to flight. Without a record, it is rebuilt from the flights' figures and
 * the columns flight, noise_scale and unfiltered_gravity. The rise of gravity_sigma at each end of a line shows how far
 * it saw beyond the rows. Where that rise fits no reach, the filter of the line's ends stays unknown.
 */
public final class AssumedFilters {
    private static final Setting FILTER_AS = Setting.of(Setting.RUN, "filter_as");
    /** Seconds that the optimal smoother is taken to have seen beyond a stretch's rows. */
    private static final double SMOOTHER_BEYOND = 45;
    /** The time at each end in which its weights depend noticeably on that, as a part of the period that it halves. */
    private static final double SMOOTHER_ENDS = 0.8;

    /** Seconds beyond its run-in that the smoother may have seen at an end, and then dropped for their error. */
    private static final double SMOOTHER_DROPPED = 90;
    private static final String LIKELIEST = "likeliest_period_s";

    /**
     * The even samples on which the smoother worked.
     *
     * @param first the index of the first row
     */
    private record Grid(Run rows, TimeSpan kept, double start, double interval, int first, int size) {
        /** A column, which keeps the values of the end rows beyond them. */
        double[] laidOut(NumberChannel column) {
            return IntStream.range(0, size).map(i -> Math.clamp(rows.from() + i - first, rows.from(), rows.to() - 1))
                    .mapToDouble(column::get).toArray();
        }
    }

    private final Table table;
    private final List<RecipeStep<Step>> steps;
    private final Table flights;
    private final Place place;
    private final double[] time;
    private final Map<List<Object>, Double> edges = new HashMap<>();

    private AssumedFilters(Table table, List<RecipeStep<Step>> steps, Table flights, Place place) {
        this.table = table;
        this.steps = steps;
        this.flights = flights;
        this.place = place;
        time = table.clock().orElseThrow().toArray();
    }

    /** The table, whose gravity is not filtered. */
    public static Table none(Table table) {
        return FilterRecord.replace(table, new LinkedHashMap<>());
    }

    /** The table with the exact records of a project's lines; empty unless those have each of its flights. */
    public static Optional<Table> asIn(Table table, Table lines) {
        List<String> ids = FilterRecord.ids(lines);
        if (!table.has(Names.FLIGHT, Names.TIME) || !lines.has(Names.FLIGHT, Names.TIME) || ids.isEmpty()
                || ids.stream().anyMatch(id -> FilterRecord.passes(lines, id).isEmpty())) {
            return Optional.empty();
        }
        Map<List<Object>, String> known = new HashMap<>();
        IntStream.range(0, lines.size())
                .forEach(row -> known.put(flightAndDay(lines, row), lines.text(FilterRecord.CHANNEL).get(row)));
        List<String> own = IntStream.range(0, table.size())
                .mapToObj(row -> known.getOrDefault(flightAndDay(table, row), "")).toList();
        return own.contains("") ? Optional.empty()
                : Optional.of(FilterRecord.carry(lines, table.with(TextChannel.of(FilterRecord.CHANNEL, own))));
    }

    /** Another survey can have a flight of the same name. */
    private static List<Object> flightAndDay(Table table, int row) {
        return List.of(table.text(Names.FLIGHT).get(row), Math.floor(table.numbers(Names.TIME).get(row) / GpsTime.DAY));
    }

    /**
     * The table, whose gravity a recipe has filtered.
     *
     * @param flights the flights' figures, which are asked for only if a filter is fitted to each flight
     */
    public static Table on(Table table, Recipe recipe, Supplier<Table> flights, Place place, Extensions extensions) {
        // A step that is missing may be the filter.
        recipe.requireInstalled();
        List<RecipeStep<Step>> steps = recipe.enabled().stream().filter(step -> mayFilter(step, extensions)).toList();
        if (steps.isEmpty()) {
            return none(table);
        }
        if (!table.has(Names.LINE) || table.clock().isEmpty()) {
            throw new BadInputException(place, "A filter along lines needs the columns line and time.",
                    Cure.of("Name them with ", Setting.COLUMNS, ", or leave the filter out."));
        }
        if (table.has(Names.NOISE_SCALE)
                && steps.stream().noneMatch(step -> step.declaration().gives().contains(Names.NOISE_SCALE))) {
            throw new BadInputException(place, "These lines have noise_scale, so the optimal smoother made them, and "
                    + "no fixed filter matches it.", nameTheProject());
        }
        boolean fitted = steps.stream().anyMatch(GravityFilters::isFitted);
        return new AssumedFilters(table, steps, fitted ? flights.get() : Table.EMPTY, place).stamped();
    }

    private static boolean mayFilter(RecipeStep<Step> step, Extensions extensions) {
        Declaration declared = step.declaration();
        boolean changesGravity = declared.needs().contains(Names.GRAVITY) && declared.gives().contains(Names.GRAVITY);
        return GravityFilters.filterOf(step).isPresent() || GravityFilters.isFitted(step)
                || changesGravity && !declared.isPointwise() && !extensions.steps().isBuiltIn(step.step());
    }

    private static Cure nameTheProject() {
        return Cure.of("Name the folder of the project that made the lines", Cure.with(FILTER_AS.to("PROJECT")),
                ", or process that project again.");
    }

    private Table stamped() {
        TextChannel line = table.text(Names.LINE);
        SequencedMap<Run, List<FilterPass>> records = new LinkedHashMap<>();
        for (Run whole : Run.where(table.size(), row -> !line.get(row).isEmpty() && Double.isFinite(time[row]),
                row -> !line.get(row).equals(line.get(row - 1)) || time[row] <= time[row - 1])) {
            double interval = whole.length() < 2 ? 1 : Sampling.intervalOf(whole.of(time));
            for (Run part : Run.where(whole.length(), _ -> true,
                    i -> time[whole.from() + i] - time[whole.from() + i - 1] > Sampling.GAP * interval)) {
                Run rows = new Run(whole.from() + part.from(), whole.from() + part.to());
                records.put(rows, passes(rows, interval));
            }
        }
        return FilterRecord.replace(table, records);
    }

    /** From the last step back to the first, since each saw more than it left for the next. */
    private List<FilterPass> passes(Run rows, double interval) {
        List<FilterPass> passes = new ArrayList<>();
        TimeSpan own = TimeSpan.of(time[rows.from()], time[rows.to() - 1]);
        TimeSpan kept = own;
        for (RecipeStep<Step> step : steps.reversed()) {
            Optional<Filter> filter = GravityFilters.filterOf(step);
            if (filter.isPresent()) {
                TimeSpan seen = widened(kept, edge(step, filter.get(), interval), interval);
                passes.addFirst(pass(InstalledFilter.of(filter.get(), step.settings()), interval, seen, kept));
                kept = seen;
            } else if (GravityFilters.isFitted(step)) {
                Optional<FilterPass> whole = kept.equals(own) ? smootherToItsEnds(step, rows, own, interval)
                        : Optional.empty();
                if (whole.isPresent()) {
                    passes.addFirst(whole.get());
                } else {
                    passes.addFirst(smoother(gridOf(rows, kept, SMOOTHER_BEYOND, interval), Optional.empty()));
                    passes.add(unknownEnds(own, SMOOTHER_ENDS * modelAt(rows.from()).period(), interval));
                }
            } else {
                passes.add(pass(new UnknownFilter("The step " + Spelling.quote(step.id()) + " may have filtered it, "
                        + "and only a run on the flights shows how."), interval, own, own));
            }
        }
        return passes;
    }

    private double edge(RecipeStep<Step> step, Filter filter, double interval) {
        return step.number("edge").orElseGet(() -> edges.computeIfAbsent(List.of(steps.indexOf(step), interval),
                _ -> SoftEnds.of(filter, step.settings(), interval).edge()));
    }

    private static TimeSpan widened(TimeSpan span, double seconds, double interval) {
        double whole = Math.round(seconds / interval) * interval;
        return new TimeSpan(span.start().plus(-whole), span.end().plus(whole));
    }

    private static FilterPass pass(LineFilter filter, double interval, TimeSpan seen, TimeSpan kept) {
        return new FilterPass(filter, interval, List.of(new FilterPass.Stretch(seen, kept)));
    }

    /** Empty unless the rows' errors show how far the smoother saw beyond them. */
    private Optional<FilterPass> smootherToItsEnds(RecipeStep<Step> step, Run rows, TimeSpan kept, double interval) {
        Grid grid = gridOf(rows, kept, step.number("run_in").orElse(0) + SMOOTHER_DROPPED, interval);
        Model model = modelAt(rows.from());
        if (!table.has(Names.GRAVITY_SIGMA) || !flights.has(LIKELIEST)) {
            return Optional.empty();
        }
        double likeliest = flights.numbers(LIKELIEST).get(flightAt(rows.from()));
        return new SmootherEnds(new Collocation(model, likeliest, interval), seenOn(grid), scaleOn(grid),
                grid.laidOut(table.numbers(Names.GRAVITY_SIGMA)), new Run(grid.first, grid.first + rows.length()),
                interval).reach().map(reach -> smoother(grid, Optional.of(reach)));
    }

    private Grid gridOf(Run rows, TimeSpan kept, double beyond, double interval) {
        List<String> lacking = Stream.of(Names.FLIGHT, Names.NOISE_SCALE, FilterRecord.UNFILTERED)
                .filter(name -> !table.has(name)).toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException(place, "The attraction cannot be smoothed as the gravity was without the "
                    + "columns " + String.join(", ", lacking) + ".",
                    "Process the project again, and keep its columns.");
        }
        TimeSpan wide = widened(kept, beyond, interval);
        // The smoother's knots fall on whole multiples of their spacing.
        double start = Math.floor(wide.start().seconds() / Collocation.SPACING) * Collocation.SPACING;
        int first = (int) Math.round((time[rows.from()] - start) / interval);
        int size = (int) Math.round((wide.end().seconds() - start) / interval) + 1;
        return new Grid(rows, kept, start, interval, first, size);
    }

    private double[] scaleOn(Grid grid) {
        double[] scale = grid.laidOut(table.numbers(Names.NOISE_SCALE));
        if (!Arrays.stream(scale).allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new BadInputException(place, "noise_scale is empty or not above zero on "
                    + table.text(Names.LINE).get(grid.rows.from())
                    + ", so the attraction cannot be smoothed as the gravity "
                    + "was.", "Process the project again.");
        }
        return scale;
    }

    /** NaN in the rows' gaps, and zero elsewhere. */
    private double[] seenOn(Grid grid) {
        double[] seen = Arrays.stream(grid.laidOut(table.numbers(FilterRecord.UNFILTERED))).map(value -> 0 * value)
                .toArray();
        Arrays.fill(seen, 0, grid.first, 0);
        Arrays.fill(seen, grid.first + grid.rows.length(), grid.size, 0);
        return seen;
    }

    /**
     * With the flight's model as its figures round it, and the rows' own noise and gaps.
     *
     * @param reach the part of the grid that had data, if not all
     */
    private FilterPass smoother(Grid grid, Optional<Run> reach) {
        double[] seen = seenOn(grid);
        reach.ifPresent(part -> {
            Arrays.fill(seen, 0, part.from(), Double.NaN);
            Arrays.fill(seen, part.to(), seen.length, Double.NaN);
        });
        return pass(OptimalSmoother.of(modelAt(grid.rows.from()), seen, scaleOn(grid), grid.interval), grid.interval,
                TimeSpan.of(grid.start, grid.start + (grid.size - 1) * grid.interval), grid.kept);
    }

    /** The row of a sample's flight among the figures; -1 if it has none. */
    private int flightAt(int sample) {
        String flight = table.text(Names.FLIGHT).get(sample);
        return flights.has(Names.FLIGHT) ? flights.text(Names.FLIGHT).toList().indexOf(flight) : -1;
    }

    private Model modelAt(int sample) {
        String flight = table.text(Names.FLIGHT).get(sample);
        return Optional.of(flightAt(sample)).filter(known -> known >= 0).flatMap(known -> Model.of(flights, known))
                .orElseThrow(() -> new BadInputException(place, "The smoother is fitted to each flight, and its fit to "
                        + Spelling.quote(flight) + " is not known, so the attraction cannot be smoothed alike.",
                        nameTheProject()));
    }

    private static FilterPass unknownEnds(TimeSpan rows, double seconds, double interval) {
        TimeSpan first = new TimeSpan(rows.start(), rows.start().plus(seconds));
        TimeSpan last = new TimeSpan(rows.end().plus(-seconds), rows.end());
        return new FilterPass(new UnknownFilter("They are near the ends of lines, and the table does not record how "
                + "far the smoother saw beyond those, nor does gravity_sigma show it. Only the raw files can tell."),
                interval,
                List.of(new FilterPass.Stretch(first, first), new FilterPass.Stretch(last, last)));
    }
}
