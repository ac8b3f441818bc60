package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.signal.Statistics;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;
import org.plumbline.tests.support.Tables;

/** Follows each tutorial to the letter, in an empty folder. */
@Tag("slow")
class TutorialTest {
    /** Three standard errors: an error beyond that would make the stated one wrong. */
    private static final double SIGMAS = 3;

    @TempDir
    private Path folder;

    @Test
    void theNewMetersFlightGivesTheGravityOfTheOneThatItWasMadeFrom() throws IOException, InterruptedException {
        String out = Tutorial.read("new-gravimeter").run(folder).out();
        assertTrue(out.contains("runs with your rights") && out.contains("Removed org.example.kestrel"), out);
        assertTrue(Files.readString(folder.resolve("by-kestrel/plumbline.toml")).contains("reader = \"kestrel\""));

        Commands.run(folder, "simulate", "-o", "block", "--flights", "1").assertStatus(0);
        Commands.run(folder, "process", "block/XX26-1", "-o", "level", "--set", "off-level.enabled=false")
                .assertStatus(0);
        assertArrayEquals(Tables.read(folder.resolve("level/lines.csv")).values(Names.GRAVITY),
                Tables.read(folder.resolve("by-kestrel/lines.csv")).values(Names.GRAVITY), 0.01);
    }

    @Test
    void theReleasedBlockIsTrueInSpiteOfItsTare() throws IOException, InterruptedException {
        follow("first-survey");
        assertTrue(Files.readString(folder.resolve("block/report.html")).contains("XX01201"));
        Table released = Tables.read(folder.resolve("XX01.zip"), ReadOptions.NONE, _ -> { });
        assertFalse(released.text(Names.LINE).toList().contains("XX01101"));
        assertEquals(Tables.read(folder.resolve("block/final.csv")).size(), released.size());
        assertEquals(0, Statistics.rms(errors("block", "raw")), 0.5);
        Commands.run(folder, "compare", "XX01.zip", "block/final.csv", "--channel", "gravity", "-o", "same")
                .assertStatus(0);
        double[] differences = Tables.read(folder.resolve("same/differences.csv")).values("difference");
        assertEquals(0, Statistics.rms(differences), 0.005);
    }

    @Test
    void theAcceptedLinesAreTrueWhereTheContractorsAreNot() throws IOException, InterruptedException {
        follow("deliveries");
        // The mean of the three ties' errors stays in any result.
        assertTrue(Statistics.deviation(errors("theirs", "sent")) > 1);
        assertEquals(0, Statistics.deviation(errors("ours", "sent")), 0.3);
        assertEquals(0, Statistics.mean(errors("ours", "sent")), SIGMAS / Math.sqrt(3));
    }

    @Test
    void theGeoidIsTrueWithinItsStandardErrors() throws IOException, InterruptedException {
        String out = follow("geoid");
        Commands.run(folder, "reduce", "world/benchmarks.csv", "--compute", "gravity=980500-h/5", "--geoid",
                folder.resolve("geoid.tif").toString(), "-o", "on-grid.csv").assertStatus(0);
        Table marks = Tables.read(folder.resolve("world/benchmarks.csv"));
        double[] gridded = Tables.read(folder.resolve("on-grid.csv")).values(Names.GEOID_HEIGHT);
        double[] errors = new double[marks.size()];
        Arrays.setAll(errors, i -> gridded[i] - (marks.values(Names.H)[i] - marks.values(Names.H_ORTHO)[i]));
        assertTrue(Arrays.stream(errors).allMatch(Double::isFinite));
        // The reference model alone is 0.37 m off.
        assertEquals(0, Statistics.deviation(errors), 0.02);
        double levelError = Double.parseDouble(out.replaceFirst("(?s).*whose standard error is (\\S+) m.*", "$1"));
        assertEquals(0, Statistics.mean(errors), levelError);
        Table checked = Tables.read(folder.resolve("checked.csv"));
        assertTrue(Statistics.deviation(errors) < Statistics.median(checked.values("geoid_height_sigma")));
    }

    /** Runs a page, holds what it quotes and shows against what happened, and gives what was printed. */
    private String follow(String name) throws IOException, InterruptedException {
        Tutorial tutorial = Tutorial.read(name);
        Installation.Result result = tutorial.run(folder);
        tutorial.assertQuotesAreIn(result.out());
        tutorial.assertPicturesAreIn(folder);
        return result.out();
    }

    /** A project's final disturbances less the simulator's true ones, after the same filter, at whole seconds. */
    private double[] errors(String project, String simulated) {
        Table truth = Tables.read(folder.resolve(simulated).resolve("truth.csv"));
        Map<Double, Double> trueAt = new HashMap<>();
        for (int row = 0; row < truth.size(); row++) {
            trueAt.put(truth.numbers(Names.TIME).get(row), truth.numbers("disturbance_filtered").get(row));
        }
        Table lines = Tables.read(folder.resolve(project).resolve("final.csv"));
        double[] times = lines.values(Names.TIME);
        double[] found = lines.values(Names.DISTURBANCE);
        double[] errors = IntStream.range(0, times.length).filter(row -> trueAt.containsKey(times[row]))
                .mapToDouble(row -> found[row] - trueAt.get(times[row])).toArray();
        assertTrue(errors.length > times.length / 3 && Arrays.stream(errors).allMatch(Double::isFinite));
        return errors;
    }
}
