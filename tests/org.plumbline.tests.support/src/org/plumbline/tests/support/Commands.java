package org.plumbline.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;

/** The command line inside this JVM, where it costs no start. What needs a process takes {@link Installation}. */
public final class Commands {
    private Commands() {
    }

    /**
     * Runs as if in a folder: the paths that are given start there, and so do those that are printed. An option that
     * takes a name or a file, such as {@code --recipe} or {@code --geoid}, needs the file's whole path.
     */
    public static Installation.Result run(Path in, String... arguments) {
        return run(in, Tables.EXTENSIONS, arguments);
    }

    /** The same with other extensions than the product's. */
    public static Installation.Result run(Path in, Extensions extensions, String... arguments) {
        return run(in, extensions, new StringWriter(), arguments);
    }

    /** Runs a command, and does something else once it has read its project and before it has any results. */
    public static Installation.Result run(Path in, Runnable meanwhile, String... arguments) {
        return run(in, Tables.EXTENSIONS, new StringWriter() {
            @Override
            public void write(String text, int from, int length) {
                if (text.startsWith("Processing ")) {
                    meanwhile.run();
                }
                super.write(text, from, length);
            }
        }, arguments);
    }

    /** Fails unless the command exits with 2, says all the parts, and leaves every file in the folder as it was. */
    public static void assertRefused(Path in, String words, String... parts) throws IOException {
        Map<String, Long> before = Folders.contents(in);
        Installation.Result result = run(in, words.split(" "));
        assertTrue(result.status() == 2 && Stream.of(parts).allMatch(result.err()::contains), words + ": " + result);
        assertEquals(before, Folders.contents(in), words);
    }

    /** The bundle exports none of this, and should not for the sake of tests. */
    private static Installation.Result run(Path in, Extensions extensions, StringWriter err, String... arguments) {
        StringWriter out = new StringWriter();
        try {
            Constructor<?> console = Bundles.commandLineClass("Console")
                    .getDeclaredConstructor(PrintWriter.class, PrintWriter.class);
            Method run = Bundles.commandLineClass("Plumbline").getDeclaredMethod("run", String[].class,
                    console.getDeclaringClass(), Extensions.class, Path.class);
            console.setAccessible(true);
            run.setAccessible(true);
            int status = (int) run.invoke(null, arguments,
                    console.newInstance(new PrintWriter(out), new PrintWriter(err)), extensions, in);
            return new Installation.Result(status, out.toString().replace(in + File.separator, ""),
                    err.toString().replace(in + File.separator, ""));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
