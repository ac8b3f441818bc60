package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Tables;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Workspace;

/** A simulated strapdown flight, whose IMU has x to the right, y forward and z up. */
@ExtendWith(Bench.Shared.class)
@Tag("slow")
class StrapdownViewTest {
    @TempDir
    private Path folder;

    @Test
    void aStrapdownFlightTakesItsTrueMountingAndRefusesAWrongOne(Bench bench) throws IOException, InterruptedException {
        bench.open(Bench.project(folder, "--flights", "1", "--lines-per-flight", "1", "--line-length", "60",
                "--altitude", "600", "--speed", "70", "--imu", "strapdown", "--imu-rate", "50"), "Processing");
        Table found = Tables.read(folder.resolve("project/final.csv"));
        bench.act(() -> Bench.view("gnss"));
        bench.act(() -> Bench.type("Mounting", "forward,right,down"));
        String problems = bench.get(() -> Workspace.get().focus().get().outcome().problems().stream()
                .map(ControlTerms::worded).toList().toString());
        assertTrue(problems.contains("“Mounting”"), problems);
        bench.act(() -> Bench.type("Mounting", "right,forward,up"));
        bench.act(() -> Bench.menu("Save\t"));
        assertTrue(Files.readString(folder.resolve("project/plumbline.toml")).contains("mounting"));
        assertArrayEquals(found.values("gravity"), Tables.read(folder.resolve("project/final.csv")).values("gravity"),
                0.01);
        bench.act(() -> Bench.view("profiles"));
        bench.assertNothingWentWrong();
    }
}
