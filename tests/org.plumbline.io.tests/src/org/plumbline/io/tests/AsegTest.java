package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.table.Table;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class AsegTest {
    private static final String DEFINITION = """
            DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76
            DEFN 1 ST=RECD,RT=;RT:A4;STATION:A8;LAT:F8.4:NULL=-99.9999,UNIT=deg
            DEFN002ST=RECORD,RT=DATA; OBS_GRAV : f10.2 : UNITS=um/s/s:NULL=-999999.99:NAME=gravity; observed
            DEFN 3 ST=RECD,RT=;COUNTS:2I3:NULL=-9:UNIT:cps;END DEFN
            """;
    private static final String RECORDS = """
            COMM 1 2 3 4
                Old Hill-32.21489794304.00123456
                COMMON  -99.99999794297.70 -9  7
            """;

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    private Path pair(String definition, String records) {
        Samples.write(folder, "a.dfn", definition);
        return Samples.write(folder, "a.dat", records);
    }

    @Test
    void fieldsMayTouchAndHoldBlanks() {
        Table table = Tables.read(pair(DEFINITION, RECORDS));
        assertEquals(List.of("station", "lat", "gravity", "COUNTS_1", "COUNTS_2"), table.names());
        assertEquals(List.of("Old Hill", "COMMON"), table.text("station").toList());
        assertArrayEquals(new double[] {-32.2148, Double.NaN}, table.values("lat"));
        assertArrayEquals(new double[] {979_430.4, 979_429.77}, table.values("gravity"));
        assertArrayEquals(new double[] {123, Double.NaN}, table.values("COUNTS_1"));
        assertEquals("cps", table.numbers("COUNTS_2").unit().symbol());
        assertEquals(456, Tables.read(folder.resolve("a.dat"), "h=counts_2:m").values("h")[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DATACOMMON  -32.21489794304.00     7", "COMMON  -32.21489794304.00     7",
        "COMMON -32.2148 9794304 -9.0 7", "COMMON\t-32.2148\t9794304\t\t7", "DATA COMMON -32.2148 9794304 -9 7",
        "DATA,COMMON,-32.2148,9.794304D6,,7", "COMMON   -32.2148 9794304.00       7",
        "COMMON  -32.21489794304.00***  7"})
    void widthsAndTheTypeMayBeIgnored(String record) {
        Table table = Tables.read(pair(DEFINITION, record + "\n"));
        assertEquals(List.of("COMMON", -32.2148, 979_430.4, Double.NaN, 7.0),
                table.names().stream().map(name -> Samples.cells(table, name).getFirst()).toList());
    }

    @Test
    void eitherFileMayBeNamedInAnyCaseAndGzipped() {
        Table plain = Tables.read(pair(DEFINITION, RECORDS));
        Samples.assertSameValues(plain, Tables.read(Samples.write(folder, "b.DFN.gz", Samples.gzip(
                DEFINITION.getBytes(StandardCharsets.UTF_8))).resolveSibling(Samples.write(folder, "B.Dat.GZ",
                        Samples.gzip(RECORDS.getBytes(StandardCharsets.UTF_8))))));
        Samples.assertSameValues(plain, Tables.read(folder.resolve("b.DFN.gz")));
    }

    @Test
    void randomRecordsReadAsTheyWereWritten() {
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            int width = 7 + random.nextInt(3);
            Charset charset = Charset.forName(List.of("UTF-8", "windows-1252", "UTF-16").get(trial % 3));
            List<List<Object>> rows = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (int row = 0; row < 8; row++) {
                double x = random.nextInt(4) == 0 ? Double.NaN : random.nextInt(-99_999, 999_999) / 100.0;
                String name = List.of("", "a b", "µms-2", "12 34", "Müller").get(random.nextInt(5));
                int n = random.nextInt(-999, 9999);
                rows.add(List.of(x, name, (double) n, name));
                text.append(String.format(Locale.ROOT, "%" + width + "s%-6s%4d%6s\n",
                        Double.isNaN(x) ? "" : String.format(Locale.ROOT, "%.2f", x), name, n, name));
            }
            pair("DEFN 1 ST=RECD,RT=;X:F" + width + ".2;A:A6;N:I4;B:A6\n", "");
            Table table = Tables.read(Samples.write(folder, "a.dat", text.toString().getBytes(charset)));
            assertEquals(rows, IntStream.range(0, table.size()).mapToObj(row -> table.names().stream()
                    .map(name -> Samples.cells(table, name).get(row)).toList()).toList());
        }
    }

    @Test
    void aFileCutAtAnyByteGivesNoWrongValue() {
        Table whole = Tables.read(pair(DEFINITION, RECORDS));
        for (int length = RECORDS.indexOf("456") + 4; length < RECORDS.length() - 1; length++) {
            Table part = Tables.read(pair(DEFINITION, RECORDS.substring(0, length)), ReadOptions.NONE, heard);
            Samples.assertSameValues(whole.select(new int[] {0}), part);
        }
        heard.assertSaid("cut off");
    }

    @Test
    void whatDoesNotFitIsRefused() {
        assertRefused(() -> Tables.read(pair(DEFINITION, RECORDS.replace("123456", "1234567"))), "a.dat line 2");
        assertRefused(() -> Tables.read(pair(DEFINITION, "A -32.2 x 1 2\n")), "line 1", "OBS_GRAV is 'x'");
        assertRefused(() -> Tables.read(pair(DEFINITION.replace("2I3", "2Q3"), RECORDS)), "a.dfn line 4");
        assertRefused(() -> Tables.read(pair(DEFINITION.replace("2I3", "99999I3"), RECORDS)), "a.dfn line 4");
        assertRefused(() -> Tables.read(Samples.write(folder, "b.dat", RECORDS)), "b.dfn");
        assertRefused(() -> Tables.read(Samples.write(folder, "b.dat", "1.5 2.5\n3.5 4.5\n")), "b.dfn");
        assertRefused(() -> Tables.read(Samples.write(folder, "c.dfn", DEFINITION)), "c.dat");
    }

    @Test
    void whatIsDoubtfulIsSaid() {
        Tables.read(pair("DEFN ST=RECD,RT=BASE;RT:A4;B:I2\nDEFN 1 ST=RECD,RT=;X:F6.2;GAP:2X;Y:I1\n",
                "BASE 1\n123.45  7\n"), ReadOptions.NONE, heard);
        heard.assertSaid("1 record of type BASE");
        assertEquals(1, Tables.read(pair(DEFINITION, "Title\t\t\t\t\nA\t1\t2\t3\t4\n"), ReadOptions.NONE, heard)
                .size());
        heard.assertSaid("Passed over 'Title'");
    }

    @Test
    void aNumberWithoutItsPointIsReadOnlyWhereOthersShowWhatIsMeant() {
        String definition = "DEFN 1 ST=RECD,RT=;FID:F4.1;H_ELL:F6.2\n";
        assertRefused(() -> Tables.read(pair(definition, " 1.5 12345\n")), "H_ELL has no decimal point", "I6");
        assertEquals(12_345, Tables.read(pair(definition.replace("F6.2", "I6"), " 1.5 12345\n")).values("h")[0]);
        assertArrayEquals(new double[] {120, 123.45}, Tables.read(pair(definition, "   1   120\n   2123.45\n"))
                .values("h"));
    }

    @Test
    void aTimeIsUtcOnlyIfSomebodySaysSo() {
        Path file = pair("DEFN 1 ST=RECD,RT=;DATE:A9;TIME:A8\n", "20070801 08:01:00\n");
        Table table = Tables.read(file);
        assertEquals(List.of("date", "TIME_in_file"), table.names());
        assertFalse(Tables.read(Tables.write(table, folder.resolve("out.csv"))).has("time"));
        assertEquals("2007-08-01T08:01:00Z", Samples.utc(Tables.read(file, "time=time"), 0));
    }

    @Test
    void aFolderSeesThePairOnceAndTagsKeepsItsFile() throws IOException {
        pair(DEFINITION, RECORDS);
        Source definitions = Source.of(folder.resolve("a.dfn"));
        assertTrue(Tables.EXTENSIONS.readers().all().stream().allMatch(reader -> reader.bid(definitions) <= 0));
        assertTrue(Tables.read(pair(DEFINITION, Samples.TAGS.text), ReadOptions.NONE, heard).has("spring_tension"));
    }

    @Test
    void springfieldReadsWhole() {
        Path file = Checkout.shared("stations/Springfield_1989.dat");
        Table table = Tables.read(file, ReadOptions.NONE, heard);
        assertEquals(56, table.size());
        assertEquals(List.of("140316", -32.214795, 146.10014, 9_794_304.0, 297.74), Stream.of("station", "lat", "lon",
                "gravity_in_file", "h").map(name -> Samples.cells(table, name).getFirst()).toList());
        heard.assertSaid("gravity=GRAV_AAGD07:um/s2");
        assertEquals(979_430.4, Tables.read(file, "gravity=grav_aagd07:um/s2").values("gravity")[0]);
    }

    @Test
    void neverNeverLandReadsWhole() {
        Table table = Tables.read(Checkout.shared("stations/NeverNeverLand_1904.dfn"));
        assertEquals(265, table.size());
        assertEquals(List.of("98.0", "2007209811", -33.002843, 142.027846, 9.033, 50.996, 979_538.653, 50.996,
                "01082007", "SCINTREX CG-3_9610353"), Stream.of("line", "station", "lat", "lon", "geoid_height",
                        "ground_h_ortho", "gravity", "h_ortho", "date", "GRAV_METER")
                .map(name -> Samples.cells(table, name).getFirst()).toList());
        assertFalse(table.has("time"));
    }
}
