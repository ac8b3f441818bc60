import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the benchmarks in Java share, as {@code timing.sh} is for the others. They run in a scratch folder. */
final class Race {
    static final String PLUMBLINE = System.getenv("PLUMBLINE");

    private Race() {
    }

    /** The seconds that a command takes in a folder, with its standard output to a file. */
    static double seconds(Path folder, String output, List<String> command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        long start = System.nanoTime();
        if (new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile()).redirectError(errors.toFile())
                .redirectOutput(folder.resolve(output).toFile()).start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(errors));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** The median seconds of one of our commands. */
    static double ours(Path folder, String... command) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int run = 0; run < Integer.parseInt(System.getenv("RUNS")); run++) {
            times.add(seconds(folder, "ours.txt", List.of(command)));
        }
        return times.stream().sorted().toList().get((times.size() - 1) / 2);
    }

    /** Adds a row to the table, as {@code result} in {@code timing.sh} does. */
    static void result(String what, String size, double ours, String peer, double theirs, String aim)
            throws IOException {
        Files.write(Path.of(System.getenv("RESULTS")), List.of(String.join("\t", Stream.of(what, size, ours, peer,
                theirs, aim).map(String::valueOf).toList())), StandardCharsets.UTF_8, StandardOpenOption.APPEND);
    }

    static double[] numbers(String text) {
        return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    }
}
