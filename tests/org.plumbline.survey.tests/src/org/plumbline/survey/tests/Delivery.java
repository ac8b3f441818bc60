package org.plumbline.survey.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.plumbline.core.flight.Flag;
import org.plumbline.survey.review.Finding;

/** What a survey with a mishap must still deliver, against the run of its sound files. */
record Delivery(Path truth, Trial sound) {
    static List<Flag> flags(Trial run) {
        return run.processing().review().findings().stream().map(Finding::flag).toList();
    }

    static double worstError(Trial run, Path truth) {
        return Arrays.stream(run.errors(truth)).map(Math::abs).max().orElseThrow();
    }

    /** Fails unless no row is over 2 mGal from the filtered truth, and at least 85 % of the rows are there. */
    Trial assertRight(Trial run) {
        assertEquals(0, worstError(run, truth), 2, () -> worstError(run, truth) + " mGal: " + flags(run));
        assertTrue(run.lines().size() >= 0.85 * sound.lines().size(), () -> run.heard().all().toString());
        return run;
    }

    /** The same, and that one flag says what was mended. */
    Flag assertMended(Trial run, String kind) {
        List<Flag> flags = flags(assertRight(run));
        assertEquals(List.of(kind), flags.stream().map(Flag::kind).toList());
        assertEquals(Flag.Remedy.MENDED, flags.getFirst().remedy());
        return flags.getFirst();
    }
}
