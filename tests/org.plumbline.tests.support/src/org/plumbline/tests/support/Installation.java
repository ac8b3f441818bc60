package org.plumbline.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The archive that the build has just made, unpacked away from the checkout. */
public final class Installation {
    /** How a command ended. */
    public record Result(int status, String out, String err) {
        /** Fails unless it ended with that status. */
        public Result assertStatus(int expected) {
            assertEquals(expected, status, err);
            return this;
        }
    }

    /** In so short a run, the optimising compiler and the parallel collector cost more than they save. */
    public static final String BRIEF = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private static final Path XVFB_RUN = Path.of("/usr/bin/xvfb-run");

    private static Path home;

    private Installation() {
    }

    /** Where it is unpacked. Bundles are tested side by side, so the first does that while the others wait. */
    public static synchronized Path folder() throws IOException, InterruptedException {
        if (home == null) {
            Path place = Files.createDirectories(Checkout.root().resolve("tests/target/unpacked here"));
            Path archive = Checkout.root().resolve("releng/org.plumbline.product/target/plumbline.tar.gz");
            try (FileChannel lock = FileChannel.open(place.resolve("lock"), StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                if (!Files.exists(place.resolve("plumbline"))) {
                    assertEquals(0, new ProcessBuilder("tar", "-xzf", archive.toString()).directory(place.toFile())
                            .start().waitFor());
                }
            }
            home = place;
        }
        return home.resolve("plumbline");
    }

    /** Runs in a folder, with no display and in the C locale. */
    public static Result run(Path in, String... arguments) throws IOException, InterruptedException {
        return run(in, false, arguments);
    }

    /** Runs in a folder, on a display. */
    public static Result runOnScreen(Path in, String... arguments) throws IOException, InterruptedException {
        return run(in, true, arguments);
    }

    /** Runs a shell's commands in a folder, until one fails. The user's own folder is {@code home} in it. */
    public static Result script(Path in, String commands) throws IOException, InterruptedException {
        return start(in, false, List.of("sh", "-ec", commands), Map.of("PLUMBLINE_HOME", in.resolve("home").toString(),
                "PATH", folder() + File.pathSeparator + System.getenv("PATH"),
                "PLUMBLINE_CACHE", home.resolve("settings/cache").toString()));
    }

    private static Result run(Path in, boolean onScreen, String... arguments) throws IOException, InterruptedException {
        // A window must not take the focus from those of the workbench's tests, which may be running.
        List<String> command = new ArrayList<>(onScreen && Files.isExecutable(XVFB_RUN)
                ? List.of(XVFB_RUN.toString(), "-a", "-s", "-screen 0 1920x1200x24") : List.of());
        command.add(folder().resolve("plumbline").toString());
        command.addAll(List.of(arguments));
        return start(in, onScreen, command, Map.of("PLUMBLINE_HOME", home.resolve("settings").toString()));
    }

    private static Result start(Path in, boolean onScreen, List<String> command, Map<String, String> variables)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(home, "out", "");
        Path err = Files.createTempFile(home, "err", "");
        ProcessBuilder builder = new ProcessBuilder(command).directory(in.toFile()).redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(
                name -> !onScreen && name.endsWith("DISPLAY")
                        || name.matches("LANG|LC_.*|PLUMBLINE_.*|.*JAVA_.*OPTIONS"));
        builder.environment().put("PLUMBLINE_JAVA_OPTS", BRIEF);
        builder.environment().putAll(variables);
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            fail("No end to " + command);
        }
        return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
