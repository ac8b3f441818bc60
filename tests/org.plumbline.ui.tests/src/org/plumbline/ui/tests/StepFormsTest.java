package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Settings;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.folder.ProjectFolder;
import org.plumbline.project.model.Project;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.TrackMap;

/** A plug-in's survey step, gridder and grid step show with no code of the workbench's, on two files of stations. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class StepFormsTest {
    private static final String STEPS = "surveysteps";

    @TempDir
    private Path folder;
    private Bench bench;

    /** Two lines of three points each. */
    private SurveySource source(String name, int lat) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".csv"), IntStream.range(0, 6).mapToObj(
                i -> name + i / 3 + "," + (lat + i / 3 / 10.0) + "," + i % 3 / 10.0 + ",100,978100")
                .collect(Collectors.joining("\n", "line,lat,lon,h,gravity\n", "\n")));
        return new SurveySource(file, ReadOptions.NONE, Optional.empty());
    }

    @BeforeEach
    void open(Bench shared) throws IOException, InterruptedException {
        bench = shared;
        List<SurveySource> sources = List.of(source("north", 1), source("south", 0));
        Project project = Project.of(sources.getFirst(), RecipeFile.find("gravd", Tables.EXTENSIONS));
        new ProjectFolder(folder.resolve("project"), Tables.EXTENSIONS, _ -> { })
                .saveProject(project.withSources(sources));
        bench.open(folder.resolve("project"), "Processing");
    }

    @AfterEach
    void nothingWentWrong() throws InterruptedException {
        bench.act(() -> Bench.menu("Processing\t"));
        bench.act(() -> Bench.view("recipe"));
        bench.assertNothingWentWrong();
    }

    private void type(String field, String value) throws InterruptedException {
        bench.act(() -> Bench.type(field, value));
    }

    private String saved() throws IOException, InterruptedException {
        bench.act(() -> Bench.menu("Save\t"));
        return Files.readString(folder.resolve("project/plumbline.toml"));
    }

    @Test
    void everySourceIsShownAndEachHasItsOwnFinalRows() throws InterruptedException {
        assertEquals(List.of("north.csv 1", "south.csv 1"), bench.get(() -> Stream.of(Bench.first("explorer",
                Tree.class).getItems()).map(root -> root.getText() + " " + root.getItemCount()).toList()));
        assertEquals(12, bench.data("map").size());
        bench.act(() -> Bench.view(STEPS));
        bench.act(() -> Bench.clickStep(STEPS, "Crossovers", false));
        type("Excluded lines", "south0");
        assertEquals(9, bench.data("map").size());
        bench.act(() -> Bench.click(Bench.first("map", TrackMap.class), 0.1, 0.1));
        assertEquals(List.of("south1", "south1", "south1"), bench.data("table").text("line").toList());
    }

    @Test
    void aSurveyStepIsAddedSetAndSwitchedOff() throws IOException, InterruptedException {
        bench.act(() -> Bench.view(STEPS));
        bench.act(() -> Bench.clickStep(STEPS, "Probe survey", true));
        assertEquals(1, bench.data("table").values("probe")[0]);
        type("Probe value", "7");
        type("Probe text", "a & b");
        type("Probe names", "one, with a comma");
        type("Probe names", "two");
        type("Probe names", "three");
        bench.act(() -> Bench.clickTool(STEPS, "Remove two"));
        type("Probe files", folder.resolve("north.csv").toString());
        type("Probe rows", "L1, 12");
        assertTrue(bench.get(() -> Bench.text(STEPS)).contains("cannot be"));
        type("Probe rows", "L1, 2");
        bench.act(() -> Bench.press(STEPS, "Probe flag"));
        String method = Tables.EXTENSIONS.terrainMethods().ids().stream().filter(id -> !id.startsWith("multi"))
                .findFirst().orElseThrow();
        String label = Tables.EXTENSIONS.terrainMethods().entry(method).orElseThrow().extension().declaration().label();
        bench.act(() -> Bench.choose(STEPS, label));

        saved();
        Settings settings = ProjectFile.read(folder.resolve("project/plumbline.toml"), Tables.EXTENSIONS).surveySteps()
                .find("probe-survey").orElseThrow().settings();
        List<String> values = settings.parameters().stream().map(settings::text).toList();
        assertEquals(List.of("7", "a & b", "one, with a comma\nthree"), values.subList(0, 3));
        assertTrue(Files.isSameFile(folder.resolve("north.csv"), Path.of(values.get(3))));
        assertEquals(List.of("true", method, "L1\t2"), values.subList(4, 7));
        assertEquals(7, Tables.read(folder.resolve("project/final.csv")).values("probe")[11]);

        bench.act(() -> Bench.clickStep(STEPS, "Probe survey", true));
        assertFalse(bench.data("table").has("probe"));
        bench.act(() -> Bench.menu("Undo"));
        assertEquals(7, bench.data("table").values("probe")[0]);
        bench.act(() -> Bench.clickTool(STEPS, "Remove the step"));
        assertFalse(saved().contains("[probe-survey]"));
    }

    @Test
    void aGridIsTheProjectsWithAnyGridderAndSteps() throws IOException, InterruptedException {
        bench.act(() -> Bench.menu("Maps\t"));
        bench.act(() -> Bench.view("gridding"));
        assertFalse(bench.get(() -> Workspace.get().hasUnsavedWork()));
        bench.act(() -> Bench.choose("gridding", "Gravity"));
        bench.act(() -> Bench.choose("gridding", "Probe gridder"));
        type("Fill", "5");
        bench.act(() -> Bench.view("gridsteps"));
        bench.act(() -> Bench.clickToolItem("gridsteps", "Add a step", "Probe Product"));
        type("Factor", "3");
        assertArrayEquals(new double[] {15, 15, 15, 15}, bench.data("gridded").values("gravity"));
        bench.act(() -> Bench.menu("Undo"));
        assertEquals(10, bench.data("gridded").values("gravity")[0]);
        assertTrue(saved().contains("[[grid]]\nchannel = \"gravity\"\nmethod = \"probe-gridder\"\nfill = 5"));
        assertTrue(Files.exists(folder.resolve("project/grids/gravity.tif")));

        bench.open(folder.resolve("project"), "Maps");
        assertEquals(10, bench.data("gridded").values("gravity")[0]);
        bench.act(() -> Bench.clickStep("gridsteps", "Probe product", true));
        assertEquals(5, bench.data("gridded").values("gravity")[0]);
        bench.act(() -> Bench.clickToolItem("gridding", "Add a grid", "A Grid of a Channel"));
        type("Name", "gravity");
        assertTrue(bench.get(() -> Bench.text("gridding")).contains("Another grid is called gravity"));
        bench.act(() -> Bench.clickTool("gridding", "Remove this grid"));
        assertEquals(5, bench.data("gridded").values("gravity")[0]);
    }
}
