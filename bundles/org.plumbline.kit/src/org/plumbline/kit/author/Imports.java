package org.plumbline.kit.author;

import java.lang.classfile.ClassFile;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.kit.Headers;
import org.plumbline.kit.Product;

/**
 * Sets the packages that a plug-in's classes use against those that its manifest imports. The compiler sees them all,
 * but Equinox shows a bundle only its imports, so a missing one would fail much later, in the middle of a run.
 */
final class Imports {
    private static final Pattern DESCRIBED = Pattern.compile("L((?:[\\w$]+/)+[\\w$]+)[;<]");

    private Imports() {
    }

    /**
     * The packages to add to {@code Import-Package}.
     *
     * @param classes the bytes of each class, by its name in the jar
     * @throws BadInputException if a class uses a package that is no public API
     */
    static List<String> missing(Map<String, byte[]> classes, Headers headers, Product product) {
        Map<String, Boolean> exports = product.exports();
        Set<String> own = classes.keySet().stream().map(Imports::packageOf).collect(Collectors.toSet());
        Set<String> missing = new TreeSet<>();
        classes.forEach((name, bytes) -> used(bytes).filter(used -> !own.contains(used) && !used.startsWith("java."))
                .forEach(used -> {
                    if (!exports.getOrDefault(used, !used.startsWith("org.plumbline."))) {
                        throw new BadInputException(new Place(name.replaceFirst("(\\$.*)?\\.class$", ".java"), 0),
                                "It uses " + used + ", which is no public API and may change in any release.",
                                "Use the packages that the manual's page on plug-ins lists.");
                    }
                    if (exports.containsKey(used)) {
                        missing.add(used);
                    }
                }));
        Stream.concat(headers.clauses(Constants.IMPORT_PACKAGE).stream(), headers.clauses(Constants.REQUIRE_BUNDLE)
                .stream().flatMap(required -> product.bundle(required.name()).stream())
                .flatMap(bundle -> bundle.clauses(Constants.EXPORT_PACKAGE).stream()))
                .forEach(clause -> missing.remove(clause.name()));
        return List.copyOf(missing);
    }

    private static Stream<String> used(byte[] type) {
        List<String> types = new ArrayList<>();
        for (PoolEntry entry : ClassFile.of().parse(type).constantPool()) {
            if (entry instanceof ClassEntry named && !named.asInternalName().startsWith("[")) {
                types.add(named.asInternalName());
            } else if (entry instanceof Utf8Entry text) {
                DESCRIBED.matcher(text.stringValue()).results().forEach(match -> types.add(match.group(1)));
            }
        }
        return types.stream().map(Imports::packageOf).distinct();
    }

    private static String packageOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
    }
}
