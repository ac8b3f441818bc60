package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Table;
import org.plumbline.figure.map.MapRegion;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Export;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.MapSketch;
import org.plumbline.ui.plot.TrackMap;

/** Drives the Maps perspective, on stations whose column {@code ramp} rises by 100 for each degree north. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class MapsViewsTest {
    @TempDir
    private Path folder;
    private Bench bench;

    @BeforeEach
    void open(Bench shared) throws IOException, InterruptedException {
        bench = shared;
        Files.writeString(folder.resolve("stations.csv"), IntStream.range(0, 121).mapToObj(
                i -> i / 11 / 100.0 + "," + i % 11 / 100.0 + ",100," + (978_000 + Math.sin(i % 11 / 3.0)) + ","
                        + i / 11).collect(Collectors.joining("\n", "lat,lon,h,gravity,ramp\n", "\n")));
        Commands.run(folder, "process", "stations.csv", "--recipe", "gravd", "-o", "project").assertStatus(0);
        bench.open(folder.resolve("project"), "Maps");
        bench.act(() -> Bench.view("gridding"));
    }

    @AfterEach
    void nothingWentWrong() {
        bench.assertNothingWentWrong();
    }

    private void gridTheRamp() throws InterruptedException {
        bench.act(() -> Bench.choose("gridding", "Minimum curvature"));
        bench.act(() -> Bench.choose("gridding", "Ramp"));
        type("gridding", "Cell", "0.005deg");
    }

    /** Other views have fields of the same names. */
    private void type(String view, String name, String value) throws InterruptedException {
        bench.act(() -> Bench.view(view));
        bench.act(() -> {
            Text field = Bench.all(Bench.view(view).body().orElseThrow(), Text.class)
                    .filter(text -> name.equals(text.getData("name"))).findFirst().orElseThrow();
            field.setText(value);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    private String picture() throws InterruptedException {
        Export export = bench.export("gridded");
        return bench.get(() -> Bench.svg(export.figure().orElseThrow()));
    }

    private String caption() {
        return bench.get(() -> Bench.text("gridded"));
    }

    private void assertTheCommandDrawsWhatIsExported(String... options) throws IOException, InterruptedException {
        Export export = bench.export("gridded");
        OpenDialog dialog = OpenDialog.after(bench, () -> export.askForFigure(Bench.shell(), Workspace.get()),
                "Export a Figure");
        dialog.type("Width", 120);
        dialog.type("Resolution", 100);
        dialog.type("File", folder.resolve("shown.pdf"));
        dialog.press("Export");
        bench.act(() -> Bench.menu("Save\t"));
        Commands.run(folder, Stream.concat(Stream.of("map", "project", "-o", "drawn.pdf"), Stream.of(options))
                .toArray(String[]::new)).assertStatus(0);
        assertEquals(-1, Files.mismatch(folder.resolve("shown.pdf"), folder.resolve("drawn.pdf")));
    }

    @Test
    void stationsAreGriddedAndABadCellLeavesNoMap() throws InterruptedException {
        gridTheRamp();
        Table nodes = bench.data("gridded");
        double[] rows = Arrays.stream(nodes.values("lat")).distinct().toArray();
        assertEquals(0.005, rows[1] - rows[0], 1e-9);
        assertArrayEquals(Arrays.stream(nodes.values("lat")).map(lat -> 100 * lat).toArray(), nodes.values("ramp"),
                0.05);
        String map = picture();
        assertTrue(map.contains("<image") && map.split(">[1-9]<").length > 8, "contours are labelled");
        Export export = bench.export("gridded");
        bench.act(() -> export.to(folder.resolve("ramp.tif"), Workspace.get()));
        Commands.run(folder, "info", "ramp.tif").assertStatus(0);
        type("gridding", "Cell", "wide");
        assertTrue(bench.get(() -> Bench.view("gridded").panel().orElseThrow().export().isEmpty()));
    }

    @Test
    void aStyleIsUndoneAndSavedAndGridsNothingAgain() throws IOException, InterruptedException {
        gridTheRamp();
        Raster grid = bench.export("gridded").grid().orElseThrow();
        type("style", "Title", "A & B");
        bench.act(() -> Bench.choose("style", "Magma"));
        type("style", "Contour interval", "2.5");
        assertTrue(picture().contains(">A &amp; B<") && picture().contains(">7.5<"));
        bench.act(() -> Bench.press("style", "Contours"));
        assertFalse(picture().contains(">7.5<"));
        bench.act(() -> Bench.menu("Undo"));
        assertTrue(picture().contains(">7.5<"));
        type("style", "Maximum", "10");
        type("style", "Minimum", "50");
        assertTrue(bench.get(() -> Bench.text("style")).contains("must be below the maximum"));
        assertTrue(picture().contains(">7.5<"));
        type("style", "Minimum", "0");
        type("style", "Contour interval", "0.001");
        assertTrue(bench.get(() -> Bench.text("style")).contains("a map can show 500"));
        type("style", "Contour interval", "-1");
        assertTrue(bench.get(() -> Bench.text("style"))
                .contains("Contour interval cannot be '-1'. It takes a number above 0, or Automatic."));
        type("style", "Region", "40/41/5/6");
        assertTrue(bench.get(() -> Bench.text("style")).contains("holds nothing"));
        assertSame(grid, bench.export("gridded").grid().orElseThrow());
        assertTheCommandDrawsWhatIsExported();
    }

    @Test
    void theLinesAloneHaveAMapOfTheirOwn() throws IOException, InterruptedException {
        bench.act(() -> Bench.choose("gridding", "The lines alone"));
        bench.act(() -> Bench.choose("gridding", "Ramp"));
        type("style", "Title", "Stations");
        assertFalse(bench.get(() -> Bench.text("style")).contains("Sun azimuth"));
        assertEquals(121, bench.data("gridded").size());
        assertTheCommandDrawsWhatIsExported("--show", "lines");
        assertEquals(List.of(), bench.get(() -> Workspace.get().project().orElseThrow().grids()));
    }

    @Test
    void aSelectedStepIsPreviewedInTheMapAndTheProfile() throws InterruptedException {
        gridTheRamp();
        bench.act(() -> Bench.view("gridsteps"));
        bench.act(() -> Bench.clickToolItem("gridsteps", "Add a step", "Probe Product"));
        type("gridsteps", "Factor", "3");
        bench.act(() -> {
            Bench.all(Bench.view("gridded").body().orElseThrow(), ToolBar.class).findFirst().orElseThrow().getItem(2)
                    .setSelection(true);
            Bench.clickTool("gridded", "Draw a profile");
            MapSketch sketch = Bench.first("gridded", TrackMap.class).sketch();
            sketch.add(0.02, 0.02);
            sketch.add(0.08, 0.02);
            sketch.finish();
        });
        assertProfileRisesBy(300);
        bench.act(() -> Bench.clickStep("gridsteps", "Gridder", false));
        assertTrue(caption().contains("Preview before “Probe product”"), caption());
        assertProfileRisesBy(100);
        type("style", "Contour interval", "2.5");
        assertTrue(picture().contains(">7.5<"));
        bench.act(() -> Bench.view("gridsteps"));
        bench.act(() -> Bench.clickStep("gridsteps", "Probe product", false));
        assertFalse(caption().contains("Preview"));
        bench.act(() -> Bench.clickTool("gridsteps", "Remove the step"));
        assertProfileRisesBy(100);
        bench.act(() -> Bench.menu("Undo"));
        assertProfileRisesBy(300);
    }

    private void assertProfileRisesBy(double perDegree) throws InterruptedException {
        Table profile = bench.data("gridprofile");
        assertEquals(0.06 * 110.574, profile.values("distance")[profile.size() - 1], 0.001);
        assertArrayEquals(Arrays.stream(profile.values("lat")).map(lat -> perDegree * lat).toArray(),
                profile.values(profile.names().getLast()), 0.01);
    }

    @Test
    void theFieldGivesAGridWhoseSpectrumIsTheCommands() throws InterruptedException {
        bench.act(() -> Bench.view("field"));
        bench.act(() -> Bench.clickLink("field", "Geoid height"));
        String refusal = bench.get(() -> Workspace.get().generalProblems().toString());
        assertTrue(refusal.contains("longer than any survey"), refusal);
        bench.act(() -> Bench.menu("Undo"));
        bench.act(() -> Bench.clickLink("field", "Disturbance"));
        type("gridding", "Cell", "0.005deg");
        bench.act(() -> Bench.menu("Save\t"));
        Commands.run(folder, "transform", "project/grids/disturbance.tif", "--apply", "spectrum", "-o", "rings.csv")
                .assertStatus(0);
        bench.act(() -> Bench.clickTool("gridded", "Show the radial spectrum"));
        assertArrayEquals(Tables.read(folder.resolve("rings.csv")).values("power"),
                bench.data("radial").values("power"), 1e-4);
    }

    @Test
    void aMapIsCroppedToTheViewAndTheCommandDrawsThatRegion() throws IOException, InterruptedException {
        gridTheRamp();
        String whole = picture();
        bench.act(() -> Bench.first("gridded", TrackMap.class).setView(new double[] {0.03, 0.07, 0.004}));
        bench.act(() -> Bench.clickTool("gridded", "Crop"));
        MapRegion region = bench.get(() -> Workspace.get().project().orElseThrow().grids().getFirst().style().region())
                .orElseThrow();
        assertEquals(0.07, (region.west() + region.east()) / 2, 1e-3);
        assertEquals(0.03, (region.south() + region.north()) / 2, 1e-3);
        assertTrue(region.north() - region.south() < 0.05 && !picture().equals(whole), region::toString);
        bench.act(() -> Bench.clickTool("gridded", "Crop"));
        assertEquals(whole, picture());
        bench.act(() -> Bench.menu("Undo"));
        assertTheCommandDrawsWhatIsExported();
    }

    @Test
    void theResultIsATableAndADerivativeIsNamedAsOne() throws InterruptedException {
        gridTheRamp();
        String result = bench.get(() -> Bench.text("gridding"));
        assertTrue(result.contains("21 × 21, of 0.005°") && result.contains("no measure of accuracy"), result);
        type("style", "Maximum", "7");
        bench.act(() -> Bench.view("gridsteps"));
        bench.act(() -> Bench.clickToolItem("gridsteps", "Add a step", "Vertical Derivative"));
        assertEquals("ramp_vertical_derivative", bench.export("gridded").name());
        bench.act(() -> Bench.clickStep("gridsteps", "Gridder", false));
        assertEquals("ramp", bench.export("gridded").name());
        assertTrue(picture().contains(">9<"), "the derivative's range is not the preview's");
        assertFalse(bench.get(() -> Bench.text("style")).contains("Maximum"));
        bench.act(() -> Bench.view("gridding"));
        bench.act(() -> Bench.choose("gridding", "Ramp ▸ Vertical derivative"));
        bench.act(() -> Bench.clickLink("gridding", "Show the method"));
        assertTrue(bench.get(() -> Bench.text("gridding")).contains("First vertical derivative"));
    }
}
