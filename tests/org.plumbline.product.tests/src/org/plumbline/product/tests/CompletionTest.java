package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.tests.support.Commands;

class CompletionTest {
    @TempDir
    private static Path folder;

    @BeforeAll
    static void write() throws IOException {
        Files.writeString(folder.resolve("script"), Commands.run(folder, "completion", "bash").assertStatus(0).out());
    }

    @ParameterizedTest
    @CsvSource({"pro, process", "help cross, crossover", "completion '', bash zsh", "list ell, ellipsoids",
        "workbench --scr, --screenshot", "process report --reci, --recipe", "process -o '', ''", "process gr, ''",
        "workbench --screenshot '', ''", "plugin ins, install"})
    void bashOffersWhatFitsTheCommand(String typed, String offered) throws IOException, InterruptedException {
        Process bash = new ProcessBuilder("bash", "-c", ". ./script; COMP_WORDS=(plumbline " + typed + ");"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _plumbline plumbline \"${COMP_WORDS[COMP_CWORD]}\" \"${COMP_WORDS[COMP_CWORD - 1]}\";"
                + " printf %s \"${COMPREPLY[*]}\"").directory(folder.toFile()).redirectErrorStream(true).start();
        assertEquals(offered, new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, bash.waitFor());
    }
}
