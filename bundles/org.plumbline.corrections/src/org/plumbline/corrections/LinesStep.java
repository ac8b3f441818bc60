package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Spelling;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** Says which rows belong to which survey line. */
public final class LinesStep implements Step {
    /** Where the lines come from. */
    public enum From { AUTO, METADATA, STATUS, GEOMETRY }

    /** Seconds over which turning and climbing are judged: long enough that turbulence is neither. */
    static final double STEADY = 60;
    /** Degrees a second. Real survey lines wander by a third of this, and the gentlest turns are twice as fast. */
    static final double TURNING = 0.2;
    /** Metres a second. */
    static final double CLIMBING = 2.5;

    private static final Parameter<From> FROM = Parameter.choice("from", From.AUTO,
            "Where lines come from; auto takes the metadata, else the meter's status bits, else the track.");
    private static final Parameter<Double> MIN_LENGTH = Parameter.number("min_length", Unit.SECOND, 300, 10, 36_000,
            "The shortest stretch that makes a line, from status bits or the track.");
    private static final Parameter<Double> MIN_SPEED = Parameter.number("min_speed", Unit.METRE_PER_SECOND, 20, 0, 500,
            "From the track: the least ground speed on a line.");
    private static final Parameter<Double> MAX_TURN = Parameter.number("max_turn", new Unit("deg/s"), TURNING, 0.01, 10,
            "From the track: the fastest turn on a line, over a minute.");
    private static final Parameter<Double> MAX_CLIMB = Parameter.number("max_climb", Unit.METRE_PER_SECOND, CLIMBING,
            0.1, 100, "From the track: the fastest climb or descent on a line, over a minute.");
    private static final Declaration DECLARATION = Declaration.of("lines", "Lines",
            "Cuts the flight into survey lines. Only rows on a line are filtered and written.")
            .taking(FROM, MIN_LENGTH, MIN_SPEED, MAX_TURN, MAX_CLIMB)
            .needing(Names.FORCE, Names.LAT, Names.LON, Names.H).giving(Names.LINE).preceding(Names.LINE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        From from = context.get(FROM);
        Timeline time = Timeline.of(flight.samples());
        List<LineWindow> lines = from == From.AUTO || from == From.METADATA ? flight.log().lines() : List.of();
        if (lines.isEmpty() && (from == From.AUTO || from == From.STATUS) && flight.samples().has(Names.ON_LINE)) {
            double[] onLine = flight.samples().values(Names.ON_LINE);
            Arrays.setAll(onLine, row -> row > 0 && Double.isNaN(onLine[row]) ? onLine[row - 1] : onLine[row]);
            // The bit says that the line goes on through a gap, unless the gap could hold a turn.
            lines = found(flight, Run.where(time.size(), row -> onLine[row] > 0,
                    row -> time.at(row) - time.at(row - 1) > 2 * STEADY), "the meter's status bits", context);
        }
        if (lines.isEmpty() && (from == From.AUTO || from == From.GEOMETRY)) {
            lines = found(flight, time.runs(straightAndLevel(flight.samples(), context)), "the track's geometry",
                    context);
        }
        if (lines.isEmpty()) {
            throw new BadInputException(flight.place(), "No survey line was found (lines.from is "
                    + context.settings().text(FROM) + ").", "Write 'name HH:MM:SS HH:MM:SS' for each line in meta_"
                            + flight.name() + ".txt, give the table a line column, or change the limits of the step.");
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

    private static IntPredicate straightAndLevel(Table samples, StepContext context) {
        Motion motion = new Motion(samples, Derivative.LAGRANGE);
        double[] turn = motion.turnRate(STEADY);
        double[] climb = motion.climbRate(STEADY);
        NumberChannel force = samples.numbers(Names.FORCE);
        double speed = context.get(MIN_SPEED);
        double maxTurn = context.get(MAX_TURN);
        double maxClimb = context.get(MAX_CLIMB);
        return row -> motion.groundSpeed(row) >= speed && turn[row] <= maxTurn && climb[row] <= maxClimb
                && !Double.isNaN(force.get(row));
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
