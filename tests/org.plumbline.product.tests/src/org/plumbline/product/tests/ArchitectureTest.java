package org.plumbline.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Commands;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?([\\w.]+);");
    private static final String PREFIX = "org.plumbline.";
    private static final Map<String, List<String>> PUBLIC = Map.of(
            "core", List.of("contract", "extension", "flight", "gnss", "grid", "problem", "records", "table", "time"),
            "ui", List.of("view"),
            "ui.plot", List.of("renderer"));

    private static List<String> bundles() {
        return Stream.of(Checkout.root().resolve("bundles").toFile().list()).filter(name -> name.startsWith(PREFIX))
                .sorted().toList();
    }

    private static int layerOf(String bundle) {
        return switch (bundle.substring(PREFIX.length()).split("\\.")[0]) {
            case "core" -> 0;
            case "geodesy", "signal" -> 1;
            case "survey", "report", "kit" -> 3;
            case "cli", "ui" -> 4;
            default -> 2;
        };
    }

    /** For each source file of a bundle, what it imports. */
    private static Map<String, List<String>> imports(String bundle) throws IOException {
        Map<String, List<String>> imports = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Checkout.root().resolve("bundles").resolve(bundle).resolve("src"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
                imports.put(file.getParent().getFileName() + "/" + file.getFileName(),
                        IMPORT.matcher(Files.readString(file)).results().map(match -> match.group(1)).toList());
            }
        }
        assertFalse(imports.isEmpty(), "No bundle is empty");
        return imports;
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void dependenciesPointOneWay(String bundle) throws IOException {
        imports(bundle).forEach((file, names) -> names.stream().filter(name -> name.startsWith(PREFIX))
                .forEach(name -> {
            String other = bundles().stream().filter(b -> name.startsWith(b + ".")).reduce((_, last) -> last).get();
            boolean withinWorkbench = bundle.startsWith(PREFIX + "ui") && other.startsWith(PREFIX + "ui");
            assertTrue(other.equals(bundle) || withinWorkbench || layerOf(other) < layerOf(bundle), file + ": " + name);
        }));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheTopLayerTheKitAndOneClassOfCoreKnowEclipse(String bundle) throws IOException {
        List<String> knowing = imports(bundle).entrySet().stream().filter(file -> file.getValue().stream()
                .anyMatch(name -> name.matches("org\\.(eclipse|osgi)\\..*"))).map(Map.Entry::getKey).toList();
        if (layerOf(bundle) < 4 && !bundle.equals(PREFIX + "kit")) {
            assertEquals(layerOf(bundle) == 0 ? List.of("internal/EclipseRegistry.java") : List.of(), knowing);
        }
        String manifest = manifest(bundle).toString();
        assertTrue(bundle.startsWith(PREFIX + "ui") || !manifest.matches("(?s).*org\\.eclipse\\.(swt|jface|ui|e4).*"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheListedPackagesArePublicAndFormatsExportNothing(String bundle) throws IOException {
        List<String> exports =
                Stream.of(manifest(bundle).getOrDefault("Export-Package", "").replaceAll("\"[^\"]*\"", "")
                .split(",")).filter(export -> !export.isEmpty()).toList();
        assertTrue(exports.isEmpty() || !bundle.startsWith(PREFIX + "io."));
        assertEquals(PUBLIC.getOrDefault(bundle.substring(PREFIX.length()), List.of()),
                exports.stream().filter(export -> !export.contains(";x-"))
                        .map(export -> export.replaceAll(";.*", "").replaceAll(".*\\.", "")).toList());
    }

    @Test
    void theSimulatorSharesNothingWithTheCorrectionsButTime() throws IOException {
        assertEquals(List.of("org.plumbline.core.time.GpsTime"), imports(PREFIX + "simulator").values().stream()
                .flatMap(List::stream).filter(name -> name.startsWith(PREFIX) && !name.contains(".simulator."))
                .distinct().toList());
    }

    @Test
    void theCommandLineGivesTheBundlesVersion() throws IOException {
        assertEquals("Plumbline " + manifest(PREFIX + "cli").get("Bundle-Version").replace(".qualifier", ""),
                Commands.run(Checkout.root(), "--version").out().strip());
    }

    private static Map<String, String> manifest(String bundle) throws IOException {
        try (InputStream in =
                Files.newInputStream(Checkout.root().resolve("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
            return new Manifest(in).getMainAttributes().entrySet().stream()
                    .collect(Collectors.toMap(entry -> entry.getKey().toString(),
                            entry -> entry.getValue().toString()));
        }
    }
}
