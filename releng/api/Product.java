import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An unpacked Plumbline: its own bundles, and every jar in it. */
record Product(List<Bundle> bundles, List<Path> jars) {
    /** A bundle's content, and the packages that it exports with neither x-friends nor x-internal. */
    record Bundle(String name, Path root, List<String> publicPackages) {
    }

    static Product in(Path folder) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> plugins = Files.list(folder.resolve("plugins")); Stream<Path> files = Files.walk(folder)) {
            for (Path plugin : plugins.sorted().toList()) {
                if (plugin.getFileName().toString().startsWith("org.plumbline.")) {
                    bundles.add(bundle(plugin));
                }
            }
            if (bundles.isEmpty()) {
                throw new IOException(folder + " holds no bundle of Plumbline's.");
            }
            return new Product(bundles, files.filter(file -> file.toString().endsWith(".jar")).sorted().toList());
        }
    }

    private static Bundle bundle(Path plugin) throws IOException {
        Path root = Files.isDirectory(plugin) ? plugin : FileSystems.newFileSystem(plugin).getPath("/");
        try (InputStream in = Files.newInputStream(root.resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            String exports = Objects.requireNonNullElse(headers.getValue("Export-Package"), "");
            return new Bundle(headers.getValue("Bundle-SymbolicName").split(";")[0], root,
                    Stream.of(exports.replace("\"true\"", "true").replaceAll("\"[^\"]*\"|\\s", "").split(","))
                            .filter(export -> !export.isEmpty() && !export.matches(".*;x-(friends|internal:=true).*"))
                            .flatMap(export -> Stream.of(export.split(";")).filter(part -> !part.contains("=")))
                            .sorted().toList());
        }
    }

    String classPath() {
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
