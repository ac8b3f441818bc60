import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The work of the script {@code convert.sh}. */
final class Convert {
    /** The columns of an observation in RINEX: the value, then the loss-of-lock flag and the strength's digit. */
    private static final int VALUE = 14;
    private static final int FIELD = 16;

    private static final Path SCRATCH = Path.of("");

    /** An observation file, epoch by epoch. */
    private static final class Rinex implements AutoCloseable {
        private final Map<Character, List<String>> types = new HashMap<>();
        private final Map<String, String> satellites = new HashMap<>();
        private final BufferedReader in;

        Rinex(String name) throws IOException {
            in = Files.newBufferedReader(SCRATCH.resolve(name), StandardCharsets.ISO_8859_1);
            for (String line = in.readLine(); !line.contains("END OF HEADER"); line = in.readLine()) {
                if (line.contains("SYS / # / OBS TYPES")) {
                    types.put(line.charAt(0), List.of(line.substring(6, 60).strip().split(" ")));
                }
            }
        }

        /** Reads an epoch's satellites, and gives the numbers of its first line; none at the end. */
        double[] next() throws IOException {
            String line = in.readLine();
            double[] numbers = line == null ? new double[0] : Race.numbers(line.substring(1));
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
        long epochs = SpanLog.write(SCRATCH.resolve("SPAN_1.LOG"), 1_000_000 * Long.parseLong(arguments[0]));
        System.out.printf(Locale.ROOT, "%s MB, %,d epochs%n", arguments[0], epochs);
        double ours = Race.ours(SCRATCH, "env", "PLUMBLINE_JAVA_OPTS=-Xmx512m", Race.PLUMBLINE, "convert", "SPAN_1.LOG",
                "-o", "out.rnx");
        double peer = Race.seconds(SCRATCH, "peer.txt", List.of("convbin", "-r", "nov", "-v", "3.04", "-f", "5", "-od",
                "-os", "-o", "peer.obs", "-n", "peer.nav", "SPAN_1.LOG"));
        compare(epochs);
        Race.result("convert, in 512 MiB", arguments[0] + " MB", ours, "convbin", peer, "2");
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
}
