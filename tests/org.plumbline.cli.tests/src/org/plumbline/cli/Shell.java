package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.tests.support.Folders;
import org.plumbline.tests.support.Installation;
import org.plumbline.tests.support.Tables;

/** The command line inside this JVM. A word that starts with @ is a path in the folder. */
record Shell(Path folder) {

    Installation.Result run(String words) {
        return run(words, () -> { });
    }

    /** Runs a command, and does something else once it has read its project and before it has any results. */
    Installation.Result run(String words, Runnable meanwhile) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter() {
            @Override
            public void write(String text, int from, int length) {
                if (text.startsWith("Processing ")) {
                    meanwhile.run();
                }
                super.write(text, from, length);
            }
        };
        int status = Plumbline.run(Stream.of(words.split(" ")).map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new), new Console(new PrintWriter(out), new PrintWriter(err)), Tables.EXTENSIONS);
        return new Installation.Result(status, out.toString(), err.toString());
    }

    /** Fails unless the command exits with 2, says all the parts, and leaves every file as it was. */
    void assertRefused(String words, String... parts) throws IOException {
        Map<String, Long> before = Folders.contents(folder);
        Installation.Result result = run(words);
        assertTrue(result.status() == 2 && Stream.of(parts).allMatch(result.err()::contains), words + ": " + result);
        assertEquals(before, Folders.contents(folder), words);
    }
}
