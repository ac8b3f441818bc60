import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The work of the script {@code convert}. */
final class Convert {
    private static final int RUNS = 3;
    /** The columns of an observation in RINEX: the value, then the loss-of-lock flag and the strength's digit. */
    private static final int VALUE = 14;
    private static final int FIELD = 16;

    private static Path scratch;

    /** Seconds on the clock, and of all cores together. */
    private record Time(double wall, double cpu) {
    }

    /** An observation file, epoch by epoch. */
    private static final class Rinex implements AutoCloseable {
        private final Map<Character, List<String>> types = new HashMap<>();
        private final Map<String, String> satellites = new HashMap<>();
        private final BufferedReader in;

        Rinex(String name) throws IOException {
            in = Files.newBufferedReader(scratch.resolve(name), StandardCharsets.ISO_8859_1);
            for (String line = in.readLine(); !line.contains("END OF HEADER"); line = in.readLine()) {
                if (line.contains("SYS / # / OBS TYPES")) {
                    types.put(line.charAt(0), List.of(line.substring(6, 60).strip().split(" ")));
                }
            }
        }

        /** Reads an epoch's satellites, and gives the numbers of its first line; none at the end. */
        double[] next() throws IOException {
            String line = in.readLine();
            double[] numbers = line == null ? new double[0] : numbers(line.substring(1));
            satellites.clear();
            for (int i = 0; line != null && i < numbers[7]; i++) {
                String satellite = in.readLine();
                satellites.put(satellite.substring(0, 3), satellite);
            }
            return numbers;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    private Convert() {
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        scratch = Path.of(arguments[1]);
        long epochs = SpanLog.write(scratch.resolve("SPAN_1.LOG"), 1_000_000 * Long.parseLong(arguments[2]));
        System.out.printf(Locale.ROOT, "%s MB, %,d epochs, %d cores%n", arguments[2], epochs,
                Runtime.getRuntime().availableProcessors());
        List<Time> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            Files.deleteIfExists(scratch.resolve("out.rnx"));
            runs.add(time(arguments[0], "convert", "SPAN_1.LOG", "-o", "out.rnx"));
        }
        Time ours = new Time(runs.stream().mapToDouble(Time::wall).sorted().toArray()[RUNS / 2],
                runs.stream().mapToDouble(Time::cpu).sorted().toArray()[RUNS / 2]);
        row("plumbline, in a 512 MiB heap", ours);
        Time peer = time("convbin", "-r", "nov", "-v", "3.04", "-f", "5", "-od", "-os", "-o", "peer.obs", "-n",
                "peer.nav", "SPAN_1.LOG");
        row("convbin", peer);
        compare(epochs);
        System.out.printf(Locale.ROOT, "  %-32s %8.1f   %8.1f%n", "times as fast", peer.wall() / ours.wall(),
                peer.cpu() / ours.cpu());
    }

    private static Time time(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("bash", "-c",
                "TIMEFORMAT='%R %U %S'; time \"$@\" >$0 2>&1", "output.txt"), Stream.of(command)).toList());
        builder.environment().putAll(Map.of("PLUMBLINE_JAVA_OPTS", "-Xmx512m", "LC_ALL", "C.UTF-8"));
        Process process = builder.directory(scratch.toFile()).start();
        String times = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed: " + Files.readString(scratch.resolve("output.txt")));
        }
        double[] seconds = numbers(times);
        return new Time(seconds[0], seconds[1] + seconds[2]);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    }

    private static void compare(long epochs) throws IOException {
        long values = 0;
        Set<String> seen = new HashSet<>();
        try (Rinex ours = new Rinex("out.rnx"); Rinex peer = new Rinex("peer.obs")) {
            require(ours.types.equals(peer.types), "the types of observation");
            for (long epoch = 0; epoch < epochs; epoch++) {
                double[] time = ours.next();
                require(time.length > 0 && Arrays.equals(time, peer.next())
                        && ours.satellites.keySet().equals(peer.satellites.keySet()), "epoch " + epoch);
                for (String line : ours.satellites.values()) {
                    String other = peer.satellites.get(line.substring(0, 3));
                    int count = ours.types.get(line.charAt(0)).size();
                    // We flag a satellite's very first phase as a loss of lock, and convbin need not.
                    if (!agree(line, other, count, !seen.add(line.substring(0, 3)))) {
                        require(false, "epoch " + epoch + ":\n" + line + "\n" + other);
                    }
                    values += count;
                }
            }
            require(ours.next().length + peer.next().length == 0, "the last epoch");
        }
        System.out.printf(Locale.ROOT, "  All %,d values agree to the last digit's rounding, with the same slips%n",
                values);
    }

    private static boolean agree(String one, String other, int count, boolean flags) {
        for (int at = 3; at < 3 + FIELD * count; at += FIELD) {
            // A half can be rounded either way.
            if (flags && flagAt(one, at + VALUE) != flagAt(other, at + VALUE)
                    || !one.regionMatches(at, other, at, VALUE)
                    && Math.abs(valueAt(one, at) - valueAt(other, at)) > 0.0015) {
                return false;
            }
        }
        return true;
    }

    private static double valueAt(String line, int at) {
        return Double.parseDouble(line.substring(at, at + VALUE));
    }

    private static char flagAt(String line, int at) {
        return at < line.length() && line.charAt(at) != '0' ? line.charAt(at) : ' ';
    }

    private static void require(boolean same, String what) {
        if (!same) {
            throw new IllegalStateException("The two disagree on " + what);
        }
    }

    private static void row(String label, Time time) {
        System.out.printf(Locale.ROOT, "  %-32s %8.2f s %8.2f s of CPU%n", label, time.wall(), time.cpu());
    }
}
