package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Damage;

/** From a GNSS jump in a file to a decision in the project. */
class FlagsCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aMendedFlagIsListedRejectedAcceptedAndReopened() throws IOException {
        Commands.run(folder, "simulate", "-o", "raw", "--flights", "1", "--lines-per-flight", "1").assertStatus(0);
        Damage.jumpOnLine(folder.resolve("raw"), 0.5);
        String summary = Commands.run(folder, "process", "raw", "-o", "out").assertStatus(0).out();
        assertTrue(summary.contains("Flags: 1 mended") && summary.contains("Lines to refly: none of 1"), summary);
        String before = Files.readString(folder.resolve("out/lines.csv"));
        String listed = Commands.run(folder, "flags", "out").assertStatus(0).out();
        assertTrue(listed.contains("mended  gnss-jump  XX01101"), listed);
        String name = listed.split(" ")[0];

        assertTrue(Commands.run(folder, "flags", "out", "--accept", "f01-0").assertStatus(2).err().contains(name));
        Commands.run(folder, "flags", "out", "--reject", "gnss-jump").assertStatus(0);
        assertTrue(Files.readString(folder.resolve("out/plumbline.toml")).contains("decision = \"rejected\""));
        assertNotEquals(before, Files.readString(folder.resolve("out/lines.csv")));

        Commands.run(folder, "flags", "out", "--accept", name).assertStatus(0);
        assertTrue(Files.readString(folder.resolve("out/plumbline.toml")).contains("decision = \"accepted\""));
        assertEquals(before, Files.readString(folder.resolve("out/lines.csv")));

        Commands.run(folder, "flags", "out", "--reopen", "all").assertStatus(0);
        assertTrue(Commands.run(folder, "flags", "out").out().contains("Flags: 1 mended"));
        assertEquals(before, Files.readString(folder.resolve("out/lines.csv")));
    }
}
