package org.plumbline.core.gnss;

/**
 * Takes a file's records as they are read, so that a file need not fit in memory. What is not overridden is dropped.
 */
public interface GnssSink {
    /** The records that cost time to decode. Later releases may add kinds. */
    enum Kind {
        /** For {@link GnssSink#epoch}. */
        EPOCHS,
        /** For {@link GnssSink#fix}. */
        FIXES,
        /** For {@link GnssSink#increment}. */
        INCREMENTS
    }

    /** Whether they are of any use to this sink. If not, a reader may pass them over. */
    default boolean wants(Kind kind) {
        return true;
    }

    /** All that is known of the site. It holds for the epochs that follow, and comes again when it changes. */
    default void site(Site site) {
        // Dropped.
    }

    /** A GLONASS satellite's frequency number, from -7 to 6. It may come more than once. */
    default void channel(Satellite satellite, int number) {
        // Dropped.
    }

    /** In the file's order. */
    default void epoch(Epoch epoch) {
        // Dropped.
    }

    /** A receiver's log may repeat one. */
    default void ephemeris(Ephemeris ephemeris) {
        // Dropped.
    }

    /** The broadcast model. */
    default void ionosphere(Klobuchar model) {
        // Dropped.
    }

    /** In the file's order, with the series mixed. */
    default void fix(Fix fix) {
        // Dropped.
    }

    /** In the file's order. */
    default void increment(Increment increment) {
        // Dropped.
    }

    /** In the file's order. */
    default void orbit(OrbitPoint point) {
        // Dropped.
    }

    /** In the file's order. */
    default void clock(ClockOffset offset) {
        // Dropped.
    }

    /** In the file's order. */
    default void antenna(Antenna antenna) {
        // Dropped.
    }
}
