package org.plumbline.survey.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.Problem;
import org.plumbline.survey.Failures;
import org.plumbline.survey.FlightOutcome;
import org.plumbline.survey.ResultRows;
import org.plumbline.survey.input.FlightEdits;
import org.plumbline.survey.input.FlightSource;
import org.plumbline.survey.project.Project;
import org.plumbline.survey.recipe.RecipeRun;
import org.plumbline.survey.recipe.RecipeStep;

/**
 * One flight through a recipe, with every intermediate kept, so that a change is recomputed only from its step on.
 *
 * @param loaded the flight before its first step; empty if it could not be loaded
 * @param stages one for each step that is switched on, up to any that failed
 */
public record Trace(FlightEdits edits, Optional<RecipeRun> loaded, List<Problem> loading, List<Stage> stages,
        FlightOutcome outcome) {
    /**
     * Computes a flight, reusing what it can of an earlier trace.
     *
     * @param cancelled asked before each step; if true, {@link CancellationException} is thrown
     */
    static Trace of(FlightSource source, Project project, Optional<Trace> earlier, Extensions extensions,
            BooleanSupplier cancelled) {
        FlightEdits edits = project.editsOf(source.name());
        Optional<Trace> usable = earlier.filter(trace -> trace.edits.equals(edits) && trace.loaded.isPresent());
        List<Stage> reusable = usable.map(Trace::stages).orElse(List.of());
        List<Problem> loading = new ArrayList<>(usable.map(Trace::loading).orElse(List.of()));
        List<Problem> problems = new ArrayList<>();
        List<Stage> stages = new ArrayList<>();
        Optional<RecipeRun> loaded = usable.flatMap(Trace::loaded);
        FlightOutcome outcome;
        try {
            RecipeRun run =
                    loaded.orElseGet(() -> new RecipeRun(source.load(edits, loading::add), List.of(), List.of()));
            loaded = Optional.of(run);
            problems.addAll(loading);
            for (RecipeStep step : project.recipe().enabled()) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                stages.add(stage(step, run, reusable, extensions));
                problems.addAll(stages.getLast().problems());
                run = stages.getLast().after();
            }
            outcome = ResultRows.of(run.requireResults(), problems);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            problems.addAll(loaded.isEmpty() ? loading : List.of());
            problems.add(Failures.describe(e));
            outcome = new FlightOutcome.Failed(source.name(), List.copyOf(problems), e);
        }
        return new Trace(edits, loaded, List.copyOf(loading), List.copyOf(stages), outcome);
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
        return (stages.isEmpty() ? loaded : Optional.of(stages.getLast().after())).map(RecipeRun::flight);
    }

    /** The stage of one of the recipe's steps, if it was reached. */
    public Optional<Stage> stageOf(RecipeStep step) {
        return stages.stream().filter(stage -> stage.step() == step).findFirst();
    }
}
