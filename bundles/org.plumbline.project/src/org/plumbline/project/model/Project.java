package org.plumbline.project.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extension;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.input.Reprojection;
import org.plumbline.project.recipe.FixedValue;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.project.recipe.Need;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.recipe.SurveySteps;
import org.plumbline.survey.input.FlightEdits;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.survey.position.PositionSettings;

/**
 * Everything from which a survey's results can be made again.
 *
 * @param sources one or more
 * @param inputs the files that the last results were made from
 * @param recipe the steps of each flight
 * @param edits by the flight's name
 * @param position how trajectories are computed from raw observations
 * @param release what its publisher says of it
 * @param needs the plug-ins that it used when it was last saved
 * @param outputCrs the system of its saved lines' eastings, and of its grids that name none
 */
public record Project(List<SurveySource> sources, List<InputRecord> inputs, Recipe recipe,
        Map<String, FlightEdits> edits, SurveySteps surveySteps, List<GridRecipe> grids, PositionSettings position,
        ReleaseMetadata release, List<Need> needs, Optional<Reprojection> outputCrs, LineMap lineMap) {
    /** Copies the collections. */
    public Project {
        sources = List.copyOf(sources);
        inputs = List.copyOf(inputs);
        edits = Collections.unmodifiableMap(new TreeMap<>(edits));
        grids = List.copyOf(grids);
        needs = needs.stream().distinct().toList();
    }

    /** A project that has not been run or edited. */
    public static Project of(SurveySource source, Recipe recipe) {
        return new Project(List.of(source), List.of(), recipe, Map.of(), SurveySteps.NONE, List.of(),
                PositionSettings.DEFAULT, ReleaseMetadata.NONE, List.of(), Optional.empty(), LineMap.DEFAULT);
    }

    /** The first source, after which the survey is named. */
    public SurveySource source() {
        return sources.getFirst();
    }

    /** Every step of every kind, be it on or off. */
    public List<RecipeStep<?>> steps() {
        List<RecipeStep<?>> all = new ArrayList<>(recipe.steps());
        all.addAll(surveySteps.steps());
        for (GridRecipe grid : grids) {
            all.add(grid.method());
            all.addAll(grid.steps());
        }
        return all;
    }

    /** A step with the values that it {@linkplain Declaration#defaultingTo takes from} the recipe and survey steps. */
    public <T extends Extension> RecipeStep<T> completed(RecipeStep<T> step) {
        List<RecipeStep<?>> lenders = new ArrayList<>(recipe.steps());
        lenders.addAll(surveySteps.steps());
        RecipeStep<T> result = step;
        for (Declaration.Default taken : step.declaration().defaults()) {
            for (RecipeStep<?> other : lenders) {
                if (other.enabled() && other.id().equals(taken.step())) {
                    result = result.defaulted(taken, other);
                }
            }
        }
        return result;
    }

    /** Every file that it is known to read, and any folder that a step names. */
    public List<Path> files() {
        return Stream.concat(inputs.stream().map(InputRecord::path),
                steps().stream().flatMap(step -> step.files().stream())).distinct().toList();
    }

    /** What the user has changed about a flight. */
    public FlightEdits editsOf(String flight) {
        return edits.getOrDefault(flight, FlightEdits.NONE);
    }

    /**
     * Checks that each edit can take effect.
     *
     * @throws BadInputException if its flight is not among these, or the recipe overrules it
     */
    public void refuseIdleEdits(List<String> flights) {
        Place place = Place.of(source().path());
        edits.forEach((flight, own) -> {
            if (!flights.contains(flight) && !own.equals(FlightEdits.NONE)) {
                throw new BadInputException(place, "The project has edits for " + flight + ", which is not among the "
                        + "flights.", "Correct the name of that [[edit]] in plumbline.toml, or remove it. "
                        + Spelling.offer(flight, flights));
            }
            for (FixedValue fixed : recipe.fixedValues()) {
                if (fixed.overrules(own)) {
                    throw new BadInputException(place, "The recipe sets " + fixed.name() + " to " + fixed.value()
                            + " for every flight, which overrules the edit of " + flight + ".",
                            "Set it back to auto in the recipe, or remove the edit.");
                }
            }
        });
    }

    /** This project with one flight's edits changed. */
    public Project edited(String flight, UnaryOperator<FlightEdits> change) {
        Map<String, FlightEdits> changed = new TreeMap<>(edits);
        changed.put(flight, change.apply(editsOf(flight)));
        changed.remove(flight, FlightEdits.NONE);
        return withEdits(changed);
    }

    /** This project with other sources. */
    public Project withSources(List<SurveySource> changed) {
        return new Project(changed, inputs, recipe, edits, surveySteps, grids, position, release, needs, outputCrs,
                lineMap);
    }

    /** This project with another record of its inputs. */
    public Project withInputs(List<InputRecord> changed) {
        return new Project(sources, changed, recipe, edits, surveySteps, grids, position, release, needs, outputCrs,
                lineMap);
    }

    /** This project without the sources and inputs that have gone. It keeps its sources if all have. */
    public Project withoutMissingFiles() {
        List<SurveySource> present = sources.stream().filter(source -> Files.exists(source.path())).toList();
        return withSources(present.isEmpty() ? sources : present)
                .withInputs(inputs.stream().filter(input -> Files.exists(input.path())).toList());
    }

    /** This project with another recipe. */
    public Project withRecipe(Recipe changed) {
        return new Project(sources, inputs, changed, edits, surveySteps, grids, position, release, needs, outputCrs,
                lineMap);
    }

    /** This project with other edits. */
    public Project withEdits(Map<String, FlightEdits> changed) {
        return new Project(sources, inputs, recipe, changed, surveySteps, grids, position, release, needs, outputCrs,
                lineMap);
    }

    /** This project with other survey steps. */
    public Project withSurveySteps(SurveySteps changed) {
        return new Project(sources, inputs, recipe, edits, changed, grids, position, release, needs, outputCrs,
                lineMap);
    }

    /** This project with other grids. */
    public Project withGrids(List<GridRecipe> changed) {
        return new Project(sources, inputs, recipe, edits, surveySteps, changed, position, release, needs, outputCrs,
                lineMap);
    }

    /** This project with other choices for the trajectories that it computes. */
    public Project withPosition(PositionSettings changed) {
        return new Project(sources, inputs, recipe, edits, surveySteps, grids, changed, release, needs, outputCrs,
                lineMap);
    }

    /** This project with other metadata for its release. */
    public Project withRelease(ReleaseMetadata changed) {
        return new Project(sources, inputs, recipe, edits, surveySteps, grids, position, changed, needs, outputCrs,
                lineMap);
    }

    /** This project with another record of its plug-ins. */
    public Project withNeeds(List<Need> changed) {
        return new Project(sources, inputs, recipe, edits, surveySteps, grids, position, release, changed, outputCrs,
                lineMap);
    }

    /** This project with another system for its outputs. */
    public Project withOutputCrs(Optional<Reprojection> changed) {
        return new Project(sources, inputs, recipe, edits, surveySteps, grids, position, release, needs, changed,
                lineMap);
    }

    /** This project with another map of its lines. */
    public Project withLineMap(LineMap changed) {
        return new Project(sources, inputs, recipe, edits, surveySteps, grids, position, release, needs, outputCrs,
                changed);
    }
}
