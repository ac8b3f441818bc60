package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Commands;
import org.plumbline.ui.Selection;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;

/** A flight with an SBET and a TAGS.txt, and one with raw observations. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class GnssViewTest {
    @TempDir
    private Path folder;

    @Test
    void theTrajectoryIsShownAndCanBeChanged(Bench bench) throws IOException, InterruptedException {
        Path project = Bench.project(folder, "--flights", "1", "--lines-per-flight", "1");
        Commands.run(folder, "simulate", "-o", "other", "--flights", "1", "--lines-per-flight", "1", "--trajectory",
                "sbet").assertStatus(0);
        Files.copy(folder.resolve("other/XX26-1/f01/sbet.out"), folder.resolve("raw/XX26-1/f01/sbet.out"));
        bench.open(project, "Processing");
        bench.act(() -> Workspace.get().select(Selection.START.at("f01", "XX01101")));
        bench.act(() -> Bench.view("gnss"));
        assertTrue(bench.get(() -> Bench.text("gnss")).contains("sbet.out"));
        bench.act(() -> Bench.choose("gnss", "TAGS.txt"));
        assertTrue(bench.get(() -> Bench.text("gnss")).contains("TAGS.txt"));
        String picture = bench.get(() -> Bench.svg(Bench.first("gnss", PlotStack.class)));
        assertTrue(Stream.of("Gravity", "Satellites", "PDOP").allMatch(picture::contains));
        assertEquals("TAGS.txt", bench.get(() -> Workspace.get().project().get().editsOf("f01").trajectory()));
        bench.act(() -> Bench.view("profiles"));
        bench.assertNothingWentWrong();
    }

    @Test
    void theCouplingCanBeSwitchedOffAndOn(Bench bench) throws IOException, InterruptedException {
        bench.open(Bench.project(folder, "--flights", "1", "--lines-per-flight", "1", "--line-length", "30",
                "--altitude", "600", "--speed", "70", "--imu", "span", "--imu-rate", "50"), "Processing");
        bench.act(() -> Bench.view("gnss"));
        assertTrue(bench.get(() -> Bench.text("gnss")).contains("coupled with span.gps"));
        bench.act(() -> Bench.type("IMU", "off"));
        assertFalse(bench.get(() -> Bench.text("gnss")).contains("coupled with"));
        bench.act(() -> Bench.type("IMU", "auto"));
        assertTrue(bench.get(() -> Bench.text("gnss")).contains("coupled with"));
        bench.act(() -> Bench.view("profiles"));
        bench.assertNothingWentWrong();
    }

    @Test
    void aTrajectoryIsComputedAsAJobThatCanBeCancelled(Bench bench) throws IOException, InterruptedException {
        Path project = Bench.project(folder, "--flights", "1", "--lines-per-flight", "1", "--line-length", "60",
                "--altitude", "2000", "--trajectory", "rinex", "--precise");
        bench.open(project, "Processing");
        bench.act(() -> Bench.view("gnss"));
        assertTrue(bench.get(() -> Bench.text("gnss")).contains("computed from rover.obs against base.obs"));
        bench.act(() -> Bench.choose("gnss", "PDOP"));
        String alone = bench.get(() -> Bench.svg(Bench.first("gnss", PlotStack.class)));
        assertTrue(alone.contains("Gravity") && alone.contains("PDOP") && !alone.contains("Satellites"));
        bench.act(() -> Bench.choose("gnss", "All measures"));
        String picture = bench.get(() -> Bench.svg(Bench.first("gnss", PlotStack.class)));
        assertTrue(Stream.of("Separation", "PDOP", "Satellites", "Accuracy", "Phase RMS", "Quality")
                .allMatch(picture::contains));
        bench.act(() -> Bench.type("BASE", "44 -103 350"));
        assertTrue(bench.get(() -> Bench.text("gnss")).contains("Earth-fixed X, Y and Z"));
        bench.act(() -> Bench.type("BASE", ""));

        bench.act(() -> {
            Bench.choose("gnss", "Precise point");
            assertTrue(Workspace.get().background().canCancel());
            Workspace.get().cancel();
        });
        assertFalse(bench.get(() -> Bench.text("gnss")).contains("computed from"));
        bench.act(() -> Workspace.get().reload());
        assertTrue(bench.get(() -> Bench.text("gnss")).contains("computed from rover.obs by PPP"));

        bench.act(() -> Bench.menu("Save\t"));
        String saved = Files.readString(project.resolve("trajectories/f01.csv"));
        assertTrue(saved.contains(",ppp,"));
        Commands.run(folder, "process", "project", "-o", "again").assertStatus(0);
        assertEquals(saved, Files.readString(folder.resolve("again/trajectories/f01.csv")));
        bench.act(() -> Bench.view("profiles"));
        bench.assertNothingWentWrong();
    }
}
