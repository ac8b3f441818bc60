package org.plumbline.io.trimble;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.time.GpsTime;

/**
 * The observations of RT17 records: GPS L1 and L2, concise or expanded, with or without the enhancements.
 *
 * <p>Time tags are the receiver's own, with no correction for its clock. A slip is marked where the receiver flags one,
 * or where the counter of an enhanced record has changed.
 */
final class Rt17 {
    private static final int CONCISE = 1;
    private static final int ENHANCED = 2;
    private static final int HAS_L2 = 1;
    private static final int L1_SLIP = 2;
    private static final int L2_SLIP = 4;
    private static final int L1_PHASE_VALID = 16;
    private static final int L2_VALID = 32;
    private static final int HAS_L1 = 64;
    private static final int HEAD = 17;
    private static final int LAST_PRN = 32;
    /** Metres: a second of light. A receiver's clock is never that far off. */
    private static final double LONGEST = Signal.LIGHT;
    /** Cycles: more than RINEX can write. */
    private static final double MOST_CYCLES = 1e10;

    /** One frequency of a satellite as it was logged; the count of slips is -1 without the enhancements. */
    private record Track(int prn, Signal signal, double code, double phase, double doppler, double strength,
            boolean slip, int slips) {
        boolean isPlausible() {
            return !(code < 0 || code > LONGEST || Math.abs(phase) > MOST_CYCLES || Math.abs(doppler) > 1e6
                    || strength < 0 || strength > 100);
        }

        int index() {
            return 2 * prn + signal.band() - 1;
        }
    }

    private final int[] slipCounts = new int[2 * LAST_PRN + 2];
    private final BitSet slipped = new BitSet();
    private long others;

    Rt17() {
        Arrays.fill(slipCounts, -1);
    }

    /** The receiver's time tag in seconds of the week, or NaN if the record has none. */
    static double seconds(ByteBuffer record) {
        double seconds = record.limit() < HEAD ? Double.NaN : record.getDouble(0) / 1e3;
        return seconds >= 0 && seconds < GpsTime.WEEK + 1 ? seconds : Double.NaN;
    }

    /** How many times a satellite was left out because its number is not one of GPS. */
    long others() {
        return others;
    }

    /** The next record's observations; empty if it is not what its flags and count say. */
    Optional<List<Observation>> decode(ByteBuffer record, int layout) {
        List<Track> tracks = new ArrayList<>();
        BitSet seen = new BitSet();
        try {
            record.position(HEAD);
            for (int left = record.get(HEAD - 1) & 0xff; left > 0; left--) {
                int prn = record.get() & 0xff;
                if (seen.get(prn) || !satellite(record, prn, layout, tracks)) {
                    return Optional.empty();
                }
                seen.set(prn);
            }
        } catch (BufferUnderflowException e) {
            return Optional.empty();
        }
        if (record.hasRemaining() || !tracks.stream().allMatch(Track::isPlausible)) {
            return Optional.empty();
        }
        others += seen.cardinality() - seen.get(1, LAST_PRN + 1).cardinality();
        return Optional.of(tracks.stream().filter(track -> track.prn() >= 1 && track.prn() <= LAST_PRN)
                .map(this::observe).filter(one -> !Double.isNaN(one.code()) || !Double.isNaN(one.phase())).toList());
    }

    private static boolean satellite(ByteBuffer in, int prn, int layout, List<Track> tracks) {
        boolean concise = (layout & CONCISE) != 0;
        int state = in.get();
        int codes = in.get();
        // An expanded record says whether its flags are defined. The elevation and azimuth are of no use here.
        boolean defined = concise || (in.get() & 1) != 0;
        in.get(new byte[concise ? 3 : 4]);
        double[] l1 = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        double[] l2 = l1.clone();
        if ((state & HAS_L1) != 0) {
            l1 = new double[] {strength(in, concise), given(in.getDouble()), given(in.getDouble()), small(in, concise)};
            in.get(new byte[concise ? 0 : 8]);
        }
        if ((state & HAS_L2) != 0) {
            l2 = new double[] {strength(in, concise), given(in.getDouble()), small(in, concise), Double.NaN};
        }
        int[] slips = {-1, -1};
        if ((layout & ENHANCED) != 0) {
            in.get();
            slips = new int[] {in.get() & 0xff, in.get() & 0xff};
            if (!concise) {
                in.get();
                l2[3] = given(in.getDouble());
            }
        }
        boolean valid = (state & L2_VALID) != 0;
        tracks.add(new Track(prn, new Signal(1, (codes & 1) != 0 ? 'P' : 'C'), l1[1],
                (state & L1_PHASE_VALID) != 0 ? -l1[2] : Double.NaN, l1[3], l1[0], (state & L1_SLIP) != 0, slips[0]));
        tracks.add(new Track(prn, new Signal(2, (codes & 4) != 0 ? 'W' : (codes & 2) != 0 ? 'P' : 'C'),
                valid ? l1[1] + l2[2] : Double.NaN, valid ? -l2[1] : Double.NaN, l2[3], l2[0], (state & L2_SLIP) != 0,
                slips[1]));
        return defined;
    }

    private static double strength(ByteBuffer in, boolean concise) {
        return given(concise ? (in.get() & 0xff) / 4.0 : in.getDouble());
    }

    private static double small(ByteBuffer in, boolean concise) {
        return concise ? in.getFloat() : in.getDouble();
    }

    private static double given(double value) {
        return value == 0 ? Double.NaN : value;
    }

    /** A slip is kept until there is a phase to carry it. The counter also shows those of epochs that were lost. */
    private Observation observe(Track track) {
        int index = track.index();
        boolean lost = slipped.get(index) || track.slip();
        boolean hasPhase = !Double.isNaN(track.phase());
        if (hasPhase) {
            lost |= track.slips() >= 0 && slipCounts[index] >= 0 && track.slips() != slipCounts[index];
            slipCounts[index] = track.slips();
        }
        slipped.set(index, lost && !hasPhase);
        return new Observation(new Satellite(Constellation.GPS, track.prn()), track.signal(), track.code(),
                track.phase(), track.doppler(), track.strength(), lost && hasPhase ? Observation.LOST_LOCK : 0);
    }
}
