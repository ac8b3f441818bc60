package org.plumbline.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The built product, run by its own launcher. Each start costs seconds, so tests that use it are tagged slow. */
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

    /** Where it is installed. The first call builds it, if the sources have changed. */
    public static synchronized Path folder() throws IOException, InterruptedException {
        if (home == null) {
            Path place = Files.createDirectories(Checkout.scratch().resolve("unpacked here"));
            finish(new ProcessBuilder("sh", "-ec", "built=$(releng/build); cp -pR \"$built/plumbline\" \"$0\"",
                    place.toString()).directory(Checkout.root().toFile())).assertStatus(0);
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
        ProcessBuilder builder = new ProcessBuilder(command).directory(in.toFile());
        builder.environment().keySet().removeIf(
                name -> !onScreen && name.endsWith("DISPLAY")
                        || name.matches("LANG|LC_.*|PLUMBLINE_.*|.*JAVA_.*OPTIONS"));
        builder.environment().put("PLUMBLINE_JAVA_OPTS", BRIEF);
        builder.environment().putAll(variables);
        return finish(builder);
    }

    /** Runs any program to its end. It has no time limit, which a slow machine could pass. */
    public static Result finish(ProcessBuilder program) throws IOException, InterruptedException {
        Path out = Files.createTempFile(Checkout.scratch(), "out", "");
        Path err = Files.createTempFile(Checkout.scratch(), "err", "");
        int status = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
        return new Result(status, Files.readString(out), Files.readString(err));
    }
}
