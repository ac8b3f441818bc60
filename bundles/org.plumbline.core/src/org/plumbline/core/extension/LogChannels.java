package org.plumbline.core.extension;

import java.util.List;

/** The channels of the tables that readers of flight logs and survey logs give. */
public final class LogChannels {
    /** Both logs: the line of the file that the row is on. */
    public static final String FILE_LINE = "file_line";

    /** Flight log: UTC seconds of the day of a still reading, or of the start of the {@code line} that is named. */
    public static final String START = "start";
    /** Flight log: UTC seconds of the day of the end of a line. */
    public static final String END = "end";
    /** Flight log: a still reading in mGal; missing in the row of a line. */
    public static final String STILL_READING = "still_reading";
    /**
     * Flight log: a fact, where the file has one: the UTC date of its first row, as {@code 2026-05-07}. Where day and
     * month could change places it is both, joined by {@code " or "}.
     */
    public static final String DATE = "date";

    /** Survey log, which has a row for each {@code flight}: absolute gravity at the parked meter, in mGal. */
    public static final String TIE = "tie";
    /** Survey log: the lever arm to the centre of gravity, in metres. */
    public static final List<String> CENTRE_OF_GRAVITY = List.of("cg_x", "cg_y", "cg_z");
    /** Survey log: the lever arm to the IMU, in metres. */
    public static final List<String> IMU = List.of("imu_x", "imu_y", "imu_z");
    /** Survey log: the lever arm to the GNSS antenna, in metres. */
    public static final List<String> ANTENNA = List.of("antenna_x", "antenna_y", "antenna_z");

    private LogChannels() {
    }
}
