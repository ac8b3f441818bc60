package org.plumbline.io.novatel;

import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;

/**
 * One signal of one satellite through time. The logs have no flag for a slip, so it is found from the lock time.
 *
 * <p>A loss of lock is also flagged at the first phase, where the receiver adds or removes half a cycle, and where time
 * steps back.
 */
final class Track {
    /** Cycles. RANGECMP keeps the phase only modulo this. */
    private static final double WRAP = 8_388_608;
    /** Seconds. RANGECMP counts the lock time in steps of this, and stops at about {@link #LONGEST}. */
    private static final double STEP = 1 / 32.0;
    private static final double LONGEST = 65_535;

    final Satellite satellite;
    final Signal signal;
    /** The epoch that it was last part of. */
    long epoch = -1;

    private long nanos = -1;
    private double lock;
    private boolean halfAdded;
    private boolean wrapped;
    /** The phase less the range, in cycles. */
    private double offset;

    Track(Satellite satellite, Signal signal) {
        this.satellite = satellite;
        this.signal = signal;
    }

    /**
     * Takes the next phase's lock time, and says whether the phase can have slipped since the last. The first can,
     * since
     * this file may be joined to another.
     */
    boolean hasSlipped(long now, double seconds, boolean half) {
        // The lock time need not grow by the time that passed: in logs that were unpacked it stops at 131 or 262 s.
        boolean slipped = !(nanos >= 0 && now > nanos && seconds + STEP >= Math.max(lock, (now - nanos) * 1e-9)
                && half == halfAdded);
        // An epoch that steps back in time may be dropped later, so the one after it must carry the flag too.
        lock = now < nanos ? Double.POSITIVE_INFINITY : Math.min(seconds, LONGEST);
        nanos = now;
        halfAdded = half;
        if (slipped) {
            wrapped = false;
            offset = 0;
        }
        return slipped;
    }

    /**
     * The phase with its whole wraps. At the start of an arc they bring it nearest to the range. From then on they keep
     * it continuous, since a phase can lie half a wrap from its range, and RANGE and RANGECMP can take turns.
     */
    double unwrap(double phase, double rangeInCycles, boolean compressed) {
        wrapped |= compressed;
        double whole = wrapped ? phase + WRAP * Math.rint((rangeInCycles + offset - phase) / WRAP) : phase;
        if (rangeInCycles > 0) {
            offset = whole - rangeInCycles;
        }
        return whole;
    }
}
