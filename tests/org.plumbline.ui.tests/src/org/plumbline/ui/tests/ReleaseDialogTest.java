package org.plumbline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Commands;

@ExtendWith(Bench.Shared.class)
@Tag("slow")
class ReleaseDialogTest {
    @TempDir
    private Path folder;

    private static Text field(String name) {
        return Bench.all(dialog(), Text.class).filter(text -> name.equals(text.getData("name"))).findFirst()
                .orElseThrow();
    }

    private static Shell dialog() {
        return Bench.dialog("Release").orElseThrow();
    }

    private static String write(Bench bench, String... typed) throws InterruptedException {
        bench.act(() -> {
            Stream.of(typed).map(pair -> pair.split("=", 2)).forEach(pair -> field(pair[0]).setText(pair[1]));
            Bench.all(dialog(), Button.class).filter(button -> button.getText().contains("Write")).findFirst()
                    .orElseThrow().notifyListeners(SWT.Selection, new Event());
        });
        return bench.get(() -> field("Outcome").getText());
    }

    @Test
    void theFormIsStoredAndGivesTheCommandLinesBytes(Bench bench) throws IOException, InterruptedException {
        Path project = Bench.project(folder, "--flights", "1", "--lines-per-flight", "1");
        bench.open(project, "Processing");
        bench.act(() -> Bench.menu("Release"));
        assertTrue(write(bench).contains("lacks the publisher and a contact"));
        assertTrue(write(bench, "Publisher=A & B", "Contact=data@example.org", "Published=May")
                .contains("published cannot be"));
        assertFalse(Files.exists(project.resolve("release.zip")));
        assertTrue(write(bench, "Published=").contains("1 data line"));
        bench.act(() -> dialog().close());
        bench.act(() -> Bench.menu("Save\t"));
        assertTrue(Files.readString(project.resolve("plumbline.toml"))
                .contains("[release]\npublisher = \"A & B\"\ncontact = \"data@example.org\"\npublished = "));
        Commands.run(folder, "release", "project", "-o", "again.zip").assertStatus(0);
        assertEquals(-1, Files.mismatch(project.resolve("release.zip"), folder.resolve("again.zip")));
        bench.assertNothingWentWrong();
    }
}
