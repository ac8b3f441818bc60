package org.plumbline.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;

/** Keeps every problem that is reported to it. */
public final class Heard implements Problems {
    private final List<Problem> problems = new CopyOnWriteArrayList<>();

    @Override
    public void report(Problem problem) {
        problems.add(problem);
    }

    /** Everything so far. */
    public List<Problem> all() {
        return List.copyOf(problems);
    }

    /** Fails unless one problem's text has all the parts. */
    public void assertSaid(String... parts) {
        assertTrue(problems.stream().anyMatch(problem -> Stream.of(parts).allMatch(problem.toString()::contains)),
                () -> "Nothing says " + List.of(parts) + " among " + problems);
    }

    /** Fails if anything worse than a note was reported. */
    public void assertNoWarnings() {
        assertEquals(List.of(), problems.stream().filter(p -> p.severity() != Problem.Severity.NOTE).toList());
    }

    /** Fails unless the work is refused as bad input, with all the parts in its message. */
    public static void assertRefused(Runnable work, String... parts) {
        String message = assertThrows(BadInputException.class, work::run).getMessage();
        assertTrue(Stream.of(parts).allMatch(message::contains), () -> "'" + message + "' lacks " + List.of(parts));
    }
}
