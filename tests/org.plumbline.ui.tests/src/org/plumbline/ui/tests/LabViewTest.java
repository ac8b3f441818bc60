package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.lab.ControlValues;
import org.plumbline.lab.Exercise;
import org.plumbline.lab.Lab;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.TrackMap;

/** A student in the labs, while a project is open. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class LabViewTest {
    @TempDir
    private Path folder;

    private static void slide(int position) {
        Scale scale = Bench.first("lab", Scale.class);
        scale.setSelection(position);
        scale.notifyListeners(SWT.Selection, new Event());
    }

    private static void assertShows(Bench bench, ControlValues dials) {
        String text = bench.get(() -> Bench.text("lab"));
        dials.compute().figures().forEach(figure -> assertTrue(text.contains(figure.label() + "\n" + figure.text()),
                () -> figure + " is not in " + text));
    }

    @Test
    void aLabFollowsItsControlsAndLeavesTheProjectAlone(Bench bench) throws IOException, InterruptedException {
        bench.open(Bench.project(folder, "--flights", "1", "--lines-per-flight", "1"), "Processing");
        List<Object> before = bench.get(() -> List.of(Workspace.get().project(), Workspace.get().results()));
        Exercise lab = Lab.CLOCK.open(42, Workspace.get().extensions());

        bench.act(() -> Bench.menu("Lab 3."));
        assertShows(bench, Lab.CLOCK.open(Lab.FIRST_SEED, Workspace.get().extensions()).stage(1));
        bench.act(() -> Bench.type("seed", "42"));
        assertShows(bench, lab.stage(1));
        bench.act(() -> Bench.type("seed", "forty"));
        assertTrue(bench.get(() -> Bench.text("lab")).contains("is no seed, so 42 stays"));
        bench.act(() -> Bench.press("lab", "Synchronise"));
        assertShows(bench, lab.stage(1).with("Synchronise", true));
        assertTrue(bench.get(() -> Bench.svg(Bench.first("lab", PlotStack.class))).contains("filtered truth"));

        bench.act(() -> Bench.press("lab", "Next"));
        assertTrue(bench.get(() -> Bench.text("lab")).contains("Q3\nFind the shift that gives the least error."));
        // A drag gives many positions while the first is computed.
        bench.act(() -> IntStream.rangeClosed(400, 450).forEach(LabViewTest::slide));
        assertShows(bench, lab.stage(2).with("Shift", 1.5));
        bench.act(() -> {
            slide(400);
            Workspace.get().cancel();
        });
        assertTrue(bench.get(() -> Bench.text("lab")).contains("cancelled"));
        bench.act(() -> slide(450));
        assertShows(bench, lab.stage(2).with("Shift", 1.5));
        bench.act(() -> Bench.press("lab", "Back"));
        assertShows(bench, lab.stage(1).with("Synchronise", true));

        bench.act(() -> Bench.menu("Lab 5."));
        assertTrue(bench.get(() -> Bench.svg(Bench.first("lab", TrackMap.class))).contains("501"));
        bench.act(() -> Bench.press("lab", "Leave the Lab"));
        assertEquals("Processing", bench.get(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage()
                .getPerspective().getLabel()));
        assertEquals(before, bench.get(() -> List.of(Workspace.get().project(), Workspace.get().results())));
        bench.assertNothingWentWrong();
    }
}
