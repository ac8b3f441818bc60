package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.signal.Statistics;
import org.plumbline.tests.support.Tables;

/** Slips in what the crew wrote down. Each fails its flight with the cause, and the message's cure gives the truth. */
@Tag("slow")
class StillReadingsTest {
    private Survey survey;
    private Path log;
    private double calibration;

    @BeforeEach
    void simulate(@TempDir Path folder) throws IOException {
        survey = Survey.of(Survey.small(), folder);
        log = survey.file("meta_f01.txt");
        calibration = Tables.read(survey.file("f01.dat")).constant("calibration").orElseThrow();
    }

    private void changeReadings(DoubleUnaryOperator change) throws IOException {
        Survey.change(log, row -> row < 2, 1, change);
    }

    @ParameterizedTest
    @ValueSource(strings = {"standard", "optimal", "newton", "swiss"})
    void readingsInCounterUnits(String recipe) throws IOException {
        String right = survey.logged(1)[1];
        changeReadings(reading -> reading / calibration);
        Trial.of(Trial.project(survey.folder(), recipe)).assertRefused("meta_f01.txt line 1", "in counter units",
                "calibration of " + calibration, "this one is " + right);
    }

    @Test
    void readingsInCounterUnitsFromBeforeTheMeterFileStarts() throws IOException {
        Survey.edit(survey.file("f01.dat"), rows -> {
            rows.subList(rows.size() - 480, rows.size()).clear();
            rows.subList(0, 480).clear();
        });
        Trial.of(survey.folder()).assertAccurate(survey.truth());
        changeReadings(reading -> reading / calibration);
        Trial.of(survey.folder()).assertRefused("in counter units");
    }

    @ParameterizedTest
    @CsvSource({"1, left unset", "1.02, seems wrong"})
    void aWrongCalibration(double given, String cause) {
        Trial run = Trial.of(survey.folder(), "raw-gravity.calibration=" + given);
        run.assertRefused("meta_f01.txt line 1", cause);
        Trial.of(survey.folder(), run.cure()).assertAccurate(survey.truth());
    }

    /** After the flight, the simulated beam is still on its way to the centre. */
    @ParameterizedTest
    @CsvSource({"0, 1.5", "0, -100", "1, 2", "1, 900"})
    void oneMistypedReading(int row, double slip) throws IOException {
        Survey.change(log, at -> at == row, 1, reading -> reading + slip);
        Trial run = Trial.of(survey.folder());
        run.assertRefused("meta_f01.txt line " + (row + 1), "the meter recorded", "mistyped");
        String said = run.processing().flights().getFirst().problems().getLast().message();
        Survey.change(log, at -> at == row, 1, _ -> Double.parseDouble(said.replaceAll(".* write (\\S+)\\. .*", "$1")));
        Trial.of(survey.folder()).assertAccurate(survey.truth());
    }

    @Test
    void aReadingThatIsTimedAsTheAircraftStartsToTaxiIsSound() throws IOException {
        String[] still = survey.logged(1);
        Survey.edit(log, lines -> lines.set(0, LocalTime.parse(still[0]).plusSeconds(299) + " " + still[1]));
        Trial.of(survey.folder()).assertAccurate(survey.truth()).heard().assertNoWarnings();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1.1})
    void aWrongBeamFactorIsNotBlamedOnTheReadings(double times) {
        double factor = Tables.read(survey.file("f01.dat")).constant("beam_factor").orElseThrow();
        Trial run = Trial.of(survey.folder(), "raw-gravity.beam_factor=" + times * factor);
        assertTrue(run.heard().all().stream().noneMatch(problem -> problem.message().contains("The still reading is")));
    }

    @Test
    void aReadingThatIsTimedInTheAir() throws IOException {
        String late = survey.logged(4)[2] + " " + survey.logged(2)[1];
        Survey.edit(log, lines -> lines.set(1, late));
        Trial.of(survey.folder()).assertRefused("meta_f01.txt line 2", "the aircraft is flying", "UTC");
    }

    @Test
    void twoReadingsFromBeforeTheFlightGiveNoDrift() throws IOException {
        String[] still = survey.logged(1);
        Survey.edit(log, lines -> lines.set(1, LocalTime.parse(still[0]).plusSeconds(121) + " " + still[1]));
        Trial run = Trial.of(survey.folder());
        run.assertRefused("do not enclose the flying");
        assertEquals(0, Trial.rms(Trial.of(survey.folder(), run.cure()).errors(survey.truth())), 1);
    }

    @Test
    void aReadingAtAnotherAirfieldGivesNoDrift() throws IOException {
        int rows = Files.readAllLines(survey.file("TAGS.txt")).size();
        Survey.change(survey.file("TAGS.txt"), row -> row > rows - 500, 2, lat -> lat + 0.5);
        Trial run = Trial.of(survey.folder());
        run.assertRefused("meta_f01.txt line 2", "55.", "km from the first");
        assertEquals(0, Trial.rms(Trial.of(survey.folder(), run.cure()).errors(survey.truth())), 1);
    }

    @Test
    void aTareThatOnlyTheReadingsShow() throws IOException {
        Faults faults = new Faults(survey);
        faults.tare(faults.at(1, -300), 12);
        Trial run = Trial.of(survey.folder());
        run.assertRefused("meta_f01.txt line 2", "too much for drift");
        assertEquals(1, Statistics.mean(Trial.of(survey.folder(), run.cure()).lines().values("doubt")));
    }
}
