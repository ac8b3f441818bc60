package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Table;
import org.plumbline.project.model.Assignments;
import org.plumbline.project.model.ReleaseMetadata;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.project.recipe.Assignment;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.terrain.effect.TerrainStep;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Export;
import org.plumbline.ui.ReportExport;
import org.plumbline.ui.Results;
import org.plumbline.ui.Selection;
import org.plumbline.ui.Workspace;

/** The workbench as a client of the pipeline, on a survey of three flights. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class PipelineClientTest {
    /** These two cross no other line, so nothing could level them. */
    private static final List<String> EXCLUDED = List.of("XX01501", "XX01503");

    @TempDir
    private Path folder;
    private Path project;
    private Bench bench;

    @BeforeEach
    void open(Bench shared) throws InterruptedException {
        bench = shared;
        project = Bench.project(folder, "--terrain", "--flights", "3", "--lines-per-flight", "3", "--line-length",
                "60");
        bench.open(project, "Processing");
        bench.act(() -> Workspace.get().select(Selection.START.at("f01", "")));
    }

    @AfterEach
    void nothingWentWrong() {
        bench.assertNothingWentWrong();
    }

    private void set(String... assignments) throws InterruptedException {
        bench.act(() -> Workspace.get().change("Set", old -> Assignments.apply(old,
                Stream.of(assignments).map(Assignment::parse).toList(), Workspace.get().extensions())));
    }

    private void addTerrainAndGrid() throws InterruptedException {
        set("terrain.dems=" + folder.resolve("raw/terrain-coarse.nc"), "terrain.ellipsoidal=true",
                "terrain.radius=20000", "crossover.excluded_lines=" + String.join(",", EXCLUDED),
                "grid.channel=bouguer", "grid.method=minimum-curvature", "grid.cell=2km");
    }

    private void mistypeTie() throws InterruptedException {
        double tie = Tables.read(project.resolve("flights.csv")).values("tie_mgal")[1];
        bench.act(() -> Workspace.get().change("Tie", old -> old.edited("f02",
                edits -> edits.withTie(OptionalDouble.of(tie + 9)))));
    }

    private void level() throws InterruptedException {
        bench.act(() -> Bench.menu("Crossover\t"));
        bench.act(() -> Bench.choose("summary", "Bias per line"));
    }

    /** What each view that shows the survey's results has, by the view's name. */
    private Map<String, double[]> shown() throws InterruptedException {
        Map<String, double[]> shown = new TreeMap<>();
        bench.act(() -> Bench.menu("Maps\t"));
        shown.put("grid", bench.data("gridded").values("bouguer"));
        bench.act(() -> Bench.menu("Terrain\t"));
        shown.put("results", bench.data("bouguer").values("bouguer"));
        bench.act(() -> Bench.menu("Processing\t"));
        shown.put("map", bench.data("map").values("disturbance"));
        DoubleStream.Builder table = DoubleStream.builder();
        DoubleStream.Builder focus = DoubleStream.builder();
        for (String flight : List.of("f01", "f02")) {
            bench.act(() -> Workspace.get().select(Selection.START.at(flight, "")));
            Arrays.stream(bench.data("table").values("disturbance")).forEach(table);
            bench.act(() -> Bench.menu("Probe"));
            Arrays.stream(ProbeView.SHOWN.getLast().finalResults().orElseThrow().values("bouguer")).forEach(focus);
        }
        shown.put("table", table.build().toArray());
        shown.put("focus", focus.build().toArray());
        return shown;
    }

    /** How far two sets of values are from differing by one constant. */
    private static double stripes(double[] one, double[] other) {
        assertEquals(one.length, other.length);
        DoubleSummaryStatistics differences = IntStream.range(0, one.length).mapToDouble(i -> one[i] - other[i])
                .filter(Double::isFinite).summaryStatistics();
        assertTrue(differences.getCount() > 100);
        return differences.getMax() - differences.getMin();
    }

    @Test
    void levellingTakesTheStripesOutOfEveryView() throws InterruptedException {
        addTerrainAndGrid();
        Map<String, double[]> sound = shown();
        mistypeTie();
        shown().forEach((view, values) -> assertTrue(stripes(values, sound.getOrDefault(view, values)) > 8, view));

        level();
        Map<String, double[]> levelled = shown();
        assertTrue(bench.figure("profiles").contains(">final<"));
        assertFalse(ProbeView.SHOWN.getLast().results().has("levelling"), "results() stays lines.csv");
        bench.act(() -> Workspace.get().change("Restore Tie", old -> old.withEdits(Map.of())));
        shown().forEach((view, values) -> assertEquals(0, stripes(values, levelled.getOrDefault(view, new double[0])),
                0.02, view));
        List<String> onMap = bench.data("map").text("line").toList();
        assertTrue(onMap.contains("XX01502") && Collections.disjoint(onMap, EXCLUDED));
    }

    @Test
    void theMapsSayWhatWasLevelledAndExcluded() throws InterruptedException {
        bench.act(() -> Bench.menu("Maps\t"));
        assertFalse(textOf("gridded").contains("Levelled") || textOf("gridded").contains("Excluded"));
        addTerrainAndGrid();
        level();
        for (String map : List.of("gridded", "relief")) {
            bench.act(() -> Bench.menu(map.equals("relief") ? "Terrain\t" : "Maps\t"));
            assertTrue(textOf(map).contains("Levelled: bias per line. Excluded: XX01501, XX01503."), textOf(map));
        }
        String method = bench.data("bouguer").facts().getOrDefault("method", "");
        assertTrue(method.contains("Excluded: lines XX01501, XX01503.") && method.contains("bias"), method);
        assertTrue(textOf("terrainsummary").contains(method), textOf("terrainsummary"));
    }

    @Test
    void aTransformedGridIsShownWithItsOwnNameAndUnit() throws InterruptedException {
        bench.act(() -> Bench.menu("Maps\t"));
        set("grid.channel=disturbance", "grid.method=minimum-curvature", "vertical-derivative.order=1");
        assertTrue(textOf("gridded").contains("cells by minimum curvature"), textOf("gridded"));
        assertEquals("mGal/km", bench.data("gridded").numbers("disturbance_vertical_derivative").unit().symbol());
        Export export = bench.export("gridded");
        String picture = bench.get(() -> Bench.svg(export.figure().orElseThrow()));
        assertTrue(picture.contains("Disturbance vertical derivative") && picture.contains("mGal/km"));
    }

    private String textOf(String view) throws InterruptedException {
        bench.act(() -> Bench.view(view));
        return bench.get(() -> Bench.text(view));
    }

    @Test
    void aSavedProjectShowsItsDensityEstimateWithoutSummingAgain() throws InterruptedException {
        addTerrainAndGrid();
        bench.act(() -> Bench.menu("Save\t"));
        bench.open(project, "Terrain");
        assertTrue(textOf("correction").matches("(?s).*Estimated density\\n-?\\d+.*"), textOf("correction"));
        // Sums that the workbench had made would be in memory, and nothing would be heard of making them.
        AtomicBoolean summed = new AtomicBoolean();
        bench.get(() -> Workspace.get().survey().orElseThrow()).inspect(TerrainStep.ID, TerrainStep::effect,
                new Progress() {
                    @Override
                    public void report(Problem problem) {
                    }

                    @Override
                    public void stage(String words, double part) {
                        summed.set(true);
                    }
                });
        assertTrue(summed.get());
    }

    /** The flight whose pass has each name in the final lines. */
    private static Map<String, String> flightsByLine(Table lines) {
        Map<String, String> flights = new TreeMap<>();
        IntStream.range(0, lines.size())
                .forEach(row -> flights.put(lines.text("line").get(row), lines.text("flight").get(row)));
        return flights;
    }

    private Map<String, String> finalPasses() {
        return flightsByLine(bench.get(() -> Workspace.get().survey().orElseThrow()).finalLines(Progress.SILENT)
                .value());
    }

    /** Gives a line of f02 the name of one of f01, and takes f01 away from a project that never had it. */
    private void openBeforeTheFirstFlightArrives() throws IOException, InterruptedException {
        Path meta = folder.resolve("raw/XX26-1/f02/meta_f02.txt");
        Files.writeString(meta, Files.readString(meta).replace("XX01201", "XX01101"));
        Files.move(folder.resolve("raw/XX26-1/f01"), folder.resolve("f01"));
        Commands.run(folder, "process", "raw/XX26-1", "-o", "late", "--set", "crossover.excluded_lines=XX01101")
                .assertStatus(0);
        project = folder.resolve("late");
        bench.open(project, "Processing");
        assertFalse(finalPasses().containsKey("XX01101"));
        Files.move(folder.resolve("f01"), folder.resolve("raw/XX26-1/f01"));
    }

    @Test
    void anExclusionStaysWithItsPassWhenAnEarlierOneArrives() throws IOException, InterruptedException {
        openBeforeTheFirstFlightArrives();
        set("crossover.max_gap=3000");
        bench.act(() -> Bench.menu("Read the Files"));
        Map<String, String> passes = finalPasses();
        assertEquals("f01", passes.get("XX01101"));
        assertEquals(8, passes.size());
        assertTrue(bench.get(() -> Workspace.get().generalProblems().toString()).contains("XX01101 is now called"));
        for (String item : List.of("Undo", "Redo", "Read the Files", "Save\t")) {
            bench.act(() -> Bench.menu(item));
            assertEquals(passes, finalPasses(), item);
        }
        Commands.run(folder, "process", "late").assertStatus(0);
        assertEquals(passes, flightsByLine(Tables.read(project.resolve("final.csv"))));
    }

    @Test
    void aPassThatIsExcludedAfterItsArrivalIsTheOneThatIsSavedSo() throws IOException, InterruptedException {
        openBeforeTheFirstFlightArrives();
        bench.open(project, "Processing");
        assertEquals("f01", finalPasses().get("XX01101"));
        set("crossover.excluded_lines=XX01101");
        bench.act(() -> Bench.menu("Save\t"));
        Map<String, String> saved = flightsByLine(Tables.read(project.resolve("final.csv")));
        assertFalse(saved.containsKey("XX01101"), saved::toString);
        assertEquals(finalPasses(), saved);
    }

    @Test
    void aRenamingIsNotFollowedAgainIfTheProjectWasSavedWithoutItsResults() throws IOException, InterruptedException {
        openBeforeTheFirstFlightArrives();
        bench.open(project, "Processing");
        set("crossover.excluded_lines=XX01101,typo");
        bench.act(() -> Bench.menu("Save\t"));
        assertTrue(Files.exists(project.resolve("partial")));
        Path file = project.resolve("plumbline.toml");
        Files.writeString(file, Files.readString(file).replace(", \"typo\"", ""));
        Commands.run(folder, "process", "late").assertStatus(0);
        Map<String, String> passes = flightsByLine(Tables.read(project.resolve("final.csv")));
        assertFalse(passes.containsKey("XX01101"), passes::toString);
        assertEquals(8, passes.size());
        assertFalse(Files.exists(project.resolve("pass-names.txt")));
    }

    @Test
    void aLineOfAFailedFlightCanBeExcluded() throws InterruptedException {
        bench.act(() -> Workspace.get().change("Trajectory", old -> old.edited("f02",
                edits -> edits.withTrajectory("none such"))));
        assertFalse(finalPasses().containsValue("f02"));
        set("crossover.excluded_lines=XX01201");
        assertEquals(6, finalPasses().size());
    }

    @Test
    void saveAndExportWriteTheCommandLinesBytes() throws IOException, InterruptedException {
        addTerrainAndGrid();
        mistypeTie();
        level();
        bench.act(() -> Bench.menu("Save\t"));
        bench.act(() -> Bench.menu("Maps\t"));
        Export grid = bench.export("gridded");
        bench.act(() -> grid.to(folder.resolve("shown.tif"), Workspace.get()));

        Path other = Files.createDirectory(folder.resolve("other"));
        Files.copy(project.resolve("plumbline.toml"), other.resolve("plumbline.toml"));
        Commands.run(folder, "process", "other").assertStatus(0);
        for (String file : List.of("lines.csv", "final.csv", "grids/bouguer.tif", "problems.csv", "flights.csv")) {
            assertEquals(-1, Files.mismatch(other.resolve(file), project.resolve(file)), file);
        }
        Commands.run(folder, "grid", "other", "--channel", "bouguer", "--method", "minimum-curvature", "--cell", "2km",
                "-o", "written.tif").assertStatus(0);
        assertEquals(-1, Files.mismatch(folder.resolve("written.tif"), folder.resolve("shown.tif")));
    }

    @Test
    void noFlightIsComputedTwice() throws IOException, InterruptedException {
        bench.act(() -> Workspace.get().change("Add Probe", old -> old.withRecipe(old.recipe().edited(
                steps -> steps.add(RecipeStep.of("probe-flight", Workspace.get().extensions(), Place.NOWHERE))))));
        ProbeStep.COMPUTED.clear();
        set("probe-flight.mark=3");
        assertEquals(List.of("f01", "f02", "f03"), ProbeStep.COMPUTED.stream().sorted().toList());
        ProbeStep.COMPUTED.clear();
        bench.act(() -> Workspace.get().change("Publish", old -> old.withRelease(ReleaseMetadata.SIMULATED)));
        level();
        bench.act(() -> Bench.menu("Save\t"));
        bench.act(() -> new ReportExport(Workspace.get(), "Plumbline").to(folder.resolve("report.html"), () -> { }));
        bench.act(() -> Bench.menu("Release"));
        bench.act(() -> Bench.all(Bench.dialog("Release").orElseThrow(), Button.class)
                .filter(button -> button.getText().contains("Write")).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
        bench.act(() -> Bench.dialog("Release").orElseThrow().close());
        assertTrue(Files.exists(folder.resolve("report.html")) && Files.exists(project.resolve("release.zip")));
        assertEquals(List.of(), ProbeStep.COMPUTED);

        bench.act(() -> Bench.menu("Processing\t"));
        bench.act(() -> Bench.clickTool("map", "Fit"));
        String map = bench.figure("map");
        bench.open(project, "Processing");
        assertEquals(List.of("f01"), ProbeStep.COMPUTED);
        assertEquals(map, bench.figure("map"));
        // The turns are in no result, and only in the stored track.
        assertTrue(bench.get(() -> Workspace.get().results().entry("f03").flatMap(Results.Entry::overview).orElseThrow()
                .samples().text("line").toList().contains("")));

        Path input = folder.resolve("raw/XX26-1/f03/meta_f03.txt");
        String text = Files.readString(input);
        Export export = bench.export("map");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
        bench.act(() -> assertThrows(BadInputException.class, () -> export.to(link, Workspace.get())));
        assertEquals(text, Files.readString(input));
    }

    @Test
    void anEditOfAFlightThatIsNotThereLeavesTheOthersOnShowAndCanBeUndone() throws InterruptedException {
        bench.act(() -> Workspace.get().change("Tie", old -> old.edited("f09",
                edits -> edits.withTie(OptionalDouble.of(980_000)))));
        assertTrue(bench.get(() -> Workspace.get().generalProblems().toString()).contains("edits for f09"));
        assertEquals(9, bench.data("map").text("line").toList().stream().distinct().count());
        bench.act(() -> Bench.menu("Undo"));
        assertFalse(bench.get(() -> Workspace.get().generalProblems().toString()).contains("f09"));
    }
}
