package org.plumbline.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.Sampling;
import org.plumbline.core.time.TimeSpan;

class GpsTimeTest {
    @Test
    void weekOneThousandBeganThirteenSecondsBeforeMidnightUtc() {
        assertEquals("1999-03-06T23:59:47Z", GpsTime.ofWeek(1000, 0).toString());
        assertEquals(0, GpsTime.fromUtc(Instant.parse("1980-01-06T00:00:00Z")).seconds());
    }

    @Test
    void theLeapSecondOf2016IsASecondOfItsOwn() {
        GpsTime before = GpsTime.fromUtc(Instant.parse("2016-12-31T23:59:59Z"));
        assertEquals(2, GpsTime.fromUtc(Instant.parse("2017-01-01T00:00:00Z")).since(before));
        assertEquals("2016-12-31T23:59:60.500Z", before.plus(1.5).toUtc(3));
        assertEquals(GpsTime.ofWeek(1930, 18), before.plus(2));
    }

    @Test
    void roundingCarriesIntoTheNextDay() {
        assertEquals("2026-05-08T00:00:00.000Z", GpsTime.fromUtc(LocalDate.of(2026, 5, 7), 86_399.9998).toUtc(3));
    }

    @Test
    void utcSurvivesTheRoundTrip() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            Instant instant = Instant.ofEpochMilli(random.nextLong(320_000_000_000L, 4_000_000_000_000L));
            assertEquals(instant, Instant.parse(GpsTime.fromUtc(instant).toUtc(3)));
        }
    }

    @Test
    void samplingIsMeasuredThroughGapsRepeatsAndRounding() {
        double start = 1.46e9;
        double[] times = IntStream.range(0, 4000).filter(i -> i < 1000 || i >= 1100)
                .flatMap(i -> i == 2000 ? IntStream.of(i, i) : IntStream.of(i)).mapToDouble(i -> start + i * 0.05)
                .toArray();
        Sampling sampling = Sampling.of(times);
        assertEquals(0.05, sampling.interval(), 1e-9);
        assertEquals(1, sampling.repeated());
        assertEquals(List.of(TimeSpan.of(start + 999 * 0.05, start + 1100 * 0.05)), sampling.gaps());
    }
}
