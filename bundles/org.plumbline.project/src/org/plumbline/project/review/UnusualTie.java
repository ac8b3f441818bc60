package org.plumbline.project.review;

import java.util.Optional;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;
import org.plumbline.survey.input.FlightEdits;

/**
 * Doubts a tie that puts a whole flight far from the gravity that is expected. A mistyped tie moves the airfield and
 * the lines alike, while an airfield's own anomaly does not reach the lines. High mountains move both as well, so this
 * is never certain. If the recipe has a reference model, the lines' median residual from it is tested instead.
 */
public final class UnusualTie {
    /** mGal. A wrong hundreds digit passes it wherever the true level is within 40 of normal gravity. */
    private static final double UNUSUAL = 60;
    /** mGal, for lines alone, which ordinary mountains lift by well over a hundred. */
    private static final double UNUSUAL_ALOFT = 200;
    private static final String KIND = "tie";
    private static final String TIE = "tie_mgal";
    private static final String PARKED = "tie_disturbance_mgal";

    private UnusualTie() {
    }

    /** Of a flight at the end of its recipe. One that came tied already has no tie to doubt. */
    static Optional<Flag> flag(Flight flight) {
        Table figures = flight.figures();
        if (!figures.has(TIE)) {
            return Optional.empty();
        }
        if (flight.samples().has(Names.RESIDUAL)) {
            double residual = medianOnLines(flight, Names.RESIDUAL);
            return flag(flight, residual, "the lines " + Decimals.fixed(residual, 0) + " mGal from the model.");
        }
        double lines = medianOnLines(flight, Names.DISTURBANCE);
        String seen = "the lines " + Decimals.fixed(lines, 0) + " mGal from normal gravity";
        if (!figures.has(PARKED)) {
            return flag(flight, lines, seen + ", which is unusual away from high mountains and trenches.")
                    .filter(_ -> Math.abs(lines) > UNUSUAL_ALOFT);
        }
        double parked = figures.numbers(PARKED).get(0);
        String sensor = GravimeterKind.of(flight.samples()).sensor();
        // Whichever is nearer to normal gravity bears the tie out.
        double nearer = Math.abs(lines) < Math.abs(parked) ? lines : parked;
        return flag(flight, lines * parked > 0 ? nearer : 0, seen + " and the parked " + sensor + " "
                + Decimals.fixed(parked, 0) + ", which is unusual away from mountains and trenches.");
    }

    /**
     * Refuses a flight whose flag has been accepted. That cuts all of it, which any step would take for another fault.
     */
    public static void refuseAccepted(Flight flight, FlightEdits edits) {
        if (edits.rulings().stream().anyMatch(ruling -> ruling.isCut() && ruling.flag().kind().equals(KIND))) {
            throw new BadInputException(flight.place(), "Accepting the flag on the tie of " + flight.name()
                    + " cuts out the whole flight.", "If the tie is right, reject the flag. If it is wrong, leave the "
                    + "flag open or reopen it, and correct the tie in the survey's metadata or in the flight's edits.");
        }
    }

    private static Optional<Flag> flag(Flight flight, double level, String seen) {
        if (!(Math.abs(level) > UNUSUAL)) {
            return Optional.empty();
        }
        Timeline time = Timeline.of(flight.samples());
        return Optional.of(new Flag(KIND, time.span(new Run(0, time.size())), Math.rint(level), Unit.MGAL,
                "The tie of " + Decimals.fixed(flight.figures().numbers(TIE).get(0), 3) + " mGal puts " + seen
                        + " Check its digits. If they are right, reject this flag: accepting it cuts the flight out."));
    }

    private static double medianOnLines(Flight flight, String channel) {
        NumberChannel values = flight.samples().numbers(channel);
        TextChannel line = flight.samples().text(Names.LINE);
        return Statistics.median(NumberChannel.of(channel, values.unit(), values.size(),
                row -> line.get(row).isEmpty() ? Double.NaN : values.get(row)).toArray());
    }
}
