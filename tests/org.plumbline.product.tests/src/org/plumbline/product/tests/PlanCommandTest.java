package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;

class PlanCommandTest {
    @TempDir
    private Path folder;

    private Installation.Result run(String words) {
        return Commands.run(folder, words.split(" "));
    }

    @Test
    void aPlanIsMadeChangedFlownAndFoundAgainByItsNames() throws IOException {
        Files.writeString(folder.resolve("area.geojson"),
                "{\"type\":\"Polygon\",\"coordinates\":[[[-103,44],[-102.5,44],[-102.5,44.15],[-103,44.15]]]}");
        assertTrue(run("plan area.geojson --line-spacing 5 --block MN09 -o p").assertStatus(0).out()
                .contains("4 data lines"));
        String out = run("plan p --line-spacing 10 --overshoot 150 -o p").assertStatus(0).out();
        assertTrue(out.contains("2 data lines") && out.contains("2 crossings") && out.contains("tension at 128.6 m/s"),
                out);
        assertTrue(run("simulate --plan p/plan.toml --speed 100").assertStatus(2).err().contains("The plan decides"));
        run("simulate --plan p/plan.toml -o raw").assertStatus(0);
        run("process raw -o project").assertStatus(0);
        run("crossover project -o x").assertStatus(0);
        assertEquals(List.of("MN09101 MN09501", "MN09102 MN09501"),
                Files.readAllLines(folder.resolve("x/crossovers.csv")).stream().skip(1)
                .map(row -> Stream.of(row.split(",")).limit(2).sorted().collect(Collectors.joining(" "))).sorted()
                .toList());
        Files.copy(folder.resolve("p/plan-lines.kml"), folder.resolve("area.kml"));
        assertTrue(run("plan area.kml -o area.kml").assertStatus(2).err().contains("one of the inputs"));
    }
}
