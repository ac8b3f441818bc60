package org.plumbline.survey.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.io.input.Input;

/**
 * Keeps a file that only quotes ties, such as a letter or a note, from passing for a survey's metadata. Files go by
 * their content, which cannot tell the two apart. So one that is not named as metadata has to meet further checks.
 */
final class QuotedTies {
    /** What to do with a file that may be either. */
    private static final String CURE = "If it only quotes ties, move it away. If it is the survey's metadata, end its "
            + "name with _meta.txt.";

    private static final Pattern METADATA = Pattern.compile(".*meta(data)?\\.\\w+");

    private QuotedTies() {
    }

    /** Whether only its content says that a file is a survey's metadata. */
    static boolean isPossibleIn(Input log) {
        return !METADATA.matcher(log.source().name()).matches();
    }

    /** Whether there are files, and that holds for each. */
    static boolean arePossibleIn(List<Input> logs) {
        return !logs.isEmpty() && logs.stream().allMatch(QuotedTies::isPossibleIn);
    }

    /**
     * Refuses files that may only quote ties, where another would give a flight other values or its only ones.
     *
     * @param used the files that the ties are taken from
     * @param others those that would be looked at in their absence
     * @param names what the flight may be called
     */
    static void refuseIfContradicted(List<Input> used, List<Input> others, List<String> names, ReadOptions options) {
        if (others.isEmpty() || !arePossibleIn(used)) {
            return;
        }
        SurveyLog log = new SurveyLog(UnrelatedFiles.withoutRepeats(used, _ -> { }), options, _ -> { });
        for (Input other : others) {
            if (new SurveyLog(List.of(other), options, _ -> { }).contradicts(log, names)) {
                throw new BadInputException(log.inputOf(names).orElse(used.getFirst()).source().place(),
                        "It reads as the survey's metadata, but so does " + other.path() + ", and they disagree on "
                        + "the tie or the lever arms of " + names.getFirst() + ".", CURE);
            }
        }
    }

    /**
     * Refuses a file that has words besides its ties, unless one that is named as metadata lists the flight too. This
     * is for files above the folder that the user named. Those may be of any survey, and most have a flight f01.
     */
    static void refuseIfUnconfirmed(Input log, List<Input> others, List<String> names, ReadOptions options) {
        if (others.stream().anyMatch(other -> !isPossibleIn(other)
                && new SurveyLog(List.of(other), options, _ -> { }).listing(names).isPresent())) {
            return;
        }
        // A reader notes each line of words that it passes over.
        List<Problem> notes = new ArrayList<>();
        log.read(FlightLogs.forMetadata(options), notes::add);
        if (notes.stream().anyMatch(note -> note.place().line() > 0)) {
            throw new BadInputException(log.source().place(), "It lies above the flight's folder and has its tie, but "
                    + "has other text too, and is not named as a survey's metadata.", CURE);
        }
    }
}
