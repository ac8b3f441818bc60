package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinesTest {
    private Survey survey;

    @BeforeEach
    void simulate(@TempDir Path folder) throws IOException {
        survey = Survey.of(Survey.small(), folder);
    }

    @Test
    void withoutLinesInTheMetadataTheStatusBitsGiveThem() throws IOException {
        int logged = Trial.of(survey.folder()).lines().size();
        Survey.edit(survey.file("meta_f01.txt"), lines -> lines.subList(2, lines.size()).clear());
        Trial run = Trial.of(survey.folder()).assertAccurate(survey.truth());
        run.heard().assertSaid("2 lines from the meter's status bits");
        assertEquals(List.of("f01-1", "f01-2"), run.lineNames());
        assertEquals(logged, run.lines().size(), 4);
    }

    @Test
    void theTrackGivesLinesThatCoverTheLoggedOnes() {
        int logged = Trial.of(survey.folder()).lines().size();
        Trial run = Trial.of(survey.folder(), "lines.from=geometry").assertAccurate(survey.truth());
        assertEquals(List.of("f01-1", "f01-2"), run.lineNames());
        assertTrue(run.errors(survey.truth()).length >= logged);
    }

    @Test
    void aTurnInsideALoggedLineDoesNotLeakIntoIt() throws IOException {
        String joined = "both " + survey.logged(3)[1] + " " + survey.logged(4)[2];
        Survey.edit(survey.file("meta_f01.txt"), lines -> {
            lines.subList(2, lines.size()).clear();
            lines.add(joined);
        });
        Trial run = Trial.of(survey.folder()).assertAccurate(survey.truth());
        run.heard().assertSaid("Trimmed", "from both");
        assertEquals(run.lines().size(), run.errors(survey.truth()).length, 10, "No row of the turn is written");
    }

    @Test
    void nothingOutsideALineEntersIt() throws IOException {
        // The clock and the constants are fitted to the whole flight, so they are held.
        String[] fixed = {"synchronise.shift=-1.71", "calibrate.enabled=false"};
        double[] before = Trial.of(survey.folder(), fixed).lines().values("gravity");
        int start = survey.middleOfFirstLine() - 390;
        Survey.edit(survey.file("f01.dat"), lines -> IntStream.range(start - 200, start - 20).forEach(i -> {
            String[] fields = lines.get(i).split(",");
            fields[5] = "99999";
            lines.set(i, String.join(",", fields));
        }));
        assertArrayEquals(before, Trial.of(survey.folder(), fixed).lines().values("gravity"), 0.0011);
    }
}
