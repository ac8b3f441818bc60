package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Installation;
import org.plumbline.tests.support.Installation.Result;

/** The Linux package as a user gets it: away from the checkout, read-only, and on a machine without Java. */
@Tag("slow")
class LinuxPackageTest {
    @TempDir
    private static Path folder;
    private static Path installed;
    private static Path home;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        Assumptions.assumeTrue(System.getProperty("os.name").equals("Linux"), "The runtime is cut from a Linux JDK");
        Path root = Checkout.root();
        assertFalse(folder.startsWith(root));
        home = Files.createDirectory(folder.resolve("a user's home"));
        Path programs = Files.createDirectory(folder.resolve("Survey Programs $1"));
        installed = programs.resolve("plumbline");
        shell("cp -pR \"$1\" . && \"$2\" plumbline package.tar.gz 1 && tar -xzf package.tar.gz -C \"$3\""
                + " && chmod -R a-w \"$3\"", Installation.folder(),
                root.resolve("releng/systems/linux/pack"), programs);
        shell("mkdir bin && ln -s /usr/bin/* bin && { ln -s /bin/* bin 2>/dev/null; rm -f bin/java*; }");
    }

    @AfterAll
    static void allowDeleting() throws IOException, InterruptedException {
        // JUnit would warn of each link in bin.
        shell("rm -rf bin && chmod -R u+w .");
    }

    private static void shell(String script, Path... arguments) throws IOException, InterruptedException {
        Installation.finish(new ProcessBuilder(Stream.concat(Stream.of("sh", "-c", script, "sh"),
                Stream.of(arguments).map(Path::toString)).toList()).directory(folder.toFile())).assertStatus(0);
    }

    private static Result asUser(String program, String... arguments) throws IOException, InterruptedException {
        return asUser(Map.of(), program, arguments);
    }

    private static Result asUser(Map<String, String> variables, String program, String... arguments)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(installed.resolve(program).toString()),
                Stream.of(arguments)).toList()).directory(home.toFile());
        builder.environment().clear();
        builder.environment().putAll(Map.of("HOME", home.toString(), "PATH", folder.resolve("bin").toString()));
        builder.environment().putAll(variables);
        return Installation.finish(builder);
    }

    /** Permissions do not stop root, so only this shows that nothing was written. */
    private static List<String> state() throws IOException {
        try (Stream<Path> files = Files.walk(installed.getParent())) {
            return files.map(Path::toFile).map(file -> file + " " + file.length() + " " + file.lastModified()).sorted()
                    .toList();
        }
    }

    @Test
    void theDemoRunsOnThePackagesOwnJavaAndChangesNothingInIt() throws IOException, InterruptedException {
        List<String> before = state();
        Result demo = asUser(Map.of("PLUMBLINE_JAVA_OPTS", Installation.BRIEF), "plumbline", "demo")
                .assertStatus(0);
        Matcher error = Pattern.compile("same filter: ([\\d.]+) mGal").matcher(demo.out());
        assertTrue(error.find(), demo.out());
        assertEquals(0, Double.parseDouble(error.group(1)), 0.35);
        assertFalse(demo.err().toLowerCase(Locale.ROOT).contains("warning"), demo.err());
        assertTrue(Files.size(home.resolve("plumbline-demo/lines.csv")) > 0);
        assertEquals(before, state());

        // The launcher would also find this machine's JDK, in the usual folders.
        Result told = asUser(Map.of("JAVA_HOME", System.getProperty("java.home"), "PLUMBLINE_JAVA_OPTS",
                "-XshowSettings:properties -Xlog:class+load"), "plumbline", "--version").assertStatus(0);
        assertTrue(told.err().contains("java.home = " + installed.resolve("runtime").toRealPath()), told.err());
        assertTrue(told.out().contains("shared objects file (top)"), "The class archive is in use");
    }

    @Test
    void aPathThatEquinoxWouldTakeForAUrlIsRefused() throws IOException, InterruptedException {
        shell("mkdir 100% && cp \"$1\" 100%", installed.resolve("plumbline"));
        assertTrue(asUser(folder.resolve("100%/plumbline").toString()).assertStatus(2).err().contains("Move this"));
    }

    @Test
    void itsJavaCompilesPlugIns() throws IOException, InterruptedException {
        Files.writeString(home.resolve("Mine.java"), "interface Mine extends org.plumbline.core.extension.Filter { }");
        try (Stream<Path> plugins = Files.list(installed.resolve("plugins"))) {
            asUser("runtime/bin/javac", "--release", "25", "Mine.java", "-cp",
                    plugins.map(Path::toString).collect(Collectors.joining(File.pathSeparator))).assertStatus(0);
        }
        assertTrue(Files.exists(home.resolve("Mine.class")));
    }

    @Test
    void theMenuEntryPointsAtThisInstallation() throws IOException, InterruptedException {
        asUser("add-to-menu").assertStatus(0);
        Path entry = home.resolve(".local/share/applications/plumbline.desktop");
        List<String> lines = Files.readAllLines(entry);
        Path real = installed.toRealPath();
        assertTrue(lines.containsAll(List.of("Icon=" + real.resolve("lib/plumbline.svg"), "Exec=/bin/sh \""
                + real.getParent().getParent() + "/Survey Programs \\\\$1/plumbline/plumbline\" workbench %f")),
                lines.toString());
        assertTrue(Files.exists(real.resolve("lib/plumbline.svg")));
        asUser("add-to-menu", "--remove").assertStatus(0);
        assertFalse(Files.exists(entry));
    }
}
