package org.plumbline.survey.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.Problem;
import org.plumbline.survey.Failures;
import org.plumbline.survey.FlightOutcome;
import org.plumbline.survey.ResultRows;
import org.plumbline.survey.input.FlightEdits;
import org.plumbline.survey.input.FlightSource;
import org.plumbline.survey.position.Memo;
import org.plumbline.survey.position.PositionSettings;
import org.plumbline.survey.position.Positioner;
import org.plumbline.survey.project.Project;
import org.plumbline.survey.recipe.RecipeRun;
import org.plumbline.survey.recipe.RecipeStep;

/**
 * One flight through a recipe, with every intermediate kept, so that a change is recomputed only from its step on.
 *
 * @param account of the computing of its trajectory
 * @param loaded the flight before its first step; empty if it could not be loaded
 * @param stages one for each step that is switched on, up to any that failed
 */
public record Trace(FlightEdits edits, PositionSettings position, Positioner.Account account,
        Optional<RecipeRun> loaded, List<Problem> loading, List<Stage> stages, FlightOutcome outcome) {
    /**
     * Computes a flight, reusing what it can of an earlier trace.
     *
     * @param watch checked before each step too
     */
    static Trace of(FlightSource source, Project project, Optional<Trace> earlier, Extensions extensions,
            Memo memo, Positioner.Watch watch) {
        FlightEdits edits = project.editsOf(source.name());
        Optional<Trace> usable = earlier.filter(trace -> trace.edits.equals(edits) && trace.loaded.isPresent()
                && trace.position.equals(project.position()));
        Positioner positioner = new Positioner(project.position(), memo, watch);
        List<Stage> reusable = usable.map(Trace::stages).orElse(List.of());
        List<Problem> loading = new ArrayList<>(usable.map(Trace::loading).orElse(List.of()));
        List<Problem> problems = new ArrayList<>();
        List<Stage> stages = new ArrayList<>();
        Optional<RecipeRun> loaded = usable.flatMap(Trace::loaded);
        FlightOutcome outcome;
        try {
            RecipeRun run = loaded.orElseGet(
                    () -> new RecipeRun(source.load(edits, positioner, loading::add), List.of(), List.of()));
            loaded = Optional.of(run);
            for (Optional<RecipeRun> start = loaded; start.isPresent();) {
                run = start.get();
                stages.clear();
                problems.clear();
                problems.addAll(loading);
                for (RecipeStep step : project.recipe().enabled()) {
                    watch.check();
                    stages.add(stage(step, run, reusable, extensions));
                    problems.addAll(stages.getLast().problems());
                    run = stages.getLast().after();
                }
                start = run.restart(start.get().flight()).map(again -> new RecipeRun(again, List.of(), List.of()));
            }
            outcome = ResultRows.of(run.requireResults(), project, extensions, problems);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            problems.addAll(loaded.isEmpty() ? loading : List.of());
            problems.add(Failures.describe(e));
            outcome = new FlightOutcome.Failed(source.name(), List.copyOf(problems), e);
        }
        return new Trace(edits, project.position(), usable.map(Trace::account).orElseGet(positioner::account), loaded,
                List.copyOf(loading), List.copyOf(stages), outcome);
    }

    private static Stage stage(RecipeStep step, RecipeRun before, List<Stage> reusable, Extensions extensions) {
        return reusable.stream().filter(old -> old.before() == before && old.step().doesAs(step)).findFirst()
                .map(old -> new Stage(step, before, old.after(), old.problems())).orElseGet(() -> {
                    List<Problem> problems = new ArrayList<>();
                    return new Stage(step, before, before.then(step, extensions, problems::add), problems);
                });
    }

    /** The flight as far as it got. */
    public Optional<Flight> flight() {
        return run().map(RecipeRun::flight);
    }

    /** The same, with what the steps have given. */
    public Optional<RecipeRun> run() {
        return stages.isEmpty() ? loaded : Optional.of(stages.getLast().after());
    }

    /** The stage of one of the recipe's steps, if it was reached. */
    public Optional<Stage> stageOf(RecipeStep step) {
        return stages.stream().filter(stage -> stage.step() == step).findFirst();
    }
}
