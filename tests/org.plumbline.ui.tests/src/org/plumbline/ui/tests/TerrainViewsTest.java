package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.Table;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.terrain.effect.TerrainEffect;
import org.plumbline.terrain.effect.TerrainStep;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.TrackMap;

/** Drives the Terrain perspective through its widgets. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class TerrainViewsTest {
    @TempDir
    private static Path folder;
    private static Path project;
    private static String original;
    private static Bench bench;

    @BeforeAll
    static void start(Bench shared) throws IOException, InterruptedException {
        project = Bench.project(folder, "--terrain", "--flights", "1", "--lines-per-flight", "3", "--line-length",
                "60");
        original = Files.readString(project.resolve("plumbline.toml"));
        bench = shared;
    }

    @AfterEach
    void nothingWentWrong() {
        bench.assertNothingWentWrong();
    }

    private static void openSurvey() throws IOException, InterruptedException {
        Files.writeString(project.resolve("plumbline.toml"), original);
        bench.open(project, "Terrain");
        bench.act(() -> Bench.view("correction"));
    }

    /** The file dialog is the window system's, so its answer is given in its place. */
    private static void answer(String view, String method, Class<?> type, Object chosen) throws InterruptedException {
        bench.act(() -> Bench.view(view));
        bench.act(() -> assertDoesNotThrow(() -> {
            Panel panel = Bench.view(view).panel().orElseThrow();
            panel.getClass().getMethod(method, type).invoke(panel, chosen);
        }));
    }

    private static void add(Path... models) throws InterruptedException {
        answer("correction", "add", List.class, List.of(models));
        bench.act(() -> Bench.choose("correction", "Ellipsoidal"));
    }

    private static void addSimulatedModels() throws InterruptedException {
        add(folder.resolve("raw/terrain-coarse.nc"), folder.resolve("raw/terrain-fine.nc"));
    }

    private static String picture(String view) throws InterruptedException {
        Export export = bench.export(view);
        bench.act(Workspace.get()::changed);
        return bench.get(() -> Bench.svg(export.figure().orElseThrow()));
    }

    private static void save(String view, Path file) throws InterruptedException {
        Export export = bench.export(view);
        bench.act(() -> export.to(file, Workspace.get()));
    }

    private static TerrainEffect sums() {
        return bench.get(() -> Workspace.get().survey().orElseThrow())
                .inspect(TerrainStep.ID, TerrainStep::effect, Progress.SILENT);
    }

    private static String correction() {
        return bench.get(() -> Bench.text("correction"));
    }

    @Test
    void theCommandLineGivesTheSameTableAfterSaving() throws IOException, InterruptedException {
        openSurvey();
        assertTrue(correction().contains("There is none yet"));
        addSimulatedModels();
        bench.act(() -> Bench.type("Radius", "40"));
        double[] usual = bench.data("bouguer").values("topo_effect");
        TerrainEffect sums = sums();
        bench.act(() -> Bench.type("Rock", "1335"));
        assertSame(sums, sums());
        assertArrayEquals(Arrays.stream(usual).map(effect -> effect / 2).toArray(),
                bench.data("bouguer").values("topo_effect"), 1e-3);
        bench.act(() -> Bench.menu("Undo"));
        assertArrayEquals(usual, bench.data("bouguer").values("topo_effect"));
        bench.act(() -> Bench.type("Rock", "2.67"));
        assertTrue(correction().contains("The density cannot be 2.67"));
        bench.act(() -> Bench.press("correction", "Use the estimate"));
        // These few short lines do not determine a density.
        assertTrue(correction().contains("No density can be estimated that can be trusted"), correction());
        bench.act(() -> Bench.menu("Undo"));
        bench.act(() -> Bench.menu("Save\t"));
        save("bouguer", folder.resolve("shown.csv"));
        Commands.run(folder, "terrain", "project", "-o", "written.csv").assertStatus(0);
        assertEquals(-1, Files.mismatch(folder.resolve("written.csv"), folder.resolve("shown.csv")));
    }

    @Test
    void theSmoothersErrorsAreBandsAndItsFitReachesTheSpectrumAndTheTerrain() throws IOException, InterruptedException {
        openSurvey();
        addSimulatedModels();
        bench.act(() -> Bench.type("Radius", "20"));
        assertFalse(picture("section").contains("± 1σ"));
        bench.act(() -> Workspace.get().change("Use Recipe", old -> old.withRecipe(RecipeFile.find("optimal",
                Workspace.get().extensions()))));
        bench.act(() -> Bench.menu("Save\t"));
        assertTrue(picture("section").contains("Bouguer ± 1σ"));
        assertTrue(bench.data("bouguer").facts().getOrDefault("method", "").contains("the optimal smoother"));
        Commands.run(folder, "terrain", "project", "-o", "again.csv").assertStatus(0);
        assertArrayEquals(Tables.read(folder.resolve("again.csv")).values("bouguer"), bench.data("bouguer")
                .values("bouguer"));

        bench.open(project, "Processing");
        bench.act(() -> Bench.view("recipe"));
        bench.act(() -> Bench.clickStep("Optimal smoother", false));
        String profiles = picture("profiles");
        assertTrue(profiles.contains("Disturbance ± 1σ") && profiles.contains("Output − input"));
        assertTrue(picture("spectrum").contains(">Before × gain<"));
        bench.act(() -> Workspace.get().select(Workspace.get().selection().atStep(-1)));
    }

    @Test
    void aClickOnTheReliefSelectsTheLineOfBothProfiles() throws IOException, InterruptedException {
        openSurvey();
        addSimulatedModels();
        String relief = picture("relief");
        assertTrue(relief.contains("<image") && relief.contains(">terrain-fine.nc<"));
        Table all = bench.data("bouguer");
        int row = all.size() / 2;
        String line = all.text("line").get(row);
        assertNotEquals(line, bench.data("section").text("line").get(0));
        bench.act(() -> Bench.click(Bench.first("relief", TrackMap.class), all.values("lat")[row],
                all.values("lon")[row]));
        assertArrayEquals(all.where(k -> all.text("line").get(k).equals(line)).values("bouguer"),
                bench.data("section").values("bouguer"));
        String profile = picture("section");
        Stream.of("Flight", "Terrain", "Free-air", "Topographic", "Bouguer", "along " + line)
                .forEach(word -> assertTrue(profile.contains(word), word));
        assertTrue(picture("ground").contains("along " + line));
        save("bouguer", folder.resolve("air.csv"));
        Commands.run(folder, "continue", "raw/ground.csv", "--to", "air.csv", "-o", "up.csv").assertStatus(0);
        save("ground", folder.resolve("rms.csv"));
        assertEquals(Files.readString(folder.resolve("up-lines.csv")), Files.readString(folder.resolve("rms.csv")));
        assertTrue(Arrays.stream(bench.data("ground").values("rms")).allMatch(rms -> rms < 5));
        OpenDialog dialog = OpenDialog.after(bench, () -> Bench.press("ground", "Ground Data"), "Ground Data");
        dialog.type("File", folder.resolve("absent.csv"));
        dialog.press("OK");
        assertTrue(bench.get(() -> Bench.view("ground").panel().get().export().isEmpty()));
    }

    @Test
    void aCancelledSumLeavesNoOlderResultAndCanGoOn() throws IOException, InterruptedException {
        openSurvey();
        addSimulatedModels();
        bench.act(() -> {
            Bench.type("Radius", "900");
            Bench.view("correction").panel().get().refresh();
            Bench.press("correction", "Cancel");
        });
        assertTrue(correction().contains("cancelled"), correction());
        assertTrue(bench.get(() -> Bench.view("section").panel().get().export().isEmpty()));
        bench.act(() -> Bench.press("correction", "Go On"));
        assertTrue(correction().contains("cover as little as") && !correction().contains("--"), correction());
        bench.act(() -> Bench.clickTool("correction", "Remove terrain-coarse"));
        assertEquals("terrain-fine.nc", bench.data("bouguer").facts().get("elevation"));
        add(folder.resolve("absent.tif"));
        assertTrue(correction().contains("absent.tif"), correction());
    }

    /** Stations on a plateau of 100 m. */
    @Test
    void stationsAreCorrected() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("stations.csv"), IntStream.range(0, 121).mapToObj(
                i -> i / 11 / 100.0 + "," + i % 11 / 100.0 + ",100,978000")
                .collect(Collectors.joining("\n", "lat,lon,h,gravity\n", "\n")));
        Files.writeString(folder.resolve("plateau.prj"), "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID["
                + "\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],"
                + "UNIT[\"Degree\",0.0174532925199433]]");
        Path plateau = Files.writeString(folder.resolve("plateau.asc"),
                "ncols 40\nnrows 40\nxllcorner -2\nyllcorner -2\ncellsize 0.1\n"
                + ("100 ".repeat(40) + "\n").repeat(40));
        bench.act(() -> {
            Workspace.get().open(Project.of(new SurveySource(file, ReadOptions.NONE, Optional.empty()),
                    RecipeFile.find("gravd", Workspace.get().extensions())), Optional.empty());
            Bench.menu("Terrain\t");
        });
        add(plateau);
        // The slab's 11.197 mGal, and 0.143 for the Earth's curvature.
        Arrays.stream(bench.data("section").values("topo_effect")).forEach(effect -> assertEquals(11.34, effect, 0.03));
    }
}
