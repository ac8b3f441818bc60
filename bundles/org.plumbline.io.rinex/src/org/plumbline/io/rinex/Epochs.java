package org.plumbline.io.rinex;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.core.gnss.Epoch;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.words.Spelling;

/**
 * Makes epochs of the columns of plain or compact RINEX, and follows the events between them.
 *
 * <p>A power failure (event 1) is a loss of lock on every signal. The header lines of events 2 to 4 take effect, and
 * events 5 and 6 are counted and passed over. Scale factors are divided out, and phase shifts stay as the file has
 * them. Strengths are left out if the header says that they are not in dB-Hz.
 */
final class Epochs {
    private static final int KINDS = ObservationTypes.KINDS.length();
    private static final int STRENGTH = ObservationTypes.KINDS.indexOf('S');
    private static final int MOST_COLUMNS = 1000;

    /** The current satellite's values in thousandths, with 0 for none. */
    final long[] values = new long[MOST_COLUMNS];
    /** Their loss-of-lock indicators, as characters. */
    final char[] indicators = new char[MOST_COLUMNS];

    private final Lines lines;
    private final GnssSink sink;
    private final Problems problems;
    private final List<Observation> observations = new ArrayList<>();
    private final BitSet present = new BitSet();
    /** By satellite and signal, a loss of lock that waits for the next phase. */
    private final boolean[] lost = new boolean[Satellite.COUNT * Signal.COUNT];
    private final double[] slots = new double[KINDS * MOST_COLUMNS];
    private final int[] flags = new int[MOST_COLUMNS];
    private final Set<String> unknown = new TreeSet<>();
    private ObservationHeader header;
    private long nanos;
    private int external;
    private int repaired;

    /** Reads the header. */
    Epochs(Lines lines, GnssSink sink, Problems problems) throws IOException {
        this.lines = lines;
        this.sink = sink;
        this.problems = problems;
        this.header = ObservationHeader.read(lines, sink, problems);
    }

    ObservationHeader header() {
        return header;
    }

    /** Reads another header if one starts at the current line, as where files were joined end to end. */
    boolean readsHeader() throws IOException {
        if (lines.line().length() < 60 || !ObservationReader.isCompact(lines.header())
                && Version.of(lines.header()).isEmpty()) {
            return false;
        }
        lines.hold();
        header = ObservationHeader.read(lines, sink, problems);
        return true;
    }

    /** Reads the lines of an event. */
    void readEvent(EpochLine event) throws IOException {
        external += event.flag() == EpochLine.EXTERNAL_EVENT ? 1 : 0;
        repaired += event.flag() == EpochLine.REPAIRED_SLIPS ? 1 : 0;
        int left = event.count();
        while (lines.nextOrBlank()) {
            boolean counted = left > 0;
            UnreadableLine.unless(!counted || !lines.mayBeCut());
            // Some converters miscount, so the lines themselves say where the event ends.
            HeaderLine line = lines.header();
            if (!line.is("COMMENT") && !header.take(line) && (!counted || EpochLine.is(lines.line(), header))) {
                lines.hold();
                header.settle(lines.place());
                return;
            }
            left--;
        }
        UnreadableLine.unless(left <= 0);
        header.settle(lines.place());
    }

    void begin(EpochLine epoch) {
        nanos = epoch.nanos();
        observations.clear();
        present.clear();
        if (epoch.flag() == EpochLine.POWER_FAILURE) {
            Arrays.fill(lost, true);
        }
    }

    /** Whether the satellite is in this epoch already. */
    boolean has(int index) {
        return index != Satellites.UNKNOWN && present.get(index);
    }

    /** Adds a satellite with the {@link #values} and {@link #indicators}. */
    void add(int index) {
        if (index == Satellites.UNKNOWN) {
            unknown.add("satellites of an unknown system or with the number 0");
            return;
        }
        present.set(index);
        Satellite satellite = Satellites.at(index);
        ObservationTypes types = header.types(satellite.system());
        List<Signal> signals = types.signals();
        Arrays.fill(slots, 0, KINDS * signals.size(), Double.NaN);
        Arrays.fill(flags, 0, signals.size(), 0);
        for (int column = 0; column < types.columns(); column++) {
            int slot = types.slot(column);
            if (slot % KINDS == 1 && indicators[column] != ' ') {
                flags[slot / KINDS] |= indicators[column] - '0';
            }
            boolean unusable = slot % KINDS == STRENGTH && !header.hasStrengthsInDbHz();
            if (values[column] == 0 || unusable) {
                continue;
            }
            if (slot != ObservationTypes.NONE && Double.isNaN(slots[slot])) {
                slots[slot] = values[column] / types.divisor(column);
            } else if (types.name(column).charAt(0) != 'X') {
                // X is the number of the receiver's channel, which is no measurement.
                unknown.add(satellite.system().letter() + " " + types.name(column));
            }
        }
        for (int i = 0; i < signals.size(); i++) {
            addSignal(satellite, signals.get(i), KINDS * i, flags[i]);
        }
    }

    private void addSignal(Satellite satellite, Signal signal, int slot, int indicator) {
        int key = satellite.index() * Signal.COUNT + signal.index();
        int state = 0;
        if (!Double.isNaN(slots[slot + 1])) {
            // In RINEX 2, bit 1 means the opposite of the wavelength factor. Bit 2, anti-spoofing, is no fault.
            state = (indicator ^ (header.isSquared(satellite, signal) ? Observation.HALF_CYCLE : 0))
                    & (Observation.LOST_LOCK | Observation.HALF_CYCLE) | (lost[key] ? Observation.LOST_LOCK : 0);
            lost[key] = false;
        } else {
            lost[key] |= (indicator & Observation.LOST_LOCK) != 0;
            if (Double.isNaN(slots[slot]) && Double.isNaN(slots[slot + 2]) && Double.isNaN(slots[slot + 3])) {
                return;
            }
        }
        observations.add(new Observation(satellite, signal, slots[slot], slots[slot + 1], slots[slot + 2],
                slots[slot + 3], state));
    }

    /** Hands on the epoch, if there is one. */
    void emit() {
        if (!observations.isEmpty()) {
            sink.epoch(new Epoch(nanos, observations));
            observations.clear();
        }
    }

    /** Drops the epoch. Damage may hide a loss of lock, so every signal's next phase is marked with one. */
    void discard() {
        observations.clear();
        Arrays.fill(lost, true);
    }

    /** The same for one satellite. */
    void discard(int index) {
        if (index != Satellites.UNKNOWN) {
            Arrays.fill(lost, index * Signal.COUNT, (index + 1) * Signal.COUNT, true);
        }
    }

    void report() {
        lines.report();
        if (!unknown.isEmpty()) {
            problems.warn(lines.file(), "Left out the values of " + String.join(", ", unknown) + ": they are of no "
                    + "known signal, or of one that another column has. If they matter, export RINEX 3.04 or later.");
        }
        if (external + repaired > 0) {
            problems.note(lines.file(), "Passed over " + Spelling.count(external, "external event") + " and "
                    + Spelling.count(repaired, "record") + " of cycle slips that are already repaired.");
        }
    }
}
