import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A made-up survey of lines of an hour each: 48 data lines to every 8 cross lines, with each crossing each.
 *
 * @param size how many times 56 lines there are, over the same area
 * @param rate in Hz
 * @param heading of the data lines, in degrees
 */
record Block(int size, int rate, double heading) {
    static final int DATA = 48;
    static final int CROSS = 8;
    static final double METRES_A_DEGREE = 111_195;

    private static final int SECONDS = 3600;
    /** Metres a second. */
    private static final double SPEED = 110;
    /** Metres. Each kind of line must fit within the length of the other. */
    private static final double SPACING = 8000;
    private static final double CROSS_SPACING = 48_000;
    private static final long START = Instant.parse("2026-05-07T06:00:00Z").getEpochSecond();

    int lines() {
        return size * (DATA + CROSS);
    }

    int crossings() {
        return size * DATA * size * CROSS;
    }

    int rows() {
        return lines() * SECONDS * rate;
    }

    List<String> names() {
        List<String> names = new ArrayList<>();
        for (int line = 0; line < lines(); line++) {
            names.add((line < size * DATA ? "L" : "T") + (1000 + line));
        }
        return names;
    }

    /** Writes lines.csv, and a file for each line with only what the peer needs of it. */
    void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        List<String> names = names();
        try (Writer table = Files.newBufferedWriter(folder.resolve("lines.csv"))) {
            table.write("line,time,lat,lon,h,gravity,disturbance\n");
            for (int line = 0; line < lines(); line++) {
                StringBuilder rows = new StringBuilder();
                StringBuilder track = new StringBuilder();
                fly(line, names.get(line), rows, track);
                table.append(rows);
                Files.writeString(folder.resolve(names.get(line) + ".trk"), track);
            }
        }
    }

    private void fly(int line, String name, StringBuilder rows, StringBuilder track) {
        Random random = new Random(7919L * line);
        double[] phase = random.doubles(5, 0, 2 * Math.PI).toArray();
        double bias = random.nextGaussian();
        boolean data = line < size * DATA;
        double offset = data ? SPACING / size * (line - (size * DATA - 1) / 2.0)
                : CROSS_SPACING / size * (line - size * DATA - (size * CROSS - 1) / 2.0);
        double angle = Math.toRadians(heading);
        String second = "";
        for (int i = 0; i < SECONDS * rate; i++) {
            double t = (double) i / rate;
            double along = (line % 2 == 0 ? 1 : -1) * SPEED * (t - SECONDS / 2.0) + 200 * Math.sin(t / 90 + phase[0]);
            double aside = 30 * Math.sin(t / 70 + phase[1]) + 5 * Math.sin(t / 11 + phase[2]);
            double x = data ? offset + aside : along;
            double y = data ? along : offset + aside;
            double lat = 40 + (y * Math.cos(angle) - x * Math.sin(angle)) / METRES_A_DEGREE;
            double lon = -100
                    + (x * Math.cos(angle) + y * Math.sin(angle)) / METRES_A_DEGREE / Math.cos(Math.toRadians(40));
            double h = 5500 + 15 * Math.sin(t / 130 + phase[3]);
            double disturbance = 30 * Math.sin(x / 23_000) * Math.cos(y / 31_000) + bias + Math.sin(t / 25 + phase[4]);
            if (i % rate == 0) {
                second = Instant.ofEpochSecond(START + 4000L * line + i / rate).toString().substring(0, 19);
            }
            rows.append(name).append(',').append(second);
            if (rate > 1) {
                rows.append('.').append(Integer.toString(1000 + 1000 * (i % rate) / rate), 1, 4);
            }
            String north = fixed(lat, 8);
            String east = fixed(lon, 8);
            String values = fixed(normalGravity(lat, h) + disturbance, 4) + ',' + fixed(disturbance, 4) + '\n';
            rows.append("Z,").append(north).append(',').append(east).append(',').append(fixed(h, 3)).append(',')
                    .append(values);
            track.append(east).append('\t').append(north).append('\t').append(values.replace(',', '\t'));
        }
    }

    /** In mGal: Somigliana's formula for WGS 84, and the series in height to its second order. */
    private static double normalGravity(double lat, double h) {
        double sine2 = Math.pow(Math.sin(Math.toRadians(lat)), 2);
        double flattening = 1 / 298.257223563;
        double height = h / 6_378_137;
        return 978_032.53359 * (1 + 0.00193185265241 * sine2) / Math.sqrt(1 - 0.00669437999014 * sine2)
                * (1 - 2 * (1 + flattening + 0.00344978650684 - 2 * flattening * sine2) * height + 3 * height * height);
    }

    /** As String.format would, which would take a minute over these files. */
    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals).toPlainString();
    }
}
