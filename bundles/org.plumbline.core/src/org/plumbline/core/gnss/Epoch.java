package org.plumbline.core.gnss;

import java.util.List;
import org.plumbline.core.time.GpsTime;

/**
 * Everything that a receiver measured at one moment.
 *
 * @param nanos the receiver's time tag, in nanoseconds of GPS time since 1980-01-06. A double would round it
 * @param observations in any order, each signal of a satellite once
 */
public record Epoch(long nanos, List<Observation> observations) {
    private static final long GIGA = 1_000_000_000;

    /** Copies the list. */
    public Epoch {
        observations = List.copyOf(observations);
    }

    /** The tag of a full GPS week and the seconds since its start. */
    public static long nanosOf(int week, double secondsOfWeek) {
        return (long) week * GpsTime.WEEK * GIGA + Math.round(secondsOfWeek * GIGA);
    }

    /** The time tag. */
    public GpsTime time() {
        return new GpsTime(nanos / GIGA + nanos % GIGA * 1e-9);
    }
}
