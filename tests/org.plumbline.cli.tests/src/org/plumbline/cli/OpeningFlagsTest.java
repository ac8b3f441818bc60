package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.tests.support.Commands;

class OpeningFlagsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"--line 101, Name a project", "--import, Name a project", "a.csv --import --week 2000, out --week",
        "a.csv --import --view map, out --view", "survey --step eotvos --channel h, either a step or channels"})
    void anOptionThatWouldBeIgnoredIsRefusedBeforeAWindowOpens(String words, String message) {
        String error = Commands.run(folder, ("workbench " + words).split(" ")).assertStatus(2).err();
        assertTrue(error.contains(message), error);
    }
}
