package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.window.Sources;

/** What the user must say of a source, of ground data or of an overlay, over a field of 20 mGal everywhere. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class ReadingOptionsTest {
    private static final String DEGREES = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,"
            + "298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";

    @TempDir
    private Path folder;
    private Bench bench;

    /** The lines read 23 mGal, and their column OTHER reads 21. */
    @BeforeEach
    void start(Bench shared) throws IOException {
        bench = shared;
        write("air.csv", "line,lat,lon,h,disturbance,OTHER", 100,
                row -> "A,0.2," + (150 + row) / 1000.0 + ",1000,23,21");
        Commands.run(folder, "process", "air.csv", "-o", "project").assertStatus(0);
    }

    @AfterEach
    void nothingWentWrong() {
        bench.assertNothingWentWrong();
    }

    private Path write(String name, String head, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(folder.resolve(name),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", head + "\n", "\n")));
    }

    /** In µm/s², with neither that unit nor a height stated. */
    private Path grid() throws IOException {
        Files.writeString(folder.resolve("field.prj"), DEGREES);
        return write("field.asc", "ncols 40\nnrows 40\nxllcorner 0\nyllcorner 0\ncellsize 0.01", 40,
                _ -> "200 ".repeat(40));
    }

    private String problems() {
        return bench.get(() -> Workspace.get().generalProblems().stream().map(ControlTerms::worded)
                .collect(Collectors.joining("\n")));
    }

    private void answer(Runnable opening, String title, Object... fieldsAndTexts) throws InterruptedException {
        OpenDialog dialog = OpenDialog.after(bench, opening, title);
        for (int i = 0; i < fieldsAndTexts.length; i += 2) {
            dialog.type(fieldsAndTexts[i].toString(), fieldsAndTexts[i + 1]);
        }
        dialog.press("OK");
        bench.act(() -> { });
    }

    private void chooseGround(Object... fieldsAndTexts) throws InterruptedException {
        answer(() -> Bench.press("ground", "Ground Data"), "Ground Data", fieldsAndTexts);
    }

    private void overlay(Object... fieldsAndTexts) throws InterruptedException {
        answer(() -> Bench.choose("profiles", "A table or grid…"), "Overlay", fieldsAndTexts);
    }

    @Test
    void groundDataAreGivenTheirColumnsUnitAndHeight() throws IOException, InterruptedException {
        bench.open(folder.resolve("project"), "Terrain");
        chooseGround("File", grid());
        assertTrue(problems().contains("“Grid's unit” under “Ground Data…”"), problems());
        chooseGround("Grid's unit", "um/s2");
        assertTrue(problems().contains("“Grid's height” = 0 under “Ground Data…”"), problems());
        chooseGround("Grid's height", "h=0");
        assertEquals(3, bench.data("ground").values("mean")[0], 0.01);

        Path stations = write("stations.csv", "lat,lon,Z,DG", 121,
                row -> (10 + row / 11 * 2) / 100.0 + "," + (10 + row % 11 * 2) / 100.0 + ",0," + (195 + row % 11));
        chooseGround("File", stations, "Grid's unit", "", "Grid's height", "", "Columns", "h=Z; disturbance=DG:um/s2");
        assertEquals(3, bench.data("ground").values("mean")[0], 0.2);
    }

    @Test
    void aTableAndAGridAreLaidOverTheProfiles() throws IOException, InterruptedException {
        bench.open(folder.resolve("project"), "Processing");
        Path table = write("theirs.csv", "line,lat,lon,DG", 100, row -> "7,0.2," + (150 + row) / 1000.0 + ",200");
        overlay("File", table);
        assertTrue(problems().contains("“Columns” = NAME=COLUMN under “A table or grid…”"), problems());
        assertTrue(bench.get(() -> Bench.text("profiles")).contains("no overlay"));
        overlay("Columns", "disturbance=DG:um/s2");
        assertOverlayIs20("theirs");
        overlay("File", grid(), "Columns", "", "Grid's unit", "um/s2");
        assertOverlayIs20("field");
    }

    /** It lies over the disturbance alone, and not over the height. */
    private void assertOverlayIs20(String name) throws InterruptedException {
        Table shown = bench.data("profiles");
        List<String> laidOver = shown.names().stream().filter(column -> column.contains(name)).toList();
        assertTrue(laidOver.size() == 1 && laidOver.getFirst().startsWith("disturbance"), shown.names()::toString);
        assertEquals(20, shown.values(laidOver.getFirst())[50], 1e-6);
    }

    @Test
    void aSourceIsReadAnewWithOtherOptionsWhichAreSaved() throws IOException, InterruptedException {
        bench.open(folder.resolve("project"), "Processing");
        Runnable opening = () -> new Sources(Workspace.get(), Bench.shell())
                .askHowToRead(Workspace.get().project().orElseThrow().source());
        OpenDialog dialog = OpenDialog.after(bench, opening, "Reading Options");
        dialog.type("Columns", "disturbance=OTHER");
        dialog.type("First day or GPS week", "soon");
        dialog.press("OK");
        assertFalse(bench.get(() -> Workspace.get().hasUnsavedWork()));
        dialog.type("First day or GPS week", "");
        dialog.choose("Trajectory is of", "Gravimeter");
        dialog.press("OK");
        bench.act(() -> Bench.menu("Save\t"));
        assertEquals(21, Tables.read(folder.resolve("project/final.csv")).values("disturbance")[0]);
        assertTrue(Files.readString(folder.resolve("project/plumbline.toml"))
                .contains("trajectory_at = \"gravimeter\""));
        answer(opening, "Reading Options");
        assertFalse(bench.get(() -> Workspace.get().hasUnsavedWork()));
    }

    private Set<String> savedLines() throws InterruptedException {
        bench.act(() -> Bench.menu("Save\t"));
        return Set.copyOf(Tables.read(folder.resolve("project/final.csv")).text("line").toList());
    }

    private void dropMissing() throws InterruptedException {
        OpenDialog.after(bench, () -> Bench.menu("Drop Missing"), "Drop Missing Flights").press("OK");
        bench.act(() -> { });
    }

    @Test
    void aFlightWhoseFileHasGoneIsDroppedUnlessThatIsUndone() throws IOException, InterruptedException {
        Path more = write("more.csv", "line,lat,lon,h,disturbance", 100,
                row -> "B,0.3," + (150 + row) / 1000.0 + ",1000,25");
        Commands.run(folder, "process", "project", "more.csv").assertStatus(0);
        Files.delete(more);
        bench.open(folder.resolve("project"), "Processing");
        assertTrue(problems().contains("“Drop Missing Flights”"), problems());
        dropMissing();
        bench.act(() -> Bench.menu("Undo"));
        assertEquals(Set.of("A", "B"), savedLines());
        dropMissing();
        assertEquals(Set.of("A"), savedLines());
    }
}
