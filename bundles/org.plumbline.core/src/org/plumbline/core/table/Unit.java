package org.plumbline.core.table;

/** The unit of a channel or parameter. Two units are the same if their symbols are. */
public record Unit(String symbol) {
    /** A pure number, or a unit that the file does not state. */
    public static final Unit NONE = new Unit("");
    /** A code, flag or count: values that cannot be averaged. */
    public static final Unit CODE = new Unit("code");
    /** Seconds since the GPS epoch. Writers turn them into UTC. */
    public static final Unit GPS_TIME = new Unit("GPS s");
    /** A length of time. A moment is {@link #GPS_TIME}. */
    public static final Unit SECOND = new Unit("s");
    /** A rate or frequency. */
    public static final Unit HERTZ = new Unit("Hz");
    /** Every angle is held in it. */
    public static final Unit DEGREE = new Unit("deg");
    /** Every height and position is held in it. */
    public static final Unit METRE = new Unit("m");
    /** For resolutions and other long distances. */
    public static final Unit KILOMETRE = new Unit("km");
    /** Every velocity is held in it. */
    public static final Unit METRE_PER_SECOND = new Unit("m/s");
    /** 10⁻⁵ m/s². Gravity and every acceleration are held in it. */
    public static final Unit MGAL = new Unit("mGal");
    /** A meter's own counter units, before calibration. */
    public static final Unit COUNTER = new Unit("CU");

    @Override
    public String toString() {
        return symbol;
    }
}
