package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Mutations;
import org.plumbline.tests.support.Recorded;
import org.plumbline.tests.support.Tables;

/** Small files in RINEX's layouts, and what is read from them. */
final class RinexFiles {
    static final String END = label("", "END OF HEADER");

    private RinexFiles() {
    }

    static String label(String content, String label) {
        return String.format(Locale.ROOT, "%-60s%s\n", content, label);
    }

    static String version(String number, String type, String system) {
        return label(String.format(Locale.ROOT, "%9s%11s%-20s%s", number, "", type, system), "RINEX VERSION / TYPE");
    }

    /** A line of observations. Each is a number, or a number and a colon and its loss-of-lock indicator. */
    static String values(String satellite, String... fields) {
        return (satellite + Stream.of(fields).map(field -> (field + ": ").split(":"))
                .map(parts -> String.format(Locale.ROOT, "%14s%s ", parts[0], parts[1])).collect(Collectors.joining()))
                .stripTrailing() + "\n";
    }

    static Recorded read(Path folder, String text, Problems problems) {
        return Recorded.of(write(folder, text), ReadOptions.NONE, problems);
    }

    static Recorded read(Path folder, String text) {
        return read(write(folder, text));
    }

    /** A file that must read without a warning. */
    static Recorded read(Path file) {
        Heard heard = new Heard();
        Recorded recorded = Recorded.of(file, ReadOptions.NONE, heard);
        heard.assertNoWarnings();
        return recorded;
    }

    static Recorded shared(String name) {
        return read(Checkout.shared("gnss/" + name));
    }

    static Path write(Path folder, String text) {
        try {
            return Files.writeString(folder.resolve("sample"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Satellite satellite(String name) {
        return Satellite.parse(name).orElseThrow();
    }

    /** The nanoseconds of a date and time on the GPS scale. */
    static long nanos(String calendar) {
        return Duration.between(LocalDateTime.of(1980, 1, 6, 0, 0), LocalDateTime.parse(calendar)).toNanos();
    }

    /** Cuts the text at every byte after a start. What is read must be the first of the whole file's records. */
    static <T> void assertEveryCutGivesWholeRecords(Path folder, String text, int from,
            Function<Recorded, List<T>> records) {
        List<T> whole = records.apply(read(folder, text));
        int most = 0;
        for (int length = from; length <= text.length(); length++) {
            List<T> some = records.apply(read(folder, text.substring(0, length), _ -> { }));
            assertEquals(whole.subList(0, some.size()), some, "cut at " + length);
            assertTrue(some.size() >= most, "cut at " + length);
            most = text.charAt(length - 1) == '\n' ? some.size() : most;
        }
        assertTrue(most > 1);
    }

    /** Saves each text as editors do, with an accent in a comment where it has a header. */
    static void assertEditorsChangeNothing(Path folder, String... texts) {
        for (String text : texts) {
            Table expected = Tables.read(write(folder, text), ReadOptions.NONE, _ -> { });
            assertTrue(expected.size() > 0);
            String commented = text.replace(END, label("Relevé à Zürich", "COMMENT") + END);
            SavedForm.ofEditors().forEach(form -> Samples.assertSameValues(expected, Tables.read(
                    Samples.write(folder, "SAMPLE", form.save(commented)), ReadOptions.NONE, _ -> { })));
        }
    }

    static void assertSurvives(Path folder, String text, String reader) throws IOException {
        Mutations.assertSurvives(text.getBytes(StandardCharsets.UTF_8), folder.resolve("damaged"),
                ReadOptions.NONE.withReader(reader), 120, _ -> { });
    }
}
