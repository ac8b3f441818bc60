package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** Says which rows belong to which survey line. */
public final class LinesStep implements Step {
    /** Where the lines come from. */
    public enum From { AUTO, METADATA, STATUS, GEOMETRY }

    private static final Parameter<From> FROM = Parameter.choice("from", From.AUTO,
            "Where lines come from; auto takes the metadata, else the meter's status bits, else the track.");
    private static final Parameter<Double> MIN_LENGTH = Parameter.number("min_length", Unit.SECOND, 300, 10, 36_000,
            "The shortest stretch that makes a line, from status bits or the track.");
    private static final Parameter<Double> MIN_SPEED = Parameter.number("min_speed", Unit.METRE_PER_SECOND, 20, 0, 500,
            "From the track: the least ground speed on a line.");
    private static final Parameter<OptionalDouble> MAX_TURN = Parameter.optionalNumber("max_turn", new Unit("deg/s"),
            0.01, 10, "From the track: the fastest turn on a line, over a minute; auto is 1 for an inertial platform, "
                    + "and else 0.2.");
    private static final Parameter<OptionalDouble> MAX_CLIMB = Parameter.optionalNumber("max_climb",
            Unit.METRE_PER_SECOND, 0.1, 100,
            "From the track: the fastest climb or descent on a line, over a minute; auto sets no limit.");
    private static final Declaration DECLARATION = Declaration.of("lines", "Lines",
            "Cuts the flight into survey lines. Only rows on a line are filtered and written.")
            .taking(FROM, MIN_LENGTH, MIN_SPEED, MAX_TURN, MAX_CLIMB, TiltError.LIMIT)
            .needing(Names.FORCE, Names.LAT, Names.LON, Names.H).giving(Names.LINE).preceding(Names.LINE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Optional<Parameter<?>> overrulesLoggedLines(Settings settings) {
        return followsLog(settings.get(FROM)) ? Optional.empty() : Optional.of(FROM);
    }

    private static boolean followsLog(From from) {
        return from == From.AUTO || from == From.METADATA;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        From from = context.get(FROM);
        Timeline time = Timeline.of(flight.samples());
        List<LineWindow> lines = followsLog(from) ? flight.log().lines() : List.of();
        if (lines.isEmpty() && (from == From.AUTO || from == From.STATUS) && flight.samples().has(Names.ON_LINE)) {
            double[] onLine = flight.samples().values(Names.ON_LINE);
            Arrays.setAll(onLine, row -> row > 0 && Double.isNaN(onLine[row]) ? onLine[row - 1] : onLine[row]);
            // The bit says that the line goes on through a gap, unless the gap could hold a turn.
            lines = found(flight, Run.where(time.size(), row -> onLine[row] > 0,
                    row -> time.at(row) - time.at(row - 1) > 2 * Turns.STEADY), "the meter's status bits", context);
        }
        if (lines.isEmpty() && (from == From.AUTO || from == From.GEOMETRY)) {
            lines = fromTrack(flight, context);
        }
        if (lines.isEmpty()) {
            throw noLine(flight, "", Cure.NONE, context);
        }
        List<String> names = new ArrayList<>(Collections.nCopies(time.size(), ""));
        for (LineWindow line : lines) {
            for (int row = time.firstAtOrAfter(line.span().start().seconds());
                    row < time.size() && line.span().contains(time.at(row)); row++) {
                names.set(row, line.name());
            }
        }
        return flight.withLog(flight.log().withLines(lines))
                .withSamples(flight.samples().with(TextChannel.of(Names.LINE, names)));
    }

    /** The stretches that lie on one line and have no gap, in time or in the values. */
    static List<Run> stretches(Timeline time, TextChannel line, double[] values) {
        return Run.where(time.size(), i -> !line.get(i).isEmpty() && !Double.isNaN(values[i]),
                i -> time.isAfterGap(i) || !line.get(i).equals(line.get(i - 1)));
    }

    /** The stretches between turns, as far as the meter bears their manoeuvres. */
    private static List<LineWindow> fromTrack(Flight flight, StepContext context) {
        Table samples = flight.samples();
        AircraftMotion motion = new AircraftMotion(samples, Derivative.LAGRANGE);
        TiltError error = TiltError.of(samples, motion);
        double maxTurn = context.get(MAX_TURN).orElse(error.platform().maxTurn());
        double maxClimb = context.get(MAX_CLIMB).orElse(Double.POSITIVE_INFINITY);
        double minSpeed = context.get(MIN_SPEED);
        boolean[] turning = Turns.unsettled(samples, motion, maxTurn, 0);
        boolean[] tilted = error.excess(context.get(TiltError.LIMIT), turning).spoilt();
        double[] climb = motion.climbRate(Turns.STEADY);
        NumberChannel force = samples.numbers(Names.FORCE);
        IntPredicate measuring = row -> motion.groundSpeed(row) >= minSpeed && !Double.isNaN(force.get(row));
        List<Run> runs = motion.time().runs(measuring.and(row -> !turning[row] && !tilted[row]
                && climb[row] <= maxClimb));
        List<LineWindow> lines = found(flight, runs, "the track's geometry", context);
        Function<IntPredicate, String> seconds = test -> Math.round(motion.time().interval()
                * IntStream.range(0, samples.size()).filter(measuring.and(test)).count()) + " s";
        String tilting = "For " + seconds.apply(row -> tilted[row]) + " between the turns, the "
                + error.platform().owner() + "'s tilt would leave over " + Decimals.plain(context.get(TiltError.LIMIT))
                + " mGal in gravity, since " + error.platform().cause() + ".";
        boolean anyTilted = IntStream.range(0, samples.size()).anyMatch(measuring.and(row -> tilted[row]));
        if (lines.isEmpty()) {
            throw noLine(flight, " Of " + seconds.apply(_ -> true) + " with readings at lines.min_speed or faster, "
                    + seconds.apply(row -> turning[row]) + " turn by over " + Decimals.plain(maxTurn) + " deg/s "
                    + "(lines.max_turn) and " + seconds.apply(row -> climb[row] > maxClimb) + " climb or descend by "
                    + "over lines.max_climb. A line needs " + Decimals.plain(context.get(MIN_LENGTH))
                    + " s without a break." + (anyTilted ? " " + tilting : ""),
                    anyTilted ? error.platform().cure() : Cure.NONE, context);
        }
        if (anyTilted) {
            context.note(flight.place(), tilting + " That time is on no line.", error.platform().cure());
        }
        return lines;
    }

    private static BadInputException noLine(Flight flight, String why, Cure ofTilt, StepContext context) {
        Cure cure = Cure.of("Write 'name HH:MM:SS HH:MM:SS' for each line in meta_" + flight.name() + ".txt, give the "
                + "table a line column, or change the limits of the step.");
        if (context.get(MAX_TURN).isPresent() || context.get(MAX_CLIMB).isPresent()) {
            cure = Cure.of(cure, " To let them follow what the meter bears, give ", Cure.joining(" and ", List.of(
                    new Setting("lines", "max_turn", "auto"), new Setting("lines", "max_climb", "auto"),
                    new Setting("trim", "max_turn", "auto"), new Setting("trim", "settle", "auto"))), ".");
        }
        return new BadInputException(flight.place(), "No survey line was found (lines.from is "
                + context.settings().text(FROM) + ")." + why, ofTilt.equals(Cure.NONE) ? cure
                : Cure.of(ofTilt, " ", cure));
    }

    private static List<LineWindow> found(Flight flight, List<Run> runs, String source, StepContext context) {
        Timeline time = Timeline.of(flight.samples());
        List<LineWindow> lines = new ArrayList<>();
        for (Run run : runs) {
            if (time.span(run).duration() >= context.get(MIN_LENGTH)) {
                lines.add(new LineWindow(flight.name() + "-" + (lines.size() + 1), time.span(run), flight.place()));
            }
        }
        if (!lines.isEmpty()) {
            context.note(flight.place(), "Took " + Spelling.count(lines.size(), "line") + " from " + source + ".");
        }
        return lines;
    }
}
