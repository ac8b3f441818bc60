package org.plumbline.tests.support;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Simulation;

/** Simulated surveys, each made once in a run of the tests. */
public final class Simulated {
    private static final Map<Scenario, Original> MADE = new ConcurrentHashMap<>();

    /** The one survey of a scenario. Only tests that want the same scenario wait for each other. */
    private static final class Original {
        private Path survey;

        synchronized Path survey(Scenario scenario) {
            if (survey == null) {
                survey = assertDoesNotThrow(() -> Simulation.write(scenario, Folders.fresh(), _ -> { }));
            }
            return survey;
        }
    }

    private Simulated() {
    }

    /** Puts a copy of the simulator's files in a folder, for a test to damage, and gives the survey's folder in it. */
    public static Path write(Scenario scenario, Path into) throws IOException {
        Path survey = MADE.computeIfAbsent(scenario, _ -> new Original()).survey(scenario);
        return Folders.copy(survey.getParent(), into).resolve(survey.getFileName());
    }
}
