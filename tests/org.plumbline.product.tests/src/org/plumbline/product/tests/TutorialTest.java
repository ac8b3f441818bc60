package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Names;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Installation;
import org.plumbline.tests.support.Tables;

/** Follows docs/new-gravimeter.md to the letter, in an empty folder. */
@Tag("slow")
class TutorialTest {
    @TempDir
    private Path folder;

    @Test
    void theNewMetersFlightGivesTheGravityOfTheOneThatItWasMadeFrom() throws IOException, InterruptedException {
        String page = Files.readString(Checkout.root().resolve("docs/new-gravimeter.md"));
        String out = Installation.script(folder, Pattern.compile("(?s)```sh\n(.*?)```").matcher(page).results()
                .map(block -> block.group(1)).collect(Collectors.joining())).assertStatus(0).out();
        assertTrue(out.contains("runs with your rights") && out.contains("Removed org.example.kestrel"), out);
        assertTrue(Files.readString(folder.resolve("by-kestrel/plumbline.toml")).contains("reader = \"kestrel\""));

        Commands.run(folder, "simulate", "-o", "block", "--flights", "1").assertStatus(0);
        Commands.run(folder, "process", "block/XX26-1", "-o", "level", "--set", "off-level.enabled=false")
                .assertStatus(0);
        assertArrayEquals(Tables.read(folder.resolve("level/lines.csv")).values(Names.GRAVITY),
                Tables.read(folder.resolve("by-kestrel/lines.csv")).values(Names.GRAVITY), 0.01);
    }
}
