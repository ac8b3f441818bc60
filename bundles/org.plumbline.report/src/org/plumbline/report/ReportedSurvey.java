package org.plumbline.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.table.Names;
import org.plumbline.crossover.Analysis;
import org.plumbline.crossover.track.GapRule;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.io.files.Locations;
import org.plumbline.io.input.UsualChannel;
import org.plumbline.maps.MapContents;
import org.plumbline.project.file.ProjectTerms;
import org.plumbline.project.model.InputRecord;
import org.plumbline.project.model.LineMap;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.project.review.Finding;
import org.plumbline.project.review.Review;
import org.plumbline.report.draw.PageMap;
import org.plumbline.report.page.Html;
import org.plumbline.survey.input.Decision;
import org.plumbline.survey.input.FinalValues;

/** What several sections of the page make of a project's results. */
final class ReportedSurvey {
    private final ReportContents contents;
    private final Optional<Path> folder;
    private final String software;
    private final ShownPaths paths;
    private final Terms terms;
    private final Review review;
    private final MappedLines flown;
    private final MappedLines finals;
    private final String anomaly;
    private final Set<String> finalNames;
    private final Map<String, List<ReportedLine>> byFlight;
    private final Map<List<String>, List<Finding>> flagsByLine;
    private final List<Problem> changedInputs = new ArrayList<>();

    ReportedSurvey(ReportContents contents, Project given, Optional<Path> folder, String software) {
        this.contents = contents;
        this.folder = folder;
        this.software = software;
        paths = new ShownPaths(project(), folder);
        terms = new ProjectTerms(contents.extensions());
        review = contents.flights().review();
        GapRule gaps = contents.analysis().map(analysis -> analysis.choices().gaps()).orElse(GapRule.AUTOMATIC);
        flown = MappedLines.of(contents.flights().lines().value(), review.verdicts(), gaps);
        finals = flown.after(contents.lines().value(), review.verdicts(), gaps);
        List<String> shown = isFlown() ? List.of(Names.DISTURBANCE, Names.FREE_AIR, Names.BOUGUER)
                : List.of(Names.BOUGUER, Names.FREE_AIR, Names.DISTURBANCE);
        anomaly = UsualChannel.among(flown.rows().table(), Stream.concat(shown.stream(), FinalValues.KINDS.stream())
                .distinct().toList()).orElse(Names.GRAVITY);
        finalNames = finals.drawn().stream().map(ReportedLine::name).collect(Collectors.toSet());
        byFlight = flown.lines().stream().collect(Collectors.groupingBy(ReportedLine::flight));
        flagsByLine = review.findings().stream()
                .collect(Collectors.groupingBy(flag -> List.of(flag.flight(), flag.line())));
        InputRecord.reportChanges(given.inputs(), project().inputs(), changedInputs::add);
    }

    ReportContents contents() {
        return contents;
    }

    Project project() {
        return contents.flights().project();
    }

    Optional<Path> folder() {
        return folder;
    }

    String software() {
        return software;
    }

    ShownPaths paths() {
        return paths;
    }

    /** The folder that holds all the flights' files names the survey better than one further up that the user gave. */
    String title() {
        Path source = Locations.real(project().source().path());
        List<Path> within = project().inputs().stream().map(input -> Locations.real(input.path()))
                .filter(path -> path.startsWith(source)).map(source::relativize).toList();
        boolean nested = within.stream().anyMatch(path -> path.getNameCount() > 2) && within.stream()
                .allMatch(path -> path.getNameCount() > 1 && path.startsWith(within.getFirst().getName(0)));
        return String.valueOf(nested ? within.getFirst().getName(0) : source.getFileName());
    }

    /** The problems of no one flight, but for those that compare the inputs with an earlier run's. */
    List<Problem> generalProblems() {
        return Stream.concat(contents.flights().problems().stream(), contents.problems().stream())
                .filter(problem -> !changedInputs.contains(problem)).toList();
    }

    /** A problem's matter and cure, in the terms of the project's file. */
    String message(Problem problem) {
        return paths.inWords(problem.message(terms));
    }

    /** The same after its place. */
    String worded(Problem problem) {
        Place place = problem.place();
        Place shown = place.setting().isPresent() ? new Place(paths.inWords(place.worded(terms)), 0)
                : new Place(paths.ofName(place.file()), place.line());
        return shown.prefix(message(problem));
    }

    /** What stands in for missing data: why there is none, how to get it, and the settings that do. */
    Html absent(String why, String how, Setting... settings) {
        return Html.absent(why, how, Stream.of(settings).map(terms::of).toList());
    }

    /** The lines as the flights gave them. */
    MappedLines flown() {
        return flown;
    }

    /** The lines after the survey steps. */
    MappedLines finals() {
        return finals;
    }

    /** Those of the project's map of lines, or of its first grid if it has styled no such map. */
    MapStyle.Axes axes() {
        MapStyle style = project().grids().stream().filter(_ -> project().lineMap().equals(LineMap.DEFAULT))
                .findFirst().map(GridRecipe::style).orElse(project().lineMap().style());
        return style.get(MapStyle.AXES);
    }

    /** A map of lines or crossings, on the project's axes. */
    Html map(MapContent content, int width) {
        return PageMap.of(MapContents.inSystemOf(content, finals.rows().table(), project().outputCrs()),
                MapStyle.DEFAULT.with(MapStyle.AXES, axes().name()), width);
    }

    /** Every line that was flown, with or without results. */
    List<ReportedLine> lines() {
        return flown.lines();
    }

    /** Whether a line has results that a survey step has taken out. */
    boolean isExcluded(ReportedLine line) {
        return line.hasResults() && !finalNames.contains(line.name());
    }

    /** Those that have results. */
    List<FlightFigures> flights() {
        return contents.flights().done().stream().map(FlightFigures::new).toList();
    }

    List<ReportedLine> linesOf(FlightFigures flight) {
        return byFlight.getOrDefault(flight.flight(), List.of());
    }

    /** Whether it was made from a meter's records, and did not come with its gravity. */
    boolean isFlown() {
        return !review.verdicts().isEmpty();
    }

    /** Whether all of it is final values, which were taken as they came. */
    boolean isDelivered() {
        return contents.flights().isDelivered();
    }

    /** Whether an IMU is the gravimeter of every flight. */
    boolean isStrapdown() {
        return !flights().isEmpty() && flights().stream().allMatch(flight -> flight.outcome().isStrapdown());
    }

    List<Finding> flags() {
        return review.findings();
    }

    /** The flags on or beside a line that are not rejected. */
    List<Finding> flagsOf(ReportedLine line) {
        return flagsByLine.getOrDefault(List.of(line.flight(), line.name()), List.of()).stream()
                .filter(flag -> flag.ruling().decision() != Decision.REJECTED).toList();
    }

    /** The time of a flight's first result. */
    double startOf(FlightFigures flight) {
        return linesOf(flight).stream().mapToDouble(ReportedLine::start).filter(Double::isFinite).min()
                .orElse(Double.NaN);
    }

    /** Empty without lines, or if they cannot be compared. */
    Optional<Analysis> analysis() {
        return contents.analysis().filter(_ -> !flown.drawn().isEmpty());
    }

    /** The channel that maps and profiles show: of a table that came with gravity, the one that is reduced furthest. */
    String anomaly() {
        return anomaly;
    }

    String anomalyTitle() {
        return titleOf(anomaly()) + " (mGal)";
    }

    /** A channel's name in words, if it has one. */
    static String titleOf(String channel) {
        return switch (channel) {
            case Names.BOUGUER -> "Bouguer anomaly";
            case Names.FREE_AIR -> "Free-air anomaly";
            case Names.DISTURBANCE -> "Disturbance";
            case Names.DISTURBANCE_FIELD -> "Disturbance of the field";
            case Names.GRAVITY -> "Gravity";
            case Names.TOPO_EFFECT -> "Topographic effect";
            case "isostatic_residual" -> "Isostatic residual";
            default -> channel;
        };
    }

    /** Whether the recipe has a step, be it on or off. */
    boolean hasStep(String id) {
        return project().recipe().steps().stream().anyMatch(step -> step.id().equals(id));
    }

    boolean runs(String id) {
        return project().recipe().enabled().stream().anyMatch(step -> step.id().equals(id));
    }

    /** Why a step did not apply to a flight; empty if it did. */
    String leftOut(FlightFigures flight, String id) {
        return flight.outcome().leftOut().stream().filter(step -> step.id().equals(id))
                .map(step -> paths.inWords(step.reason())).findFirst().orElse("");
    }
}
