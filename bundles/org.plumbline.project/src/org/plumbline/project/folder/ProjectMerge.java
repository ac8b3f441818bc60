package org.plumbline.project.folder;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.SurveyStep;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.source.FileErrors;
import org.plumbline.geodesy.Vector;
import org.plumbline.io.files.Locations;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.model.InputRecord;
import org.plumbline.project.model.LineMap;
import org.plumbline.project.model.Project;
import org.plumbline.project.model.ReleaseMetadata;
import org.plumbline.project.recipe.Need;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.recipe.SurveySteps;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.survey.position.PositionSettings;

/**
 * What a project that is already in a folder passes on to one that is to be written there.
 *
 * @param file where the earlier one is
 */
record ProjectMerge(Project earlier, Path file, Problems problems) {
    /**
     * Adds sources to the earlier project, if any of them belongs to its survey. A source belongs if it is one of the
     * project's own, a flight within or beside one, the folder around one, or the same survey after a move. All the
     * project's settings and its other sources stay.
     */
    Optional<Project> continued(List<Path> named) {
        if (named.stream().noneMatch(this::isRelated)) {
            return Optional.empty();
        }
        Project project = earlier;
        for (Path path : named) {
            project = withSource(project, path);
        }
        return Optional.of(project);
    }

    private boolean isRelated(Path path) {
        Path real = Locations.real(path);
        return earlier.sources().stream().map(ProjectMerge::pathOf).anyMatch(own -> real.startsWith(own)
                || own.startsWith(real) || hasMoved(own, real) || isSiblingFlight(own, real));
    }

    private static boolean hasMoved(Path from, Path to) {
        return !Files.exists(from) && Objects.equals(from.getFileName(), to.getFileName());
    }

    /** A flight's folder takes its tie from the survey's folder around it, which its siblings share. */
    private boolean isSiblingFlight(Path own, Path other) {
        Path survey = own.resolveSibling("");
        return Files.isDirectory(other) && other.resolveSibling("").equals(survey) && earlier.inputs().stream()
                .filter(input -> !input.isModel())
                .anyMatch(input -> Locations.real(input.path()).resolveSibling("").equals(survey));
    }

    /** The project with one more source, which takes the place and the options of any that it holds. */
    static Project withSource(Project project, Path path) {
        Path real = Locations.real(path);
        if (!Files.exists(real) && project.sources().stream().map(ProjectMerge::pathOf).noneMatch(real::equals)) {
            throw FileErrors.reading(path, new NoSuchFileException(path.toString()));
        }
        if (project.sources().stream().map(ProjectMerge::pathOf).anyMatch(real::startsWith)) {
            return project;
        }
        Predicate<SurveySource> isReplaced = own -> pathOf(own).startsWith(real) || hasMoved(pathOf(own), real);
        List<SurveySource> sources = new ArrayList<>(project.sources());
        int at = (int) sources.stream().takeWhile(isReplaced.negate()).count();
        SurveySource like = at < sources.size() ? sources.get(at)
                : new SurveySource(path, ReadOptions.NONE, Optional.empty());
        sources.removeIf(isReplaced);
        sources.add(at, new SurveySource(path, like.options(), like.trajectoryAt(), like.trajectory()));
        Path from = pathOf(like);
        return project.withSources(sources).withInputs(project.inputs().stream()
                .map(input -> hasMoved(from, real) ? moved(input, from, path) : input).toList());
    }

    private static InputRecord moved(InputRecord input, Path from, Path to) {
        Path file = Locations.real(input.path());
        return file.startsWith(from) ? new InputRecord(to.resolve(from.relativize(file)), input.reader(),
                input.sha256())
                : input;
    }

    private static Path pathOf(SurveySource source) {
        return Locations.real(source.path());
    }

    /** Whether another project has all the earlier one's sources. One that has a part of them would end the rest. */
    private boolean isOfSameSurvey(Project other) {
        List<Path> theirs = other.sources().stream().map(ProjectMerge::pathOf).toList();
        // A source that has gone may have moved, or been given up.
        Predicate<Path> isKept = own -> !Files.exists(own) || theirs.stream().anyMatch(own::startsWith);
        return theirs.stream().anyMatch(this::isRelated)
                && earlier.sources().stream().map(ProjectMerge::pathOf).allMatch(isKept);
    }

    /** Another project as it may be written here: with the typed work that is here already, which must be its own. */
    Project adopted(Project fresh) {
        Project project = withNeeds(fresh).withSurveySteps(joined(fresh.surveySteps(), isOfSameSurvey(fresh)));
        if (!isOfSameSurvey(fresh)) {
            if (hasEdits(earlier)) {
                throw conflict();
            }
            return project;
        }
        project = withCoordinates(project).withGrids(fresh.grids().isEmpty() ? earlier.grids() : fresh.grids())
                .withOutputCrs(fresh.outputCrs().or(earlier::outputCrs))
                .withLineMap(fresh.lineMap().equals(LineMap.DEFAULT) ? earlier.lineMap() : fresh.lineMap())
                .withRelease(fresh.release().equals(ReleaseMetadata.NONE) ? earlier.release() : fresh.release());
        if (earlier.edits().isEmpty() || textOf(earlier).equals(textOf(earlier.withEdits(fresh.edits())))) {
            return project;
        }
        if (!fresh.edits().isEmpty()) {
            throw conflict();
        }
        problems.note(Place.of(file), "Its edits to " + String.join(", ", earlier.edits().keySet()) + " are kept.");
        return project.withEdits(earlier.edits());
    }

    private BadInputException conflict() {
        return new BadInputException(Place.of(file), "The project here has edits of its own, which would be lost.",
                Cure.of("Choose another folder", Cure.with(Setting.OUTPUT), ", or remove this file."));
    }

    private String textOf(Project project) {
        return ProjectFile.write(project, ProjectFile.folderOf(file));
    }

    private SurveySteps joined(SurveySteps fresh, boolean sameSurvey) {
        SurveySteps steps = new SurveySteps(earlier.surveySteps().steps().stream()
                .filter(step -> sameSurvey || isOfThePlace(step)).toList());
        for (RecipeStep<SurveyStep> step : fresh.steps()) {
            steps = steps.with(step);
        }
        return steps;
    }

    /** A step that adds columns from files of its own, as from elevation models, suits any survey of that place. */
    private static boolean isOfThePlace(RecipeStep<SurveyStep> step) {
        return !step.files().isEmpty() && !step.declaration().isResampling();
    }

    /** Whether it holds work on its own flights and lines, which another survey would end. */
    private static boolean hasEdits(Project project) {
        return !project.edits().isEmpty() || !project.grids().isEmpty()
                || !project.surveySteps().steps().stream().allMatch(ProjectMerge::isOfThePlace);
    }

    /** Whether anything in it was typed or clicked, and could not be had again from its files. */
    static boolean holdsTypedWork(Project project) {
        return hasEdits(project) || !project.surveySteps().steps().isEmpty()
                || !project.lineMap().equals(LineMap.DEFAULT)
                || !project.position().coordinates().isEmpty() || !project.release().equals(ReleaseMetadata.NONE);
    }

    /**
     * Copies the earlier project's record of the plug-ins that it needs. Readers are copied only if the survey is the
     * same, since another survey has other files.
     */
    Project withNeeds(Project fresh) {
        Stream<Need> kept = earlier.needs().stream()
                .filter(need -> need.kind() != Need.Kind.READER || isOfSameSurvey(fresh));
        return fresh.withNeeds(Stream.concat(fresh.needs().stream(), kept.filter(need -> isKept(need.kind())))
                .toList());
    }

    /** The recipe's needs are not copied, because the new recipe was read with the plug-ins installed now. */
    private static boolean isKept(Need.Kind kind) {
        return !List.of(Need.Kind.STEP, Need.Kind.FILTER, Need.Kind.ELLIPSOID).contains(kind);
    }

    /** A base's coordinates are typed work, like an edit, and can only ever apply to that base. */
    private Project withCoordinates(Project fresh) {
        PositionSettings settings = fresh.position();
        for (Map.Entry<String, Vector> known : earlier.position().coordinates().entrySet()) {
            if (!settings.coordinates().containsKey(known.getKey())) {
                problems.note(Place.of(file), "Its coordinates of " + known.getKey() + " are kept.");
                settings = settings.withCoordinates(known.getKey(), Optional.of(known.getValue()));
            }
        }
        return fresh.withPosition(settings);
    }
}
