package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.grid.Raster;

/** Voids that a file does not declare, or declares with other digits. */
class GridVoidsTest {
    @TempDir
    Path folder;

    /** The cells run from the south-west. */
    private Raster grid(String header, int columns, String... cells) {
        int rows = cells.length / columns;
        String text = IntStream.range(0, cells.length).mapToObj(i -> cells[(rows - 1 - i / columns) * columns
                + i % columns]).collect(Collectors.joining(" "));
        return Grids.open(Samples.write(folder, "a.asc", "ncols " + columns + "\nnrows " + rows
                + "\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + header + "\n" + text + "\n"));
    }

    /** The middle one of nine cells, whose others lie a little above the level. */
    private double among(double level, String header, String middle) {
        return grid(header, 3, IntStream.range(0, 9).mapToObj(i -> i == 4 ? middle : String.valueOf(level + 3 * i))
                .toArray(String[]::new)).read(1, 1, 1, 1)[0];
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9999", "-9999.9", "9999", "-99999", "99999.99", "-999999", "999999", "-999", "-32768",
        "-32767", "65535", "-2147483648", "1e32", "-1e30", "1.70141e38", "9.96921e36", "-3.4028235e38"})
    void aMarkIsVoidOnLandOnAnAbyssalPlainAndInFullFieldGravity(String mark) {
        for (double level : new double[] {20, 3000, -5500, 983_000}) {
            assertEquals(Double.NaN, among(level, "", mark), "among " + level);
        }
    }

    @ParameterizedTest
    @CsvSource({"-9999, -9700", "-9999, -10400", "-999, -600", "999, 0", "9999, 9500", "-32768, -33000"})
    void theSameNumberAmongItsLikeIsAValue(String value, double level) {
        assertEquals(Double.parseDouble(value), among(level, "", value));
    }

    @ParameterizedTest
    @CsvSource({"-1234.567, -1234.56701660156", "-1234.567, -1234.57", "-1234.57, -1234.5678", "-9999.99, -10000",
        "-77777, -7.778e4"})
    void aDeclaredMarkIsFoundWhenItIsRounded(String declared, String stored) {
        assertEquals(Double.NaN, among(50, "NODATA_value " + declared, stored));
    }

    @Test
    void aDeclaredMarkIsVoidEvenAmongItsLike() {
        assertEquals(Double.NaN, among(-9990, "NODATA_value -9999", "-9999"));
    }

    @Test
    void aTrenchAndAVoidInOneGridAreToldApartInEveryWindow() {
        IntBinaryOperator floor = (column, row) -> column < 150 ? -9950 - (column + row) / 4 : -4000 + row;
        IntPredicate lost = i -> i % 400 > 200 && i / 400 > 20;
        Raster grid = grid("", 400, IntStream.range(0, 400 * 300).mapToObj(i -> lost.test(i) ? "-9999"
                : String.valueOf(floor.applyAsInt(i % 400, i / 400))).toArray(String[]::new));
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            int corner = random.nextInt(220) * 400 + random.nextInt(320);
            assertArrayEquals(IntStream.range(0, 80 * 80).map(k -> corner + k / 80 * 400 + k % 80)
                    .mapToDouble(i -> lost.test(i) ? Double.NaN : floor.applyAsInt(i % 400, i / 400)).toArray(),
                    grid.read(corner % 400, corner / 400, 80, 80));
        }
    }
}
