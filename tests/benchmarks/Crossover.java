import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The work of the script {@code crossover}. */
final class Crossover {
    /** Of the latitude and longitude in metres, and then in mGal of the three values that are compared. */
    private static final double[] TOLERANCES = {0.05, 0.05, 0.001, 0.001, 0.001};

    private static String plumbline;
    private static Path scratch;
    private static int runs;

    /** Seconds on the clock, and of all cores together. */
    private record Time(double wall, double cpu) {
        Time plus(double count, Time other) {
            return new Time(wall + count * other.wall, cpu + count * other.cpu);
        }

        static Time median(List<Time> times) {
            return new Time(times.stream().mapToDouble(Time::wall).sorted().toArray()[times.size() / 2],
                    times.stream().mapToDouble(Time::cpu).sorted().toArray()[times.size() / 2]);
        }
    }

    private Crossover() {
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        plumbline = arguments[0];
        scratch = Path.of(arguments[1]);
        runs = Integer.parseInt(arguments[2]);
        double heading = Double.parseDouble(arguments[3]);
        Files.write(scratch.resolve("trk.fmt"), Stream.concat(Stream.of("#ASCII", "#SKIP 0"),
                Stream.of("lon", "lat", "gravity", "disturbance").map(name -> name + " a N 0 1 0 %.9f")).toList());
        time(scratch, "init.txt", List.of("gmt", "x2sys_init", "BLOCK", "-Dtrk", "-Etrk", "-Gd", "-R-180/180/-90/90"));
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, of which x2sys_cross uses one");
        Time one = race(new Block(1, 1, heading));
        raceOnSomePairs(new Block(1, 20, heading));
        Block ten = new Block(10, 1, heading);
        Time tenfold = alone(ten, write(ten, false));
        row("plumbline", tenfold);
        ratio("times as long as 56 lines", tenfold, one);
    }

    private static Path write(Block block, boolean tracks) throws IOException {
        Path folder = scratch.resolve(block.lines() + "-" + block.rate());
        block.write(folder, tracks);
        System.out.printf(Locale.ROOT, "%n%d lines at %d Hz: %,d rows, %,d crossings%n", block.lines(), block.rate(),
                block.rows(), block.crossings());
        return folder;
    }

    /** Our time. The peer takes so long that it has one run for every three of ours. */
    private static Time race(Block block) throws IOException, InterruptedException {
        Path folder = write(block, true);
        List<Time> peer = new ArrayList<>();
        List<Time> ours = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            ours.add(ours(folder));
            if (run % 3 == 0) {
                peer.add(peer(folder, block.names()));
            }
        }
        Map<String, double[]> theirs = peerCrossings(folder);
        requireCount("x2sys_cross", theirs.size(), block.crossings());
        compare(block, folder, theirs);
        row("x2sys_cross", Time.median(peer));
        row("plumbline", Time.median(ours));
        ratio("times as fast", Time.median(peer), Time.median(ours));
        return Time.median(ours);
    }

    /** The peer's time grows with the square of the rate, so it gets one pair of lines of each kind. */
    private static void raceOnSomePairs(Block block) throws IOException, InterruptedException {
        Path folder = write(block, true);
        Time ours = alone(block, folder);
        List<String> data = block.names().subList(0, Block.DATA);
        List<String> cross = block.names().subList(Block.DATA, block.lines());
        // Its start and its reading of the two files are taken off each pair, and not added again.
        Files.write(folder.resolve("none.txt"), List.of(data.get(0) + " " + data.get(1)));
        Time start = peer(folder, List.of(data.get(2), data.get(3), "-Anone.txt"));
        Time whole = new Time(0, 0);
        Map<String, double[]> theirs = new HashMap<>();
        for (List<List<String>> kinds : List.of(List.of(data, data), List.of(data, cross), List.of(cross, cross))) {
            List<String> a = kinds.getFirst();
            List<String> b = kinds.getLast();
            int pairs = a == b ? a.size() * (a.size() - 1) / 2 : a.size() * b.size();
            whole = whole.plus(pairs, peer(folder, List.of(a.get(a.size() / 2 - 1), b.get(b.size() / 2)))
                    .plus(-1, start));
            theirs.putAll(peerCrossings(folder));
        }
        requireCount("x2sys_cross", theirs.size(), 1);
        compare(block, folder, theirs);
        row("x2sys_cross, estimated from 3 pairs of " + block.lines() * (block.lines() - 1) / 2, whole);
        row("plumbline", ours);
        ratio("times as fast", whole, ours);
    }

    private static Time alone(Block block, Path folder) throws IOException, InterruptedException {
        List<Time> times = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            times.add(ours(folder));
        }
        requireCount("plumbline", ourCrossings(folder).size(), block.crossings());
        return Time.median(times);
    }

    private static Time ours(Path folder) throws IOException, InterruptedException {
        return time(folder, "ours.txt", List.of(plumbline, "crossover", "lines.csv", "-o", "out"));
    }

    /** With no polar projection, linear interpolation, and no search for where a line crosses itself. */
    private static Time peer(Path folder, List<String> tracks) throws IOException, InterruptedException {
        return time(folder, "peer.txt", Stream.concat(Stream.of("gmt", "x2sys_cross", "-TBLOCK", "-D", "-Il", "-Qe"),
                tracks.stream()).toList());
    }

    /** Runs a command, with its output to a file. Java cannot tell the CPU time of an ended process. */
    private static Time time(Path folder, String output, List<String> command)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of("bash", "-c",
                "TIMEFORMAT='%R %U %S'; time \"$@\" >$0 2>errors.txt", output), command.stream()).toList());
        builder.environment().putAll(Map.of("X2SYS_HOME", scratch.toString(), "LC_ALL", "C.UTF-8"));
        Process process = builder.directory(folder.toFile()).start();
        String times = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed: " + Files.readString(folder.resolve("errors.txt")));
        }
        double[] seconds = numbers(times);
        return new Time(seconds[0], seconds[1] + seconds[2]);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    }

    /** By pair: latitude, longitude, the difference and the mean of gravity, and the difference of the disturbance. */
    private static Map<String, double[]> peerCrossings(Path folder) throws IOException {
        Map<String, double[]> crossings = new HashMap<>();
        String pair = "";
        for (String line : Files.readAllLines(folder.resolve("peer.txt"))) {
            if (line.startsWith(">")) {
                pair = line.split(" ")[1] + " " + line.split(" ")[3];
            } else if (!line.startsWith("#")) {
                double[] row = numbers(line);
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

    private static void compare(Block block, Path folder, Map<String, double[]> theirs) throws IOException {
        Map<String, double[]> ours = ourCrossings(folder);
        requireCount("plumbline", ours.size(), block.crossings());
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

    private static void row(String label, Time time) {
        System.out.printf(Locale.ROOT, "  %-44s %8.2f s %8.2f s of CPU%n", label, time.wall(), time.cpu());
    }

    private static void ratio(String label, Time over, Time under) {
        System.out.printf(Locale.ROOT, "  %-44s %8.1f   %8.1f%n", label, over.wall() / under.wall(),
                over.cpu() / under.cpu());
    }
}
