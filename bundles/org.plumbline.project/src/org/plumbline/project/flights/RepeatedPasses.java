package org.plumbline.project.flights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.crossover.Choices;
import org.plumbline.crossover.LineNetwork;
import org.plumbline.crossover.track.Overlap;
import org.plumbline.crossover.track.SurveyLine;
import org.plumbline.crossover.track.SurveyLines;
import org.plumbline.project.review.LineVerdict;
import org.plumbline.project.review.ReflyLimits;
import org.plumbline.signal.Statistics;

/**
 * Compares each pass with the other passes over the same line, in any flight. Their median difference is removed first,
 * since levelling mends a constant. A pass is to be reflown if it disagrees with most of its repeats and they agree
 * with each other. Of only two passes that disagree, either may be wrong, so both are kept and marked as in doubt.
 */
public final class RepeatedPasses {
    /** Times the limit. Noise stays below this, while a false anomaly is lost in the RMS of a long line. */
    private static final double PEAK = 2.5;
    /** Times the limit. Levelling mends a constant, but one this large is a wrong tie or a tare. */
    private static final double LEVEL = 4;
    private static final List<String> COMPARED = List.of(Names.TIME, Names.LAT, Names.LON, Names.H, Names.DISTURBANCE);

    /** A line of one flight. */
    private record Pass(String flight, String line) {
        @Override
        public String toString() {
            return line + " (" + flight + ")";
        }
    }

    private final List<FlightOutcome.Done> flights;
    private final double limit;
    private final Map<Pass, Map<Pass, PassDifference>> repeats = new HashMap<>();
    private final Set<Pass> faulty;

    private RepeatedPasses(List<FlightOutcome.Done> flights, double limit) {
        this.flights = flights;
        this.limit = limit;
        faulty = flights.stream().flatMap(flight -> flight.review().verdicts().stream()).filter(LineVerdict::isFaulty)
                .map(verdict -> new Pass(verdict.flight(), verdict.line())).collect(Collectors.toSet());
    }

    /** The flights, with each disagreement in its passes' verdicts and marked on their rows. */
    public static List<FlightOutcome> judged(List<FlightOutcome> outcomes, ReflyLimits limits) {
        List<FlightOutcome.Done> flown = outcomes.stream().filter(outcome -> !outcome.review().verdicts().isEmpty())
                .map(FlightOutcome.Done.class::cast).toList();
        if (flown.isEmpty()) {
            return outcomes;
        }
        RepeatedPasses passes = new RepeatedPasses(flown, limits.repeats());
        passes.compare();
        return outcomes.stream().map(passes::judged).toList();
    }

    private void compare() {
        Map<String, Pass> passes = new HashMap<>();
        List<Table> tables = new ArrayList<>();
        for (FlightOutcome.Done flight : flights) {
            // The network tells reflights by their names, so a name changes only if another flight has taken it.
            Map<String, String> keys = new HashMap<>();
            for (LineVerdict verdict : flight.review().verdicts()) {
                Pass pass = new Pass(flight.name(), verdict.line());
                String key = passes.containsKey(pass.line) ? pass.toString() : pass.line;
                passes.put(key, pass);
                keys.put(pass.line, key);
            }
            List<String> lines = flight.lines().text(Names.LINE).toList().stream()
                    .map(line -> keys.getOrDefault(line, "")).toList();
            tables.add(flight.lines().only(COMPARED).with(TextChannel.of(Names.LINE, lines)));
        }
        Table joined = Table.concatenate(tables);
        List<Overlap> overlaps = LineNetwork.of(joined, Choices.DEFAULT, Place.NOWHERE, _ -> { }).overlaps();
        Set<String> repeating = overlaps.stream().flatMap(overlap -> Stream.of(overlap.a(), overlap.b()))
                .map(line -> Objects.requireNonNull(passes.get(line.name())).flight()).collect(Collectors.toSet());
        double[] resolutions = flights.stream().flatMapToDouble(flight -> Arrays.stream(
                repeating.contains(flight.name()) ? resolutionsOf(flight) : new double[flight.lines().size()]))
                .toArray();
        Table rows = joined.with(Names.RESOLUTION, Unit.KILOMETRE, resolutions);
        // Where two passes meet more than once, the longest stretch comes last and stays.
        for (Overlap overlap : overlaps.stream().sorted(Comparator.comparingDouble(Overlap::length)).toList()) {
            Pass one = Objects.requireNonNull(passes.get(overlap.a().name()));
            Pass other = Objects.requireNonNull(passes.get(overlap.b().name()));
            PassDifference.of(overlap, rows).ifPresent(difference -> {
                repeats.computeIfAbsent(one, _ -> new LinkedHashMap<>()).put(other, difference);
                repeats.computeIfAbsent(other, _ -> new LinkedHashMap<>()).put(one, difference);
            });
        }
    }

    /** Of each of a flight's rows, in km. */
    private static double[] resolutionsOf(FlightOutcome.Done flight) {
        Table rows = flight.lines();
        if (rows.has(Names.RESOLUTION)) {
            return rows.values(Names.RESOLUTION);
        }
        // A filter has one length in time. Its resolution is stated for the flight's median speed.
        double stated = flight.figures().has(Names.RESOLUTION) ? flight.figures().numbers(Names.RESOLUTION).get(0) : 0;
        double[] speeds = new double[rows.size()];
        Arrays.fill(speeds, Double.NaN);
        NumberChannel time = rows.numbers(Names.TIME);
        for (SurveyLine line : SurveyLines.of(flight.lines(), Choices.DEFAULT.gaps(), Place.NOWHERE, _ -> { })) {
            double speed = line.length() / (line.valueAt(line.end(), time::get) - line.valueAt(0, time::get));
            line.rows().forEach(row -> speeds[row] = speed);
        }
        double usual = Statistics.median(speeds);
        return Arrays.stream(speeds).map(speed -> stated * speed / usual).toArray();
    }

    private FlightOutcome judged(FlightOutcome outcome) {
        if (!(outcome instanceof FlightOutcome.Done flight)) {
            return outcome;
        }
        List<LineVerdict> verdicts = flight.review().verdicts().stream().map(this::judged).toList();
        return verdicts.equals(flight.review().verdicts()) ? flight : flight.withVerdicts(verdicts);
    }

    private LineVerdict judged(LineVerdict verdict) {
        Pass pass = new Pass(verdict.flight(), verdict.line());
        if (isOutvoted(pass, this::differInShape)) {
            return verdict.condemned("It disagrees with its repeats, which agree with each other: "
                    + shapes(pass, opponents(pass, this::differInShape)) + ".");
        }
        List<Pass> inShape = unexplained(pass, this::differInShape);
        if (!inShape.isEmpty()) {
            return verdict.doubted("It disagrees with " + (inShape.size() == 1 ? "its repeat: " : "its repeats: ")
                    + shapes(pass, inShape) + ". The passes do not show which is at fault.");
        }
        List<Pass> inLevel = unexplained(pass, this::differInLevel);
        if (!inLevel.isEmpty()) {
            Pass other = inLevel.getFirst();
            return verdict.doubted("Its level differs by " + Decimals.fixed(Math.abs(between(pass, other).level()), 1)
                    + " mGal from that of its repeat " + other + ", as after a wrong tie or a tare.");
        }
        return verdict;
    }

    private boolean differInShape(PassDifference difference) {
        double allowed = Math.hypot(limit, difference.geology());
        return difference.scatter() > allowed || difference.peak() > PEAK * allowed;
    }

    private boolean differInLevel(PassDifference difference) {
        return Math.abs(difference.level()) > LEVEL * Math.hypot(limit, difference.geology());
    }

    private Map<Pass, PassDifference> repeatsOf(Pass pass) {
        return repeats.getOrDefault(pass, Map.of());
    }

    private PassDifference between(Pass one, Pass other) {
        return Objects.requireNonNull(repeatsOf(one).get(other));
    }

    private List<Pass> opponents(Pass pass, Predicate<PassDifference> differ) {
        return repeatsOf(pass).keySet().stream().filter(other -> differ.test(between(pass, other))).toList();
    }

    /** Whether it differs from most of its repeats, and two of those agree with each other. */
    private boolean isOutvoted(Pass pass, Predicate<PassDifference> differ) {
        List<Pass> opponents = opponents(pass, differ);
        int supporters = repeatsOf(pass).size() - opponents.size();
        return opponents.size() > supporters && opponents.stream().anyMatch(one -> opponents.stream()
                .anyMatch(other -> repeatsOf(one).containsKey(other) && !differ.test(between(one, other))));
    }

    /** The opponents of a pass, but for those that are likelier to be at fault. */
    private List<Pass> unexplained(Pass pass, Predicate<PassDifference> differ) {
        List<Pass> opponents = opponents(pass, differ);
        return opponents.stream().filter(other -> opponents(other, differ).size() <= opponents.size())
                .filter(other -> faulty.contains(pass) || !faulty.contains(other)).toList();
    }

    private String shapes(Pass pass, List<Pass> others) {
        return others.stream().map(other -> "with " + other + " by " + Decimals.fixed(between(pass, other).scatter(), 1)
                + " mGal RMS and " + Decimals.fixed(between(pass, other).peak(), 1) + " at worst")
                .collect(Collectors.joining(", "));
    }
}
