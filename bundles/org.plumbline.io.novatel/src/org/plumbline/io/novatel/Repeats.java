package org.plumbline.io.novatel;

/** The latest times of one kind of record, which a receiver may log in two forms and not quite in step. */
final class Repeats {
    private final long[] recent = new long[256];
    private int next;
    private long latest;

    /** Whether the time, to the microsecond, has not come lately. It is remembered. */
    boolean isNew(long nanos) {
        long micros = (nanos + 500) / 1000;
        if (micros <= latest) {
            for (long seen : recent) {
                if (seen == micros) {
                    return false;
                }
            }
        }
        latest = Math.max(latest, micros);
        recent[next] = micros;
        next = (next + 1) % recent.length;
        return true;
    }
}
