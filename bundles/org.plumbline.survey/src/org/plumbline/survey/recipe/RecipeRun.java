package org.plumbline.survey.recipe;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.files.ExtensionFault;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.signal.Sigmas;

/**
 * A flight after a recipe.
 *
 * @param given the channels that the steps gave, in order
 * @param leftOut for each step that did not run, its id and why
 */
public record RecipeRun(Flight flight, List<String> given, List<String> leftOut) {
    /** Applies each step for which the flight has what it needs. Interrupting the thread cancels between steps. */
    public static RecipeRun of(Recipe recipe, Flight start, Extensions extensions, Problems problems) {
        RecipeRun run = new RecipeRun(start, List.of(), List.of());
        for (RecipeStep step : recipe.enabled()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            run = run.then(step, extensions, problems);
        }
        return run;
    }

    /** This run after one more step, which is left out if the flight lacks what it needs. */
    public RecipeRun then(RecipeStep step, Extensions extensions, Problems problems) {
        Optional<String> reason = step.declaration().needs().stream().filter(name -> !flight.samples().has(name))
                .findFirst().map(name -> "no " + name);
        if (flight.isPoints() && !step.declaration().isPointwise()) {
            reason = Optional.of("no series in time");
        }
        Flight after = flight;
        if (reason.isEmpty()) {
            StepContext context = new StepContext(step.settings(), problems);
            after = apply(step, flight, context, extensions);
            reason = context.reasonLeftOut();
        }
        if (reason.isPresent()) {
            return new RecipeRun(after, given,
                    Stream.concat(leftOut.stream(), Stream.of(step.id() + " (" + reason.get() + ")")).toList());
        }
        Table before = flight.samples();
        if (flight.isPoints()) {
            after = after.withSamples(OwnColumns.kept(before, after.samples(), given));
        }
        // What a reduction gives besides its declared channels depends on its parameters and on the heights at hand.
        Table now = after.samples();
        Stream<String> more = !step.declaration().isPointwise() || now.size() != before.size() ? Stream.empty()
                : now.channels().stream().filter(channel -> !before.has(channel.name())
                        ? before.channels().stream().noneMatch(old -> old.heading().equals(channel.heading()))
                        : before.channel(channel.name()) != channel).map(Channel::name);
        return new RecipeRun(after, Stream.of(given.stream(), step.declaration().gives().stream(), more)
                .flatMap(Function.identity()).distinct().toList(), leftOut);
    }

    private static Flight apply(RecipeStep step, Flight flight, StepContext context, Extensions extensions) {
        Catalogue<Step> steps = extensions.steps();
        return ExtensionFault.guard(steps, step.step(), () -> {
            Flight result = Objects.requireNonNull(step.step().apply(flight, context), "it returned null");
            if (context.reasonLeftOut().isEmpty()
                    && !result.samples().names().containsAll(step.declaration().gives())) {
                throw new ExtensionFault(steps, step.step(), "it did not give all of " + step.declaration().gives());
            }
            if (!steps.isBuiltIn(step.step())) {
                StepCheck.breach(step.declaration(), flight, result).ifPresent(breach -> {
                    throw new ExtensionFault(steps, step.step(), breach);
                });
            }
            return result;
        });
    }

    /**
     * This run with its flags' marks on the rows. It fails if leaving steps out has kept it from arriving at gravity on
     * lines.
     */
    public RecipeRun requireResults() {
        if (flight.isPoints()) {
            return this;
        }
        if (!given.containsAll(Recipe.RESULTS)) {
            throw new BadInputException(flight.place(), "The recipe gives no gravity for this flight. It left out "
                    + String.join(", ", leftOut) + ".", "Switch on the steps that give what is lacking, or name the "
                            + "file's own column with --column.");
        }
        return new RecipeRun(flight.withSamples(FlaggedRows.marked(flight)),
                Stream.concat(given.stream(), Stream.of(Names.DOUBT)).distinct().toList(), leftOut);
    }

    /** The standard errors of a channel. A flight's file may bring its own, but those are of another processing. */
    public Optional<NumberChannel> sigmaOf(String channel) {
        return Sigmas.column(flight.samples(), channel)
                .filter(_ -> flight.isPoints() || given.contains(Names.GRAVITY_SIGMA));
    }
}
