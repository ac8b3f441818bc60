package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;

class LabCommandTest {
    @TempDir
    private Path folder;

    @Test
    void anInstructorGetsEachSeedsAnswersWithoutAScreen() {
        String[] sheets = Commands.run(folder, "answers", "clock", "--seed", "7,8").assertStatus(0).out()
                .split("Lab 3\\. A clock error, seed [78]");
        assertEquals(3, sheets.length);
        assertTrue(sheets[1].matches("(?s).*\n  3 +The true shift +-?[12]\\.\\d\\d s\n.*"), sheets[1]);
        assertNotEquals(sheets[1].strip(), sheets[2].strip());
    }

    @Test
    @Tag("slow")
    void aWrongLabIsRefusedBeforeAWindowOpens() throws IOException, InterruptedException {
        assertTrue(Installation.run(folder, "workbench", "--lab", "clok").assertStatus(2).err().contains("clock"));
        assertTrue(Installation.run(folder, "workbench", "--seed", "3").assertStatus(2).err().contains("--lab"));
    }
}
