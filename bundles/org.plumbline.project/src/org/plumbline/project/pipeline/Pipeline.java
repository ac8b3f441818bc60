package org.plumbline.project.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Table;
import org.plumbline.io.files.Locations;
import org.plumbline.io.input.Input;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.project.cache.FileStamps;
import org.plumbline.project.cache.StageCache;
import org.plumbline.project.cache.StageKey;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.flights.PointRows;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.saved.ResultFiles;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.survey.position.StationName;

/**
 * The one way from files to results: sources, flights, lines, final lines, grids. A client asks for a stage, and gets
 * it from the cache while its inputs and settings are the same. One pipeline serves a project through all its changes,
 * from any thread. Whatever stops a stage is thrown, except that a flight fails by itself.
 */
public final class Pipeline {
    private static final String SAVED = "saved results";

    private final Extensions extensions;
    private final StageCache cache;
    private final FlightStages flights;
    private final Optional<Map<String, List<String>>> passNames;

    /**
     * A pipeline that writes nothing until {@link #store} is called.
     *
     * @param folder where the project is saved, if it is; the stages that were stored there are reused
     */
    public Pipeline(Extensions extensions, Optional<Path> folder) {
        this.extensions = extensions;
        this.cache = new StageCache(folder);
        this.flights = new FlightStages(extensions, cache);
        this.passNames = Optional.empty();
    }

    private Pipeline(Pipeline same, Map<String, List<String>> passNames) {
        this.extensions = same.extensions;
        this.cache = same.cache;
        this.flights = same.flights;
        this.passNames = Optional.of(passNames);
    }

    /**
     * This pipeline, with the same cache, for a project whose choices know each flight's passes by these names and not
     * by the saved ones: see {@link RenamedPasses}.
     */
    public Pipeline withPassNames(Map<String, List<String>> names) {
        return new Pipeline(this, names);
    }

    /** Everything that is plugged in. */
    public Extensions extensions() {
        return extensions;
    }

    /** The flights in the project's sources. A folder is searched once: see {@link #lookAgain}. */
    public FoundFlights found(Project project, Progress progress) {
        return flights.found(project, progress);
    }

    /** The base stations that a flight's trajectory could be computed against, as far as the project names them. */
    public List<StationName> bases(FoundFlights.Found flight, Project project, Progress progress) {
        return flight.files().bases(flights.positioner(flight, project, progress::check));
    }

    /**
     * One flight with the output of each step.
     *
     * @param keep whether the next change of this flight is to start from these, and so be quick
     */
    public FlightTrace trace(FoundFlights.Found flight, Project project, boolean keep, Progress progress) {
        return flights.trace(flight, project, keep, progress);
    }

    /** One flight as it comes to its first step. A trajectory that has been computed is not computed again. */
    public Flight loaded(FoundFlights.Found flight, Project project, Progress progress) {
        return flight.load(project, flights.positioner(flight, project, progress::check), progress);
    }

    /** A flight's lines and track, as they are kept with its results; empty if it cannot be read. */
    public Optional<FlightOverview> overview(FoundFlights.Found flight, Project project, Progress progress) {
        return flights.overview(flight, project, progress);
    }

    /** Some part of the trace of each flight, in their order. Each is computed, but not its trajectory. */
    public <T> List<T> fromTraces(Project project, Function<FlightTrace, T> part, Progress progress) {
        return flights.fromTraces(project, part, progress);
    }

    /** Every flight through the recipe, in parallel. */
    public FlightResults flights(Project project, Progress progress) {
        return flights.results(project, passNames, progress);
    }

    /** A file's table as the lines of a project that has no flights, and so has {@link Recipe#NONE}. */
    public Stage<Table> table(SurveySource source, Progress progress) {
        return table(source, true, progress);
    }

    /** The same of a file that, unless it is alone, may lack columns which the options name. */
    public Stage<Table> table(SurveySource source, boolean alone, Progress progress) {
        StageKey key = StageKey.of(List.of(Locations.real(source.path()).toString(), FileStamps.stamp(source.path())));
        Input input = Input.open(source.path(), source.options(), extensions, progress);
        Table table = alone ? input.read(source.options(), progress)
                : input.readWithAnyColumns(source.options(), progress);
        return new Stage<>(key.and(table.names()), RequiredColumns.requireSystem(table, Place.of(source.path())));
    }

    /** The lines after the project's survey steps. */
    public Stage<Table> finalLines(Stage<Table> lines, Project project, Progress progress) {
        return new SurveyStages(project, extensions, cache, progress).after(project.surveySteps(), lines);
    }

    /**
     * Looks at what one survey step works from, such as the crossings that it levels by. The function gets the step's
     * own input and context, and so shares with the step whatever both {@linkplain StageContext#reuse reuse}. A step
     * that the project lacks is taken at its defaults.
     */
    public <T> Stage<T> inspect(Stage<Table> lines, Project project, String step,
            BiFunction<Table, StageContext, T> look, Progress progress) {
        return new SurveyStages(project, extensions, cache, progress)
                .inspect(project.surveySteps().orDefault(step, extensions), lines, look);
    }

    /** A grid of the final lines, after its own steps. */
    public Stage<Raster> grid(Stage<Table> finalLines, GridRecipe grid, Project project, Progress progress) {
        return new GridStages(project, extensions, cache, progress).of(grid, finalLines);
    }

    /** A grid that is the project's source, after some steps. */
    public Stage<Raster> transformed(Raster grid, List<RecipeStep<GridStep>> steps, Project project,
            Progress progress) {
        StageKey key = StageKey.of(FileStamps.stampsOfAll(project.source().path()));
        return new GridStages(project, extensions, cache, progress).after(steps, new Stage<>(key, grid),
                "given grid");
    }

    /** All the project's stages. A survey step or a grid that fails is among the results' failures. */
    public ProjectResults all(Project project, Progress progress) {
        List<GridRecipe> wanted = project.grids().stream().filter(grid -> grid.method().enabled()).toList();
        requireOwnNames(wanted);
        FlightResults flown = flights(project, progress);
        List<Throwable> failures = new ArrayList<>();
        Optional<Stage<Table>> lines = flown.done().isEmpty() ? Optional.empty()
                : attempt(() -> checkedFinalLines(flown, progress), "", failures);
        Map<String, Stage<Raster>> grids = new LinkedHashMap<>();
        for (GridRecipe grid : wanted) {
            lines.flatMap(from -> attempt(() -> grid(from, grid, project, progress),
                    "The grid " + grid.fileName() + " cannot be made. ", failures))
                    .ifPresent(made -> grids.put(grid.fileName(), made));
        }
        return new ProjectResults(flown, lines, grids, failures);
    }

    /** A survey step may compute what the input came with, so that is judged only after the last. */
    private Stage<Table> checkedFinalLines(FlightResults flown, Progress progress) {
        Project project = flown.project();
        Stage<Table> lines = finalLines(flown.lines(), project, progress);
        List<Problem> own = PointRows.ownResults(lines.value(), Place.of(project.source().path())).stream()
                .filter(_ -> !project.surveySteps().enabled().isEmpty()).toList();
        own.forEach(progress::report);
        return lines.then(lines.key(), lines.value(), own);
    }

    private static void requireOwnNames(List<GridRecipe> grids) {
        Set<String> names = new HashSet<>();
        for (GridRecipe grid : grids) {
            if (!names.add(grid.fileName().toLowerCase(Locale.ROOT))) {
                throw new BadInputException(grid.method().place(), "Two grids are called " + grid.fileName() + ".",
                        "Give one a name of its own in its [[grid]] table.");
            }
        }
    }

    private static <T> Optional<T> attempt(Supplier<T> stage, String what, List<Throwable> failures) {
        try {
            return Optional.of(stage.get());
        } catch (CancellationException e) {
            throw e;
        } catch (BadInputException e) {
            failures.add(what.isEmpty() ? e : new BadInputException(e.problem().after(what)));
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError e) {
            failures.add(e);
            return Optional.empty();
        }
    }

    /** Searches the sources anew at the next call, and tries again whatever has failed. */
    public void lookAgain() {
        cache.forget();
        flights.forget();
    }

    /** Keeps the latest result of each stage in a project's folder, for later runs. A read-only one is left alone. */
    public void store(Path folder) {
        cache.store(folder);
    }

    /** Sets whether flights whose files have gone keep their saved results, as they do at first. */
    public void keepMissing(boolean keep) {
        flights.keepMissing(keep);
    }

    /** Whether they do. */
    public boolean keepsMissing() {
        return flights.keepsMissing();
    }

    /** Whether the project's folder holds these very results, as far as {@link #markSaved} has said. */
    public boolean isSaved(ProjectResults results, Path folder) {
        return cache.isMarked(SAVED, savedKey(results, folder));
    }

    /** Notes that the results have just been saved in a folder, and stores the stages there. */
    public void markSaved(ProjectResults results, Path folder) {
        cache.mark(SAVED, savedKey(results, folder));
        cache.store(folder);
    }

    private static StageKey savedKey(ProjectResults results, Path folder) {
        List<String> parts = new ArrayList<>(List.of(ProjectFile.write(results.project(), folder)));
        results.finalLines().ifPresent(lines -> parts.add(lines.key().digest()));
        results.grids().values().forEach(grid -> parts.add(grid.key().digest()));
        results.generalProblems().forEach(problem -> parts.add(problem.message()));
        ResultFiles.in(folder).forEach(file -> parts.add(FileStamps.stamp(file)));
        return results.flights().lines().key().and(parts);
    }
}
