package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.io.files.StagedFiles;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.model.LineMap;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.project.pipeline.Stage;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;

@Tag("slow")
class MapCommandTest {
    private static final String SMALL = " --width 101.6 --resolution 50";

    @TempDir
    private Path folder;

    /** Six lines over a bump, and a grid of a slope. */
    @BeforeEach
    void writeInputs() throws IOException {
        StringBuilder lines = new StringBuilder("line,lat,lon,h,disturbance,speed\n");
        for (int i = 0; i < 6 * 20; i++) {
            double north = i / 20 * 0.05;
            double east = i % 20 * 0.02;
            double bump = 30 * Math.exp(-50 * (Math.pow(north - 0.12, 2) + Math.pow(east - 0.2, 2)));
            lines.append("L" + i / 20 + "," + (45 + north) + "," + (10 + east) + ",3000," + bump + "," + i + "\n");
        }
        Files.writeString(folder.resolve("t.csv"), lines);
        Files.writeString(folder.resolve("g.asc"), "ncols 3\nnrows 2\nxllcenter 436500\nyllcenter 5000000\n"
                + "cellsize 1000\n1 2 3\n4 5 6\n");
        Files.writeString(folder.resolve("o.geojson"), "{\"type\":\"Feature\",\"properties\":{\"name\":\"Well\"},"
                + "\"geometry\":{\"type\":\"Point\",\"coordinates\":[10.2,45.12]}}");
    }

    private String run(String words) {
        return Commands.run(folder, words.split(" ")).assertStatus(0).out();
    }

    private String shown(String words) {
        Matcher shown = Pattern.compile("\"shown\": ?\"(\\w+)\"").matcher(run(words + SMALL + " -o m.svg --json"));
        assertTrue(shown.find());
        return shown.group(1);
    }

    private byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }

    private void append(String tables) throws IOException {
        Files.writeString(folder.resolve("p/plumbline.toml"), tables, StandardOpenOption.APPEND);
    }

    @Test
    void eachFormatHasTheSizeThatIsAskedFor() throws IOException {
        String command = "map g.asc --crs EPSG:32632 --height 76.2" + SMALL + " -o m.";
        List.of("png", "svg", "pdf").forEach(ending -> run(command + ending));
        BufferedImage image = ImageIO.read(folder.resolve("m.png").toFile());
        assertEquals(List.of(4 * 50, 3 * 50), List.of(image.getWidth(), image.getHeight()));
        assertTrue(Files.readString(folder.resolve("m.svg")).contains("width=\"101.6mm\""));
        assertTrue(new String(bytes("m.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
    }

    @Test
    void aProjectsStyleIsKeptAndGivesWhatTheOptionsDo() throws IOException {
        run("process t.csv -o p --set grid.method=minimum-curvature");
        run("map p -o options.svg --title Bump --palette diverging --contour-interval 5 --overlay o.geojson" + SMALL);
        byte[] plain = bytes("p/plumbline.toml");
        assertFalse(new String(plain, StandardCharsets.UTF_8).contains("map]"));
        append("""

                [grid.map]
                title = "Bump"
                palette = "diverging"
                contour_interval = 5
                overlays = ["../o.geojson"]
                width = 101.6
                resolution = 50
                """);
        run("process t.csv -o p");
        run("map p -o stored.svg");
        assertArrayEquals(bytes("options.svg"), bytes("stored.svg"));
        String svg = Files.readString(folder.resolve("stored.svg"));
        assertTrue(svg.contains(">Bump<") && svg.contains(">Well<"));
        assertTrue(Files.readString(folder.resolve("p/plumbline.toml")).contains("overlays = [\"../o.geojson\"]"));
    }

    @Test
    void aStyleMakesNoStageStaleAndIsReadAsItWasWritten() {
        run("process t.csv -o p --set grid.method=minimum-curvature");
        Path file = folder.resolve("p/plumbline.toml");
        Project plain = ProjectFile.read(file, Tables.EXTENSIONS);
        MapStyle style = MapStyle.DEFAULT.with(MapStyle.TITLE, "\"Süd\" \\ # <1>").with(MapStyle.MINIMUM, "-0.5")
                .with(MapStyle.SHADING, "false");
        Project styled = plain.withGrids(List.of(plain.grids().getFirst().withStyle(style)))
                .withLineMap(new LineMap("speed", style));
        Pipeline pipeline = new Pipeline(Tables.EXTENSIONS, Optional.empty());
        Function<Project, Object> keys = project -> pipeline.all(project, Progress.SILENT).grids().values().stream()
                .map(Stage::key).findFirst().orElseThrow();
        assertEquals(keys.apply(plain), keys.apply(styled));
        try (StagedFiles files = new StagedFiles(List.of())) {
            files.write(ProjectFile.write(styled, folder.resolve("p")), file);
            files.commit();
        }
        run("process t.csv -o p --recipe standard");
        Project again = ProjectFile.read(file, Tables.EXTENSIONS);
        assertEquals(List.of(style, styled.lineMap()), List.of(again.grids().getFirst().style(), again.lineMap()));
    }

    @Test
    void aProjectShowsItsGravityAsAGridAndATableItsLines() throws IOException {
        run("process t.csv -o p");
        assertEquals("lines", shown("map t.csv"));
        assertEquals("grid", shown("map t.csv --show grid"));
        assertEquals("grid", shown("map p"));
        assertEquals("lines", shown("map p --channel speed"));
        append("\n[line_map]\ntitle = \"Gravity only\"\n");
        assertEquals("lines", shown("map p"));
        assertTrue(Files.readString(folder.resolve("m.svg")).contains("Gravity only"));
        assertEquals("lines", shown("map p --channel speed"));
        assertFalse(Files.readString(folder.resolve("m.svg")).contains("Gravity only"));
    }

    @Test
    void fullFieldGravityIsMappedAsTheDisturbanceWhereItHasHeights() throws IOException {
        StringBuilder text = new StringBuilder("line,lat,lon,h,gravity\n");
        for (int i = 0; i < 60; i++) {
            text.append("L" + i / 20 + "," + (45 + i / 20 * 0.05) + "," + (10 + i % 20 * 0.02) + ",3000,"
                    + (979_700 + i) + "\n");
        }
        Files.writeString(folder.resolve("full.csv"), text);
        run("process full.csv -o p");
        run("map p --show lines -o project.svg" + SMALL);
        assertTrue(run("map full.csv -o table.svg" + SMALL).contains("Disturbance"));
        assertArrayEquals(bytes("project.svg"), bytes("table.svg"));
        assertTrue(run("map full.csv --channel gravity -o m.svg" + SMALL).contains("Gravity"));
        Files.writeString(folder.resolve("flat.csv"), text.toString().replace(",h,", ",").replace(",3000,", ","));
        assertTrue(run("map flat.csv -o m.svg" + SMALL).contains("Gravity"));
    }

    @Test
    void aProjectsLinesHaveAxesInItsOutputSystem() throws IOException {
        run("process t.csv -o p --output-crs EPSG:32633");
        run("map p --show lines --axes projected -o m.svg" + SMALL);
        String svg = Files.readString(folder.resolve("m.svg"));
        assertTrue(svg.contains("32633") || svg.contains("33N"), svg);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t.csv -o m.jpg                          | .pdf
            t.csv -o m.png --channel disturbanse    | disturbance
            t.csv -o m.png --palette jet            | viridis
            t.csv -o m.png --minimum 5 --maximum -5 | not below
            t.csv -o m.png --overlay gone.kml       | gone.kml
            g.asc -o m.png                          | --crs""")
    void badInputIsRefusedAndNothingIsWritten(String words, String part) throws IOException {
        Commands.assertRefused(folder, "map " + words, part);
    }

    @Test
    void anOverlayIsNotDrawnWithoutAShapeOrOnTheWrongDatum() throws IOException {
        String well = Files.readString(folder.resolve("o.geojson"));
        String command = "map t.csv -o m.png --overlay o.geojson";
        Files.writeString(folder.resolve("o.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":[" + well + "," + well.replace("Point", "POINT") + "]}");
        Commands.assertRefused(folder, command, "POINT");
        Files.writeString(folder.resolve("o.geojson"),
                "{\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:OGC:1.3:CRS27\"}}," + well.substring(1));
        Commands.assertRefused(folder, command, "4267");
    }

    @Test
    void aSlipInAProjectsStyleNamesItsLine() throws IOException {
        run("process t.csv -o p");
        append("\n[line_map]\npallete = \"grey\"\n");
        int line = Files.readAllLines(folder.resolve("p/plumbline.toml")).size();
        Commands.assertRefused(folder, "map p -o m.png", "line " + line, "palette");
    }

    @Test
    void aDerivativeIsSavedAndFoundUnderANameThatSaysSo() throws IOException {
        run("process t.csv -o p --set grid.method=minimum-curvature --set grid.channel=disturbance");
        append("""

                [[grid]]
                channel = "disturbance"
                method = "minimum-curvature"

                [[grid.step]]
                id = "vertical-derivative"
                """);
        run("process t.csv -o p");
        assertTrue(run("info p/grids/disturbance_vertical_derivative.tif").contains("mGal/km"));
        assertFalse(run("info p/grids/disturbance.tif").contains("mGal/km"));
        assertTrue(run("map p --channel disturbance_vertical_derivative -o m.svg --json" + SMALL).contains("mGal/km"));
    }
}
