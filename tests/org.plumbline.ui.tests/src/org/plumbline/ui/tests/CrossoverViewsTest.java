package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.model.Project;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Export;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.TrackMap;

/** Drives the Crossover perspective through its widgets. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class CrossoverViewsTest {
    private static final List<String> VIEWS = List.of("misfits", "crossings", "lines", "pairs", "histogram", "crossing",
            "repeats");

    @TempDir
    private static Path folder;
    private static Path project;
    private static String original;
    private static Bench bench;

    @BeforeAll
    static void start(Bench shared) throws IOException, InterruptedException {
        project = Bench.project(folder, "--flights", "2", "--lines-per-flight", "3", "--line-length", "100");
        original = Files.readString(project.resolve("plumbline.toml"));
        bench = shared;
    }

    @AfterEach
    void nothingWentWrong() {
        bench.assertNothingWentWrong();
    }

    private static void openSurvey() throws IOException, InterruptedException {
        Files.writeString(project.resolve("plumbline.toml"), original);
        bench.open(project, "Crossover");
    }

    /** Lines along parallels and then along meridians, on a field of zero. Each is off by a tenth of its number. */
    private static void openBlock(int along, int across) throws IOException, InterruptedException {
        StringBuilder text = new StringBuilder("line,lat,lon,h,gravity,error\n");
        for (int line = 0; line < along + across; line++) {
            for (int i = 0; i <= 40; i++) {
                double at = 0.02 * i - 0.105;
                double beside = 0.1 * (line < along ? line : line - along);
                text.append("L" + line + "," + (line < along ? beside + "," + at : at + "," + beside) + ",1000,977730,"
                        + line / 10.0 + "\n");
            }
        }
        Path file = Files.writeString(folder.resolve("block" + along + across + ".csv"), text);
        bench.act(() -> {
            Workspace.get().open(Project.of(new SurveySource(file, ReadOptions.NONE, Optional.empty()),
                    RecipeFile.find("gravd", Workspace.get().extensions())), Optional.empty());
            Bench.menu("Crossover\t");
        });
        bench.act(() -> Bench.choose("summary", "Error"));
    }

    private static String text(String view) throws InterruptedException {
        bench.act(() -> Bench.view(view));
        return bench.get(() -> Bench.text(view));
    }

    private static org.eclipse.swt.widgets.Table grid(String view) {
        return Bench.first(view, org.eclipse.swt.widgets.Table.class);
    }

    private static void clickRow(String view, int place) throws InterruptedException {
        bench.act(() -> Bench.view(view));
        bench.act(() -> {
            grid(view).setSelection(place);
            grid(view).notifyListeners(SWT.Selection, new Event());
        });
    }

    private static void sortBy(String heading) throws InterruptedException {
        bench.act(() -> Stream.of(grid("crossings").getColumns()).filter(column -> column.getText().startsWith(heading))
                .findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event()));
    }

    private static String pairOf(TableItem row) {
        return row.getText(0) + " " + row.getText(1);
    }

    @Test
    void theCommandLineGivesTheSameNumbersAfterExclusionsAreSaved() throws IOException, InterruptedException {
        openSurvey();
        double atFirst = bench.data("lines").values("rms")[0];
        clickRow("crossings", 0);
        bench.act(() -> Bench.press("crossings", "Exclude"));
        clickRow("lines", 2);
        bench.act(() -> Bench.press("lines", "Exclude"));
        Table excluded = bench.data("lines");
        assertNotEquals(atFirst, excluded.values("rms")[0]);
        bench.act(() -> Bench.menu("Undo"));
        bench.act(() -> Bench.menu("Undo"));
        assertEquals(atFirst, bench.data("lines").values("rms")[0]);
        bench.act(() -> Bench.menu("Redo"));
        bench.act(() -> Bench.menu("Redo"));
        assertArrayEquals(excluded.values("rms"), bench.data("lines").values("rms"));
        bench.act(() -> Bench.choose("summary", "Bias per line"));

        bench.act(() -> Bench.menu("Save\t"));
        Commands.run(folder, "crossover", "project", "-o", "x").assertStatus(0);
        Table crossings = Tables.read(folder.resolve("x/crossovers.csv"));
        List<String> first = crossings.text("line_a").toList();
        assertEquals(1 + Collections.frequency(first, excluded.text("line").get(2)),
                Arrays.stream(crossings.values("excluded")).sum());
        for (String column : List.of("lat", "difference", "levelled", "predicted", "excluded", "h_a")) {
            assertArrayEquals(crossings.values(column), bench.data("crossings").values(column), column);
        }
        assertArrayEquals(Tables.read(folder.resolve("x/statistics.csv")).values("rms"), bench.data("lines")
                .values("rms"));
        assertArrayEquals(Tables.read(folder.resolve("x/repeats.csv")).values("rms"), bench.data("pairs")
                .values("rms"));
        for (String view : VIEWS) {
            Export export = bench.export(view);
            for (String ending : Bench.plainEndings(export)) {
                bench.act(() -> export.to(folder.resolve(view + "." + ending), Workspace.get()));
                assertTrue(Files.size(folder.resolve(view + "." + ending)) > 100, view + "." + ending);
            }
        }
    }

    @Test
    void theMapTheSortedTableAndTheProfilesShareTheSelection() throws IOException, InterruptedException {
        openBlock(4, 3);
        assertEquals(12, Arrays.stream(bench.data("histogram").values("count")).sum());
        bench.act(() -> Bench.view("crossings"));
        sortBy("Difference");
        assertEquals("L0 L6", bench.get(() -> pairOf(grid("crossings").getItem(0))));
        sortBy("Difference");
        clickRow("crossings", 0);
        assertTrue(text("crossing").startsWith("L3 − L4: -0.100"), text("crossing"));
        bench.act(() -> Bench.click(Bench.first("misfits", TrackMap.class), 0.1, 0.2));
        assertEquals("L1 L6", bench.get(() -> pairOf(grid("crossings").getSelection()[0])));
        assertEquals(Set.of(0.1, 0.6), Arrays.stream(bench.data("crossing").values("value")).boxed()
                .collect(Collectors.toSet()));

        bench.act(() -> Bench.first("crossing", PlotStack.class).notifyListeners(SWT.MouseWheel, wheel()));
        double[] range = bench.get(() -> Bench.first("crossing", PlotStack.class).range());
        bench.act(() -> Bench.press("crossings", "Exclude"));
        assertTrue(text("crossing").matches("L1 − L6.*excluded"), text("crossing"));
        assertArrayEquals(range, bench.get(() -> Bench.first("crossing", PlotStack.class).range()));
        assertEquals(11, Arrays.stream(bench.data("histogram").values("count")).sum());
        assertTrue(text("misfits").contains("at 11 of 12 crossings"), text("misfits"));
        assertTrue(text("summary").contains("Compared\n11\n11 crossings, without 1 excluded."), text("summary"));
        bench.act(() -> Bench.press("crossings", "Include"));
        assertEquals(12, bench.data("lines").values("count")[0]);
        sortBy("Difference");
        assertEquals("L0 L4", bench.get(() -> pairOf(grid("crossings").getItem(0))));
    }

    private static Event wheel() {
        Event event = new Event();
        event.x = 200;
        event.count = 3;
        return event;
    }

    @Test
    void levellingFindsEachLinesErrorAgainstAFixedOne() throws IOException, InterruptedException {
        openBlock(4, 3);
        bench.act(() -> Bench.choose("summary", "Bias per line"));
        clickRow("lines", 1);
        bench.act(() -> Bench.press("lines", "Hold Fixed"));
        assertArrayEquals(new double[] {Double.NaN, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6}, bench.data("lines")
                .values("bias"),
                1e-4);
        assertArrayEquals(new double[8], bench.data("lines").values("rms_levelled"), 1e-4);
        assertEquals("RMS 0.376 before, 0.000 fitted, 0.000 cross-validated", text("histogram"));
        bench.act(() -> Bench.choose("misfits", "Before levelling"));
        assertTrue(text("misfits").contains("RMS 0.376"));
        bench.act(() -> Bench.choose("misfits", "After levelling"));
        assertTrue(text("misfits").contains("RMS 0.000"));
    }

    @Test
    void noCrossingsIsAPlainStatement() throws IOException, InterruptedException {
        openBlock(3, 0);
        for (String level : List.of("None", "Bias and tilt per line")) {
            bench.act(() -> Bench.choose("summary", level));
            for (String view : List.of("summary", "misfits", "crossings", "histogram", "crossing")) {
                assertTrue(text(view).contains("No crossings") && !text(view).contains("NaN"), view + text(view));
            }
        }
        assertEquals("No line was flown twice.", text("repeats"));
        assertTrue(text("summary").contains("Not levelled"));
        assertTrue(bench.get(() -> Workspace.get().generalProblems().stream()
                .noneMatch(problem -> problem.severity() == Problem.Severity.ERROR)));
    }

    @Test
    void aChoiceThatCannotWorkLeavesNoResultAndCanBeTakenBack() throws IOException, InterruptedException {
        openBlock(4, 3);
        bench.act(() -> Bench.press("summary", "Remove bias"));
        assertTrue(text("summary").contains("residual") && text("crossings").contains("residual"));
        assertEquals(Optional.empty(), bench.get(() -> Bench.view("crossings").panel().get().export()));
        bench.act(() -> Bench.press("summary", "Remove bias"));
        assertEquals(12, bench.data("crossings").size());
    }

    @Test
    void aTunedLengthIsUsedAndTheViewsFollow() throws IOException, InterruptedException {
        openSurvey();
        double before = bench.data("pairs").values("rms")[0];
        bench.act(() -> Bench.view("tuning"));
        bench.act(() -> {
            Bench.press("tuning", "Run");
            Bench.view("tuning").panel().get().refresh();
            Bench.press("tuning", "Cancel");
        });
        assertEquals(Optional.empty(), bench.get(() -> Bench.view("tuning").panel().get().export()));
        bench.act(() -> Bench.press("tuning", "Run"));
        Table curve = bench.data("tuning");
        bench.act(() -> Bench.choose("tuning", "60 s"));
        assertEquals(Optional.empty(), bench.get(() -> {
            Bench.press("tuning", "Use This Length");
            return Bench.view("pairs").panel().get().export();
        }));
        int row = Arrays.binarySearch(curve.values("length"), 60);
        assertEquals(curve.values("rms")[row], bench.data("pairs").values("rms")[0], 0.005);
        assertTrue(text("tuning").contains("The recipe has 60 s."));
        bench.act(() -> Bench.menu("Undo"));
        assertEquals(before, bench.data("pairs").values("rms")[0]);

        clickRow("lines", 1);
        bench.act(() -> Bench.press("lines", "Exclude"));
        assertEquals(Optional.empty(), bench.get(() -> Bench.view("tuning").panel().get().export()));
    }

    @Test
    void aFailedFlightIsMentionedAndOnlyAVisibleViewStartsAnAnalysis() throws IOException, InterruptedException {
        openSurvey();
        bench.act(() -> Bench.menu("Processing\t"));
        bench.act(() -> Workspace.get().change("Cut", old -> old.edited("f02",
                edits -> edits.withCuts(List.of(TimeSpan.of(0, 2e9))))));
        assertFalse(bench.get(() -> Workspace.get().generalProblems().toString()).contains("not compared"));
        bench.act(() -> Bench.menu("Crossover\t"));
        assertTrue(text("summary").contains("f02 has failed"), text("summary"));
        assertEquals("Summary\tCtrl+1", bench.get(() -> Bench.shell().getMenuBar().getItem(2).getMenu().getItem(0)
                .getText()));
    }
}
