package org.plumbline.core.gnss;

import java.util.Arrays;
import java.util.Locale;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;

/**
 * One record of a position, or of its quality, that a receiver found in real time. The reader fills it and hands it
 * over, and does not touch it afterwards.
 */
public final class Fix {
    /**
     * One kind of such records in a file. A series whose records have no position only tells of the others' quality.
     *
     * @param name in lower case, as {@code --part} takes it: {@code inspva}, {@code bestpos}
     * @param coupled whether an IMU has a share in it
     * @param at whose path it is: {@code imu} or {@code antenna}; empty if that depends on the receiver's settings
     */
    public record Series(String name, boolean coupled, String at) {
    }

    /** What a record may hold, with the names and units of {@link Names}. Later releases may add some. */
    public enum Field {
        /** See {@link Names#LAT}. */
        LAT(Unit.DEGREE),
        /** See {@link Names#LON}. */
        LON(Unit.DEGREE),
        /** See {@link Names#H}. */
        H(Unit.METRE),
        /** See {@link Names#V_EAST}. */
        V_EAST(Unit.METRE_PER_SECOND),
        /** See {@link Names#V_NORTH}. */
        V_NORTH(Unit.METRE_PER_SECOND),
        /** See {@link Names#V_UP}. */
        V_UP(Unit.METRE_PER_SECOND),
        /** See {@link Names#ROLL}. */
        ROLL(Unit.DEGREE),
        /** See {@link Names#PITCH}. */
        PITCH(Unit.DEGREE),
        /** See {@link Names#HEADING}. */
        HEADING(Unit.DEGREE),
        /** See {@link Names#SIGMA_EAST}. */
        SIGMA_EAST(Unit.METRE),
        /** See {@link Names#SIGMA_NORTH}. */
        SIGMA_NORTH(Unit.METRE),
        /** See {@link Names#SIGMA_UP}. */
        SIGMA_UP(Unit.METRE),
        /** The standard error of the roll. */
        SIGMA_ROLL(Unit.DEGREE),
        /** The standard error of the pitch. */
        SIGMA_PITCH(Unit.DEGREE),
        /** The standard error of the heading. */
        SIGMA_HEADING(Unit.DEGREE),
        /** See {@link Names#SATELLITES}. */
        SATELLITES(Unit.CODE),
        /** See {@link Names#PDOP}. */
        PDOP(Unit.NONE),
        /** See {@link Names#GEOID_HEIGHT}. */
        GEOID_HEIGHT(Unit.METRE),
        /** The maker's own code for the state of the inertial solution. */
        INS_STATUS(Unit.CODE);

        private final Unit unit;

        Field(Unit unit) {
            this.unit = unit;
        }

        /** The channel's name. */
        public String channel() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The channel's unit. */
        public Unit unit() {
            return unit;
        }
    }

    private static final int FIELDS = Field.values().length;

    private final Series series;
    private final GpsTime time;
    private final Solution solution;
    private final double[] values = new double[FIELDS];

    /** A record with no values yet. An epoch with no valid position stays so, and is counted as left out. */
    public Fix(Series series, GpsTime time, Solution solution) {
        this.series = series;
        this.time = time;
        this.solution = solution;
        Arrays.fill(values, Double.NaN);
    }

    /** Sets a value, and returns this record. One that is not finite is missing. */
    public Fix set(Field field, double value) {
        values[field.ordinal()] = Double.isFinite(value) ? value : Double.NaN;
        return this;
    }

    /** NaN where it is missing. */
    public double get(Field field) {
        return values[field.ordinal()];
    }

    /** Whether it has a position that can be one: on the globe, not all zeros, and below the edge of space. */
    public boolean hasPosition() {
        return Math.abs(get(Field.LAT)) <= 90 && Math.abs(get(Field.LON)) <= 360 && get(Field.H) > -12_000
                && get(Field.H) < 100_000 && (get(Field.LAT) != 0 || get(Field.LON) != 0);
    }

    /** Its kind. */
    public Series series() {
        return series;
    }

    /** The moment that it holds for. */
    public GpsTime time() {
        return time;
    }

    /** How it was found. */
    public Solution solution() {
        return solution;
    }
}
