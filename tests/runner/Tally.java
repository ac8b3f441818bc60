import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Counts tests as they end, and prints why any failed or was skipped. */
final class Tally implements TestExecutionListener {
    private final List<String> failures = new ArrayList<>();
    private int passed;
    private int skipped;

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        skipped++;
        System.out.println("SKIPPED " + name(test) + ": " + reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        switch (result.getStatus()) {
            case SUCCESSFUL -> passed += test.isTest() ? 1 : 0;
            case ABORTED -> executionSkipped(test, result.getThrowable().map(Throwable::getMessage).orElse(""));
            case FAILED -> {
                failures.add(name(test));
                System.out.println("FAILED " + name(test) + "\n" + result.getThrowable().map(Tally::trace).orElse(""));
            }
        }
    }

    void add(Tally other) {
        failures.addAll(other.failures);
        passed += other.passed;
        skipped += other.skipped;
    }

    List<String> failures() {
        return List.copyOf(failures);
    }

    void fail(String message) {
        failures.add(message);
    }

    boolean isEmpty() {
        return passed + skipped + failures.size() == 0;
    }

    /** A run that found no test is no success: its name was probably mistyped. */
    boolean isGood() {
        return failures.isEmpty() && !isEmpty();
    }

    @Override
    public String toString() {
        return passed + " passed, " + failures.size() + " failed, " + skipped + " skipped";
    }

    private static String name(TestIdentifier test) {
        if (test.getSource().orElse(null) instanceof MethodSource method) {
            String name = method.getJavaClass().getSimpleName() + "#" + method.getMethodName();
            return test.getDisplayName().startsWith("[") ? name + " " + test.getDisplayName() : name;
        }
        return test.getDisplayName();
    }

    /** The stack, without the frames of JUnit and the JDK. */
    private static String trace(Throwable failure) {
        StringWriter text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        return text.toString().lines().filter(line -> !line.matches("\tat (java\\.base/|org\\.junit\\.|Run\\.).*"))
                .collect(Collectors.joining("\n"));
    }
}
