import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The work of the script {@code crossover.sh}. */
final class Crossover {
    /** Of the latitude and longitude in metres, and then in mGal of the three values that are compared. */
    private static final double[] TOLERANCES = {0.05, 0.05, 0.001, 0.001, 0.001};

    private static final Path SCRATCH = Path.of("").toAbsolutePath();

    private Crossover() {
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        double heading = Double.parseDouble(arguments[0]);
        Files.write(SCRATCH.resolve("trk.fmt"), Stream.concat(Stream.of("#ASCII", "#SKIP 0"),
                Stream.of("lon", "lat", "gravity", "disturbance").map(name -> name + " a N 0 1 0 %.9f")).toList());
        gmt(SCRATCH, List.of("x2sys_init", "BLOCK", "-Dtrk", "-Etrk", "-Gd", "-R-180/180/-90/90"));
        double usual = race(new Block(1, 1, heading));
        // The peer would need hours or weeks for the larger blocks, so they stand beside our own time.
        for (Block block : List.of(new Block(10, 1, heading), new Block(1, 20, heading), new Block(10, 20, heading))) {
            Race.result("crossover", size(block), ours(block, write(block)), "itself on the first block", usual, "");
        }
    }

    private static Path write(Block block) throws IOException {
        Path folder = SCRATCH.resolve(block.lines() + "-" + block.rate());
        block.write(folder);
        System.out.printf(Locale.ROOT, "%d lines at %d Hz: %,d rows, %,d crossings%n", block.lines(), block.rate(),
                block.rows(), block.crossings());
        return folder;
    }

    private static String size(Block block) {
        return block.lines() + " lines at " + block.rate() + " Hz";
    }

    /** Runs both programs on the whole block, and gives our seconds. */
    private static double race(Block block) throws IOException, InterruptedException {
        Path folder = write(block);
        double peer = peer(folder, block.names());
        double ours = ours(block, folder);
        Map<String, double[]> theirs = peerCrossings(folder);
        requireCount("x2sys_cross", theirs.size(), block.crossings());
        compare(ourCrossings(folder), theirs);
        Race.result("crossover", size(block), ours, "x2sys_cross", peer, "3");
        return ours;
    }

    private static double ours(Block block, Path folder) throws IOException, InterruptedException {
        double seconds = Race.ours(folder, Race.PLUMBLINE, "crossover", "lines.csv", "-o", "out");
        requireCount("plumbline", ourCrossings(folder).size(), block.crossings());
        return seconds;
    }

    /** With no polar projection, linear interpolation, and no search for where a line crosses itself. */
    private static double peer(Path folder, List<String> tracks) throws IOException, InterruptedException {
        return gmt(folder, Stream.concat(Stream.of("x2sys_cross", "-TBLOCK", "-D", "-Il", "-Qe"), tracks.stream())
                .toList());
    }

    private static double gmt(Path folder, List<String> arguments) throws IOException, InterruptedException {
        return Race.seconds(folder, "peer.txt",
                Stream.concat(Stream.of("env", "X2SYS_HOME=" + SCRATCH, "gmt"), arguments.stream()).toList());
    }

    /** By pair: latitude, longitude, the difference and the mean of gravity, and the difference of the disturbance. */
    private static Map<String, double[]> peerCrossings(Path folder) throws IOException {
        Map<String, double[]> crossings = new HashMap<>();
        String pair = "";
        for (String line : Files.readAllLines(folder.resolve("peer.txt"))) {
            if (line.startsWith(">")) {
                pair = line.split(" ")[1] + " " + line.split(" ")[3];
            } else if (!line.startsWith("#")) {
                double[] row = Race.numbers(line);
                putOnce(crossings, pair, row[1], row[0], row[10], row[11], row[12]);
            }
        }
        return crossings;
    }

    /** The same. A difference of gravity at a common altitude is that of the disturbance. */
    private static Map<String, double[]> ourCrossings(Path folder) throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("out/crossovers.csv"));
        List<String> headings = List.of(lines.getFirst().split(","));
        Map<String, double[]> crossings = new HashMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",");
            double[] row = Stream.of("lat", "lon", "raw_difference", "value_a", "value_b", "difference")
                    .mapToDouble(name -> Double.parseDouble(cells[headings.indexOf(name)])).toArray();
            putOnce(crossings, cells[0] + " " + cells[1], row[0], row[1], row[2], (row[3] + row[4]) / 2, row[5]);
        }
        return crossings;
    }

    private static void putOnce(Map<String, double[]> crossings, String pair, double... values) {
        if (crossings.put(pair, values) != null) {
            throw new IllegalStateException(pair + " cross twice");
        }
    }

    private static void requireCount(String program, int found, int expected) {
        if (found != expected) {
            throw new IllegalStateException(program + " found " + found + " crossings, and not " + expected);
        }
    }

    private static void compare(Map<String, double[]> ours, Map<String, double[]> theirs) {
        double[] largest = new double[TOLERANCES.length];
        theirs.forEach((pair, values) -> {
            if (!ours.containsKey(pair)) {
                throw new IllegalStateException("Only x2sys_cross finds that " + pair + " cross");
            }
            Arrays.setAll(largest, i -> Math.max(largest[i],
                    Math.abs(values[i] - ours.get(pair)[i]) * (i < 2 ? Block.METRES_A_DEGREE : 1)));
        });
        System.out.printf(Locale.ROOT, "  Largest disagreement in %d: place %.4f m, difference %.5f mGal, mean %.5f "
                + "mGal, difference at a common altitude %.5f mGal%n", theirs.size(), Math.max(largest[0], largest[1]),
                largest[2], largest[3], largest[4]);
        for (int i = 0; i < largest.length; i++) {
            if (!(largest[i] < TOLERANCES[i])) {
                throw new IllegalStateException("The two disagree");
            }
        }
    }
}
