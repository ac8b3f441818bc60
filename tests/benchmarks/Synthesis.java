import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The work of the script {@code synthesis.sh}. */
final class Synthesis {
    private static final String GM = "3.986004415e14";
    private static final String RADIUS = "6378136.3";
    /** In mGal. Plumbline writes four decimals. */
    private static final double TOLERANCE = 0.001;

    private static final Path FOLDER = Path.of("");

    private Synthesis() {
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        compare(360, 10_000);
        compare(2190, 300);
    }

    /** The aim is for the larger job, since starting and reading the model take most of the smaller. */
    private static void compare(int degree, int few) throws IOException, InterruptedException {
        writeModel(degree);
        race(degree, few, "");
        race(degree, 10 * few, "10");
    }

    private static void race(int degree, int count, String aim) throws IOException, InterruptedException {
        writePoints(count);
        double peer = Race.seconds(FOLDER, "peer.txt",
                List.of("Gravity", "-d", ".", "-n", "m", "-p", "11", "--input-file", "points.txt"));
        double ours = Race.ours(FOLDER, Race.PLUMBLINE, "reduce", "points.csv", "-o", "ours.csv", "--model", "m.gfc");
        double difference = largestDifference(count);
        System.out.printf(Locale.ROOT, "Degree %d, %d points: within %.5f mGal%n", degree, count, difference);
        if (!(difference < TOLERANCE)) {
            throw new IllegalStateException("The two disagree");
        }
        Race.result("synthesis, degree " + degree, count + " points", ours, "Gravity", peer, aim);
    }

    private static double largestDifference(int count) throws IOException {
        List<String> peer = Files.readAllLines(FOLDER.resolve("peer.txt"));
        List<String> ours = Files.readAllLines(FOLDER.resolve("ours.csv")).stream()
                .filter(line -> !line.startsWith("#")).toList();
        int column = List.of(ours.getFirst().split(",")).indexOf("model_gravity");
        double largest = 0;
        for (int i = 0; i < count; i++) {
            double squares = Arrays.stream(peer.get(i).split(" ")).mapToDouble(Double::parseDouble).map(g -> g * g)
                    .sum();
            double gravity = Double.parseDouble(ours.get(i + 1).split(",")[column]);
            largest = Math.max(largest, Math.abs(1e5 * Math.sqrt(squares) - gravity));
        }
        return largest;
    }

    /** Both poles, and then points anywhere up to 10 km. */
    private static void writePoints(int count) throws IOException {
        Random random = new Random(count);
        List<String> points = new ArrayList<>(List.of("90 0 0", "-90 45 0"));
        while (points.size() < count) {
            points.add(String.format(Locale.ROOT, "%.6f %.6f %.2f", random.nextDouble(-90, 90),
                    random.nextDouble(-180, 180), random.nextDouble(10_000)));
        }
        Files.write(FOLDER.resolve("points.txt"), points);
        points.replaceAll(point -> point.replace(' ', ',') + "," + likelyGravity(Race.numbers(point)));
        points.addFirst("lat,lon,h,gravity");
        Files.write(FOLDER.resolve("points.csv"), points);
    }

    /** In mGal, roughly normal gravity at a latitude, longitude and height. The command refuses unlikely values. */
    private static double likelyGravity(double[] point) {
        return 978_032.7 + 5186 * Math.pow(Math.sin(Math.toRadians(point[0])), 2) - 0.3086 * point[2];
    }

    /** The Earth's flattening and noise of about its spectrum, in lines as long as those of EGM2008. */
    private static void writeModel(int degree) throws IOException {
        int count = (degree + 1) * (degree + 2) / 2;
        // GeographicLib's file has an id, the degree and order, each C by order, each S from order 1, and then a
        // second series, here empty. Its C of degree 0 must be 0, and stands for 1.
        ByteBuffer binary = ByteBuffer.allocate(16 + 8 * (2 * count - degree - 1) + 8).order(ByteOrder.LITTLE_ENDIAN);
        binary.put("MADEUP00".getBytes(StandardCharsets.US_ASCII)).putInt(degree).putInt(degree)
                .putLong(binary.capacity() - 8, -1);
        Random random = new Random(degree);
        try (Writer text = Files.newBufferedWriter(FOLDER.resolve("m.gfc"))) {
            text.write("product_type gravity_field\nmodelname made-up\nearth_gravity_constant " + GM + "\nradius "
                    + RADIUS + "\nmax_degree " + degree + "\nerrors formal\ntide_system tide_free\nend_of_head\n");
            for (int n = 2; n <= degree; n++) {
                double size = 1e-5 / n / n * Math.pow(0.998, n);
                for (int m = 0; m <= n; m++) {
                    double c = n == 2 && m == 0 ? -4.84165e-4 : size * random.nextGaussian();
                    double s = m == 0 ? 0 : size * random.nextGaussian();
                    text.write(String.format(Locale.ROOT,
                            "gfc %5d %4d %24.14e %24.14e    0.1000000000e-12    0.1000000000e-12\n", n, m, c, s));
                    int index = m * degree - m * (m - 1) / 2 + n;
                    binary.putDouble(16 + 8 * index, c);
                    if (m > 0) {
                        binary.putDouble(16 + 8 * (count + index - degree - 1), s);
                    }
                }
            }
        }
        Files.write(FOLDER.resolve("m.egm.cof"), binary.array());
        Files.write(FOLDER.resolve("m.egm"), List.of("EGMF-1", "Name m", "ModelRadius " + RADIUS, "ModelMass " + GM,
                "AngularVelocity 7292115e-11", "ReferenceRadius 6378137", "ReferenceMass 3986004.418e8",
                "Flattening 1/298.257223563", "ID MADEUP00"));
    }
}
