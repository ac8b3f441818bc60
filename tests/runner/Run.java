import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.MethodFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * {@code Run [--quick] CLASS[#METHOD]...} runs test classes in this JVM, one on each core at a time, in their order.
 * JUnit's own parallel mode is not used: it shares its pool with the parallel streams of the code under test, so a test
 * that waits for its stream could be made to run another test meanwhile.
 */
final class Run {
    private static final String SLOW = "slow";

    private Run() {
    }

    static void main(String[] arguments) throws InterruptedException, ExecutionException {
        List<String> names = new ArrayList<>(List.of(arguments));
        boolean quick = names.remove("--quick");
        ExecutorService cores = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Future<Tally>> runs = names.stream().map(name -> cores.submit(() -> run(name, quick))).toList();
        Tally all = new Tally();
        for (Future<Tally> run : runs) {
            all.add(run.get());
        }
        all.failures().forEach(failure -> System.out.println("FAILED " + failure));
        System.out.println(all);
        System.exit(all.isGood() ? 0 : 1);
    }

    private static Tally run(String name, boolean quick) {
        String[] parts = name.split("#");
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(parts[0]));
        if (parts.length > 1) {
            request.filters(MethodFilter.includeMethodNamePatterns(".*#" + parts[1] + ".*"));
        }
        if (quick) {
            request.filters(TagFilter.excludeTags(SLOW));
        }
        Tally tally = new Tally();
        long start = System.nanoTime();
        LauncherFactory.create().execute(request.build(), tally);
        if (tally.isEmpty() && parts.length > 1) {
            tally.fail(name + ": no test method's name starts with " + parts[1] + ".");
        }
        if (!tally.isEmpty()) {
            System.out.printf(Locale.ROOT, "%6.1f s  %s (%s)%n", (System.nanoTime() - start) / 1e9, name, tally);
        }
        return tally;
    }
}
