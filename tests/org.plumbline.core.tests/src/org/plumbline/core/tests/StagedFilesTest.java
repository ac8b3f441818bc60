package org.plumbline.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.files.StagedFiles;
import org.plumbline.tests.support.Heard;

class StagedFilesTest {
    @TempDir
    private Path folder;

    @Test
    void withoutACommitTheEarlierFileStaysAndNothingIsLeft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "earlier");
        try (StagedFiles files = new StagedFiles(List.of())) {
            files.write("later", file);
            assertEquals("earlier", Files.readString(file));
        }
        assertEquals("earlier", Files.readString(file));
        assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
    }

    @Test
    void aCommitReplacesAndMakesFolders() throws IOException {
        try (StagedFiles files = new StagedFiles(List.of())) {
            files.write("new", folder.resolve("x/y/a.txt"));
            files.commit();
        }
        assertEquals("new", Files.readString(folder.resolve("x/y/a.txt")));
    }

    @Test
    void anInputIsNeverWrittenToEvenThroughALink() throws IOException {
        Path input = Files.writeString(folder.resolve("raw.csv"), "raw");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
        try (StagedFiles files = new StagedFiles(List.of(link))) {
            Heard.assertRefused(() -> files.write("x", input), "one of the inputs");
        }
        assertEquals("raw", Files.readString(input));
    }
}
