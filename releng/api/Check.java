import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiConstructor;
import japicmp.model.JApiField;
import japicmp.model.JApiMethod;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code Check PRODUCT BASELINE CHANGELOG} fails if the public API breaks the baseline in a way for which the changelog
 * has no upgrade step. With a {@code COMMIT} after these, it records the baseline.
 *
 * <p>The baseline's list and the build's own are turned into classes without code, which japicmp compares. No history
 * is read, so the check is the same in a shallow clone. Besides what japicmp finds, these are breaks: a package that is
 * hidden or moves to another bundle, a type that becomes sealed, an extension point, element or attribute that is
 * removed, and an attribute that becomes required.
 */
final class Check {
    private Check() {
    }

    public static void main(String[] arguments) throws Exception {
        Product product = Product.in(Path.of(arguments[0]));
        Path baseline = Path.of(arguments[1]);
        List<String> now = new ArrayList<>(Points.list(product));
        now.addAll(Signatures.list(product));
        if (arguments.length > 3) {
            Files.writeString(baseline, "# The public API, as written by releng/api/check --record. Do not edit.\n"
                    + "commit " + arguments[3] + "\n" + String.join("\n", now) + "\n");
            System.out.println("Recorded the public API of commit " + arguments[3] + ". Commit " + baseline + ".");
            return;
        }
        List<String> before = Files.readAllLines(baseline);
        String commit = before.stream().filter(line -> line.startsWith("commit ")).findFirst().orElseThrow();
        List<Break> breaks = Stream.of(Points.breaks(before, now), unseen(before, now), japicmp(before, now, product))
                .flatMap(stream -> stream).distinct().toList();
        UpgradeSteps steps = UpgradeSteps.in(Path.of(arguments[2]));
        List<Break> untold = breaks.stream().filter(change -> !steps.cover(change)).toList();
        if (!untold.isEmpty()) {
            System.err.println("error: Plug-ins written for the API of " + commit + " would break:");
            untold.forEach(change -> System.err.println("  `" + change.name() + "`  " + change.description()));
            System.err.println("Undo each change, or give its name as above in an upgrade step of " + arguments[2]
                    + ", under '" + UpgradeSteps.RELEASE + "' and '" + UpgradeSteps.SECTION + "'.");
            System.exit(1);
        }
        System.out.println("Checked the " + Signatures.types(before).count() + " public types of " + commit + ". "
                + (breaks.isEmpty() ? "Nothing breaks." : "Breaks, each with its upgrade step: " + breaks.size()
                + "."));
    }

    /** What japicmp does not look for. */
    private static Stream<Break> unseen(List<String> before, List<String> now) {
        Set<String> sealed = Signatures.types(now).filter(type -> type.has("sealed")).map(Signatures.Line::name)
                .collect(Collectors.toSet());
        Stream<Break> packages = before.stream().filter(line -> line.startsWith("package ") && !now.contains(line))
                .map(line -> new Break(Signatures.Line.of(line).name(), line + ": hidden, or in another bundle"));
        Stream<Break> types = Signatures.types(before)
                .filter(type -> !type.has("sealed") && !type.has("final") && !type.has("enum"))
                .map(Signatures.Line::name).filter(sealed::contains)
                .map(type -> new Break(shortName(type), type + ": has become sealed"));
        return Stream.concat(packages, types);
    }

    /** As source code names a type that it has imported: {@code Parameter.Kind}. */
    private static String shortName(String binaryName) {
        return binaryName.substring(binaryName.lastIndexOf('.') + 1).replace('$', '.');
    }

    private static Stream<Break> japicmp(List<String> before, List<String> now, Product product) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        // Only for the supertypes that are not ours.
        product.jars().stream().filter(jar -> !jar.getFileName().toString().startsWith("org.plumbline."))
                .forEach(jar -> options.getClassPathEntries().add(jar.toString()));
        return new JarArchiveComparator(options).compare(archive(before), archive(now)).stream()
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW).flatMap(Check::breaks);
    }

    private static JApiCmpArchive archive(List<String> lines) throws IOException {
        Path jar = Files.createTempFile("plumbline-api", ".jar");
        jar.toFile().deleteOnExit();
        Signatures.writeStubs(lines, jar);
        return new JApiCmpArchive(jar.toFile(), "n.a.");
    }

    private static Stream<Break> breaks(JApiClass type) {
        String place = type.getFullyQualifiedName();
        String name = shortName(place);
        if (type.getChangeStatus() == JApiChangeStatus.REMOVED) {
            return Stream.of(new Break(name, place + ": CLASS_REMOVED"));
        }
        List<Break> breaks = new ArrayList<>(breaks(name, place, List.of(type, type.getSuperclass())));
        breaks.addAll(breaks(name, place, type.getInterfaces()));
        for (JApiField field : type.getFields()) {
            breaks.addAll(breaks(name + "." + field.getName(), place + "." + field.getName(), List.of(field)));
        }
        for (JApiConstructor constructor : type.getConstructors()) {
            breaks.addAll(breaks("new " + name, place + parameters(constructor), partsOf(constructor)));
        }
        for (JApiMethod method : type.getMethods()) {
            List<JApiCompatibility> parts = partsOf(method);
            parts.add(method.getReturnType());
            breaks.addAll(breaks(name + "." + method.getName(), place + "." + method.getName() + parameters(method),
                    parts));
        }
        return breaks.stream();
    }

    private static String parameters(JApiBehavior method) {
        return method.getParameters().stream().map(JApiParameter::getType).collect(Collectors.joining(", ", "(", ")"));
    }

    private static List<JApiCompatibility> partsOf(JApiBehavior method) {
        List<JApiCompatibility> parts = new ArrayList<>(List.of(method));
        parts.addAll(method.getParameters());
        return parts;
    }

    private static List<Break> breaks(String name, String place, List<? extends JApiCompatibility> parts) {
        return parts.stream().flatMap(part -> part.getCompatibilityChanges().stream())
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> new Break(name, place + ": " + change.getType())).toList();
    }
}
