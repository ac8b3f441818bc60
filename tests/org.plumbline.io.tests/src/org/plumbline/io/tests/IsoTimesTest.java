package org.plumbline.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.support.Heard.assertRefused;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** Plain ISO 8601 times are read on a path of their own, which must not show. */
class IsoTimesTest {
    private static final String FIRST = "2026-05-07T14:33:24Z";

    @TempDir
    Path folder;

    private final Heard heard = new Heard();

    private double[] read(String heading, List<String> times) {
        String rows = times.stream().map(time -> "1," + time + "\n").collect(Collectors.joining());
        return Tables.read(Samples.write(folder, "a.csv", "n," + heading + "\n" + rows), Tables.columns("time="
                + heading), heard).values("time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"utc", "gps_stamp"})
    void theyAreJavasAndThoseOfTheGeneralPath(String heading) {
        Random random = new Random(8601);
        long epoch = Instant.parse("1980-01-06T00:00:00Z").getEpochSecond() - (heading.equals("utc") ? 18 : 0);
        long start = Instant.parse("2017-01-03T00:00:00Z").toEpochMilli();
        long[] millis = random.longs(2000, start, start + 1500 * 86_400_000L).sorted().toArray();
        List<String> times = new ArrayList<>();
        for (long moment : millis) {
            String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(Instant.ofEpochMilli(moment)
                    .atOffset(ZoneOffset.ofTotalSeconds(random.nextBoolean() ? 0 : 900 * random.nextInt(-48, 57))));
            times.add(random.nextBoolean() ? text : text.replace('T', ' ').replace("Z", ""));
        }
        double[] plain = read(heading, times);
        assertArrayEquals(Arrays.stream(millis).mapToDouble(moment -> moment / 1000.0 - epoch).toArray(), plain, 1e-6);
        times.add("7 May 2026 2:33:24 PM");
        assertArrayEquals(plain, Arrays.copyOf(read(heading, times), plain.length));
        heard.assertNoWarnings();
    }

    @Test
    void aLeapSecondIsCounted() {
        double[] times = read("utc", List.of("2016-12-31T23:59:59Z", "2016-12-31T23:59:60Z", "2017-01-01T00:00:00Z"));
        assertArrayEquals(new double[] {1_167_264_016, 1_167_264_017, 1_167_264_018}, times);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "NaT"})
    void anyMayBeMissing(String missing) {
        double time = read("utc", List.of(FIRST))[0];
        assertEquals(2417 * 604_800.0 + 398_022, time);
        assertArrayEquals(new double[] {time, Double.NaN, time}, read("utc", List.of(FIRST, missing, FIRST)));
        assertArrayEquals(new double[] {Double.NaN, time}, read("utc", List.of(missing, FIRST)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30T14:33:24Z", "2026-05-07T14:63:24Z", "2026-05-07T14:33:24z", "52404",
        "2026-05-07T14:33:24+0x:00", "2026-05-07_14:33:24Z", "2026-05-07T14:33:24ZZ", "2026-05-0xT14:33:24Z"})
    void aDamagedOneIsRefusedAtItsLine(String damaged) {
        assertRefused(() -> read("utc", List.of(FIRST, damaged, FIRST)), "line 3", "is not a");
    }
}
