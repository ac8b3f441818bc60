package org.plumbline.io.novatel;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Epoch;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.words.Spelling;

/**
 * The epochs of RANGE and RANGECMP.
 *
 * <p>Code needs code lock, and phase and Doppler need phase lock. Unknown parity sets the flag of half a cycle. No
 * quarter-cycle shift is applied between the signals of one band.
 */
final class Ranges {
    private static final int PHASE_LOCKED = 1 << 10;
    private static final int PARITY_KNOWN = 1 << 11;
    private static final int CODE_LOCKED = 1 << 12;
    private static final int HALF_CYCLE_ADDED = 1 << 28;
    private static final int PRNS = 256;
    /** GLONASS's frequency numbers are logged this much higher, from 0 to 13. */
    static final int CHANNEL_BIAS = 7;
    /** Beyond these a value is no measurement: metres, cycles and Hz. */
    private static final double FARTHEST = 1e9;
    private static final double MOST_CYCLES = 1e10;
    private static final double FASTEST = 1e6;

    private final GnssSink sink;
    private final Repeats repeats = new Repeats();
    /** By system, signal type and PRN. BeiDou has two types for some signals, which share a track. */
    private final @Nullable Track[] tracks = new @Nullable Track[8 * 32 * PRNS];
    private final Map<Signals.Tracked, Track> identified = new HashMap<>();
    private final BitSet unknown = new BitSet();
    private final int[] channels = new int[100];
    private final List<Observation> observations = new ArrayList<>();
    private long nanos;
    private long epochs;
    private long unidentified;

    Ranges(GnssSink sink) {
        this.sink = sink;
        Arrays.fill(channels, -1);
    }

    void add(Message message, long time) {
        if (!repeats.isNew(time)) {
            return;
        }
        nanos = time;
        epochs++;
        observations.clear();
        ByteBuffer body = message.body();
        Log log = message.log();
        for (int i = 0, count = body.getInt(0); i < count; i++) {
            if (log == Log.RANGECMP) {
                compressed(body, (int) log.width(i));
            } else {
                plain(body, (int) log.width(i));
            }
        }
        if (!observations.isEmpty()) {
            sink.epoch(new Epoch(time, observations));
        }
    }

    private void plain(ByteBuffer body, int at) {
        observe(body.getInt(at + 40), body.getChar(at), body.getChar(at + 2), body.getDouble(at + 4),
                -body.getDouble(at + 16), body.getFloat(at + 28), body.getFloat(at + 32), body.getFloat(at + 36),
                        false);
    }

    private void compressed(ByteBuffer body, int at) {
        long middle = body.getLong(at + 4);
        long last = body.getLong(at + 16);
        observe(body.getInt(at), (int) (last >> 8 & 0xff), (int) (last >> 42 & 0x3f), (middle >>> 28) / 128.0,
                body.getInt(at + 12) / -256.0, (middle << 36 >> 36) / 256.0, 20 + (last >> 37 & 0x1f),
                (last >> 16 & 0x1f_ffff) / 32.0, true);
    }

    private void observe(int status, int prn, int channel, double range, double cycles, double doppler,
            double strength, double lock, boolean compressed) {
        boolean ranged = range > 0 && range < FARTHEST;
        boolean coded = (status & CODE_LOCKED) != 0 && ranged;
        boolean phased = (status & PHASE_LOCKED) != 0 && Math.abs(cycles) < MOST_CYCLES
                && (compressed ? ranged : cycles != 0);
        if (!coded && !phased || Signals.systemOf(status) == Signals.OTHER) {
            return;
        }
        Track track = trackOf(status, prn);
        boolean glonass = track != null && track.satellite.system() == Constellation.GLONASS;
        if (track == null || glonass && channel > CHANNEL_BIAS + 6) {
            unidentified++;
            return;
        }
        // Until a GLONASS signal's message is decoded, its range is in doubt as well as its half cycle.
        if (track.epoch == epochs || glonass && (status & PARITY_KNOWN) == 0) {
            return;
        }
        track.epoch = epochs;
        if (glonass && channels[track.satellite.number()] != channel) {
            channels[track.satellite.number()] = channel;
            sink.channel(track.satellite, channel - CHANNEL_BIAS);
        }
        int flags = 0;
        double phase = Double.NaN;
        if (phased) {
            flags = (track.hasSlipped(nanos, lock, (status & HALF_CYCLE_ADDED) != 0) ? Observation.LOST_LOCK : 0)
                    | ((status & PARITY_KNOWN) == 0 ? Observation.HALF_CYCLE : 0);
            double frequency = track.satellite.system().frequency(track.signal.band(), channel - CHANNEL_BIAS);
            phase = track.unwrap(cycles, ranged ? range * frequency * (1 / Signal.LIGHT) : 0, compressed);
        }
        observations.add(new Observation(track.satellite, track.signal, coded ? range : Double.NaN, phase,
                phased && Math.abs(doppler) < FASTEST ? doppler : Double.NaN,
                strength > 0 && strength < 100 ? strength : Double.NaN, flags));
    }

    private @Nullable Track trackOf(int status, int prn) {
        int key = (32 * Signals.systemOf(status) + Signals.typeOf(status)) * PRNS + (prn < PRNS ? prn : 0);
        if (tracks[key] == null && !unknown.get(key)) {
            Signals.identify(status, prn).ifPresentOrElse(found -> tracks[key] = identified.computeIfAbsent(found,
                    _ -> new Track(found.satellite(), found.signal())), () -> unknown.set(key));
        }
        return tracks[key];
    }

    void report(Place place, Problems problems) {
        if (unidentified > 0) {
            problems.note(place, "Left out " + Spelling.count(unidentified, "observation")
                    + " whose satellite or signal is not known.");
        }
    }
}
