package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Table;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.model.Assignments;
import org.plumbline.project.recipe.Assignment;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Export;
import org.plumbline.ui.ExportFormat;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.TrackMap;
import org.plumbline.ui.window.LookDialog;
import org.plumbline.ui.window.Sources;

/** Sources, checks, comparisons, exports and a look at a file, on small tables of final values. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class ProjectViewsTest {
    @TempDir
    private Path folder;

    /** Eastward lines of 200 rows, 0.05° apart, over a field that rises by 0.1 mGal a row. */
    private Path lines(String name, int first, int count, double bias) throws IOException {
        StringBuilder text = new StringBuilder("line,lat,lon,h,disturbance\n");
        for (int line = first; line < first + count; line++) {
            for (int row = 0; row < 200 * (line == 2 ? 0.5 : 1); row++) {
                text.append(String.format(Locale.ROOT, "L%d,%.4f,%.4f,3000,%.3f\n", line, 46 + 0.05 * line,
                        8 + 0.002 * row, 0.1 * row + bias));
            }
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private void open(Bench bench, String perspective) throws IOException, InterruptedException {
        lines("a.csv", 1, 3, 0);
        Commands.run(folder, "process", "a.csv", "-o", "project").assertStatus(0);
        bench.open(folder.resolve("project"), perspective);
    }

    private static List<String> lineNames(Bench bench) {
        return bench.get(() -> Workspace.get().survey().orElseThrow().flights().lines().value().text("line").toList()
                .stream().distinct().toList());
    }

    private static Sources sources() {
        return new Sources(Workspace.get(), Bench.shell());
    }

    @Test
    void aSourceIsAddedAndAnotherRemovedWithItsExclusionAndBothAreUndone(Bench bench)
            throws IOException, InterruptedException {
        open(bench, "Processing");
        Path more = lines("b.csv", 4, 2, 0);
        OpenDialog.after(bench, () -> sources().add(more), "Add a File").press("Finish");
        bench.await(() -> bench.get(() -> Workspace.get().project().get().sources().size() == 2));
        bench.act(() -> Workspace.get().change("Exclude", project -> Assignments.apply(project,
                List.of(Assignment.parse("crossover.excluded_lines=L1", Place.NOWHERE)),
                Workspace.get().extensions())));
        assertEquals(List.of("L1", "L2", "L3", "L4", "L5"), lineNames(bench));

        bench.act(() -> sources().remove(Workspace.get().project().get().source()));
        assertEquals(List.of("L4", "L5"), lineNames(bench));
        assertFalse(bench.get(() -> ProjectFile.write(Workspace.get().project().get(), folder)).contains("L1"));

        bench.act(() -> Bench.menu("Undo"));
        assertEquals(5, lineNames(bench).size());
        bench.act(() -> Bench.menu("Undo"));
        bench.act(() -> Bench.menu("Undo"));
        assertEquals(List.of("L1", "L2", "L3"), lineNames(bench));
        bench.assertNothingWentWrong();
    }

    @Test
    void aFailedOpenOrAdditionAndALookLeaveTheProjectAlone(Bench bench) throws IOException, InterruptedException {
        open(bench, "Processing");
        Object reading = bench.get(() -> Workspace.get().reading());
        Path empty = Files.createDirectory(folder.resolve("empty"));
        OpenDialog.after(bench, () -> OpenDialog.open(empty), "Open").press("OK");
        OpenDialog.after(bench, () -> sources().add(empty), "Add a Source").press("OK");

        Path other = lines("b.csv", 4, 2, 0);
        OpenDialog look = OpenDialog.after(bench, () -> LookDialog.show(other, Bench.shell(), Workspace.get()),
                "b.csv");
        assertTrue(bench.get(() -> Bench.all(look.shell(), Label.class).map(Label::getText).toList())
                .containsAll(List.of("400", "2: L4, L5")));
        assertEquals(400, bench.get(() -> Bench.all(look.shell(), org.eclipse.swt.widgets.Table.class).toList()
                .getLast().getItemCount()));
        look.choose("Channel", "Ellipsoidal height");
        look.press("Close");

        Commands.run(folder, "grid", "a.csv", "-o", "a.tif", "--cell", "2km", "--method", "minimum-curvature")
                .assertStatus(0);
        OpenDialog grid = OpenDialog.after(bench,
                () -> LookDialog.show(folder.resolve("a.tif"), Bench.shell(), Workspace.get()), "a.tif");
        assertTrue(bench.get(() -> Bench.svg(Bench.all(grid.shell(), TrackMap.class).findFirst().orElseThrow()))
                .contains("<image"));
        grid.press("Close");

        assertEquals(reading, bench.get(() -> Workspace.get().reading()));
        assertFalse(bench.get(() -> Workspace.get().hasUnsavedWork()));
        bench.assertNothingWentWrong();
    }

    @Test
    void aDemoThatCannotBeWrittenLeavesTheProjectAlone(Bench bench) throws IOException, InterruptedException {
        open(bench, "Processing");
        Object reading = bench.get(() -> Workspace.get().reading());
        Path obstacle = Files.createFile(Files.createDirectories(Platform.getLocation().toPath()).resolve("demo"));
        try {
            OpenDialog.after(bench, () -> Bench.menu("Try the"), "Demo Survey").press("OK");
        } finally {
            Files.delete(obstacle);
        }
        assertEquals(reading, bench.get(() -> Workspace.get().reading()));
        bench.assertNothingWentWrong();
    }

    @Test
    void theChecksAreThoseOfTheCommandAndSaveKeepsTheSpecification(Bench bench)
            throws IOException, InterruptedException {
        open(bench, "Quality");
        Path specification = Files.writeString(folder.resolve("terms.toml"), "[length]\nmin = 20000\n");
        bench.act(() -> Bench.view("checks"));
        bench.act(() -> Bench.type("Specification", specification.toString()));
        assertTrue(bench.get(() -> Bench.text("checks")).contains("Fails"));

        // Only L2 is under 20 km long. A click on its mark leads to its row.
        bench.act(() -> Bench.click(Bench.first("checks", TrackMap.class), 46.1, 8.099));
        assertEquals(List.of("L2"), bench.data("checks").text("line").toList());
        assertEquals(1, bench.get(() -> Bench.first("checks", org.eclipse.swt.widgets.Table.class)
                .getSelectionCount()));

        assertTrue(bench.get(() -> Workspace.get().hasUnsavedWork()));
        bench.act(() -> Bench.menu("Save\t"));
        Commands.run(folder, "check", "project", "-o", "checked").assertStatus(0);
        bench.act(() -> Bench.choose("checks", "Every line's verdicts"));
        Table expected = Tables.read(folder.resolve("checked/checks.csv"));
        assertTrue(expected.text("verdict").toList().contains("fail"));
        assertEquals(expected.text("verdict").toList(), bench.data("checks").text("verdict").toList());
        assertArrayEquals(expected.values("value"), bench.data("checks").values("value"));
        bench.assertNothingWentWrong();
    }

    @Test
    void aComparisonFindsABiasAndIsExportedInEveryFormatOfTables(Bench bench)
            throws IOException, InterruptedException {
        open(bench, "Quality");
        Path other = lines("b.csv", 1, 3, -1.5);
        bench.act(() -> Bench.view("compare"));
        bench.act(() -> Bench.type("Compare with", other.toString()));
        assertArrayEquals(new double[] {1.5, 1.5, 1.5, 1.5}, bench.data("compare").values("mean"), 1e-3);

        bench.act(() -> Bench.choose("compare", "Every difference"));
        Export export = bench.export("compare");
        List<ExportFormat> tables = export.formats(Workspace.get().extensions()).stream()
                .filter(format -> format.kind() == ExportFormat.Kind.TABLE).toList();
        assertEquals(List.of("ASEG-GDF2", "CF netCDF points", "CSV", "GeoJSON", "Geosoft XYZ"),
                tables.stream().map(ExportFormat::name).sorted().toList());
        for (ExportFormat format : tables) {
            Path file = folder.resolve("differences" + format.ending());
            bench.act(() -> export.to(file, Workspace.get()));
            assertEquals(1.5, Tables.read(file).values("difference")[100], 1e-3, format.name());
        }

        bench.act(() -> Bench.type("Within", "soon"));
        assertTrue(bench.get(() -> Bench.text("compare")).contains("“Within”"));
        bench.act(() -> Bench.type("Within", ""));
        bench.assertNothingWentWrong();
    }

    @Test
    void aCheckThatCannotBeRunFailsInTheTableUntilTheKeptSpecificationIsRemoved(Bench bench)
            throws IOException, InterruptedException {
        open(bench, "Processing");
        Path kept = Files.writeString(folder.resolve("project/specification.toml"), "[height]\ntolerance = 5\n");
        bench.open(folder.resolve("project"), "Quality");
        bench.act(() -> Bench.choose("checks", "Checks"));
        assertEquals(List.of("fail", "not run"), Stream.of("verdict", "worst")
                .map(bench.data("checks")::text).map(column -> column.get(0)).toList());
        assertTrue(bench.get(() -> Bench.text("checks")).contains("cannot be run"));
        assertTrue(bench.get(() -> {
            TableItem first = Bench.first("checks", org.eclipse.swt.widgets.Table.class).getItem(0);
            return first.getText(0).equals("fail") && first.getImage(0) == Widgets.icon("error");
        }));

        bench.act(() -> Bench.clickTool("checks", "Remove the project's specification"));
        assertFalse(bench.data("checks").text("worst").toList().contains("not run"));
        bench.act(() -> Bench.clickLink("checks", "Keep specification"));
        assertFalse(bench.get(() -> Workspace.get().hasUnsavedWork()));
        bench.act(() -> Bench.clickTool("checks", "Remove the project's specification"));
        assertTrue(Files.exists(kept));
        bench.act(() -> Bench.menu("Save\t"));
        assertFalse(Files.exists(kept) || bench.get(() -> Bench.text("checks")).contains("specification.toml"));
        assertEquals("[height]\ntolerance = 5\n", Files.readString(folder.resolve("project/specification.toml.bak")));
        bench.assertNothingWentWrong();
    }

    @Test
    void theTwoSidesOfAComparisonHaveDifferentNames(Bench bench) throws IOException, InterruptedException {
        open(bench, "Quality");
        Commands.run(folder, "process", "a.csv", "-o", "older/project").assertStatus(0);
        bench.act(() -> Bench.view("compare"));
        bench.act(() -> Bench.type("Compare with", folder.resolve("older/project").toString()));
        String text = bench.get(() -> Bench.text("compare"));
        assertTrue(text.contains(folder.getFileName() + "/project (A)") && text.contains("older/project (B)"), text);
        bench.act(() -> Bench.type("Compare with", folder.resolve("project").toString()));
        text = bench.get(() -> Bench.text("compare"));
        assertTrue(text.contains("project on screen (A)") && text.contains("project as saved (B)"), text);
        bench.assertNothingWentWrong();
    }
}
