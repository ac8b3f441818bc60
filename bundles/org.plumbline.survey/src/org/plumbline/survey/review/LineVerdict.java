package org.plumbline.survey.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;
import org.plumbline.survey.input.Decision;

/**
 * Whether a line should be flown again, and why.
 *
 * @param lost percent of the line that is under an open flag, or has no measured result
 * @param sigma its median {@code gravity_sigma} in mGal; NaN if the recipe gives none
 * @param turbulence its RMS vertical acceleration in mGal
 * @param openFlags how many of its flags await a decision
 * @param reasons why it should be reflown; none if it is to be kept
 * @param cautions what must be looked into before its gravity is used, and needs no reflight
 */
public record LineVerdict(String flight, String line, double lost, double sigma, double turbulence, int openFlags,
        List<String> reasons, List<String> cautions) {
    private static final String ACCELERATION = "vertical_acceleration";
    private static final String SUSPECT_DRIFT = "suspect_drift_mgal";
    private static final String UNFILTERED = "unfiltered_gravity";

    /** Whether the line should be flown again. */
    public boolean refly() {
        return !reasons.isEmpty();
    }

    /** {@code refly} or {@code keep}. */
    public String word() {
        return refly() ? "refly" : "keep";
    }

    /** The reasons and the cautions, as sentences; empty if there is nothing to say. */
    public String describe() {
        return Stream.concat(reasons.stream(), cautions.stream()).collect(Collectors.joining(" "));
    }

    /** Of each line of a flight at the end of its recipe, those without results included. */
    static List<LineVerdict> of(Flight flight, List<Finding> findings, ReflyLimits limits) {
        Table samples = flight.samples();
        Timeline time = Timeline.of(samples);
        NumberChannel gravity = samples.numbers(Names.GRAVITY);
        TextChannel names = samples.text(Names.LINE);
        Function<LineWindow, IntStream> results = line -> IntStream.range(
                time.firstAtOrAfter(line.span().start().seconds()),
                time.firstAtOrAfter(line.span().end().seconds() + time.interval() / 2))
                .filter(row -> names.get(row).equals(line.name()) && !Double.isNaN(gravity.get(row)));
        // What the filter takes from every end of every line is no fault of the flying.
        double end = flight.log().lines().stream().flatMapToDouble(line -> results.apply(line).mapToDouble(row -> Math
                .min(time.at(row) - line.span().start().seconds(), line.span().end().seconds() - time.at(row))))
                .min().orElse(0);
        return flight.log().lines().stream().collect(Collectors.groupingBy(LineWindow::name, LinkedHashMap::new,
                Collectors.toList())).entrySet().stream().map(line -> judge(flight, line.getKey(),
                        line.getValue().stream().flatMapToInt(results).toArray(),
                        line.getValue().stream().mapToDouble(part -> (part.span().duration() - 2 * end)
                                / time.interval() + 1).sum(),
                        findings, limits))
                .toList();
    }

    private static LineVerdict judge(Flight flight, String line, int[] rows, double expected, List<Finding> all,
            ReflyLimits limits) {
        Table samples = flight.samples();
        NumberChannel time = samples.numbers(Names.TIME);
        NumberChannel measured = samples.numbers(samples.has(UNFILTERED) ? UNFILTERED : Names.GRAVITY);
        List<Finding> findings = all.stream().filter(finding -> finding.line().equals(line)).toList();
        List<Finding> open = findings.stream().filter(Finding::isOpen).toList();
        int[] sound = Arrays.stream(rows).filter(row -> !Double.isNaN(measured.get(row))
                && open.stream().noneMatch(finding -> finding.flag().span().contains(time.get(row)))).toArray();
        double lost = sound.length == 0 ? 100 : Decimals.round(Math.max(0, 100 * (1 - sound.length / expected)), 1);
        double sigma = Decimals.round(Statistics.median(valuesAt(samples, Names.GRAVITY_SIGMA, rows)), 3);
        double turbulence = Math.rint(Statistics.rms(valuesAt(samples, ACCELERATION, sound)));
        List<String> reasons = new ArrayList<>();
        if (rows.length == 0) {
            reasons.add("It has no result.");
        } else if (lost > limits.lost()) {
            reasons.add(Decimals.plain(lost) + " % of it is flagged, cut or missing; the limit is "
                    + Decimals.plain(limits.lost()) + " %.");
        }
        if (sigma > limits.sigma()) {
            reasons.add("Its gravity_sigma is " + Decimals.plain(sigma) + " mGal; the limit is "
                    + Decimals.plain(limits.sigma()) + "." + (all.stream().anyMatch(Finding::isOpen)
                            ? " Accepting the flight's open flags may lower it." : ""));
        }
        if (turbulence > limits.turbulence()) {
            reasons.add("Its vertical accelerations are " + Decimals.plain(turbulence) + " mGal RMS; the limit is "
                    + Decimals.plain(limits.turbulence()) + ".");
        }
        if (findings.stream().anyMatch(one -> one.ruling().isTare() && one.ruling().decision() != Decision.REJECTED
                && flight.log().lines().stream().anyMatch(window -> window.name().equals(line)
                        && window.span().contains(one.flag().span().start().seconds())))) {
            reasons.add("It has a tare, and any error in the tare's size stays as a step that levelling cannot mend.");
        }
        return new LineVerdict(flight.name(), line, lost, sigma, turbulence, open.size(), List.copyOf(reasons),
                cautions(flight, open.size()));
    }

    private static List<String> cautions(Flight flight, int openFlags) {
        List<String> cautions = new ArrayList<>();
        if (openFlags > 0) {
            cautions.add("It has " + Spelling.count(openFlags, "open flag") + ": decide before using its gravity.");
        }
        if (flight.figures().has(SUSPECT_DRIFT)) {
            cautions.add("Its level is in doubt: the still readings differ by " + Decimals.fixed(
                    flight.figures().numbers(SUSPECT_DRIFT).get(0), 1) + " mGal, which no accepted tare explains.");
        }
        return List.copyOf(cautions);
    }

    private static double[] valuesAt(Table samples, String name, int[] rows) {
        return samples.has(name) ? samples.numbers(name).select(rows).toArray() : new double[0];
    }

    /** The rows of {@code verdicts.csv}. */
    public static Table table(List<LineVerdict> verdicts) {
        BiFunction<String, Function<LineVerdict, String>, TextChannel> text =
                (name, cell) -> TextChannel.of(name, verdicts.stream().map(cell).toList());
        return Table.of(List.of(text.apply(Names.FLIGHT, LineVerdict::flight), text.apply(Names.LINE,
                LineVerdict::line),
                text.apply("verdict", LineVerdict::word)))
                .with("lost_percent", Unit.NONE, verdicts.stream().mapToDouble(LineVerdict::lost).toArray())
                .with(Names.GRAVITY_SIGMA, Unit.MGAL, verdicts.stream().mapToDouble(LineVerdict::sigma).toArray())
                .with("turbulence", Unit.MGAL, verdicts.stream().mapToDouble(LineVerdict::turbulence).toArray())
                .with("open_flags", Unit.CODE, verdicts.stream().mapToDouble(LineVerdict::openFlags).toArray())
                .with(text.apply("reason", LineVerdict::describe));
    }
}
