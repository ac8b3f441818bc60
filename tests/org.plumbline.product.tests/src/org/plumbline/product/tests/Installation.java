package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.plumbline.tests.support.Checkout;

/** The archive that the build has just made, unpacked away from the checkout. */
final class Installation {
    /** How a command ended. */
    record Result(int status, String out, String err) {
        Result assertStatus(int expected) {
            assertEquals(expected, status, err);
            return this;
        }
    }

    private static Path home;

    private Installation() {
    }

    static synchronized Path folder() throws IOException, InterruptedException {
        if (home == null) {
            home = Files.createDirectories(
                    Checkout.root().resolve("tests/org.plumbline.product.tests/target/unpacked here"));
            assertEquals(0, new ProcessBuilder("tar", "-xzf", Checkout.root()
                    .resolve("releng/org.plumbline.product/target/plumbline.tar.gz").toString())
                    .directory(home.toFile()).start().waitFor());
        }
        return home.resolve("plumbline");
    }

    /** Runs in a folder, with no display and in the C locale. */
    static Result run(Path in, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(folder().resolve("plumbline").toString()));
        command.addAll(List.of(arguments));
        Path out = Files.createTempFile(home, "out", "");
        Path err = Files.createTempFile(home, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command).directory(in.toFile()).redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(
                name -> name.matches("DISPLAY|LANG|LC_.*|PLUMBLINE_.*|.*JAVA_.*OPTIONS"));
        builder.environment().put("PLUMBLINE_HOME", home.resolve("settings").toString());
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            fail("No end to " + command);
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
