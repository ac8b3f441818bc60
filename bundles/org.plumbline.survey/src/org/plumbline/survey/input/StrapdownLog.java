package org.plumbline.survey.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.words.Decimals;

/**
 * What the metadata means for a flight whose gravimeter is an IMU.
 *
 * <p>The arm to the antenna is that of the flight's edit, or else of the survey's metadata, or else of the IMR header.
 * The flight fails if the last two differ in length by over 0.1 m.
 *
 * @param point whose path the trajectory is
 */
record StrapdownLog(ImuRecording imu, TrajectoryPoint point, Problems problems) {
    /** Metres by which two measurements of one arm may differ, as to an antenna's base and to its phase centre. */
    private static final double SAME_ARM = 0.1;

    /**
     * The log without still readings, since the IMU's own record gives those, and with the lever arm of the IMU's file
     * if the survey's metadata has none.
     */
    FlightLog completed(FlightLog written, FlightEdits edits) {
        if (!written.stillReadings().isEmpty()) {
            problems.warn(written.stillReadings().getFirst().place(), "The still readings are not used: the flight has "
                    + "no meter file, so its IMU is the gravimeter, and is tied where it is parked. If a meter flew "
                    + "too, add its file.");
        }
        FlightLog log = written.withStillReadings(List.of());
        if (edits.leverArm().isPresent()) {
            return log;
        }
        if (point != TrajectoryPoint.ANTENNA) {
            return log.leverArm().isPresent() ? log : log.withLeverArm(LeverArm.ZERO);
        }
        return imu.header().antenna().filter(arm -> arm.length() > 0).map(arm -> withArmOfFile(log, arm)).orElse(log);
    }

    private FlightLog withArmOfFile(FlightLog log, LeverArm ofFile) {
        // No antenna is inside the IMU, so zeros stand for an arm that was not written down.
        Optional<LeverArm> listed = log.leverArm().filter(arm -> arm.length() > 0);
        if (listed.isEmpty()) {
            problems.note(imu.place(), "The lever arm to the antenna is taken from this file: " + words(ofFile) + ".");
            return log.withLeverArm(SurveyLog.checkArm(ofFile, imu.place()));
        }
        LeverArm arm = listed.get();
        if (new LeverArm(arm.x() - ofFile.x(), arm.y() - ofFile.y(), arm.z() - ofFile.z()).length() <= SAME_ARM) {
            return log;
        }
        String matter = "Its lever arm to the antenna is " + words(ofFile) + ", but the survey's metadata has "
                + words(arm) + " (nose, right wing, down).";
        if (Math.abs(arm.length() - ofFile.length()) > SAME_ARM) {
            throw new BadInputException(imu.place(), matter, "Correct the metadata. If it is the file that is wrong, "
                    + "give the arm as lever_arm in the flight's [[edit]] in plumbline.toml.");
        }
        problems.warn(imu.place(), matter + " They are equally long, so the file's is taken to be in other axes, and "
                + "the metadata's is used.");
        return log;
    }

    private static String words(LeverArm arm) {
        return Stream.of(arm.x(), arm.y(), arm.z()).map(part -> Decimals.plain(Decimals.round(part, 3) + 0.0))
                .collect(Collectors.joining(" ")) + " m";
    }
}
