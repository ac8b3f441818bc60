package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Timeline;

/** Takes turns out of the lines before they are filtered: a turn tilts the platform by hundreds of mGal. */
public final class TrimStep implements Step {
    private static final Parameter<Double> MAX_TURN = Parameter.number("max_turn", new Unit("deg/s"), LinesStep.TURNING,
            0.01, 10, "A faster change of track, over a minute, is a turn. So is what the meter's status calls one.");
    private static final Parameter<Double> SETTLE = Parameter.number("settle", Unit.SECOND, 30, 0, 1800,
            "How long after a turn the platform is given to settle.");
    private static final Parameter<Double> START =
            Parameter.number("start", Unit.SECOND, 0, 0, 3600, "More to cut from the start of every line.");
    private static final Parameter<Double> END =
            Parameter.number("end", Unit.SECOND, 0, 0, 3600, "More to cut from the end of every line.");
    private static final Declaration DECLARATION = Declaration.of("trim", "Trim turns",
            "Removes from each line the turns that reach into it, and the platform's settling after them.")
            .taking(MAX_TURN, SETTLE, START, END).needing(Names.LINE, Names.LAT, Names.LON, Names.H).giving(Names.LINE)
            .preceding(FilterStep.UNFILTERED);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        Timeline time = Timeline.of(samples);
        boolean[] unsettled = Turns.unsettled(samples, new Motion(samples, Derivative.LAGRANGE), context.get(MAX_TURN),
                context.get(SETTLE));
        List<String> names = new ArrayList<>(samples.text(Names.LINE).toList());
        for (LineWindow line : flight.log().lines()) {
            double start = line.span().start().seconds();
            double end = line.span().end().seconds();
            double keptFrom = start + context.get(START);
            double keptTo = end - context.get(END);
            int turning = 0;
            for (int row = time.firstAtOrAfter(start); row < time.size() && time.at(row) <= end; row++) {
                turning += unsettled[row] ? 1 : 0;
                if (unsettled[row] || time.at(row) < keptFrom || time.at(row) > keptTo) {
                    names.set(row, "");
                }
            }
            if (turning > 0) {
                context.note(line.place(), "Trimmed " + Math.round(turning * time.interval()) + " s of turning and "
                        + "settling from " + line.name() + ".");
            }
        }
        return flight.withSamples(samples.with(TextChannel.of(Names.LINE, names)));
    }
}
