package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.extension.DateOrder;
import org.plumbline.core.extension.DecimalMark;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** Angles, numbers, dates and headings as people type them. A backslash stands for a line ending. */
class TypedTableTest {

    @TempDir
    Path folder;
    private final Heard heard = new Heard();

    private Table read(String text, ReadOptions options) {
        return Tables.read(Samples.write(folder, "a.csv", text.replace('\\', '\n') + "\n"), options, heard);
    }

    private Table read(String text) {
        return read(text, ReadOptions.NONE);
    }

    private static ReadOptions told(String word) {
        return switch (word) {
            case "POINT", "COMMA" -> ReadOptions.NONE.withDecimalMark(DecimalMark.valueOf(word));
            case "DMY", "MDY", "YMD" -> ReadOptions.NONE.withDateOrder(DateOrder.valueOf(word));
            default -> ReadOptions.NONE;
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"44°30'18\"S", "S 44 30 18", "44:30:18 S", "-44:30:18.0", "44d30m18sS", "-44d30m18s",
        "44d30'18\"s", "44°30.3'S", "S44° 30,3′", "44.505S", "44,505° S", "44º30’18”S", "44°30'18''S", "−44° 30′ 18″",
        "44-30-18S", "-44.30.18.00", "4430.3S", "443018S", "44 deg 30 min 18 sec South", "\"44°30'18\"\"S\"",
        "-44.505 S", "44\u00a030\u00a018\u00a0S", "-44d30.3", "-44,505"})
    void aLatitudeHasManySpellings(String text) {
        assertEquals(-44.505, read("name;lat\nA;" + text).values("lat")[0]);
        heard.assertNoWarnings();
    }

    @Test
    void anglesThatAreWrittenOutReadBack() {
        Random random = new Random(12);
        long[] hundredths = random.longs(200, -180 * 360_000, 180 * 360_000).toArray();
        String text = "name,lon\n" + Arrays.stream(hundredths).mapToObj(n -> String.format(Locale.ROOT,
                "A,%dº%02d'%05.2f\"%s\n", Math.abs(n) / 360_000, Math.abs(n) / 6000 % 60, Math.abs(n) % 6000 / 100.0,
                n < 0 ? "W" : "E")).collect(Collectors.joining());
        assertArrayEquals(Arrays.stream(hundredths).mapToDouble(n -> n / 360_000.0).toArray(), Tables.read(
                Samples.write(folder, "a.csv", text.getBytes(Charset.forName("windows-1252")))).values("lon"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\\-0,30,18,-103,07,30",
        "LatD,LatM,LatS,LatH,LonD,LonM,LonS,LonH\\0,30,18,S,103,7,30,W", "lat,N/S,lon,E/W\\0.505,S,103.125,W",
        "Lat (deg),Lat (min),Long (deg),Long (min)\\0,-30.3,-103,7.5", "Latitude (°S),Long W\\0.505,103.125",
        "Latitude,,,,Longitude,,,\\0,30,18,S,103,7,30,W", "Latitude,,,Longitude,,\\deg,min,sec,deg,min,sec\\"
                + "-0,30,18,-103,7,30", "lat,min,hem,lon,min,hem\\0,30.3,South,103,7.5,West",
        "lat (degrees_north),lon (DMS)\\-0.505,103 07 30 W", "Latitude (dd mm ss),lon_e\\-0 30 18,-103.125"})
    void anAngleCanBeSpreadOverColumnsOrHeadings(String text) {
        Table table = read(text);
        assertEquals(List.of("lat", "lon"), table.names());
        assertEquals(List.of(-0.505, -103.125), List.of(table.values("lat")[0], table.values("lon")[0]));
        heard.assertNoWarnings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lat,lat_min,lat_max\\44,30,50", "lat,lat_deg,lat_min\\44,43,60", "lon,lat,\\7,44,",
        "lat,h,lon\\44,30,7", "lat,lon,min\\44,7.5,3"})
    void otherColumnsAreNoMinutes(String text) {
        assertEquals(44, read(text).values("lat")[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = {"n;h\\A;1,234.5||1234.5", "n;h\\A;1.234,5||1234.5",
        "n;h\\A;1\u202f234,5||1234.5", "n;h\\A;1'234.5||1234.5", "n;h\\A;1,234|POINT|1234", "n;h\\A;1,234|COMMA|1.234",
        "n;h\\A;-1.234|COMMA|-1234", "n;h\\A;1.234||1.234", "n;h\\A;1,234\\B;0,5||1.234", "lat;h\\44,504;1,234||1.234",
        "h;gravity\\1,234;980,196.5||1234", "h;gravity\\1.234;980.196,5||1234", "lat;h\\44.5;1.234|COMMA|1.234",
        "h;gravity\\1.234;980196,5|COMMA|1234", "n,h\\A,\"1,234\"\\B,987.5|POINT|1234", "n;h\\A;0,234||0.234"})
    void theFileOrTheUserSettlesTheDecimalMark(String text, @Nullable String word, double h) {
        assertEquals(h, read(text, told(String.valueOf(word))).values("h")[0]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"07/05/2026|DMY", "5/7/2026|MDY", "26/05/07|YMD", "07-05-26|DMY", "7.5.26|",
        "7-May-26|", "May 7th, 2026|", "Thursday, 7 May 2026|", "2026-May-07|", "2026-05-07 00:00:00|", "20260507|",
        "7. 5. 2026|", "05.07.2026|MDY", "2026/5/7|MDY", "5/7/26;1\\5/18/26|", "07/05/2026;1\\18/05/2026|"})
    void datesHaveManySpellings(String date, @Nullable String word) {
        assertEquals("2026-05-07T00:00:01Z", Samples.utc(read("date;time\\" + date + ";1", told(String.valueOf(word))),
                0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = {"n;h\\A;1,234|--decimal comma",
        "h;gravity\\1.234;980196,5|--decimal point", "lat;h\\44.5;1,234|--decimal", "n;h\\1;12,34,5|not a number",
        "date;time\\07/05/2026;1|--date-order dmy or --date-order mdy", "date;time\\18/05/26;1|--date-order ymd",
        "date;time\\18/05/2026;1\\05/19/2026;1|line 3", "date;time\\46149;1|count of days",
        "n;lat\\A;44°30'W|either N or S", "n;lon\\A;-103°30'E|contradicts", "n;lat\\A;N44°30'S|either N or S",
        "n;lat\\A;44°75'N|under 60", "n;lat\\A;44.5°30'N|under 60", "n;lat\\A;44D30M15S|seconds or south",
        "lat,NS\\-44.5,N|contradicts", "lat,NS\\44.5,S\\44.6,|line 3", "lat_deg,lat_min\\44,|no angle",
        "lat_deg,lat_min\\44,-5|no angle", "n,Lon (W)\\A,-103.5|lon=Lon (W):deg", "n,h\\1,#DIV/0!|spreadsheet's error",
        "n,lat,lon\\A,44,5,7,25\\B,44,6,7,35|may have split it", "lat lon h\\44 30 15 N 7 15 0 E 100|in quotes",
        "n,h,note\\A,987.5,\\B,1,204.5,|line 3"})
    void whatCouldBeMisreadIsRefusedWithItsCure(String text, String said) {
        assertRefused(() -> read(text), said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"n,h\\A,1\\B,2\\Total,3|left out", "date,time\\7-May-68,1|1968-05-07"})
    void whatIsDoubtfulIsSaid(String text, String said) {
        read(text);
        heard.assertSaid(said);
    }

    @ParameterizedTest
    @ValueSource(strings = {"h, ft;Gravity / um/s2", "Height above ellipsoid in feet;Gravity um s-2",
        "\"h\\(ft)\";\"Gravity\r\\[µm/s²]\"", "H_ELL\u00a0(ft)\u00a0;OBS GRAV (gu)"})
    void aUnitFollowsItsHeadingInManyWays(String headings) {
        Table table = read(headings + "\\1000;9781965.6");
        assertEquals(List.of(304.8, 978_196.56), List.of(table.values("h")[0], table.values("gravity")[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void quotesHoldSeparatorsAndLineBreaks(String end) {
        String rows = "1,\"by the \"\"old\"\" gate,\\north\\side\",2\\".repeat(3000);
        String text = ("n,note,h\\" + rows).replace("\\", end);
        Table table = read(text);
        assertEquals(Collections.nCopies(3000, "by the \"old\" gate, north side"), table.text("note").toList());
        assertRefused(() -> read(text + "1,x,y"), "line 9002");
    }

    @Test
    void dittoMarksJoinNoRows() {
        assertArrayEquals(new double[] {1, 2, 3, 4}, read("h,note\\1,\"\\2,\"\\3,\"\\4,\"").values("h"));
    }

    @Test
    void unitsAndTextsComeBackUnlessTheFileHasChanged() throws IOException {
        Path file = Tables.write(Table.of(List.of(NumberChannel.of("misfit", Unit.MGAL, new double[] {1.5}),
                TextChannel.of("mark", List.of("1.10")))), folder.resolve("b.csv"));
        assertEquals(Unit.MGAL, Tables.read(file).numbers("misfit").unit());
        assertEquals("1.10", Tables.read(file).text("mark").get(0));
        Files.writeString(file, Files.readString(file).replace("1.500", "15.00"));
        assertEquals(Unit.NONE, Tables.read(file, ReadOptions.NONE, heard).numbers("misfit").unit());
        heard.assertSaid("has changed since");
        Files.writeString(folder.resolve("b.csv-metadata.json"), "[1");
        assertEquals(15, Tables.read(file).values("misfit")[0]);
    }
}
