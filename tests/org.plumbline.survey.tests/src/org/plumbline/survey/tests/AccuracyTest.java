package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.table.Table;
import org.plumbline.simulator.Scenario;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Tables;

/** The whole chain against simulated truth, which comes from physics and shares no formula with it. */
@Tag("slow")
class AccuracyTest {
    /** The reference surveys through the standard recipe, which several tests compare with. */
    private static final Map<Path, Trial> STANDARD = new HashMap<>();

    @TempDir
    private Path folder;

    private static void assertMeetsTheTarget(Trial run, Path truth) {
        run.assertAccurate(truth).heard().assertNoWarnings();
        Table flights = Tables.read(truth.resolve("flights.csv"));
        assertArrayEquals(flights.values("meter_clock_ahead_s"), run.figure("meter_clock_ahead_s"), 0.01);
        // Two still readings, each good to some hundredths of a mGal, lie an hour and a half apart.
        assertArrayEquals(flights.values("drift_mgal_per_day"), run.figure("drift_mgal_per_day"), 2);
        assertEquals(0, Trial.rms(run.errors("h", truth, "h")), 0.05);
        Table whole = Tables.read(truth.resolve("truth.csv"));
        long lines = whole.text("line").toList().stream().distinct().count();
        assertTrue(run.errors(truth).length >= whole.size() - 240 * lines, "At most 120 s is lost at each end");
    }

    @ParameterizedTest
    @CsvSource({"tags-1hz, NE26-1", "tags-20hz, AK26-1"})
    void theReferenceSurveys(String set, String survey) {
        Path truth = Checkout.shared("simulated/" + set);
        assertMeetsTheTarget(STANDARD.computeIfAbsent(truth.resolve(survey), Trial::of), truth);
    }

    @ParameterizedTest
    @CsvSource({"0, 180, 90, 1, GNSS, 1, 1", "-38, 145, 20, 1, SBET, 50, 1", "90, 0, 0, 20, SBET, 5, 1",
        "-89.9, 10, 135, 1, GNSS, 2, 1", "55, -3, 45, 1, GNSS, 1, 3", "70, 179.9, 270, 20, SBET, 10, 3"})
    void anyPlaceRateAndAir(double lat, double lon, double azimuth, int meterRate, Scenario.Trajectory kind, int rate,
            double turbulence) throws IOException {
        Survey survey = Survey.of(Survey.small().seed(rate + meterRate).latitude(lat).longitude(lon).azimuth(azimuth)
                .meterRate(meterRate).trajectory(kind).trajectoryRate(rate).turbulence(turbulence), folder);
        assertMeetsTheTarget(Trial.of(survey.folder()), folder);
    }

    @Test
    void anSbetTakesItsWeekFromTheMeterAcrossTheWeeksEnd() throws IOException {
        Survey survey = Survey.of(Survey.small().start(Instant.parse("2026-05-09T23:30:00Z"))
                .trajectory(Scenario.Trajectory.SBET).trajectoryRate(2), folder);
        assertMeetsTheTarget(Trial.of(survey.folder()), folder);
    }

    @Test
    void aWanderingClockIsFollowed() throws IOException {
        Survey survey = Survey.of(Survey.small().clockRate(1), folder);
        assertMeetsTheTarget(Trial.of(survey.folder()), folder);
    }

    @Test
    void aHigherRateGivesMoreRowsOfTheSameValues() throws IOException {
        Survey survey = Survey.of(Survey.small().meterRate(20).trajectoryRate(5), folder);
        Trial fast = Trial.of(survey.folder(), "decimate.rate=4").assertAccurate(folder);
        assertEquals(4, (double) fast.lines().size() / Trial.of(survey.folder()).lines().size(), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"synchronise.shift=0", "drift.enabled=false", "off-level.enabled=false",
        "lever-arm.enabled=false", "raw-gravity.ve=0", "off-level.remove_median=true"})
    void everyCorrectionEarnsItsPlace(String slip) {
        Path truth = Checkout.shared("simulated/tags-20hz");
        Trial standard = STANDARD.computeIfAbsent(truth.resolve("AK26-1"), Trial::of);
        Trial slipped = Trial.of(truth, slip, "calibrate.enabled=false", "check.enabled=false");
        assertTrue(Trial.rms(slipped.errors(truth)) > 1.3 * Trial.rms(standard.errors(truth)));
    }

    @Test
    void theRoughestAirCostsNoRows() throws IOException {
        Trial run = Trial.of(Survey.of(Survey.small().turbulence(5), folder).folder());
        assertTrue(run.lines().size() > 1100);
        assertEquals(0, Trial.rms(run.errors(folder)), 0.65);
    }

    @Test
    void newtonFiltersFullFieldGravityAsTheManualDoes() throws IOException {
        Survey survey = Survey.of(Survey.small(), folder);
        Trial newton = Trial.of(Trial.project(survey.folder(), "newton"));
        assertEquals(0, Trial.rms(newton.errors(folder)), 2.5);
        double[] gravity = newton.lines().values("gravity");
        double[] bends = IntStream.range(1, 400).mapToDouble(i -> gravity[i - 1] - 2 * gravity[i] + gravity[i + 1])
                .toArray();
        assertEquals(0, Trial.rms(bends), 0.003, "No trace of the aircraft's bobbing is left");
    }

    @Test
    void swissGivesGravityAtANominalAltitudeToo() throws IOException {
        Survey survey = Survey.of(Survey.small(), folder);
        Trial swiss = Trial.of(Trial.project(survey.folder(), "swiss", "nominal-altitude.altitude=3100"));
        assertEquals(0, Trial.rms(swiss.errors(folder)), 4);
        Table lines = swiss.lines();
        assertEquals("WGS84", lines.facts().get("ellipsoid"));
        assertEquals(-0.308, (lines.numbers("gravity_nominal").get(0) - lines.numbers("gravity").get(0))
                / (3100 - lines.numbers("h").get(0)), 0.001);
    }
}
