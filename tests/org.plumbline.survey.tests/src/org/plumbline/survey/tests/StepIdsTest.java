package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.Assignment;
import org.plumbline.project.recipe.LeftOutStep;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeRun;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** The engine knows no flight step by its id, so a plug-in's step can stand in for any built-in one. */
class StepIdsTest {
    private static final Pattern LITERAL = Pattern.compile("\"([a-z][a-z0-9-]*)(\\.[a-z_]+)?\"");
    /** Words that are also a step's id, where they name a key, a figure, a channel, a recipe or a kind of flag. */
    private static final Set<String> HOMONYMS = Set.of("SourceFile compute",
            "EditsFile tie", "EditsFile lines", "FlightOutcome lines",
            "ResultRows lines", "ResultFiles lines", "RecipeFile aagd07", "Plausibility eotvos", "UnusualTie tie");

    @TempDir
    private static Path folder;
    private static Survey survey;

    /** A built-in step under another id. */
    private record Renamed(Step step) implements Step {
        @Override
        public Declaration declaration() {
            Declaration own = step.declaration();
            return PlugIns.named("my-" + own.id()).taking(own.parameters().toArray(Parameter<?>[]::new))
                    .needing(own.needs().toArray(String[]::new)).giving(own.gives().toArray(String[]::new));
        }

        @Override
        public Flight apply(Flight flight, StepContext context) {
            return step.apply(flight, context);
        }
    }

    @BeforeAll
    static void simulate() throws IOException {
        survey = Survey.of(Survey.small().linesPerFlight(1), folder);
    }

    private static FlightOutcome withRenamed(String id, Project project, String... sets) {
        return replaced(id, new Renamed(Tables.EXTENSIONS.steps().get(id, Place.NOWHERE)), project, sets);
    }

    private static FlightOutcome replaced(String id, Step by, Project project, String... sets) {
        Extensions extensions = PlugIns.with(by);
        Recipe recipe = project.recipe().edited(steps -> steps.replaceAll(
                step -> step.id().equals(id) ? RecipeStep.of("my-" + id, extensions, Place.NOWHERE) : step));
        Recipe set = recipe.with(Stream.of(sets).map(Assignment::parse).toList());
        return PlugIns.run(project.withRecipe(set), extensions, new Heard()).flights().getFirst();
    }

    @Test
    void onlyTheMigrationsNameAStep() throws IOException {
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Checkout.root().resolve("bundles/org.plumbline.project/src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                LITERAL.matcher(Files.readString(file)).results().map(literal -> literal.group(1))
                        .filter(Tables.EXTENSIONS.steps().ids()::contains).forEach(id -> found.add(name + " " + id));
            }
        }
        assertTrue(found.removeIf(use -> use.startsWith("RecipeMigrations ")));
        found.removeAll(HOMONYMS);
        assertEquals(Set.of(), found);
    }

    @Test
    void anyStepsTieOrConstantOverrulesAnEdit() {
        Project project = Trial.project(survey.folder(), "standard").edited("f01",
                edits -> edits.withTie(OptionalDouble.of(980_000)).withConstants(Map.of("beam_factor", 0.06)));
        Heard.assertRefused(() -> withRenamed("tie", project, "my-tie.gravity=980001"), "sets tie to 980001");
        Heard.assertRefused(() -> withRenamed("raw-gravity", project, "my-raw-gravity.beam_factor=0.07"),
                "sets beam_factor to 0.07");
    }

    @ParameterizedTest
    @CsvSource({"PLATFORM,force,true", "PLATFORM,tilt_sigma,false", "PLATFORM,angle_x,true", "STRAPDOWN,force,false",
        "STRAPDOWN,tilt_sigma,true", "STRAPDOWN,angle_x velocity_x position_x,true"})
    void anyStepMayBeForOneKindOfGravimeter(GravimeterKind kind, String channels, boolean runs) {
        Extensions extensions = PlugIns.with(new PlugIns.OwnStep(PlugIns.named("mine").onlyFor(kind),
                flight -> flight.withFigure("ran", Unit.NONE, 1)));
        Table samples = Table.EMPTY.with("time", Unit.GPS_TIME, new double[] {0, 1});
        for (String channel : channels.split(" ")) {
            samples = samples.with(channel, Unit.MGAL, new double[2]);
        }
        RecipeRun run = RecipeRun.before(Flight.of("f01", Place.NOWHERE, samples, Table.EMPTY, FlightLog.EMPTY))
                .then(RecipeStep.of("mine", extensions, Place.NOWHERE), extensions, new Heard());
        assertEquals(runs, run.flight().figures().has("ran"));
        assertEquals(runs ? 0 : 1, run.leftOut().stream().filter(LeftOutStep::isForOtherGravimeter).count());
    }

    @ParameterizedTest
    @CsvSource({"auto,false", "metadata,false", "status,true", "geometry,true"})
    void aStepSaysWhenItIgnoresTheLoggedLines(String from, boolean ignores) {
        assertEquals(Optional.of(new Setting("lines", "from", "auto")).filter(_ -> ignores),
                Trial.project(survey.folder(), "standard", "lines.from=" + from).recipe().toFollowLoggedLines());
    }

    @Test
    void anyStepMayHoldTheLimitsForReflying() {
        Project project = Trial.project(survey.folder(), "standard");
        assertFalse(withRenamed("check", project).review().verdicts().getFirst().refly());
        assertTrue(withRenamed("check", project, "my-check.refly_turbulence=1").review().verdicts().getFirst().refly());
    }

    @Test
    void theCureForSuspectStillReadingsNamesTheStepThatFoundThem() {
        Renamed drift = new Renamed(Tables.EXTENSIONS.steps().get("drift", Place.NOWHERE));
        Step suspicious = new PlugIns.OwnStep(drift.declaration(), flight -> flight
                .withSamples(flight.samples().with(NumberChannel.of("drift", Unit.MGAL, flight.samples().size(), _ ->
                0)))
                .withFigure("suspect_drift_mgal", Unit.MGAL, 20));
        Project project = Trial.project(survey.folder(), "standard");
        String cure = replaced("drift", suspicious, project).problems().getLast().cure().toString();
        assertTrue(cure.contains("my-drift"), cure);
        assertInstanceOf(FlightOutcome.Done.class, replaced("drift", suspicious, project, "my-drift.suspect=doubt"));
    }

    @ParameterizedTest
    @CsvSource({"standard,synchronise", "standard,calibrate", "standard,check", "standard,filter", "optimal,smooth"})
    void aLongStepCanBeCancelled(String name, String id) {
        Project project = Trial.project(survey.folder(), name);
        CancellationException stop = new CancellationException();
        assertSame(stop, assertThrows(CancellationException.class, () -> RecipeRun.before(Mishap.of(project).flight())
                .through(project.recipe(), (run, step) -> run.then(step, Tables.EXTENSIONS, _ -> { }, _ -> {
                    if (step.id().equals(id)) {
                        throw stop;
                    }
                }), () -> { })));
    }
}
