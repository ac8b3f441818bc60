package org.plumbline.simulator;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plumbline.simulator.basics.Text;
import org.plumbline.simulator.gnss.RawGnss;

/** Flies a {@link Scenario} and writes what its instruments would have logged, with the true gravity beside it. */
public final class Simulation {
    /** The terrain's model over the block. Its heights are ellipsoidal. */
    public static final String FINE_MODEL = "terrain-fine.nc";
    /** The wider model, which counts where the fine one ends. */
    public static final String COARSE_MODEL = "terrain-coarse.nc";
    /** The stations that stand on the terrain. */
    public static final String GROUND = "ground.csv";
    /** The simulated world's gravity field model. */
    public static final String REFERENCE = "reference.gfc";
    /** Marks with their true heights above the ellipsoid and above the geoid. */
    public static final String BENCHMARKS = "benchmarks.csv";
    /** The lines as a contractor delivers them. */
    public static final String DELIVERY = "delivery.xyz";

    private Simulation() {
    }

    /**
     * Writes the survey folder, {@code truth.csv} and {@code flights.csv}, and with terrain its two models and the
     * ground stations, and with raw GNSS each flight's true antenna path and cycle slips, and with an IMU its
     * true path, and the files of its {@link Extras}. The same scenario gives the same bytes.
     * Flights run in parallel, one to a processor, and their records stream to disk.
     *
     * @param folder an empty folder, made if it is missing; a failure can leave it partly written
     * @param progress told of each finished flight, in order, on the calling thread
     * @return the survey folder, inside {@code folder}
     */
    public static Path write(Scenario scenario, Path folder, Consumer<String> progress) throws IOException {
        String name = String.format(Locale.ROOT, "XX%02d-1", scenario.start().atOffset(ZoneOffset.UTC).getYear() % 100);
        return write(SimulatedSurvey.of(scenario), name, folder, progress);
    }

    /** The same, with the flights of an itinerary in the place of the scenario's own block. */
    public static Path write(Scenario scenario, Itinerary itinerary, Path folder, Consumer<String> progress)
            throws IOException {
        itinerary.check(scenario);
        return write(SimulatedSurvey.of(scenario, itinerary), itinerary.survey(), folder, progress);
    }

    private static Path write(SimulatedSurvey survey, String name, Path folder, Consumer<String> progress)
            throws IOException {
        Scenario scenario = survey.scenario();
        int flights = survey.block().flights();
        Path surveyFolder = Files.createDirectories(folder.resolve(name));
        FieldNotes.writeSurvey(survey, surveyFolder.resolve(name + "_meta.txt"));
        int threads = Math.min(flights, Runtime.getRuntime().availableProcessors());
        if (scenario.extras().delivery().isPresent()) {
            Files.writeString(folder.resolve(DELIVERY), DeliveredLines.HEADER);
        }
        // Closing the pool waits for its flights, so nothing is still writing when a failure reaches the caller.
        try (OutputStream gravity = Files.newOutputStream(folder.resolve("truth.csv"));
                OutputStream instruments = Files.newOutputStream(folder.resolve("flights.csv"));
                ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            new Text().add(Truth.gravityHeader(scenario)).drain(gravity);
            new Text().add(Truth.instrumentHeader(scenario)).drain(instruments);
            Deque<Future<Flown>> inHand = new ArrayDeque<>();
            int started = 0;
            for (int done = 1; done <= flights; done++) {
                while (inHand.size() < threads && started < flights) {
                    int number = ++started;
                    inHand.add(pool.submit(() -> fly(Flight.of(survey, number), surveyFolder, folder)));
                }
                Flown flown = await(inHand.remove());
                flown.truth().gravityRows().drain(gravity);
                flown.truth().instrumentRow().drain(instruments);
                if (flown.delivered().isPresent()) {
                    Files.write(folder.resolve(DELIVERY), flown.delivered().orElseThrow().toBytes(),
                            StandardOpenOption.APPEND);
                }
                progress.accept("Simulated flight " + done + " of " + flights);
            }
        }
        if (survey.terrain().isPresent()) {
            Terrain terrain = survey.terrain().orElseThrow();
            DemFile.write(terrain.fine(), folder.resolve(FINE_MODEL));
            DemFile.write(terrain.coarse(), folder.resolve(COARSE_MODEL));
            GroundStations.write(survey, terrain, folder.resolve(GROUND));
            if (scenario.extras().geoid()) {
                ReferenceModel.write(Stream.concat(survey.masses().points().stream(), terrain.lumps().stream())
                        .toList(), folder.resolve(REFERENCE));
                LevelledMarks.write(survey, terrain, folder.resolve(BENCHMARKS));
            }
        }
        return surveyFolder;
    }

    /** A flight's parts of the files that all flights share. */
    private record Flown(Truth truth, Optional<Text> delivered) {
    }

    private static Flown fly(Flight flight, Path surveyFolder, Path truthFolder) throws IOException {
        Path folder = Files.createDirectories(surveyFolder.resolve(flight.name()));
        FieldNotes.writeFlight(flight, folder);
        Scenario scenario = flight.scenario();
        if (!scenario.strapdown()) {
            new MeterLog(flight).write(folder);
        }
        if (scenario.imu().isPresent()) {
            new ImuLog(flight, scenario.imu().orElseThrow()).write(folder, truthFolder);
        }
        if (scenario.trajectory() == Scenario.Trajectory.RINEX) {
            RawGnss.write(flight.sortie(), folder, truthFolder);
        } else {
            new TrajectoryLog(flight).write(folder);
        }
        return new Flown(Truth.of(flight),
                scenario.extras().delivery().map(delivery -> new DeliveredLines(flight, delivery).text()));
    }

    private static Flown await(Future<Flown> flight) throws IOException {
        try {
            return flight.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The simulation was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw new IllegalStateException("A flight could not be simulated.", e.getCause());
        }
    }
}
