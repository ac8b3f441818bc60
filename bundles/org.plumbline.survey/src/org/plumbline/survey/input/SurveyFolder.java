package org.plumbline.survey.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.survey.project.Locations;

/** Finds the flights of a survey's folder: one folder each, beside the survey's metadata. Files go by content. */
record SurveyFolder(SurveySource source, Extensions extensions, Problems problems) {
    /** A flight's files may be sorted into folders of their own, such as gravity/ and gps/. */
    private static final int FLIGHT_DEPTH = 3;

    List<FlightSource> flights() {
        return flights(source.path());
    }

    private List<FlightSource> flights(Path root) {
        FolderContents top = look(root, 1);
        List<FolderContents> below = FolderContents.visible(root).stream().filter(Files::isDirectory)
                .map(folder -> look(folder, FLIGHT_DEPTH)).toList();
        boolean ownLog = top.hasAny(Role.SURVEY_LOG);
        if (top.hasAny(Role.METER, Role.FLIGHT_LOG) && below.stream().noneMatch(sub -> sub.hasAny(Role.FLIGHT_LOG))) {
            FolderContents above = ownLog ? top : look(root.resolve("..").normalize(), 1);
            SurveyLog log = logOf(above);
            // Only its metadata shows that the folder above is a survey's, and no place for strangers' files.
            return List.of(new FlightFolder(look(root, FLIGHT_DEPTH), log, source,
                    () -> ownLog || !above.hasAny(Role.SURVEY_LOG) ? List.of() : sharedBeside(root, above, log)));
        }
        List<FolderContents> surveys = below.stream().filter(sub -> sub.with(Role.SURVEY_LOG).stream()
                .anyMatch(log -> sub.folder().equals(log.path().getParent()))).toList();
        if (!ownLog && surveys.size() == 1 && below.stream().filter(sub -> sub.hasAny(Role.METER)).count() <= 1) {
            return flights(surveys.getFirst().folder());
        }
        if (!ownLog && surveys.size() > 1) {
            throw new BadInputException(Place.of(root), "It holds " + surveys.size() + " surveys.", "Name one of them: "
                    + surveys.stream().map(FolderContents::name).collect(Collectors.joining(", ")) + ".");
        }
        SurveyLog log = logOf(top);
        List<FolderContents> flights = below.stream().filter(sub -> isFlight(sub, log)).toList();
        if (flights.isEmpty()) {
            throw new BadInputException(Place.of(root), "No flight is here: no meter file or meta_f##.txt was found in "
                    + "it or in its folders.", "Name a survey's folder, with a folder for each flight, or one file of "
                            + "lines.");
        }
        log.reportAbsent(flights.stream().flatMap(flight -> flight.names().stream()).toList(), problems);
        List<FolderContents> shared = shared(top, below, log);
        return flights.stream().<FlightSource>map(flight -> new FlightFolder(flight, log, source, () -> shared))
                .toList();
    }

    private static boolean isFlight(FolderContents folder, SurveyLog log) {
        return folder.hasAny(Role.METER, Role.FLIGHT_LOG) || folder.name().matches("(?i)f\\d+")
                || log.inputOf(folder.names()).isPresent();
    }

    /** Where bases and products may lie for all flights: in the survey's folder, and those in it that are no flight. */
    private static List<FolderContents> shared(FolderContents top, List<FolderContents> below, SurveyLog log) {
        return Stream.concat(Stream.of(top), below.stream().filter(sub -> !isFlight(sub, log))).toList();
    }

    private List<FolderContents> sharedBeside(Path flight, FolderContents survey, SurveyLog log) {
        SurveyFolder quiet = new SurveyFolder(source, extensions, _ -> { });
        return shared(survey, FolderContents.visible(survey.folder()).stream().filter(Files::isDirectory)
                .filter(folder -> !Locations.real(folder).equals(Locations.real(flight)))
                .map(folder -> quiet.look(folder, FLIGHT_DEPTH)).toList(), log);
    }

    private SurveyLog logOf(FolderContents folder) {
        if (!folder.hasAny(Role.SURVEY_LOG)) {
            folder.failures().forEach(failure -> problems.warn(failure.problem().place(), failure.problem().message()));
        }
        return new SurveyLog(folder.with(Role.SURVEY_LOG), problems);
    }

    private FolderContents look(Path folder, int depth) {
        try {
            return FolderContents.of(folder, depth, source.options(), extensions, problems);
        } catch (BadInputException e) {
            return new FolderContents(folder, List.of(), List.of(), List.of(e));
        }
    }
}
