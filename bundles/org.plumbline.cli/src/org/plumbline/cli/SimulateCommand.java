package org.plumbline.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.lab.SimulatedFolder;
import org.plumbline.planning.PlanFile;
import org.plumbline.planning.Schedule;
import org.plumbline.simulator.Itinerary;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Simulation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code plumbline simulate}. */
@Command(name = "simulate", showDefaultValues = true,
        description = "Write a simulated TAGS or strapdown survey, with the truth in truth.csv and flights.csv.")
final class SimulateCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = {"-o", "--output"}, paramLabel = "DIR", description = "A folder that is new, empty or simulated.")
    private Path output = Path.of("simulated");

    @Option(names = "--plan", paramLabel = "FILE", showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Fly the flights of a plan. It sets the place, lines, altitude and speed.")
    private Optional<Path> plan = Optional.empty();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Scenario scenario = flags.scenario();
        Path survey = plan.isEmpty() ? SimulatedFolder.write(scenario, output, console::progress)
                : SimulatedFolder.write(scenario, itinerary(plan.get(), scenario), output, console::progress);
        SimulatedFolder.files(output).forEach(console.json()::file);
        console.result("The survey is in " + console.figure("survey", survey) + ", and its truth in "
                + console.figure("truth", output.resolve(SimulatedFolder.TRUTH)));
        if (scenario.terrain()) {
            console.result("Beside the truth are the elevation models " + Simulation.FINE_MODEL + " and "
                    + Simulation.COARSE_MODEL + ", whose heights are ellipsoidal, and the stations of "
                    + Simulation.GROUND + ".");
        }
        if (scenario.extras().geoid()) {
            console.result("The reference model is " + console.figure("model", output.resolve(Simulation.REFERENCE))
                    + ", and the benchmarks are in "
                    + console.figure("benchmarks", output.resolve(Simulation.BENCHMARKS)));
        }
        if (scenario.extras().delivery().isPresent()) {
            console.result("The contractor's file is "
                    + console.figure("delivery", output.resolve(Simulation.DELIVERY)));
        }
        return Console.DONE;
    }

    private Itinerary itinerary(Path file, Scenario scenario) {
        Stream.of("--latitude", "--longitude", "--flights", "--lines-per-flight", "--line-length", "--line-spacing",
                "--azimuth", "--altitude", "--speed").filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .findFirst().ifPresent(option -> {
                    throw new BadInputException(new Place(option, 0), "The plan decides this.",
                            "Leave it out, and change the plan with 'plumbline plan'.");
                });
        Itinerary itinerary = Schedule.of(PlanFile.read(file)).itinerary();
        try {
            itinerary.check(scenario);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Place.of(file), "The simulator cannot fly this plan: " + e.getMessage(),
                    "Change the plan with 'plumbline plan'.");
        }
        return itinerary;
    }
}
