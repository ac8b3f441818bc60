package org.plumbline.kit.author;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;

/** Runs the compiler of the Java that runs Plumbline. */
final class Compilation {
    /** Classes must load on the oldest Java that Plumbline runs on, whichever has compiled them. */
    private static final List<String> OPTIONS =
            List.of("-g", "-parameters", "-proc:none", "-source", "25", "-target", "25", "-Xlint:deprecation,-options");

    private Compilation() {
    }

    /** Compiles the sources in some folders, and says whether there were any. Each error is reported with its line. */
    static boolean run(List<Path> folders, List<Path> classPath, Path output, Problems problems) throws IOException {
        Files.createDirectories(output);
        List<Path> sources = folders.stream().flatMap(folder -> PluginProject.filesIn(folder).stream())
                .filter(PluginProject::isSource).toList();
        if (sources.isEmpty()) {
            return false;
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException(new Place(System.getProperty("java.home"), 0), "This Java has no compiler.",
                    "Set PLUMBLINE_JAVA_HOME to a JDK 25.");
        }
        DiagnosticCollector<JavaFileObject> heard = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(heard, Locale.ROOT,
                StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
            boolean compiled = compiler.getTask(null, files, heard, OPTIONS, null,
                    files.getJavaFileObjectsFromPaths(sources)).call();
            heard.getDiagnostics().forEach(diagnostic -> problems.report(problemOf(diagnostic)));
            if (!compiled) {
                throw new BadInputException(Place.of(folders.getFirst()), "The sources do not compile.",
                        "Mend the errors above.");
            }
        }
        return true;
    }

    private static Problem problemOf(Diagnostic<? extends JavaFileObject> diagnostic) {
        JavaFileObject source = diagnostic.getSource();
        return new Problem(diagnostic.getKind() == Diagnostic.Kind.ERROR ? Problem.Severity.ERROR
                : Problem.Severity.WARNING, source == null ? Place.NOWHERE
                : new Place(source.getName(), (int) Math.max(0, diagnostic.getLineNumber())),
                diagnostic.getMessage(Locale.ROOT));
    }
}
