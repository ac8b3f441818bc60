package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.survey.Failures;

/** Results go to standard output; progress and problems go to standard error. */
record Console(PrintWriter out, PrintWriter err) implements Problems {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;

    void result(String line) {
        out.println(printable(line));
        out.flush();
    }

    void progress(String line) {
        err.println(printable(line));
    }

    @Override
    public void report(Problem problem) {
        progress(problem.severity().name().toLowerCase(Locale.ROOT) + ": " + problem);
    }

    /** Reports a failure, and gives its exit status. */
    int fail(Throwable failure) {
        report(Failures.describe(failure));
        return statusOf(failure);
    }

    /** The exit status of a failure that has been reported. Only a fault of ours shows its stack. */
    int statusOf(Throwable failure) {
        if (failure instanceof BadInputException) {
            return BAD_INPUT;
        }
        if (!(failure instanceof OutOfMemoryError)) {
            failure.printStackTrace(err);
        }
        return FAULT;
    }

    /** Text from a file must not be able to drive the terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }
}
