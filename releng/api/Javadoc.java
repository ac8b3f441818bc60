import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** {@code Javadoc PRODUCT BUNDLES OUT} writes the public API's pages, and the plugin.xml that shows them to PDE. */
final class Javadoc {
    private Javadoc() {
    }

    public static void main(String[] arguments) throws IOException {
        Product product = Product.in(Path.of(arguments[0]));
        Path out = Files.createDirectories(Path.of(arguments[2]));
        List<Product.Bundle> open = product.bundles().stream().filter(b -> !b.publicPackages().isEmpty()).toList();
        Files.writeString(out.resolve("plugin.xml"), String.format(Locale.ROOT, """
                <?xml version="1.0" encoding="UTF-8"?>
                <?eclipse version="3.4"?>
                <plugin>
                  <extension point="org.eclipse.pde.core.javadoc">
                    <javadoc path="api">
                %s    </javadoc>
                  </extension>
                </plugin>
                """, open.stream().map(bundle -> "      <plugin id=\"" + bundle.name() + "\"/>\n")
                .collect(Collectors.joining())));
        String sources = open.stream().map(bundle -> Path.of(arguments[1], bundle.name(), "src").toString())
                .collect(Collectors.joining(File.pathSeparator));
        List<String> options = new ArrayList<>(List.of("-quiet", "-notimestamp", "--no-fonts", "-encoding", "UTF-8",
                "-Xdoclint:all,-missing", "-doctitle", "Plumbline API", "-windowtitle", "Plumbline API",
                "--add-modules", "jdk.incubator.vector", "-d", out.resolve("api").toString(),
                "-classpath", product.classPath(), "-sourcepath", sources));
        open.forEach(bundle -> options.addAll(bundle.publicPackages()));
        System.exit(ToolProvider.findFirst("javadoc").orElseThrow()
                .run(System.out, System.err, options.toArray(String[]::new)));
    }
}
