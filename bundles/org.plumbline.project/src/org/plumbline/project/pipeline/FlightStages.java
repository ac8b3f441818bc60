package org.plumbline.project.pipeline;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Step;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.io.files.Locations;
import org.plumbline.project.cache.FileStamps;
import org.plumbline.project.cache.StageCache;
import org.plumbline.project.cache.StageKey;
import org.plumbline.project.file.Needs;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.file.SourceFile;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.flights.PointRows;
import org.plumbline.project.flights.SurveyChecks;
import org.plumbline.project.model.InputRecord;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.saved.FlightOrigin;
import org.plumbline.project.saved.SavedPassNames;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.survey.input.TrajectoryQuality;
import org.plumbline.survey.position.PositionSettings;
import org.plumbline.survey.position.Positioner;

/** The pipeline from a project's sources to its lines. */
final class FlightStages {
    /** Bytes to allow for each flight in hand: a three-hour flight at 20 Hz peaks at a third of this. */
    private static final long MEMORY_PER_FLIGHT = 400L << 20;

    private record Ended(ComputedFlight flight, List<InputRecord> inputs, StageKey key) {
    }

    /** A flight's intermediates, which hold for as long as its files and the options for reading them do. */
    private record Kept(StageKey files, SurveySource source, SoftReference<FlightTrace> trace) {
    }

    private final Extensions extensions;
    private final StageCache cache;
    private final Map<String, Kept> traces = new ConcurrentHashMap<>();
    private volatile boolean keepsAway = true;

    FlightStages(Extensions extensions, StageCache cache) {
        this.extensions = extensions;
        this.cache = cache;
    }

    /** For one loading of a flight. */
    Positioner positioner(FoundFlights.Found flight, Project project, Positioner.Watch watch) {
        SurveySource read = new SurveySource(flight.source().path(), flight.source().options(), Optional.empty());
        StageKey reading = software().and(List.of(SourceFile.options(read)));
        return new Positioner(project.position(), new PositionStages(cache, flight.name(), reading, watch::check),
                watch);
    }

    /** The folder whose saved results stand in for flights that are away. */
    private Optional<Path> folder() {
        return cache.folder().filter(_ -> keepsAway);
    }

    void keepMissing(boolean keep) {
        keepsAway = keep;
    }

    boolean keepsMissing() {
        return keepsAway;
    }

    void forget() {
        traces.clear();
    }

    /** A file of lines is read whole to find its flights, so the search is repeated once it has changed. */
    FoundFlights found(Project project, Progress progress) {
        List<Object> sources = project.sources().stream().<Object>map(source -> List.of(source,
                FileStamps.stamp(source.path()))).toList();
        return cache.inMemory(List.of(FoundFlights.class, sources, project.recipe().isPointwise()), progress::check,
                () -> FoundFlights.of(project, folder().map(folder -> AwayFlights.originsIn(folder, project,
                        extensions)).orElse(Map.of()), extensions, new RememberedReaders(extensions, cache)));
    }

    /** The choices are for passes of the given names, or else for those that are saved in the project's folder. */
    FlightResults results(Project project, Optional<Map<String, List<String>>> passNames, Progress progress) {
        List<Problem> problems = new ArrayList<>();
        Problems general = problem -> {
            problems.add(problem);
            progress.report(problem);
        };
        Needs.check(project, extensions, general);
        project.recipe().checked();
        FoundFlights found = found(project, progress);
        found.problems().forEach(general::report);
        AwayFlights saved = folder().map(folder -> AwayFlights.of(folder, project, found, extensions))
                .orElse(AwayFlights.NONE);
        if (!found.absences().isEmpty() && saved.flights().isEmpty() && (keepsAway || found.flights().isEmpty())) {
            throw found.absences().getFirst();
        }
        try {
            project.refuseIdleEdits(Stream.concat(found.names().stream(), saved.flights().keySet().stream()).toList());
        } catch (BadInputException e) {
            progress.idleEdit(e);
        }
        progress.started(found.names());

        StageKey software = software();
        List<Ended> ended = inParallel(found, progress, (flight, watch) -> end(flight, project, software, watch));
        List<FlightOutcome> present = ended.stream().map(one -> one.flight.outcome()).toList();
        AwayFlights away = saved.besides(SurveyChecks.done(present));
        away.report(Place.of(project.source().path()), general);
        List<FlightOutcome> flights = SurveyChecks.of(away.among(present), project, extensions, general);
        if (!project.position().ofGnss().equals(PositionSettings.DEFAULT) && !present.isEmpty() && present.stream()
                .allMatch(flight -> flight instanceof FlightOutcome.Done done && !isFromObservations(done))) {
            general.warn(Place.of(project.source().path()), "No flight's trajectory is computed, so the choices for "
                    + "positioning have no effect.",
                    Cure.of("Give ", new Setting(Setting.SOURCE, "trajectory", Positioner.COMPUTED), "."));
        }
        if (!flights.isEmpty() && flights.stream()
                .allMatch(flight -> flight instanceof FlightOutcome.Done done && done.isDelivered())) {
            warnOfIdleSteps(project, general);
        }
        if (project.surveySteps().enabled().isEmpty()) {
            SurveyChecks.done(flights).forEach(flight -> PointRows
                    .ownResults(flight.lines(), Place.of(project.source().path())).ifPresent(general::report));
        }
        List<InputRecord> inputs = inputsOf(ended, away, project, progress);
        InputRecord.reportChanges(project.inputs(), inputs, general);
        Map<String, FlightOrigin> origins = new HashMap<>(away.origins());
        found.flights().forEach(flight -> origins.put(flight.name(),
                FlightOrigin.of(project, project.sources().indexOf(flight.source()) + 1, flight.name())));
        StageKey key = away.key().and(Stream.concat(ended.stream().map(one -> one.key.digest()),
                SurveyChecks.done(flights).stream().map(FlightOutcome::name)).toList());
        Project followed = new RenamedPasses(passNames.orElseGet(() -> savedPassNames(project)), flights)
                .followed(project, Place.of(cache.folder().orElse(project.source().path())), general);
        FlightResults results = FlightResults.of(Needs.recorded(followed.withInputs(inputs), extensions), flights,
                problems, origins, key);
        return AbsentLines.noted(results, project, ended.stream().map(Ended::flight).toList(), cache.folder(),
                extensions);
    }

    /** A trajectory that was read from a file is saved too once it is coupled, and then has that file's name. */
    private static boolean isFromObservations(FlightOutcome.Done flight) {
        return flight.computed().map(table -> table.facts().getOrDefault(TrajectoryQuality.FILE, Positioner.COMPUTED))
                .filter(name -> name.startsWith(Positioner.COMPUTED)).isPresent();
    }

    /** Whoever has chosen a filter for final values would take them for filtered by it. */
    private void warnOfIdleSteps(Project project, Problems problems) {
        List<RecipeStep<Step>> usual = RecipeFile.find(RecipeFile.BUILT_IN.getFirst(), extensions).enabled();
        List<String> idle = project.recipe().enabled().stream().filter(step -> !step.declaration().isPointwise()
                && usual.stream().noneMatch(step::doesAs)).map(RecipeStep::id).distinct().toList();
        if (!idle.isEmpty()) {
            problems.warn(Place.of(project.source().path()), "Its values are final, so the choices for "
                    + String.join(", ", idle) + " have no effect.", Cure.of("To process it anew, name its force with ",
                    Setting.column(Names.FORCE), "."));
        }
    }

    /** They are not read for a project that has no choices which could name a pass. */
    private Map<String, List<String>> savedPassNames(Project project) {
        if (project.surveySteps().steps().isEmpty() && project.release().values().isEmpty()) {
            return Map.of();
        }
        return cache.folder().map(folder -> SavedPassNames.in(folder, extensions)).orElse(Map.of());
    }

    /** The flights' own files, the recipe's, and those that trajectories were computed from, each once. */
    private List<InputRecord> inputsOf(List<Ended> ended, AwayFlights away, Project project, Progress progress) {
        List<InputRecord> all = new ArrayList<>();
        ended.forEach(one -> all.addAll(one.inputs));
        all.addAll(FlightFiles.ofRecipe(project, cache, progress::check));
        ended.forEach(one -> one.flight.positionedFrom()
                .forEach((file, reader) -> all.add(FlightFiles.recordOf(file, reader, cache, progress::check))));
        away.inputs().stream().filter(input -> !input.isModel()).forEach(all::add);
        all.addAll(ModelInputs.of(project, cache, progress::check));
        Set<Path> known = new HashSet<>();
        return all.stream().filter(input -> known.add(Locations.real(input.path()))).toList();
    }

    /** Some part of each flight's trace. Only a few traces are in hand at a time. */
    <T> List<T> fromTraces(Project project, Function<FlightTrace, T> part, Progress progress) {
        Needs.check(project, extensions, progress);
        FoundFlights found = found(project, progress);
        found.problems().forEach(progress::report);
        if (found.flights().isEmpty() && !found.absences().isEmpty()) {
            throw found.absences().getFirst();
        }
        return inParallel(found, progress, (flight, watch) -> part.apply(trace(flight, project,
                FlightFiles.of(flight, project, cache, watch::check), false, watch)));
    }

    private static <T> List<T> inParallel(FoundFlights found, Progress progress,
            BiFunction<FoundFlights.Found, Watch, T> work) {
        Runtime runtime = Runtime.getRuntime();
        // One more than the cores, so that the last few flights share them rather than leave one idle.
        int threads = Math.clamp(runtime.maxMemory() / MEMORY_PER_FLIGHT, 1, runtime.availableProcessors() + 1);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Runnable check = () -> {
            progress.check();
            if (pool.isShutdown()) {
                throw new CancellationException();
            }
        };
        try {
            List<Future<T>> flights = found.flights().stream().map(flight -> pool.submit(
                    () -> work.apply(flight, new Watch(flight.name(), progress, check)))).toList();
            return flights.stream().map(FlightStages::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private Ended end(FoundFlights.Found flight, Project project, StageKey software, Watch watch) {
        FlightFiles files = FlightFiles.of(flight, project, cache, watch::check);
        StageKey key = keyOf(flight, project, software, files);
        AtomicBoolean reused = new AtomicBoolean(true);
        ComputedFlight computed = cache.get(slotOf(flight), key, ComputedFlight.CODEC, watch::check, () -> {
            reused.set(false);
            return ComputedFlight.of(trace(flight, project, files, false, watch));
        });
        synchronized (watch.progress) {
            computed.overview().ifPresent(overview -> watch.progress.outlined(flight.name(), overview));
            watch.progress.finished(computed.outcome(), reused.get());
        }
        return new Ended(computed, files.records(), key);
    }

    Optional<FlightOverview> overview(FoundFlights.Found flight, Project project, Progress progress) {
        StageKey key = keyOf(flight, project, software(), FlightFiles.of(flight, project, cache, progress::check));
        return cache.get(slotOf(flight), key, ComputedFlight.CODEC, progress::check,
                () -> ComputedFlight.of(trace(flight, project, false, progress))).overview();
    }

    private StageKey software() {
        return Software.of(List.of(extensions.readers(), extensions.gridReaders(), extensions.steps(),
                extensions.filters(), extensions.ellipsoids()));
    }

    private static String slotOf(FoundFlights.Found flight) {
        return "flight " + flight.name();
    }

    private static StageKey keyOf(FoundFlights.Found flight, Project project, StageKey software, FlightFiles files) {
        return software.and(List.of(files.key().digest(),
                ProjectFile.settingsOf(project, flight.source(), flight.name())));
    }

    /** A flight with every intermediate. One that is kept is also its stage's result, so it is computed once. */
    FlightTrace trace(FoundFlights.Found flight, Project project, boolean keep, Progress progress) {
        FlightFiles files = FlightFiles.of(flight, project, cache, progress::check);
        FlightTrace trace = trace(flight, project, files, keep, new Watch(flight.name(), progress, progress::check));
        if (keep) {
            cache.get(slotOf(flight), keyOf(flight, project, software(), files), ComputedFlight.CODEC, progress::check,
                    () -> ComputedFlight.of(trace));
        }
        return trace;
    }

    /** Only a flight that somebody has looked into keeps its intermediates, so that a survey streams through. */
    private FlightTrace trace(FoundFlights.Found flight, Project project, FlightFiles files, boolean keep,
            Watch watch) {
        Optional<FlightTrace> earlier = Optional.ofNullable(traces.get(flight.name()))
                .filter(kept -> kept.files.equals(files.key()) && kept.source.equals(flight.source()))
                .map(kept -> kept.trace.get());
        FlightTrace trace = FlightTrace.of(flight, project, earlier, extensions, positioner(flight, project, watch),
                watch::check);
        if (keep) {
            traces.put(flight.name(), new Kept(files.key(), flight.source(), new SoftReference<>(trace)));
        }
        return trace;
    }

    private record Watch(String flight, Progress progress, Runnable stop) implements Positioner.Watch {
        @Override
        public void check() {
            stop.run();
        }

        @Override
        public void stage(String words, double part) {
            synchronized (progress) {
                progress.stage(flight + ": " + words, part);
            }
        }
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
