package org.plumbline.survey.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.survey.input.FlightEdits;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

/** Faults that stop a flight: each gets one message with the file, the line and the cure. */
class BadSurveyTest {
    private Survey survey;

    @BeforeEach
    void simulate(@TempDir Path folder) throws IOException {
        survey = Survey.of(Survey.small(), folder);
    }

    @Test
    void aMissingTrajectory() throws IOException {
        Files.delete(survey.file("TAGS.txt"));
        Trial.of(survey.folder()).assertRefused("f01: ", "no trajectory", "TAGS.txt or sbet.out");
    }

    @Test
    void timesThatDoNotOverlap() throws IOException {
        Survey.edit(survey.file("TAGS.txt"), lines -> lines.replaceAll(line -> "2000" + line.substring(4)));
        Trial.of(survey.folder()).assertRefused("TAGS.txt", "does not overlap", "2018-", "GPS week");
    }

    @Test
    void aLineOutsideTheData() throws IOException {
        int middle = survey.middleOfFirstLine();
        Survey.edit(survey.file("f01.dat"), lines -> lines.subList(middle, lines.size()).clear());
        String[] line = survey.logged(3);
        Trial.of(survey.folder()).assertRefused("meta_f01.txt line 3: " + line[0] + " ends at " + line[2]
                + ", after the meter file does", "Shorten the line or add the missing file.");
    }

    @Test
    void linesThatOverlap() throws IOException {
        String late = "late " + survey.logged(3)[1] + " " + survey.logged(4)[2];
        Survey.edit(survey.file("meta_f01.txt"), lines -> lines.set(3, late));
        Trial.of(survey.folder()).assertRefused("meta_f01.txt line 4", "late starts at");
    }

    @Test
    void aMissingEnvUnlessTheUserGivesTheConstants() throws IOException {
        Table meter = Tables.read(survey.file("f01.dat"));
        Files.delete(survey.file("f01.env"));
        Trial.of(survey.folder()).assertRefused("beam factor", ".env");
        Trial.of(survey.folder(), FlightEdits.CONSTANTS.stream().map(name -> "raw-gravity." + name + "="
                + meter.facts().get(name)).toArray(String[]::new)).assertAccurate(survey.truth());
    }

    @Test
    void aMissingStillReading() throws IOException {
        Survey.edit(survey.file("meta_f01.txt"), lines -> lines.remove(1));
        Trial.of(survey.folder()).assertRefused("1 still reading", "drift.enabled=false");
    }

    @Test
    void aFlightWithoutATieOrWithOneInAnotherUnit() throws IOException {
        Survey.edit(survey.surveyMeta(), lines -> lines.set(0, "9.8011"));
        Trial.of(survey.folder()).assertRefused("_meta.txt line 1", "in mGal");
        Survey.edit(survey.surveyMeta(), lines -> lines.set(4, "f07"));
        Trial run = Trial.of(survey.folder());
        run.assertRefused("no tie", "List f01");
        run.heard().assertSaid("f07", "no folder or file");
    }

    @Test
    void aFolderWithNoFlight() throws IOException {
        Path empty = Files.createDirectories(survey.truth().resolve("a/b"));
        Heard.assertRefused(() -> Trial.of(empty), "No flight is here");
    }
}
