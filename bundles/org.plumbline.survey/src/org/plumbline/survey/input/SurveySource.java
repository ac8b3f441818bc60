package org.plumbline.survey.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.Problems;

/**
 * Where a survey's data is, and what the user has said about it.
 *
 * @param path a survey's folder, a flight's folder, or one table with force and positions
 * @param trajectoryAt overrules what each trajectory's format implies
 */
public record SurveySource(Path path, ReadOptions options, Optional<TrajectoryPoint> trajectoryAt) {
    /** Finds the flights. A folder's files are only looked at here; each flight reads its own when it is loaded. */
    public List<FlightSource> flights(Extensions extensions, Problems problems) {
        return Files.isDirectory(path) ? new SurveyFolder(this, extensions, problems).flights()
                : LineFile.flights(this, extensions, problems);
    }
}
