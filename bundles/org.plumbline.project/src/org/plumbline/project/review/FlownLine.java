package org.plumbline.project.review;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.project.review.LineVerdict.Measures;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;
import org.plumbline.survey.input.DecidedFlag;
import org.plumbline.survey.input.Decision;

/**
 * A line at the end of its flight's recipe, with all that its own flight can tell of it.
 *
 * @param spans when it was flown
 * @param rows the flight's samples in which it has a result
 */
record FlownLine(Flight flight, String name, List<TimeSpan> spans, int[] rows) {
    private static final String ACCELERATION = "vertical_acceleration";
    private static final String SUSPECT_DRIFT = "suspect_drift_mgal";
    private static final String UNFILTERED = "unfiltered_gravity";

    /** Of each line of a flight, those without results included. */
    static List<LineVerdict> verdicts(Flight flight, List<Finding> findings, ReflyLimits limits) {
        Timeline time = Timeline.of(flight.samples());
        List<FlownLine> lines = flight.log().lines().stream().map(LineWindow::name).distinct()
                .map(name -> of(flight, name, time)).toList();
        // What the filter takes from every end of every line is no fault of the flying.
        double end = lines.stream().flatMapToDouble(line -> line.distancesFromEnds(time)).min().orElse(0);
        return lines.stream().map(line -> line.verdict(line.measures(end, time.interval()), line.ends(end, time),
                findings.stream().filter(line::has).toList(), limits)).toList();
    }

    private static FlownLine of(Flight flight, String name, Timeline time) {
        NumberChannel gravity = flight.samples().numbers(Names.GRAVITY);
        TextChannel names = flight.samples().text(Names.LINE);
        List<TimeSpan> spans = flight.log().lines().stream().filter(window -> window.name().equals(name))
                .map(LineWindow::span).toList();
        int[] rows = spans.stream().flatMapToInt(span -> IntStream.range(time.firstAtOrAfter(span.start().seconds()),
                time.firstAtOrAfter(span.end().seconds() + time.interval() / 2)))
                .filter(row -> names.get(row).equals(name) && !Double.isNaN(gravity.get(row))).toArray();
        return new FlownLine(flight, name, spans, rows);
    }

    /** In seconds, for each result. */
    private DoubleStream distancesFromEnds(Timeline time) {
        return spans.stream().flatMapToDouble(span -> Arrays.stream(rows).mapToDouble(time::at).filter(span::contains)
                .map(at -> Math.min(at - span.start().seconds(), span.end().seconds() - at)));
    }

    /** A flag is listed under one line, but may reach over several. */
    private boolean has(Finding finding) {
        return finding.line().equals(name) || touches(finding.flag().span());
    }

    private boolean touches(TimeSpan other) {
        return spans.stream().anyMatch(span -> span.overlap(other) >= 0);
    }

    private Measures measures(double end, double interval) {
        NumberChannel unfiltered = flight.samples().numbers(flight.samples().has(UNFILTERED) ? UNFILTERED
                : Names.GRAVITY);
        int[] measured = Arrays.stream(rows).filter(row -> !Double.isNaN(unfiltered.get(row))).toArray();
        double expected = spans.stream().mapToDouble(span -> (span.duration() - 2 * end) / interval + 1).sum();
        double lost = measured.length == 0 ? 1 : Math.max(0, 1 - measured.length / expected);
        // Rounded down, so that 100 means every row.
        double doubt = Math.floor(10 * LineVerdict.WHOLE * Statistics.mean(values(Names.DOUBT, rows))) / 10;
        return new Measures(Decimals.round(LineVerdict.WHOLE * lost, 1), doubt,
                Decimals.round(Statistics.median(values(Names.GRAVITY_SIGMA, rows)), 3),
                Decimals.round(Statistics.median(values(Names.GRAVITY_NOISE, rows)), 3),
                Math.rint(Statistics.rms(values(ACCELERATION, measured))));
    }

    /** Without the seconds that the filter takes from each end. */
    private LineEnds ends(double end, Timeline time) {
        return LineEnds.of(flight.samples(), time,
                spans.stream().mapToDouble(span -> span.start().seconds()).min().orElseThrow() + end,
                spans.stream().mapToDouble(span -> span.end().seconds()).max().orElseThrow() - end);
    }

    private double[] values(String channel, int[] at) {
        return flight.samples().has(channel) ? flight.samples().numbers(channel).select(at).toArray() : new double[0];
    }

    private LineVerdict verdict(Measures measures, LineEnds ends, List<Finding> findings, ReflyLimits limits) {
        List<Finding> open = findings.stream().filter(Finding::isOpen).toList();
        LineVerdict verdict = new LineVerdict(flight.name(), name, measures, open.size(), losses(measures, limits),
                doubts(open), remedies(findings), ends, "");
        if (measures.noise() > limits.noise()) {
            verdict = verdict.condemned("Its noise is " + Decimals.plain(measures.noise()) + " mGal; the limit is "
                    + Decimals.plain(limits.noise()) + ".");
        }
        double roughest = limits.turbulenceFor(flight.samples());
        if (measures.turbulence() > roughest) {
            verdict = verdict.condemned("Its vertical accelerations are " + Decimals.plain(measures.turbulence())
                    + " mGal RMS; the limit is " + Decimals.plain(roughest) + ".");
        }
        if (findings.stream().map(Finding::ruling).anyMatch(ruling -> ruling.isTare()
                && ruling.decision() != Decision.REJECTED && touches(ruling.flag().span()))) {
            verdict = verdict.condemned("It has a tare, and any error in the tare's size stays as a step that "
                    + "levelling cannot mend.");
        }
        if (flight.figures().has(SUSPECT_DRIFT)) {
            verdict = verdict.doubted("Its level is in doubt: the still readings differ by " + Decimals.fixed(
                    flight.figures().numbers(SUSPECT_DRIFT).get(0), 1) + " mGal, which no accepted tare explains.");
        }
        return verdict;
    }

    private List<String> losses(Measures measures, ReflyLimits limits) {
        if (rows.length == 0) {
            return List.of("It has no result.");
        }
        return measures.lost() <= limits.lost() ? List.of() : List.of(Decimals.plain(measures.lost())
                + " % of it is cut or missing; the limit is " + Decimals.plain(limits.lost()) + " %.");
    }

    private List<String> doubts(List<Finding> open) {
        List<String> doubts = new ArrayList<>();
        if (!open.isEmpty()) {
            doubts.add("It has " + Spelling.count(open.size(), "open flag") + ": " + open.stream()
                    .map(FlownLine::event).collect(Collectors.joining(", ")) + ".");
        }
        long marked = Arrays.stream(values(Names.DOUBT, rows)).filter(doubt -> doubt > 0).count();
        if (marked > 0) {
            doubts.add(LineVerdict.ROWS_IN_DOUBT + marked + " of its " + Spelling.count(rows.length, "row") + ".");
        }
        return List.copyOf(doubts);
    }

    private List<String> remedies(List<Finding> findings) {
        List<String> mended = new ArrayList<>();
        List<String> cut = new ArrayList<>();
        for (Finding finding : findings) {
            DecidedFlag ruling = finding.ruling();
            if (finding.isOpen() || ruling.decision() == Decision.REJECTED) {
                continue;
            }
            boolean keepsValues = ruling.isTare() || finding.flag().remedy() == Flag.Remedy.MENDED;
            (keepsValues ? mended : cut).add(event(finding));
        }
        flight.log().cuts().stream().filter(this::touches)
                .filter(span -> findings.stream().noneMatch(finding -> finding.flag().span().equals(span)))
                .forEach(span -> cut.add(span.start().toUtcClock() + " to " + span.end().toUtcClock() + " by choice"));
        return Stream.concat(sentence("Mended", mended), sentence("Cut out", cut)).toList();
    }

    private static Stream<String> sentence(String done, List<String> events) {
        return events.isEmpty() ? Stream.empty() : Stream.of(done + ": " + String.join(", ", events) + ".");
    }

    /** Such as "gnss-jump of 0.2 m at 03:12:11". */
    private static String event(Finding finding) {
        String size = finding.describeSize();
        return finding.flag().kind() + (size.isEmpty() ? "" : " of " + size) + " at "
                + finding.flag().span().start().toUtcClock();
    }
}
