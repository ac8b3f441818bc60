package org.plumbline.gnss.reduce;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.time.Sampling;

/**
 * Which signals of each satellite are used at each of a receiver's epochs. A satellite takes the best that it has, and
 * changes to another only where that one is missing for long, because each change costs a new ambiguity.
 */
final class SignalSchedule {
    /** Seconds of data that make a change worth while. A new arc takes as long to fade in. */
    private static final double WORTH_CHANGING = 120;
    private static final BitSet NEVER = new BitSet();

    private final Recording receiver;
    private final SignalRanking ranking;
    private final int epochs;
    private final int leastEpochs;
    /** By a satellite's slot and a signal's index, the epochs that have its code, and those that have its phase. */
    private final @Nullable BitSet[][] codes = new @Nullable BitSet[Recording.SLOTS][Signal.COUNT];
    private final @Nullable BitSet[][] phases = new @Nullable BitSet[Recording.SLOTS][Signal.COUNT];
    private final Map<Integer, NavigableMap<Integer, Tracking>> schedules = new HashMap<>();
    /** Equal trackings are one object, since they are compared for every satellite at every epoch. */
    private final Map<Tracking, Tracking> distinct = new HashMap<>();

    /** For some of a receiver's epochs, which are then known by their index in the list. */
    SignalSchedule(Recording receiver, List<Recording.Raw> all, SignalRanking ranking) {
        this.receiver = receiver;
        this.ranking = ranking;
        epochs = all.size();
        double[] times = all.stream().mapToDouble(epoch -> (epoch.nanos() - all.getFirst().nanos()) / 1e9).toArray();
        leastEpochs = epochs < 2 ? 1 : Math.max(1, (int) Math.round(WORTH_CHANGING / Sampling.intervalOf(times)));
        for (int at = 0; at < epochs; at++) {
            Recording.Raw epoch = all.get(at);
            for (int i = 0; i < epoch.keys().length; i++) {
                if (!Double.isNaN(epoch.code(i))) {
                    mark(codes[epoch.slot(i)], epoch.signal(i), at);
                }
                if (!Double.isNaN(epoch.phase(i)) && !epoch.has(i, Observation.HALF_CYCLE)) {
                    mark(phases[epoch.slot(i)], epoch.signal(i), at);
                }
            }
        }
    }

    private static void mark(@Nullable BitSet[] measured, int signal, int epoch) {
        BitSet own = measured[signal];
        if (own == null) {
            own = new BitSet();
            measured[signal] = own;
        }
        own.set(epoch);
    }

    /** Those of the satellite in a slot, at the epoch of an index. */
    Tracking at(int slot, int epoch) {
        return valueAt(schedules.computeIfAbsent(slot, this::scheduleOf), epoch);
    }

    private static <T> T valueAt(NavigableMap<Integer, T> changes, int epoch) {
        return Objects.requireNonNull(changes.floorEntry(epoch)).getValue();
    }

    private NavigableMap<Integer, Tracking> scheduleOf(int slot) {
        Satellite satellite = Recording.satelliteIn(slot);
        Constellation system = satellite.system();
        NavigableMap<Integer, Signal> firstCode = choose(ranking.codes(receiver, system, 1), 1, codes[slot], 0, epochs);
        NavigableMap<Integer, Signal> firstPhase =
                choose(ranking.phases(receiver, system, 1), 1, phases[slot], 0, epochs);
        NavigableMap<Integer, Signal> secondCode = firstCode;
        NavigableMap<Integer, Signal> secondPhase = firstPhase;
        if (ranking.isDual(system)) {
            List<Signal> candidates = ranking.secondPhases(receiver, satellite);
            secondPhase = choose(candidates, candidates.getFirst().band(), phases[slot], 0, epochs);
            secondCode = codesBeside(secondPhase, slot);
        }
        List<NavigableMap<Integer, Signal>> values = List.of(firstCode, secondCode, firstPhase, secondPhase);
        NavigableMap<Integer, Tracking> schedule = new TreeMap<>();
        values.stream().flatMap(changes -> changes.keySet().stream()).forEach(epoch -> {
            List<Signal> signals = values.stream().map(changes -> valueAt(changes, epoch)).toList();
            int second = signals.getLast().band();
            Tracking tracking = new Tracking(new Bands(system, second == 1 ? 0 : second), signals);
            schedule.put(epoch, distinct.computeIfAbsent(tracking, _ -> tracking));
        });
        return schedule;
    }

    /** Codes that are on the band of the phase at each epoch. */
    private NavigableMap<Integer, Signal> codesBeside(NavigableMap<Integer, Signal> phase, int slot) {
        Constellation system = Recording.satelliteIn(slot).system();
        NavigableMap<Integer, Signal> changes = new TreeMap<>();
        phase.forEach((from, signal) -> changes.putAll(choose(ranking.codes(receiver, system, signal.band()),
                signal.band(), codes[slot], from, Objects.requireNonNullElse(phase.higherKey(from), epochs))));
        return changes;
    }

    /**
     * The signal from each epoch on at which it changes: the best of the candidates, with others in its long gaps.
     *
     * @param band of the signal that is named if there is no candidate
     * @param to the epoch after the last
     */
    private NavigableMap<Integer, Signal> choose(List<Signal> candidates, int band, @Nullable BitSet[] measured,
            int from, int to) {
        Signal best = SignalRanking.firstGood(candidates, signal -> count(measured, signal, from, to),
                SignalRanking.ENOUGH_FOR_SATELLITE).or(() -> candidates.stream().findFirst())
                .orElse(new Signal(band, 'C'));
        NavigableMap<Integer, Signal> changes = new TreeMap<>(Map.of(from, best));
        BitSet present = epochsOf(measured, best);
        int start = present.nextClearBit(from);
        while (start < to) {
            int next = present.nextSetBit(start);
            int end = next < 0 ? to : Math.min(next, to);
            List<Signal> others = worthChangingTo(candidates, measured, start, end);
            if (!others.isEmpty()) {
                changes.putAll(choose(others, band, measured, start, end));
                changes.put(end, best);
            }
            start = present.nextClearBit(end);
        }
        return changes.headMap(to, false);
    }

    private List<Signal> worthChangingTo(List<Signal> candidates, @Nullable BitSet[] measured, int from, int to) {
        return to - from < leastEpochs ? List.of()
                : candidates.stream().filter(signal -> count(measured, signal, from, to) >= leastEpochs).toList();
    }

    private static int count(@Nullable BitSet[] measured, Signal signal, int from, int to) {
        return epochsOf(measured, signal).get(from, to).cardinality();
    }

    private static BitSet epochsOf(@Nullable BitSet[] measured, Signal signal) {
        BitSet own = measured[signal.index()];
        return own == null ? NEVER : own;
    }
}
