package org.plumbline.core.time;

/** The time from one moment to another, both included. */
public record TimeSpan(GpsTime start, GpsTime end) {
    /** Checks that the span does not run backwards. */
    public TimeSpan {
        if (end.since(start) < 0) {
            throw new IllegalArgumentException("The span ends at " + end + ", before it starts at " + start);
        }
    }

    /** The span between two values of a {@code time} channel. */
    public static TimeSpan of(double start, double end) {
        return new TimeSpan(new GpsTime(start), new GpsTime(end));
    }

    /** The length in seconds. */
    public double duration() {
        return end.since(start);
    }

    /** Whether a value of a {@code time} channel lies in the span. */
    public boolean contains(double time) {
        return time >= start.seconds() && time <= end.seconds();
    }

    /** The seconds that both spans share; negative, by the distance between them, where they share none. */
    public double overlap(TimeSpan other) {
        return Math.min(end.seconds(), other.end.seconds()) - Math.max(start.seconds(), other.start.seconds());
    }

    @Override
    public String toString() {
        return start + " to " + end;
    }
}
