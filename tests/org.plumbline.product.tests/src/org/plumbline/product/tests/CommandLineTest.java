package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;

class CommandLineTest {
    @TempDir
    private Path folder;

    private Installation.Result run(String words) {
        return Commands.run(folder, words.split(" "));
    }

    private Installation.Result launch(String words) throws IOException, InterruptedException {
        return Installation.run(folder, words.split(" "));
    }

    @Test
    @Tag("slow")
    void gridsAreDescribedAndAreNoTables() throws IOException, InterruptedException {
        for (String name : List.of("feet.tif", "uint32-zstd.tif", "scaled.tif", "gmt-chunked.nc")) {
            Files.copy(Checkout.root().resolve("tests/org.plumbline.io.tests/grids/" + name), folder.resolve(name));
        }
        Installation.Result text = launch("info feet.tif uint32-zstd.tif").assertStatus(0);
        assertEquals("", text.err());
        for (String part : List.of("37 columns by 21 rows", "EPSG:2263", "0.25 by 0.25 deg", "0 to 100")) {
            assertTrue(text.out().contains(part), text.out());
        }
        String json = run("info --json --reader geotiff scaled.tif").assertStatus(0).out();
        assertTrue(json.contains("\"west\": 7.125") && json.contains("\"min\": -10, \"max\": 40"), json);
        run("convert uint32-zstd.tif -o a.nc").assertStatus(0);
        run("convert a.nc -o a.asc").assertStatus(0);
        Installation.Result quiet = launch("info gmt-chunked.nc a.asc").assertStatus(0);
        assertEquals("", quiet.err());
        assertEquals(2, quiet.out().lines().filter(line -> line.contains("x 7.125 to 16.125, y 45.125")).count());
        assertTrue(run("convert feet.tif -o a.csv").assertStatus(2).err().contains("This is a grid (GeoTIFF)"));
    }

    @Test
    @Tag("slow")
    void theDemoComesCloseAndItsProjectRepeats() throws IOException, InterruptedException {
        String out = run("demo -o plumbline-demo").assertStatus(0).out();
        Matcher error = Pattern.compile("same filter: ([\\d.]+) mGal").matcher(out);
        assertTrue(error.find(), out);
        assertEquals(0, Double.parseDouble(error.group(1)), 0.35);
        Path lines = folder.resolve("plumbline-demo/lines.csv");
        String first = Files.readString(lines);
        assertTrue(first.startsWith("line,time,lat,lon,h,gravity,disturbance,"));
        Files.delete(lines);
        launch("process plumbline-demo").assertStatus(0);
        assertEquals(first, Files.readString(lines));

        Installation.Result terrain = run("terrain plumbline-demo -o t.csv").assertStatus(0);
        assertTrue(terrain.err().lines().noneMatch(line -> line.startsWith("warning")), terrain.err());
        Matcher density = Pattern.compile("terrain is (\\d+)").matcher(terrain.out());
        assertTrue(density.find(), terrain.out());
        assertEquals(2670, Double.parseDouble(density.group(1)), 200);
        Map<String, Double> truth = byTime("plumbline-demo/simulated/truth.csv", "topo_effect_filtered");
        byTime("t.csv", "topo_effect").forEach((time, found) -> assertEquals(truth.get(time), found, 0.2, time));
    }

    private Map<String, Double> byTime(String file, String column) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve(file));
        int index = List.of(rows.getFirst().split(",")).indexOf(column);
        return rows.stream().skip(1).map(row -> row.split(","))
                .collect(Collectors.toMap(row -> row[1].substring(0, 19), row -> Double.valueOf(row[index])));
    }

    @Test
    void oneBadFlightGetsOneMessageAndTheOthersTheirResults() throws IOException {
        run("simulate -o s --flights 2 --lines-per-flight 2 --line-length 80").assertStatus(0);
        Files.delete(folder.resolve("s/XX26-1/f01/TAGS.txt"));
        Installation.Result result = run("process s/XX26-1 -o out").assertStatus(2);
        assertEquals(1, result.err().lines().filter(line -> line.startsWith("error: s/XX26-1/f01:")).count());
        assertTrue(result.out().contains("f01: no results\nf02: 2 lines"), result.out());
        assertTrue(Files.readString(folder.resolve("out/flights.csv"))
                .matches("flight,meter_clock_ahead_s,drift_mgal_per_day,.*\nf02,.*\n"));
    }

    @Test
    void theSimulatorReplacesItsOwnFilesAndNoOthers() throws IOException {
        run("simulate -o s --flights 2 --lines-per-flight 1 --line-length 20").assertStatus(0);
        run("simulate -o s --flights 1 --lines-per-flight 1 --line-length 20").assertStatus(0);
        assertFalse(Files.exists(folder.resolve("s/XX26-1/f02")));
        Files.writeString(folder.resolve("truth.csv"), "mine");
        run("simulate -o . --flights 1 --lines-per-flight 1 --line-length 20").assertStatus(2);
        assertEquals("mine", Files.readString(folder.resolve("truth.csv")));
    }

    @ParameterizedTest
    @CsvSource({"proces x, Did you mean process", "process absent, absent: There is no such file",
        "process . --set filter.lenght=3, Did you mean 'length'", "process . --recipe newtown, Did you mean 'newton'",
        "simulate --latitude 91, latitude", "convert a -o b.doc, End the name in"})
    void misuseGetsOneLineAndNoStack(String words, String message) {
        assertOneLine(run(words), message);
    }

    /** Equinox must not take -data for its own, and only it knows the workbench's perspectives. */
    @ParameterizedTest
    @CsvSource({"info a -data, Unknown option", "workbench --perspective procesing, Did you mean 'processing'",
        "workbench . --view misfit-mop, Did you mean 'misfit-map'"})
    @Tag("slow")
    void misuseOfTheLauncherGetsOneLineAndNoStack(String words, String message)
            throws IOException, InterruptedException {
        assertOneLine(launch(words), message);
    }

    private static void assertOneLine(Installation.Result result, String message) {
        assertEquals("", result.assertStatus(2).out());
        assertEquals(1, result.err().lines().count(), result.err());
        assertTrue(result.err().contains(message), result.err());
    }

    @Test
    @Tag("slow")
    void runsAtOnceDoNotDisturbEachOther() throws InterruptedException, ExecutionException {
        try (ExecutorService pool = Executors.newCachedThreadPool()) {
            Callable<Installation.Result> version = () -> launch("--version");
            for (Future<Installation.Result> result : pool.invokeAll(Collections.nCopies(4, version))) {
                assertTrue(result.get().assertStatus(0).out().matches("Plumbline \\d+\\.\\d+\\.\\d+\n"));
                assertEquals("", result.get().err());
            }
        }
    }

    @Test
    @Tag("slow")
    void theWorkbenchSavesAScreenshotOrSaysThatItHasNoDisplay() throws IOException, InterruptedException {
        assertTrue(launch("workbench").assertStatus(2).err().contains("xvfb-run"));
        run("simulate -o s --flights 1 --lines-per-flight 1").assertStatus(0);
        Installation.Result result = Installation.runOnScreen(folder, "workbench", "s", "--perspective", "processing",
                "--screenshot", "window.png").assertStatus(0);
        assertEquals("", result.out());
        assertTrue(Files.size(folder.resolve("window.png")) > 80_000, "An empty window compresses to far less");
        Installation.runOnScreen(folder, "workbench", "s", "--view", "spectrum", "--screenshot", "view.png")
                .assertStatus(0);
        BufferedImage window = ImageIO.read(folder.resolve("window.png").toFile());
        BufferedImage view = ImageIO.read(folder.resolve("view.png").toFile());
        assertTrue(view.getWidth() > 0.95 * window.getWidth(), "The view has the window to itself");
        assertTrue(view.getHeight() < window.getHeight() - 40, "The menus and the status line are left out");
    }

    @Test
    void infoDescribesEachFileAndGoesOnPastABadOne() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "t,lat\n0,1\n0.5,1\n1,1\n1,1\n9,1\n9.5,1\n");
        String out = run("info absent a.csv --json --column time=t --date 2026-05-07").assertStatus(2).out();
        for (String part : List.of("\"error\": \"absent: ", "\"reader\": \"csv\"", "\"rate_hz\": 2,",
                "\"repeated_times\": 1,", "\"gaps\": [{\"after\": \"2026-05-07T00:00:01Z\", \"seconds\": 8}]")) {
            assertTrue(out.contains(part), part + " in " + out);
        }
    }

    @Test
    void convertAppliesAStepAndSparesItsInput() throws IOException {
        Files.writeString(folder.resolve("m.csv"),
                "time,spring_tension,beam,cross_coupling\n0,100,0,1\n1,100,2,1\n2,100,4,1\n");
        run("convert m.csv -o raw.csv --date 2026-05-07 --apply raw-gravity --set raw-gravity.derivative=central"
                + " --set raw-gravity.beam_factor=30 --set raw-gravity.calibration=0.5").assertStatus(0);
        assertEquals("2026-05-07T00:00:01Z,100,2,1,80.500", Files.readAllLines(folder.resolve("raw.csv")).get(2));
        assertTrue(run("convert m.csv -o m.csv --date 2026-05-07").assertStatus(2).err().contains("one of the inputs"));
    }

    @Test
    void helpComesFromTheDeclarations() {
        assertTrue(run("help process").assertStatus(0).out().contains("beam_factor"));
    }
}
