package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Gridder;
import org.plumbline.core.problem.Place;
import org.plumbline.crossover.Choices;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.io.input.Reprojection;
import org.plumbline.project.model.LineMap;
import org.plumbline.project.model.Project;
import org.plumbline.project.model.ReleaseMetadata;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.recipe.SurveySteps;
import org.plumbline.report.ShownPaths;
import org.plumbline.tests.support.Tables;

/** The report on a project's final lines, grids and terrain correction. */
class ReportStagesTest {
    @TempDir
    private Path folder;

    private Project block() throws IOException {
        return StripedBlock.project(folder.resolve("alice smith/raw data/block.csv"));
    }

    /** The least and the greatest value of a map, as its colour bar gives them. */
    private static double[] range(Page map, String kind) {
        DoubleSummaryStatistics values = map.all("path", kind).stream()
                .mapToInt(path -> path.rgb("stroke")).mapToDouble(map.colourBar()).summaryStatistics();
        return new double[] {values.getMin(), values.getMax()};
    }

    private static double span(Page page, String map, String kind) {
        double[] range = range(page.part(map), kind);
        return range[1] - range[0];
    }

    /** The project with a grid whose colours are not shaded, so that they can be read off. */
    private static Project unshaded(Project project) {
        return project.withGrids(List.of(GridRecipe.automatic(Tables.EXTENSIONS)
                .withStyle(MapStyle.DEFAULT.with(MapStyle.SHADING, "false"))));
    }

    /** A grid's values down the middle of its map, within the lines. */
    private static DoubleSummaryStatistics middleOf(Page page) {
        double[] values = page.part("grid-map").valuesDown("grid", 0.5);
        return Arrays.stream(values, values.length / 4, 3 * values.length / 4).summaryStatistics();
    }

    private static Page profile(Page page, String line) {
        return page.all("figure", "profile").stream().filter(one -> one.text().contains(line)).findFirst()
                .orElseThrow();
    }

    private static double firstValue(Page page, String line) {
        Page profile = profile(page, line);
        return profile.axis(false).applyAsDouble(profile.all("path", "curve").getFirst().runs().getFirst()
                .getFirst()[1]);
    }

    @Test
    @Tag("slow")
    void levellingTakesTheStripesOutOfTheMapsAndProfiles() throws IOException {
        Page striped = Reported.page(unshaded(block()));
        Page level = Reported.page(unshaded(StripedBlock.levelled(block())));
        assertEquals(StripedBlock.TIE_ERROR, firstValue(striped, "AB01102") - firstValue(striped, "AB01101"), 0.2);
        assertEquals(0, firstValue(level, "AB01102") - firstValue(level, "AB01101"), 0.2);
        // The true disturbance spans 12 mGal, and 11 without the rows at the lines' ends, which the colours leave out.
        assertEquals(20, span(striped, "anomaly-map", "values"), 1.5);
        assertEquals(11, span(level, "anomaly-map", "values"), 1);
        // The field does not change from south to north.
        assertEquals(0, middleOf(level).getMax() - middleOf(level).getMin(), 0.6);
        // The gridder fits biases, but cannot know which lines are sound. It keeps their mean: 3 of 9 are off.
        assertEquals(StripedBlock.TIE_ERROR / 3, middleOf(striped).getAverage() - middleOf(level).getAverage(), 0.6);
        striped.part("grid-map").assertSays("biases, which the field leaves out");
        for (String part : List.of("anomaly-map", "grid-map", "profiles")) {
            level.part(part).assertSays("levelled with a bias");
            assertFalse(striped.part(part).text().contains("levelled with"));
        }
        striped.part("accuracy").assertSays("4.50 mGal", "18 crossings");
        level.part("accuracy").assertSays("0.00 mGal", "cross-validated");
    }

    @Test
    void aStepThatIsOffIsNotSaidToHaveLevelled() throws IOException {
        Project project = StripedBlock.levelled(block(), "AB01102");
        SurveySteps steps = project.surveySteps();
        Page page = Reported.page(project.withSurveySteps(steps.with(steps.steps().getFirst().switched(false))));
        assertFalse(page.text().contains("evelled with") || page.text().contains("Excluded"));
        assertEquals(List.of("switched off"), page.part("survey-steps").column("Outcome"));
    }

    @Test
    void anExcludedLineIsShownAsExcluded() throws IOException {
        Page page = Reported.page(Stored.in(block()).with(Choices.DEFAULT.excluding(
                List.of("AB01102", "AB01104", "AB01106"), List.of())));
        page.part("excluded").assertSays("AB01102, AB01104, AB01106");
        assertEquals(3, page.part("track-map").all("path", "excluded").getFirst().runs().size());
        assertEquals(1, profile(page, "AB01104").all("span", "badge excluded").size());
        assertEquals(List.of(), profile(page, "AB01103").all("span", "badge excluded"));
        assertEquals(11, span(page, "anomaly-map", "values"), 1);
    }

    @Test
    void theTerrainCorrectionIsMappedAndItsBouguerValuesAreGridded() throws IOException {
        Page page = Reported.page(StripedBlock.withTerrain(StripedBlock.levelled(block()), folder.resolve("dem")));
        // A disc of 500 m and 2670 kg/m3, whose radius is 20 km and whose middle is 2750 m below.
        double disc = 2 * Math.PI * 6.674e-11 * 2670 * 500 * 1e5 * (1 - 2750 / Math.hypot(2750, 20_000));
        assertArrayEquals(new double[] {disc, disc}, range(page.part("topo-effect-map"), "values"), 0.6);
        assertEquals(-disc, range(page.part("bouguer-map"), "values")[0], 1.5);
        assertEquals(11, span(page, "bouguer-map", "values"), 1);
        page.part("terrain").assertSays("plateau.asc", "2670 kg/m3", "20 km");
        page.part("grid-map").assertSays("Bouguer anomaly (mGal)");
        page.part("accuracy").assertSays("The accuracy is 0.00 mGal");
        assertFalse(page.text().contains("No Bouguer correction"));
    }

    @Test
    void eachGridOfTheProjectIsAMapOrASentence() throws IOException {
        RecipeStep<Gridder> auto = GridRecipe.automatic(Tables.EXTENSIONS).method();
        Page grids = Reported.page(block().withGrids(List.of(new GridRecipe("anomaly", "disturbance", auto, List.of()),
                new GridRecipe("slip", "disturbanse", auto, List.of())))).part("grids");
        assertEquals(1, grids.all("figure").size());
        grids.assertSays("The grid anomaly of the final lines.", "The grid slip cannot be made.", "disturbanse");
    }

    @Test
    void anotherSurveyStepShowsWithItsSettingsOrItsFailure() throws IOException {
        Extensions extensions = PlugIns.with(new StripedBlock.Raise());
        Project levelled = StripedBlock.levelled(block());
        IntFunction<Page> raised = by -> Page.of(Reported.of(StripedBlock.Raise.after(levelled, extensions, by),
                Optional.empty(), extensions).page());
        Page done = raised.apply(7);
        Page failed = raised.apply(0);
        done.part("survey-steps").assertSays("raise", "by = 7 mGal");
        done.part("accuracy").assertSays("no figure", "the step raise has changed");
        assertEquals(7, firstValue(done, "AB01102") - firstValue(failed, "AB01101"), 0.2);
        failed.part("failed-step").assertSays("The survey step raise has failed.", "cannot raise by nothing");
        failed.part("grids").assertSays("No grid is made");
        assertEquals(List.of("applied", "failed"), failed.part("survey-steps").column("Outcome"));
    }

    @Test
    void noPathOutsideTheProjectIsShown() throws IOException {
        Path dems = folder.resolve("alice smith/secret models");
        Project project = StripedBlock.withTerrain(block(), dems)
                .withRelease(ReleaseMetadata.NONE.withProjects(List.of(folder.resolve("secret year"))));
        Optional<Path> saved = Optional.of(Files.createDirectories(folder.resolve("work/project")));
        String whole = Reported.of(project, saved, Tables.EXTENSIONS).page();
        Files.delete(dems.resolve("plateau.asc"));
        String lacking = Reported.of(project, saved, Tables.EXTENSIONS).page();
        for (String html : List.of(whole, lacking)) {
            for (String leak : List.of("alice", "smith", "raw data", "secret", "../", folder.toString())) {
                assertFalse(html.contains(leak), leak);
            }
            Page.of(html).part("recipe").assertSays("path = \"block.csv\"", "dems = plateau.asc");
        }
        Page.of(lacking).part("terrain").assertSays("cannot be made", "plateau.asc");
    }

    /** A message keeps the spelling of the run that made it, whose working folder may have been any. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            See @/my data/raw/f01/a.dat.            | See raw/f01/a.dat.
            See ../../my data/raw/f01/a.dat, too    | See raw/f01/a.dat, too
            See my data/raw/f01 and ./raw/f02       | See raw/f01 and raw/f02
            In '@/my data/raw'.                     | In 'raw'.
            See @/my data/rawer/b.txt               | See b.txt
            See @/out/grids/a.tif or out/final.csv  | See grids/a.tif or final.csv
            See (/srv/gnss/igs.sp3) and ../x/y.clk  | See (igs.sp3) and y.clk
            See C:\\Users\\bob\\base.obs            | See base.obs
            The raw 2 mGal/day of 1/2 is a/b / c    | The raw 2 mGal/day of 1/2 is a/b / c
            At https://example.org/raw/data         | At https://example.org/raw/data
            """)
    void pathsInWordsAreNamedFromTheSourceOrTheProject(String words, String shown) throws IOException {
        Path source = Files.createDirectories(folder.resolve("my data/raw"));
        ShownPaths paths = new ShownPaths(Trial.project(source, "standard"), Optional.of(folder.resolve("out")));
        assertEquals(shown, paths.inWords(words.replace("@", folder.toString())));
    }

    @Test
    void mapsOfLinesHaveTheProjectsAxesInItsOutputSystem() throws IOException {
        Project project = block().withLineMap(new LineMap("", MapStyle.DEFAULT.with(MapStyle.AXES, "projected")))
                .withOutputCrs(Optional.of(Reprojection.parse("EPSG:3857", Place.NOWHERE)));
        Page page = Reported.page(project);
        for (String map : List.of("track-map", "anomaly-map", "crossover-map")) {
            page.part(map).assertSays("Easting (km), " + project.outputCrs().orElseThrow().system().name());
        }
    }
}
