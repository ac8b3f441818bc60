package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;

class PositionCommandTest {
    @TempDir
    private Path folder;

    private Installation.Result position(String... more) {
        String flight = "made/XX26-1/f01/";
        return Commands.run(folder, Stream.concat(Stream.of("position", flight + "rover.obs", "-o", "path.csv"),
                Stream.of(more).map(word -> word.matches(".*\\.[a-z]\\w\\w") ? flight + word : word))
                .toArray(String[]::new));
    }

    private void assertTrueToCentimetres(String solution) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("path.csv"));
        List<String> truth = Files.readAllLines(folder.resolve("made/antenna-f01.csv"));
        assertTrue(lines.getFirst().startsWith("time,lat,lon,h,solution,sigma_east,sigma_north,sigma_up,satellites,"
                + "pdop,separation,"), lines.getFirst());
        assertEquals(truth.size(), lines.size());
        for (int row = 1; row < lines.size(); row++) {
            String[] ours = lines.get(row).split(",");
            String[] known = truth.get(row).split(",");
            assertEquals(Instant.parse(known[0]), Instant.parse(ours[0]));
            for (int column = 1; column <= 3; column++) {
                assertEquals(Double.parseDouble(known[column]), Double.parseDouble(ours[column]),
                        column == 3 ? 0.1 : 1e-6, lines.get(row));
            }
            assertEquals(solution, ours[4]);
        }
        assertTrue(Files.exists(folder.resolve("path.csv-metadata.json")));
    }

    @Test
    void aSimulatedFlightIsPositionedBothWaysAndAWrongBaseLeavesTheResultAlone() throws IOException {
        Commands.run(folder, ("simulate -o made --trajectory RINEX --precise --flights 1 --lines-per-flight 1 "
                + "--line-length 10 --line-spacing 1 --altitude 300 --speed 40").split(" ")).assertStatus(0);
        String[] xyz = Files.readAllLines(folder.resolve("made/XX26-1/f01/base.obs")).stream()
                .filter(line -> line.contains("APPROX POSITION XYZ")).findFirst().orElseThrow().strip().split(" +");
        Installation.Result done = position("--base", "base.obs", "--base-xyz", xyz[0], xyz[1], xyz[2], "--nav",
                "broadcast.nav").assertStatus(0);
        assertTrue(done.out().contains("fixed; grade") && !done.err().contains("warning"), done.toString());
        String said = position("--base", "base.obs", "--base-xyz", xyz[1], xyz[0], xyz[2], "--nav", "broadcast.nav")
                .assertStatus(2).err();
        assertTrue(said.contains("base.obs") && said.contains("code solution") && !said.contains("\tat "), said);
        assertTrueToCentimetres("fixed");
        position("--orbits", "orbits.sp3", "--clocks", "clocks.clk", "--antex", "antennas.atx").assertStatus(0);
        assertTrueToCentimetres("ppp");
    }
}
