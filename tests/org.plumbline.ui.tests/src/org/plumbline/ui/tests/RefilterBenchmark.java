package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.survey.FlightOutcome;
import org.plumbline.ui.Desk;

/** Run by tests/benchmarks/refilter, and not with the tests: from typing a filter length to the new picture. */
class RefilterBenchmark {
    @Test
    void measure(@TempDir Path folder) throws IOException, InterruptedException, CoreException {
        Bench bench = new Bench();
        bench.open(Bench.project(folder, "--flights", "1"), "Processing");
        bench.act(() -> Bench.clickStep("Filter", false));
        double[] changes = new double[11];
        double[] reloads = new double[changes.length];
        for (int i = 0; i < changes.length; i++) {
            String length = Integer.toString(100 + 3 * i);
            long start = System.nanoTime();
            bench.act(() -> Bench.type("Length", length));
            changes[i] = (System.nanoTime() - start) / 1e6;
            assertTrue(bench.get(() -> Desk.get().focus().get().outcome() instanceof FlightOutcome.Done));
            start = System.nanoTime();
            bench.act(() -> Bench.menu("Read the Files Again"));
            reloads[i] = (System.nanoTime() - start) / 1e6;
        }
        bench.close();
        double first = changes[0];
        Arrays.sort(changes);
        Arrays.sort(reloads);
        System.out.printf(Locale.ROOT, "refilter: %.0f ms (the first: %.0f ms); from the files: %.0f ms; ratio %.2f%n",
                changes[5], first, reloads[5], changes[5] / reloads[5]);
    }
}
