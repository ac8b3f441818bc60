package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** Tables without headings: GRAV-D's, and those whose columns the user numbers. */
class HeadlessTest {
    private static final String POINT = " 39.910034 -96.981171 6398.98 978196.56\n";
    private static final ReadOptions DAY = ReadOptions.NONE.withDate(LocalDate.of(2013, 5, 12));

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    private Path release(String... starts) {
        return Samples.write(folder, "block.txt", String.join(POINT, starts) + POINT);
    }

    @Test
    void stampsAreReadToTheMillisecond() {
        Random random = new Random(3);
        List<Instant> times = random.longs(200, 1_200_000_000_000L, 1_700_000_000_000L).mapToObj(Instant::ofEpochMilli)
                .toList();
        Table table = Tables.read(release(times.stream().map(time -> "CN03507 " + (time.toString().replaceAll("\\D", "")
                + "000").substring(0, 17)).toArray(String[]::new)));
        assertEquals(times, Arrays.stream(table.values("time")).mapToObj(t -> Instant.parse(new GpsTime(t).toUtc(3)))
                .toList());
        assertEquals(List.of("line", "time", "lat", "lon", "h", "gravity"), table.names());
        assertEquals(Map.of("platform", "airborne"), table.facts());
    }

    @Test
    void oneDateHoldsForOneLine() {
        Path file = release("CN03101 86399", "CN03101 1");
        assertEquals("2013-05-13T00:00:01Z", Samples.utc(Tables.read(file, DAY, heard), 1));
        assertTrue(Tables.read(file).facts().containsKey("undated"));
    }

    @Test
    void aBlockIsDatedByAColumnAndNotByOneDate() throws IOException {
        Table table = Tables.read(release("CN03101 86401", "CN03102 100"), DAY, heard);
        assertArrayEquals(new double[] {86_401, 100}, table.values("time_of_day"));
        assertFalse(table.has("time") || table.facts().containsKey("undated"));
        heard.assertSaid("2 lines", "--column time=time_of_day");
        List<String> rows = Files.readAllLines(Tables.write(table, folder.resolve("a.csv")));
        Table dated = Tables.read(Files.write(folder.resolve("a.csv"), List.of(rows.get(0) + ",date",
                rows.get(1) + ",2014-07-20", rows.get(2) + ",2014-08-03")), "time=time_of_day");
        assertEquals(List.of("2014-07-21T00:00:01Z", "2014-08-03T00:01:40Z"),
                List.of(Samples.utc(dated, 0), Samples.utc(dated, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.01305E+16", "20130230120000000", "20130512250000000", "-1", "20130512120000000"})
    void aTimeOfAnotherKindIsRefused(String time) {
        assertRefused(() -> Tables.read(release("CN03101 1", "CN03101 " + time)), "line 2");
    }

    @Test
    void oneFlightIsKnownByItsName() {
        String text = ("100" + POINT + "101" + POINT).replace("\n", " -12.5\n");
        Table table = Tables.read(Samples.write(folder, "101_filt_v1.2.txt", text), DAY, heard);
        assertEquals(List.of("time", "lat", "lon", "h", "gravity", "disturbance"), table.names());
        assertEquals(978_196.56, table.values("gravity")[1]);
        heard.assertNoWarnings();
        assertRefused(() -> Tables.read(Samples.write(folder, "other.txt", text)), "--column lon=1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# three words here\n1.5\t2\t3\n4\t5\tNaN\n", "1.5,2,3\n4,5,\n",
            "A title\n1,5 2 3\n4 5 *\n"})
    void columnsCanBeNumbered(String text) {
        Table table = Tables.read(Samples.write(folder, "a.txt", text), "lon=1", "h=3:km");
        assertEquals(List.of("lon", "column_2", "h"), table.names());
        assertArrayEquals(new double[] {1.5, 4}, table.values("lon"));
        assertArrayEquals(new double[] {3000, Double.NaN}, table.values("h"));
    }

    @Test
    void aSpreadsheetsCellsAreNeitherCommentsNorSplit() {
        Table table = Tables.read(Samples.write(folder, "a.txt",
                "1\t2\t13 Aug 1982 01:09:00\n#N/A\t3\t13 Aug 1982 01:10:00\n"), "lon=1", "time=3");
        assertEquals("1982-08-13T01:10:00Z", Samples.utc(table, 1));
    }

    @Test
    void segmentsAreLines() {
        Path file = Samples.write(folder, "a.txt", "> a\n1 2\n3 4\n> b\n5 6\n");
        assertEquals(List.of("1", "1", "2"), Tables.read(file, "lon=1").text("line").toList());
        assertRefused(() -> Tables.read(file, "lon=3"), "no column '3'");
    }

    @Test
    void aFolderPassesThemOver() throws IOException {
        for (Path file : List.of(release("CN03101 1", "CN03101 2"), Samples.write(folder, "a.txt", "1 2\n3 4\n"))) {
            Source source = Source.of(file);
            assertTrue(Tables.EXTENSIONS.readers().all().stream().allMatch(reader -> reader.bid(source) <= 0));
        }
    }

    @Test
    void theRealFilesRead() {
        Table block = Tables.read(Checkout.shared("gravd/NGS_GRAVD_Block_CN03_Supplement1_BETA1.txt"));
        assertEquals(18_798, block.size());
        assertEquals(7, block.text("line").toList().stream().distinct().count());
        assertEquals(978_002.62, block.values("gravity")[18_797]);
        Table track = Tables.read(Checkout.shared("tracks/c2308.txt"), "lon=1", "lat=2", "time=3", "faa=4");
        assertEquals(10_178, track.size());
        assertEquals(9469, Arrays.stream(track.values("faa")).filter(Double::isNaN).count());
        assertEquals("1982-08-13T01:09:00Z", Samples.utc(track, 0));
    }
}
