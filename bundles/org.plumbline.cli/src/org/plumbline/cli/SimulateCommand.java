package org.plumbline.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Simulation;
import org.plumbline.survey.SimulatedFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code plumbline simulate}. */
@Command(name = "simulate", showDefaultValues = true,
        description = "Write a simulated TAGS survey, with the true gravity in truth.csv and flights.csv beside it.")
final class SimulateCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = {"-o", "--output"}, paramLabel = "DIR", description = "A folder that is new, empty or simulated.")
    private Path output = Path.of("simulated");

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Scenario scenario = flags.scenario();
        Path survey = SimulatedFolder.write(scenario, output, console::progress);
        console.result("The survey is in " + survey + ", and its truth in " + output.resolve(SimulatedFolder.TRUTH));
        if (scenario.terrain()) {
            console.result("Beside the truth are the elevation models " + Simulation.FINE_MODEL + " and "
                    + Simulation.COARSE_MODEL + ", whose heights are ellipsoidal, and the stations of "
                    + Simulation.GROUND + ".");
        }
        return Console.DONE;
    }
}
