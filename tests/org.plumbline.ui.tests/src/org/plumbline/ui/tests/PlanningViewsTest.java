package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.problem.Place;
import org.plumbline.planning.PlannedLine;
import org.plumbline.planning.Schedule;
import org.plumbline.planning.SurveyArea;
import org.plumbline.tests.support.Commands;
import org.plumbline.ui.Panel;
import org.plumbline.ui.PlanDraft;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.MapSketch;
import org.plumbline.ui.plot.TrackMap;

/** Drives the Planning perspective through its widgets, with no project open. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class PlanningViewsTest {
    @TempDir
    private Path folder;

    /** The file dialog is the window system's, so its answer is given in its place. */
    private static void answer(String method, Path chosen) {
        assertDoesNotThrow(() -> {
            Panel panel = Bench.view("plan").panel().orElseThrow();
            panel.getClass().getMethod(method, Path.class).invoke(panel, chosen);
        });
    }

    /** The Terrain perspective has fields of the same names. */
    private static void type(String name, String value) {
        Text field = Bench.all(Bench.view("plan").body().orElseThrow(), Text.class)
                .filter(text -> name.equals(text.getData("name"))).findFirst().orElseThrow();
        field.setText(value);
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    private static void assertShown(Bench bench, String view, String part) {
        String text = bench.get(() -> Bench.text(view));
        assertTrue(text.contains(part), text);
    }

    @Test
    void aPlanFollowsItsFormAndExportsAsTheCommandLineDoes(Bench bench) throws IOException, InterruptedException {
        Path dem = Files.writeString(folder.resolve("hill.asc"),
                "ncols 3\nnrows 3\nxllcorner 9\nyllcorner 44\ncellsize 1\n100 100 100\n100 3000 100\n100 100 100\n");
        Files.writeString(folder.resolve("hill.prj"),
                "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\","
                + "6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]");
        PlanDraft draft = bench.get(() -> PlanDraft.of(Workspace.get()));
        try {
            bench.act(() -> {
                Workspace.get().close();
                Bench.menu("Planning\t");
            });
            bench.act(() -> type("Box", "8/10.5/43/45"));
            assertTrue(bench.figure("plan-map").contains("\"coast\""));
            // Half a degree of latitude is 55.6 km.
            bench.act(() -> type("Box", "10.2/10.8/45.2/45.7"));
            assertShown(bench, "plan-totals", "Data lines\n6 (");
            bench.act(() -> {
                type("Line spacing", "5");
                Bench.view("plan-totals").panel().get().refresh();
                Workspace.get().cancel();
            });
            assertShown(bench, "plan-totals", "cancelled");
            assertTrue(bench.get(() -> Bench.view("plan-map").panel().get().export().isEmpty()));
            bench.act(() -> Bench.menu("Read the Files"));
            assertShown(bench, "plan-totals", "Data lines\n12 (");
            bench.act(() -> type("Line spacing", "0.1"));
            assertShown(bench, "plan-totals", "over 99 lines");
            assertTrue(bench.get(() -> Bench.view("plan-map").panel().get().export().isEmpty()));
            bench.act(() -> Bench.menu("Undo"));
            bench.act(() -> type("Speed", "fast"));
            assertShown(bench, "plan", "Speed cannot be");
            bench.act(() -> type("Speed", "100"));

            bench.act(() -> answer("addModel", dem));
            assertShown(bench, "plan-totals", "clear; the least is 3214 m");
            bench.act(() -> type("Altitude", "3200"));
            assertShown(bench, "plan-totals", "TOO LOW; the least is 114 m");
            assertTrue(bench.get(() -> Bench.svg(Bench.first("plan-map", TrackMap.class))).contains("Too low"));
            String figure = bench.figure("plan-map");
            assertTrue(figure.contains("Clearance (m)") && figure.contains("<image"));
            bench.act(() -> Bench.choose("plan-map", "Height"));
            assertTrue(bench.figure("plan-map").contains("Height (m)"));
            bench.act(() -> Bench.choose("plan-map", "Clearance"));
            assertEquals(13, bench.get(() -> Bench.first("plan-tables", Table.class).getItemCount()));
            String heading = bench.get(() -> Bench.first("plan-tables", Table.class).getItem(0).getText(4));
            assertTrue(heading.matches("\\d+\\.\\d{3}"), heading);
            bench.act(() -> Bench.choose("plan-tables", "Operator"));
            assertEquals(26, bench.get(() -> Bench.first("plan-tables", Table.class).getItemCount()));

            bench.act(() -> draft.saveTo(folder.resolve("mine.toml")));
            bench.act(() -> type("Block", "CH01"));
            bench.act(() -> Bench.menu("Save\t"));
            bench.act(() -> answer("exportTo", folder.resolve("window.kml")));
            Commands.run(folder, "plan", "mine.toml", "-o", "command.kml").assertStatus(0);
            assertEquals(Files.readString(folder.resolve("command.kml")),
                    Files.readString(folder.resolve("window.kml")));
            bench.act(() -> Bench.press("plan", "New"));
            assertEquals("", bench.get(() -> Bench.text("plan-totals")));
            bench.act(() -> draft.open(folder.resolve("mine.toml")));
            assertShown(bench, "plan-totals", "CH01");
            bench.assertNothingWentWrong();
        } finally {
            bench.act(draft::clear);
        }
    }

    @Test
    void aFirstOutlineIsDrawnAmongTheCoastsOfATypedPlace(Bench bench) throws InterruptedException {
        bench.act(() -> {
            Workspace.get().close();
            Bench.menu("Planning\t");
        });
        OpenDialog where = OpenDialog.after(bench, () -> Bench.press("plan-map", "Draw an"), "Draw an Outline");
        bench.act(() -> Bench.all(where.shell(), Text.class).findFirst().orElseThrow().setText("-38.5, 146"));
        where.press("OK");
        TrackMap map = bench.get(() -> Bench.first("plan-map", TrackMap.class));
        bench.await(() -> bench.get(() -> map.sketch().isDrawing()));
        String drawn = bench.get(() -> Bench.svg(map));
        assertTrue(bench.get(() -> map.getClientArea().contains(map.pixelOf(-38.5, 146))));
        bench.act(map.sketch()::cancel);
        assertTrue(drawn.contains("\"coast\""), drawn);
    }

    @Test
    void aDrawnOutlineIsPlannedFlownAndOpened(Bench bench) throws InterruptedException {
        PlanDraft draft = bench.get(() -> PlanDraft.of(Workspace.get()));
        try {
            bench.act(() -> {
                Workspace.get().close();
                Bench.menu("Planning\t");
            });
            bench.act(() -> type("Airport", "45/10/200"));
            bench.act(() -> Bench.press("plan-map", "Draw an Outline"));
            bench.act(() -> {
                MapSketch sketch = Bench.first("plan-map", TrackMap.class).sketch();
                sketch.add(45.2, 10.2);
                sketch.add(45.2, 10.5);
                sketch.add(45.3, 10.5);
                sketch.add(45.3, 10.2);
                sketch.finish();
            });
            assertEquals(SurveyArea.box("10.2/10.5/45.2/45.3", Place.NOWHERE), draft.plan().outline());
            bench.act(() -> type("Filter length", "100"));

            OpenDialog dialog = OpenDialog.after(bench, () -> Bench.press("plan-map", "Simulate"), "Simulate the Plan");
            dialog.type("Folder", folder.resolve("flown"));
            dialog.type("Turbulence", 9);
            dialog.press("Simulate");
            assertTrue(bench.get(() -> Bench.all(dialog.shell(), Label.class)
                    .anyMatch(label -> label.getText().contains("turbulence must be from 0 to 5"))));
            dialog.type("Turbulence", 1);
            dialog.press("Simulate");
            bench.await(() -> bench.get(() -> Workspace.get().project().isPresent()));
            bench.act(() -> { });
            assertTrue(Files.exists(folder.resolve("flown/truth.csv")));
            assertEquals(Schedule.of(draft.plan()).lines().stream().map(PlannedLine::name).collect(Collectors.toSet()),
                    Set.copyOf(bench.data("table").text("line").toList()));
            assertEquals(List.of(100.0), bench.get(() -> Workspace.get().project().orElseThrow().recipe().steps()
                    .stream().filter(step -> step.id().equals("filter"))
                    .map(step -> step.number("length").orElseThrow()).toList()));
            bench.assertNothingWentWrong();
        } finally {
            bench.act(() -> {
                draft.clear();
                Workspace.get().close();
            });
        }
    }
}
