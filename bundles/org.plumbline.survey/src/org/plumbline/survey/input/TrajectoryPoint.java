package org.plumbline.survey.input;

import java.util.Locale;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.text.Spelling;

/** The point of the aircraft whose path a trajectory is. */
public enum TrajectoryPoint {
    GRAVIMETER, IMU, ANTENNA;

    /** The point that a word names. */
    public static TrajectoryPoint parse(String word, Place place) {
        return Stream.of(values()).filter(point -> point.name().equalsIgnoreCase(word)).findFirst().orElseThrow(
                () -> new BadInputException(place, "A trajectory cannot be at " + Spelling.quote(word) + ".",
                        Spelling.offer(word, Stream.of(values()).map(TrajectoryPoint::toString).toList())));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
