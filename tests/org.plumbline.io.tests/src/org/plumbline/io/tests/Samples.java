package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.time.GpsTime;

/** Small files of every text format, with made-up values. */
enum Samples {
    TAGS("f01.dat", 6, row -> String.join(",", tags(row, 1, 4 + 32 * (row % 2)))),
    TAGS_FIXED("f01.dat", 6, row -> String.join("", tags(row, 1, 4 + 32 * (row % 2)))),
    TAGS_BLANKS("f01.dat", 6, row -> String.join(" ", tags(row, 1, 4 + 32 * (row % 2))).replaceAll(" +", " ")),
    ENV("f01.env", 6, row -> String.join(",", env(row, "4.20"))),
    POSITIONS("TAGS.txt", 6, row -> format("2417 %.2f 40.86973268%d -100.796488541 411.5159 435.8159 1.000 2.000 "
            + "-0.300 9 1.7%d", 604_797.0 + row, row, row + 1)),
    ZLS("2015_00.316", 6, row -> format("LINE7     20153162359%2d12000.2512791.87-100.32 -1633.4     -1.      2."
            + "      9.      1.     -3.     30.      2.   -133.    -20.  00FF00   34.", 10 + row)),
    AT1A("meter.csv", 6, row -> format("10062.26105%d, -0.084, -0.115, -0.093, 62.25, 21061, 39.69, 52.29,1959,"
            + "219697.%d25", row, row)),
    CSV("lines.csv", 7, row -> row == 0 ? "line,time,lat,h,gravity"
            : format("7001.170,2026-05-07T14:33:2%dZ,-40.012%d,6300.25,978196.56%d", row, row, row)),
    XYZ("lines.xyz", 8, row -> row == 0 ? "/ lat h gravity" : row == 1 ? "Line 7001.170"
            : format(" -40.12%d 6300.25 978196.56%d", row, row)),
    FLIGHT("meta_f01.txt", 4, row -> List.of("23:00:00 10706.66", "01:37:28 10704.88", "7001.170 23:22:19 23:43:02",
            "CN91106 23:53:58 00:14:41").get(row)),
    SURVEY("NE26-1_meta.txt", 10, row -> List.of("980110.388", "0.80 0.00 0.10", "3.20 0.10 -0.41", "0.25 0.09 -1.52",
            "f01 f02", "979000.125", "0.70 0.00 0.10", "3.10 0.10 -0.41", "0.35 0.09 -1.62", "f03").get(row));

    final String file;
    final String text;

    Samples(String file, int lines, Function<Integer, String> line) {
        this.file = file;
        this.text = IntStream.range(0, lines).boxed().map(line).collect(Collectors.joining("\n", "", "\n"));
    }

    /** The fields of a .dat record at their fixed widths. The first is two seconds before midnight. */
    static String[] tags(int row, int hertz, int status) {
        return format("$DAT|%s|10801.77|10801.76|%11.1f|   -1.00|    2.00|    3.00|    4.00|    5.00|    6.00|    7.00"
                + "|   0.125|  -0.250|  812.50| -100.7964896|   40.8697304| 210.00|   90.00|%3d",
                stamp(row / (double) hertz), -1_234_567.5 - row, status).split("\\|");
    }

    static String[] env(int row, String version) {
        return format("$ENV|%s|S-137/%s|   25.41|   48.60|   21.30|  0.0612000|  0.3500| -0.4100| -0.3100| -0.1900"
                + "|  0.0500|  60| 120|0.9912", stamp(row), version).split("\\|");
    }

    private static String stamp(double seconds) {
        return seconds < 2 ? format("2026/05/09|23:59:%05.2f|129", 58 + seconds)
                : format("2026/05/10|00:00:%05.2f|130", seconds - 2);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    Path in(Path folder) {
        return write(folder, file, text);
    }

    static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** A channel's values, for comparing tables. */
    static List<?> cells(Table table, String name) {
        return table.channel(name) instanceof TextChannel text ? text.toList()
                : Arrays.stream(table.values(name)).boxed().toList();
    }

    static void assertSameValues(Table expected, Table actual) {
        assertEquals(expected.names(), actual.names());
        expected.names().forEach(name -> assertEquals(cells(expected, name), cells(actual, name), name));
    }

    static String utc(Table table, int row) {
        return new GpsTime(table.numbers("time").get(row)).toString();
    }
}
