package org.plumbline.core.flight;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.core.time.TimeSpan;

/** What the crew and the office wrote down about a flight, with the user's edits. Immutable. */
public final class FlightLog {
    /** A flight about which nothing is written down. */
    public static final FlightLog EMPTY = new FlightLog(OptionalDouble.empty(), Optional.empty(), List.of(), List.of(),
            List.of(), List.of(), List.of());

    private final OptionalDouble tie;
    private final Optional<LeverArm> leverArm;
    private final List<StillReading> stillReadings;
    private final List<LineWindow> lines;
    private final List<TimeSpan> cuts;
    private final List<Flag> tares;
    private final List<Flag> rejected;

    private FlightLog(OptionalDouble tie, Optional<LeverArm> leverArm, List<StillReading> stillReadings,
            List<LineWindow> lines, List<TimeSpan> cuts, List<Flag> tares, List<Flag> rejected) {
        this.tie = tie;
        this.leverArm = leverArm;
        this.stillReadings =
                stillReadings.stream().sorted(Comparator.comparingDouble(s -> s.time().seconds())).toList();
        this.lines = lines.stream().sorted(Comparator.comparingDouble(l -> l.span().start().seconds())).toList();
        this.cuts = List.copyOf(cuts);
        this.tares = List.copyOf(tares);
        this.rejected = List.copyOf(rejected);
    }

    /** Absolute gravity at the parked meter, in mGal. */
    public OptionalDouble tie() {
        return tie;
    }

    /** From the gravimeter to the point whose path the trajectory is. */
    public Optional<LeverArm> leverArm() {
        return leverArm;
    }

    /** In order of time. */
    public List<StillReading> stillReadings() {
        return stillReadings;
    }

    /** In order of time. */
    public List<LineWindow> lines() {
        return lines;
    }

    /** Stretches that the user has cut out. */
    public List<TimeSpan> cuts() {
        return cuts;
    }

    /** This log with another tie, in mGal. */
    public FlightLog withTie(double gravity) {
        return new FlightLog(OptionalDouble.of(gravity), leverArm, stillReadings, lines, cuts, tares, rejected);
    }

    /** This log with another lever arm. */
    public FlightLog withLeverArm(LeverArm arm) {
        return new FlightLog(tie, Optional.of(arm), stillReadings, lines, cuts, tares, rejected);
    }

    /** This log with other still readings. */
    public FlightLog withStillReadings(List<StillReading> readings) {
        return new FlightLog(tie, leverArm, readings, lines, cuts, tares, rejected);
    }

    /** This log with other lines. */
    public FlightLog withLines(List<LineWindow> windows) {
        return new FlightLog(tie, leverArm, stillReadings, windows, cuts, tares, rejected);
    }

    /** This log with other cuts. */
    public FlightLog withCuts(List<TimeSpan> spans) {
        return new FlightLog(tie, leverArm, stillReadings, lines, spans, tares, rejected);
    }

    /** The flags of the kind {@link Flag#TARE} that are taken off. The still readings have them in. */
    public List<Flag> tares() {
        return tares;
    }

    /** This log with other tares. */
    public FlightLog withTares(List<Flag> accepted) {
        return new FlightLog(tie, leverArm, stillReadings, lines, cuts, accepted, rejected);
    }

    /** Whether the user has rejected a flag of this event. If so, a step leaves the data as it was recorded. */
    public boolean rejects(Flag flag) {
        return rejected.stream().anyMatch(flag::isSameEventAs);
    }

    /** This log with other rejected flags. */
    public FlightLog withRejected(List<Flag> flags) {
        return new FlightLog(tie, leverArm, stillReadings, lines, cuts, tares, flags);
    }
}
