package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.workbench.Opening;
import org.plumbline.ui.Selection;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.window.FirstSelection;

/** What the command line's line, step and channels select. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class FirstSelectionTest {
    @TempDir
    private static Path folder;
    private static Bench bench;

    private final List<String> refusals = new ArrayList<>();

    @BeforeAll
    static void start(Bench shared) throws InterruptedException {
        bench = shared;
        bench.open(Bench.project(folder, "--flights", "2", "--lines-per-flight", "3", "--line-length", "100"),
                "Processing");
    }

    @AfterAll
    static void nothingWentWrong() {
        bench.assertNothingWentWrong();
    }

    private Selection select(String line, Optional<String> step, String... channels) throws InterruptedException {
        Opening opening = new Opening(List.of(), Optional.of(line), step, List.of(channels), Optional.empty(), false);
        bench.act(() -> new FirstSelection(opening, Workspace.get(),
                refusal -> refusals.add(refusal.problem().toString())).selectIfComputed());
        return bench.get(() -> Workspace.get().selection());
    }

    @Test
    void aLineIsFoundInItsFlightAndShownAtAStepOrWithChannels() throws InterruptedException {
        assertEquals("f02", select("XX01501", Optional.of("eotvos")).flight());
        assertEquals("eotvos", bench.get(() -> Workspace.get().stage().orElseThrow().step().id()));
        assertEquals(new Selection("f01", "XX01101", List.of("h", "beam"), -1),
                select("XX01101", Optional.empty(), "h", "beam"));
        assertEquals(List.of(), refusals);
    }

    @Test
    void aWrongNameSelectsNothingAndGetsTheNearest() throws InterruptedException {
        Selection before = bench.get(() -> Workspace.get().selection());
        assertEquals(before, select("XY01501", Optional.empty()));
        assertEquals(before, select("XX01501", Optional.of("eotvs")));
        assertEquals(before, select("XX01501", Optional.empty(), "disturbanse"));
        List<String> nearest = List.of("'XX01501'", "'eotvos'", "'disturbance'");
        for (int i = 0; i < nearest.size(); i++) {
            assertTrue(refusals.get(i).contains(nearest.get(i)), refusals.get(i));
        }
    }
}
