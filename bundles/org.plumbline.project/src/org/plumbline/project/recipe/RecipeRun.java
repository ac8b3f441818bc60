package org.plumbline.project.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.core.extension.Catalogue;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ExtensionFault;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.inertial.record.ImuRecord;
import org.plumbline.io.input.OwnColumns;
import org.plumbline.signal.Sigmas;
import org.plumbline.survey.input.FinalValues;

/**
 * A flight after a recipe.
 *
 * @param given the channels that the steps gave, in order
 * @param leftOut the steps that did not run
 */
public record RecipeRun(Flight flight, List<String> given, List<LeftOutStep> leftOut) {
    /** The most tares that are taken off unasked. Each may cost a run of the recipe. */
    private static final int MOST_TARES = 5;

    /** A flight before its first step. */
    public static RecipeRun before(Flight start) {
        return new RecipeRun(start, List.of(), List.of());
    }

    /** A flight {@linkplain #through through} a recipe. Only the last pass's problems are told. */
    public static RecipeRun of(Recipe recipe, Flight start, Extensions extensions, Problems problems) {
        List<Problem> heard = new ArrayList<>();
        try {
            return before(start).through(recipe, (run, step) -> run.then(step, extensions, heard::add), heard::clear);
        } finally {
            heard.forEach(problems::report);
        }
    }

    /**
     * This run after each step that is switched on. All are applied again if one finds a tare. Interrupting the
     * thread cancels between steps.
     *
     * @param apply gives what {@link #then} does
     * @param restarting called when the steps so far are void
     */
    public RecipeRun through(Recipe recipe, BiFunction<RecipeRun, RecipeStep<Step>, RecipeRun> apply,
            Runnable restarting) {
        RecipeRun run = this;
        for (RecipeStep<Step> step : recipe.enabled()) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            run = apply.apply(run, step);
        }
        Optional<Flight> again = run.restart(flight);
        if (again.isEmpty()) {
            return run;
        }
        restarting.run();
        return before(again.get()).through(recipe, apply, restarting);
    }

    /**
     * The flight that this run started from, with the tares in its log that a step has flagged as mended; empty if
     * there are no new ones. A tare is in the still readings too, so the steps before that one must run again.
     */
    private Optional<Flight> restart(Flight start) {
        FlightLog log = start.log();
        List<Flag> tares = flight.flags().stream().filter(flag -> flag.kind().equals(Flag.TARE)
                && flag.remedy() == Flag.Remedy.MENDED && !log.tares().contains(flag) && !log.rejects(flag)).toList();
        if (tares.isEmpty()) {
            return Optional.empty();
        }
        if (start.flags().stream().filter(log.tares()::contains).count() >= MOST_TARES) {
            throw new BadInputException(start.place(), "The meter has more than " + MOST_TARES + " tares, each hiding "
                    + "the next.", "Enter them in the project file from the crew's log, or fly the lines again.");
        }
        Flight again = start.withLog(log.withTares(Stream.concat(log.tares().stream(), tares.stream()).toList()));
        for (Flag tare : tares) {
            again = again.withFlag(tare);
        }
        return Optional.of(again);
    }

    /** This run after one more step, which is left out if the flight lacks what it needs. */
    public RecipeRun then(RecipeStep<Step> step, Extensions extensions, Problems problems) {
        return then(step, extensions, problems, _ -> { });
    }

    /** The same, with what hears of the step's progress and may cancel it. */
    public RecipeRun then(RecipeStep<Step> step, Extensions extensions, Problems problems, DoubleConsumer progress) {
        Optional<String> reason = whyNotOnSamples(step.declaration());
        if (flight.isPoints() && !step.declaration().isPointwise()) {
            reason = Optional.of("no series in time");
        }
        if (!FinalValues.of(flight).isEmpty()) {
            reason = Stream.concat(whyNotOnFinalValues(step.declaration()).stream(), reason.stream()).findFirst();
        }
        Flight after = flight;
        if (reason.isEmpty()) {
            StepContext context = new StepContext(step.settings(), problems, progress);
            after = apply(step, flight, context, extensions);
            reason = context.reasonLeftOut();
            if (!extensions.steps().isBuiltIn(step.step())) {
                after = MeasuredFilter.recorded(step.declaration(), flight, after,
                        probed -> apply(step, probed, new StepContext(step.settings(), _ -> { }), extensions));
            }
        }
        if (reason.isPresent()) {
            return new RecipeRun(after, given,
                    Stream.concat(leftOut.stream(), Stream.of(new LeftOutStep(step.id(), reason.get()))).toList());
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

    /** Why a step cannot work on these samples: they are of another gravimeter, or lack a channel. */
    private Optional<String> whyNotOnSamples(Declaration step) {
        Table samples = flight.samples();
        return step.gravimeter().filter(kind -> kind != GravimeterKind.of(samples)).map(LeftOutStep::reasonOfStepFor)
                .or(() -> step.needs().stream().filter(name -> !samples.has(name)).findFirst()
                        .map(name -> "no " + name));
    }

    /** Final values are neither filtered nor reduced again. A step may only add what they lack. */
    private Optional<String> whyNotOnFinalValues(Declaration step) {
        if (!step.isPointwise() || FinalValues.of(flight).stream().anyMatch(step.gives()::contains)) {
            return Optional.of("final values");
        }
        return Optional.of("no " + Names.H)
                .filter(_ -> step.gives().contains(Names.DISTURBANCE) && !flight.samples().has(Names.H));
    }

    private static Flight apply(RecipeStep<Step> step, Flight flight, StepContext context, Extensions extensions) {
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
        if (ImuRecord.holds(flight.samples())) {
            throw new BadInputException(flight.place(), "The flight has an IMU and no meter, and the recipe has no "
                    + "step that navigates it.", "Use the recipe standard or optimal, or put the steps navigate, "
                    + "temperature and parked before the others.");
        }
        if (!given.containsAll(Recipe.RESULTS)) {
            throw new BadInputException(flight.place(), "The recipe gives no gravity for this flight. It left out "
                    + LeftOutStep.describe(leftOut, ", ") + ".",
                    Cure.of("Switch on the steps that give what is lacking, or name the file's own column with ",
                    Setting.COLUMNS, "."));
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
