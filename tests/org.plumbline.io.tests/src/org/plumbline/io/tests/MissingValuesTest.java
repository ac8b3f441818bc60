package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class MissingValuesTest {
    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    /** One column, whose values are separated by blanks. */
    private double[] read(String heading, String values) {
        Path file = Samples.write(folder, "a.csv", "n;" + heading + "\n1;" + values.replace(" ", "\n1;") + "\n");
        return ((NumberChannel) Tables.read(file, ReadOptions.NONE, heard).channels().getLast()).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"bouguer|8.5 -9999 4", "faa|8.5 -99999 4", "faa|8 1e32 4", "faa|8 -1.0E+32 4",
        "faa|8.5 99999 4", "faa|8.5 -999 4", "faa|8.5 999.99 4", "faa|8.5 -9999.990234375 4", "faa|8 9.96921e36 4",
        "bouguer|-550 -999 -560", "bouguer (um/s2)|85 -9999.99 40", "h|120 -999 80", "h|120 9999 80",
        "h (ft)|120 -9999 80", "h|120 -32768 80", "h|6300 99999 6400", "water_depth|5500 -9999 100",
        "depth|-5500 -9999 -100", "gravity|980000.5 999999 980001.5", "gravity|980000.5 9999 980001.5",
        "force|980000.5 1e20 980001.5", "lat|44 -99.9999 45", "lat (S)|44 -9999 45", "lon|7 999 8", "time|1 -9999 3",
        "fx|-20000.5 -9999 15000.5", "faa|8.5 -999.25 4", "bouguer|8.5 -100000.0 4",
        "faa|8.5 -100000.0 4", "faa|8.5 -1e10 4", "faa|8 1e20 4", "gravity|980000.5 0 980001.5",
        "gravity (um/s2)|9800005.5 0.00 9800015.5", "faa|8.5 -8888 4", "h|120 88888 80"})
    void aMarkIsMissingAndReported(String heading, String values) {
        double[] read = read(heading, values);
        assertEquals(List.of(false, true, false), Arrays.stream(read).mapToObj(Double::isNaN).toList());
        heard.assertSaid("line 3", "missing value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"h|-850.5 -999 -1200", "ground_h|-120 -999 -4000", "h|12.5 999 80",
        "h|9950 9999 10020", "h (ft)|7000 9999 6000", "counter|2 9999 3", "fid|9998.5 9999 9999.5",
        "x|-9998 -9999 -10000", "lon|-99.5 -99.999 -100", "time|5 9999 40000", "spring_tension|9990.5 9999 10003",
        "force|950000.5 999999 1010000.5", "water_depth|12.5 999 80", "bouguer (um/s2)|-800 -999 -1100",
        "h|120 -998.9 80", "x|-15000 -10000 -5000", "x|-10000 0 10", "gravity|12.5 0 -3.25", "gravity|0 0 0"})
    void aRealValueStays(String heading, String values) {
        assertTrue(Arrays.stream(read(heading, values)).noneMatch(Double::isNaN));
        heard.assertNoWarnings();
    }

    @Test
    void marksGoInEveryFormatAndNothingElseDoes() {
        Random random = new Random(5);
        double[] marks = {-9999, -99_999, -9999.99, -999_999, 1e32, -1e32};
        double[] heights = random.doubles(200, -400, 8000).map(h -> Math.rint(h * 100) / 100).toArray();
        double[] expected = heights.clone();
        random.ints(20, 0, heights.length).forEach(row -> {
            heights[row] = marks[random.nextInt(marks.length)];
            expected[row] = Double.NaN;
        });
        String rows = Arrays.stream(heights).mapToObj(h -> "CN03507 100 40.5 -100.5 " + h + " 978196.56\n")
                .collect(Collectors.joining());
        Samples.write(folder, "a.dfn", "DEFN 1 ST=RECD,RT=;LINE:A8;T:I4;LAT:F6.1;LON:F7.1;h:F9.2:NULL=-1.11;G:F9.2\n");
        String headings = "line t lat lon h gravity\n";
        Map.of("a.csv", headings, "a.xyz", "/ " + headings, "a.dat", "", "gravd.txt", "").forEach((name, head) ->
                assertArrayEquals(expected, Tables.read(Samples.write(folder, name, head + rows), ReadOptions.NONE,
                        heard).values("h"), name));
    }

    @ParameterizedTest
    @CsvSource({"F12.1, -99999.99, -100000.0, -99999.8", "F12.2, -999.999999, -1000.00, -999.98",
        "I12, -9999.9, -10000, -10001", "F12.1, -99999999, -100000000.0, -99999990.0", "F12.1, -9.99, -10.0, -9.9",
        "E12.3, -99999.99, -1.000E+05, -9.800E+04", "F12.2, -9.99, -9.99, -10.00", "F12.1, 0.01, 0.01, 0.0"})
    void aDeclaredNullIsKnownAfterItsFieldHasRoundedIt(String format, String declared, String written, String other) {
        Samples.write(folder, "a.dfn", "DEFN 1 ST=RECD,RT=;N:I2;X:" + format + ":NULL=" + declared + "\n");
        Table table = Tables.read(Samples.write(folder, "a.dat", String.format(Locale.ROOT, " 1%12s\n 2%12s\n",
                written, other)));
        assertArrayEquals(new double[] {Double.NaN, Double.parseDouble(other)}, table.values("X"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"gravity|9.80E+05", "gravity|9.802e5 9.803e5", "gravity|9,80247E+05",
        "gravity|980246.76 9.79E+05", "gravity (um/s2)|9.80E+06", "gravity (m/s2)|9.80 9.81 9.80",
        "gravity (Gal)|980.25 980.23 980.21", "force|9.8E+05 1.0E+06"})
    void gravityThatHasLostItsDigitsIsRefused(String heading, String values) {
        assertRefused(() -> read(heading, values), "lost its last digits");
    }

    @Test
    void soIsGravityThatWasSavedAgain() {
        assertRefused(() -> read("gravity", "980200 980300 ".repeat(10).strip()), "multiple of 10 mGal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"gravity|9.8024676E+05 9.8E5", "gravity|980200 980247 980300",
        "gravity (m/s2)|9.8024676 9.8 9.8022592", "gravity|-12.5 9.7 3.25 9.8 41.5 2.5", "gravity|9.802468E+05"})
    void gravityWithItsDigitsIsRead(String heading, String values) {
        assertEquals(values.split(" ").length, read(heading, values).length);
    }
}
